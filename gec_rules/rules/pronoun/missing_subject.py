from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import SUBJECTS, SUBORDINATORS, in_question, is_break, past_adverbs, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

IMPERSONAL = words("is was seems rains snows depends takes means")
OPENER = Frames(
    "because|if|when|although|though|since|while|unless _",
    "+think|+believe|+hope|+know|+say|+feel|+realize|+realise|sure|+guess that _",
    "i|we think|believe|hope|guess _",
)
EVALUATION = Frames(
    "_ (@not) (RB) (RB) JJ|JJR to|that|for|if|when",
    "_ (@not) raining|snowing",
    "_ (@not) a|an (@degree) JJ NN",
)
AT_START = Frames(
    "^ _",
    "^ so|but|also|sometimes|however|nowadays|maybe (,) _",
    "^ in @owner opinion|country|city|town (,) _",
    "^ for me (,) _",
)


@rule(
    "missing-subject",
    "Pron",
    on="words",
    words=IMPERSONAL | {"are", "am", "were"},
    confidence=0.75,
    reason="A clause needs a subject, even if it is only `it`.",
    wrong={
        "We stayed in because was cold .": "We stayed in because it was cold .",
        "Is important to sleep well .": "It is important to sleep well .",
    },
    right=["Is it important to sleep ?", "I think that is right .", "When is the party ?"],
)
def missing_subject(verb: Token, lexicon: Lexicon) -> Outcome:
    before, after = verb.before, verb.after.after if verb.after.lower in ("not", "n't") else verb.after
    if after.lower in SUBJECTS | words("there this that these those") or is_break(after) or after.tag == "MD":
        return None
    if in_question(verb) and (before.lower not in ("because", "if", "although")):
        return "the subject may follow the verb"
    if before.lower == "that":
        return (
            None
            if verb not in EVALUATION or verb not in OPENER or verb.after.lower in ("a", "an")
            else _subject(verb, "it", 0.45)
        )
    if verb.lower == "am":
        return _subject(verb, "I", 0.75) if verb in OPENER or verb in AT_START else None
    if verb in OPENER:
        if (
            before.is_verb
            and before.before.before.is_word
            and before.before.before.lower not in SUBORDINATORS | {"and", "but", "so"}
        ):
            return "`I think` may be an aside"
        if (
            before.lower == "when"
            and before.before.is_verb
            or before.before.lower in ("a", "the", "and", "or")
            and before.lower in ("while", "when")
        ):
            return None
        if verb.lower in ("are", "were"):
            return _subject(verb, "there" if after.lower in ("many", "lots", "no") else "they", 0.6)
        owner = Clause(verb.head).subject.lower if verb.label == "advcl" else ""
        is_own = (
            verb.lower == "was"
            and owner in ("i", "he", "she")
            and after.lower in words("young tired hungry late ill sick little")
        )
        return _subject(verb, {"i": "I"}.get(owner, owner) if is_own else "it", None)
    if before.lower in ('"', "``", "“") and before.before:
        return "the quoted words may be the subject"
    is_after_comma = before.lower in (",", "but", "so") and verb.lower == "is" and not Clause(verb).subject
    if verb.lower not in ("is", "was") or not (verb in AT_START or is_after_comma):
        return None
    if is_after_comma:
        return _subject(verb, "it", 0.48) if verb in EVALUATION else None
    quality = past_adverbs(after)
    return (
        _subject(verb, "it", None)
        if verb in EVALUATION or (quality.is_adjective and not quality.after.is_noun)
        else None
    )


def _subject(verb: Token, pronoun: str, confidence: float | None) -> Outcome:
    reason = f"{quoted(verb)} has no subject."
    return fix(insert(pronoun, verb, "PRP"), context=[verb.before], confidence=confidence, reason=reason)
