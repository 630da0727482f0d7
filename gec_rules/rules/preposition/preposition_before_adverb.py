from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

PLACE_ADVERBS = words(
    "home abroad there here downtown outside upstairs downstairs overseas everywhere somewhere"
)
MOTION_VERBS = words("go come return get travel move drive walk fly arrive back")


@rule(
    "preposition-before-adverb",
    "Prep",
    on="words",
    words="to in at",
    confidence=0.72,
    reason="`Home`, `abroad` and `there` take no preposition after a verb of motion.",
    wrong={
        "We went to home early .": "We went home early .",
        "She wants to study in abroad .": "She wants to study abroad .",
    },
    right=["We went to home games only .", "It is far from here to there ."],
)
def preposition_before_adverb(word: Token, lexicon: Lexicon) -> Outcome:
    place = word.after
    if place.lower not in PLACE_ADVERBS:
        return None
    if place.after.is_noun or place.after.lower == "-" or not place.text.islower():
        return "the word may modify a noun"
    if place.lower != "abroad" and not (word.lower == "to" and word.before.lemma in MOTION_VERBS):
        return "no verb of motion comes just before"
    return fix(delete(word), context=[word.before, place])
