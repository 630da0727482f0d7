from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import Attachment

DAYS = words("monday tuesday wednesday thursday friday saturday sunday")
MONTHS = words("january february march april may june july august september october november december")


@rule(
    "preposition-of-time",
    "Prep",
    on="attachments",
    confidence=0.68,
    reason="Days take `on`, and months and years take `in`.",
    wrong={"We met in Monday .": "We met on Monday .", "She was born on July .": "She was born in July ."},
    right=["She was born on July 4 .", "The plan depends on March .", "We stayed in Sunday school ."],
)
def preposition_of_time(attachment: Attachment, lexicon: Lexicon) -> Outcome:
    preposition, time = attachment.preposition, attachment.object
    wanted = "on" if time.lower.removesuffix("s") in DAYS else "in" if time.lower in MONTHS else None
    if wanted is None or preposition.lower not in ("in", "on", "at") or preposition.lower == wanted:
        return None
    if (
        preposition.after is not time
        or time.after.tag in ("CD", "POS", "DT", "JJ")
        or time.after.is_noun
        or time.after.after.tag == "CD"
    ):
        return "the word is part of a longer date or name"
    if attachment.head.lemma in (
        "depend",
        "rely",
        "decide",
        "focus",
        "agree",
        "count",
        "look",
        "come",
        "check",
        "hand",
    ):
        return "the preposition belongs to the verb"
    return fix(replace(preposition, wanted), context=[time])
