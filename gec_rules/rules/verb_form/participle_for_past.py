from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import VERB_TAGS, opens_clause, opens_object, word_before
from gec_rules.rules.word_classes import backwards, in_question, onwards
from gec_rules.syntax.sentence import Token

PARTICIPLES = words(
    "arisen awoken beaten begun bitten blown broken chosen done drawn driven drunk eaten fallen flown "
    "forbidden forgiven forgotten frozen given gone gotten grown hidden known ridden risen rung seen shaken "
    "shown shrunk spoken stolen sung sunk swum sworn taken thrown torn withdrawn woken worn written"
)


@rule(
    "participle-for-past",
    "Vform",
    on="words",
    words=PARTICIPLES,
    confidence=0.8,
    reason="A past participle cannot be a clause's only verb: that takes the past tense.",
    wrong={
        "We seen him at the station .": "We saw him at the station .",
        "My sister written a poem .": "My sister wrote a poem .",
    },
    right=["Have you seen him ?", "A poem written in haste is seldom good .", "I want it done ."],
)
def participle_for_past(verb: Token, lexicon: Lexicon) -> Outcome:
    subject = word_before(verb)
    if not verb.text.islower() or verb.after.lower == "-" or "VBD" in verb_tags(verb.lower):
        return None
    if any("'" in word.lower for word in subject.until(verb)):
        return "a contraction may hold the auxiliary"
    earlier = list(backwards(subject))
    is_pronoun = subject.lower in ("i", "he", "she", "we", "they") or (
        subject.lower in ("you", "it") and not earlier
    )
    if is_pronoun:
        if not opens_clause(subject) and any(
            word.lemma in ("have", "be") or word.lower in ("'d", "'s") for word in earlier
        ):
            return "an auxiliary comes before the subject"
    elif not subject.is_noun or subject.before.lower == "no":
        return None
    elif any(word.tag in VERB_TAGS for word in (*earlier, *onwards(verb))) or len(earlier) > 5:
        return "the sentence has another verb, so the participle may describe the noun"
    elif (
        not _is_active(verb, lexicon)
        or list(onwards(verb))[-1].lower != "."
        or any(not word.is_word for word in earlier)
    ):
        return "the words may be a caption, or lack `be`"
    if verb.after.lower in ("by", "as") or (in_question(verb) and subject.lower == "you"):
        return "the clause may lack an auxiliary"
    if verb.after.lower == "to" and verb.lower in ("known", "forbidden"):
        return "the clause may lack an auxiliary"
    reason = f"`{verb.text}` is a participle, and needs `have`; by itself the verb takes the past tense."
    return fix(to_form(verb, "VBD"), context=[subject], confidence=None if is_pronoun else 0.7, reason=reason)


def _is_active(verb: Token, lexicon: Lexicon) -> bool:
    after = verb.after
    has_object = opens_object(after) or after.is_noun or after.tag in ("DT", "JJ", "JJS", "CD", "PRP", "WP")
    return bool(after) and (
        has_object or after.tag != "IN" or verb.lower in ("gone", "fallen", "driven", "spoken", "flown")
    )
