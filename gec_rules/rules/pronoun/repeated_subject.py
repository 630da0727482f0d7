from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import SUBJECTS, backwards, in_question, is_finite, onwards, quoted, stretch
from gec_rules.syntax.sentence import NOTHING, Token

NO_SUBJECT = Frames(
    "_ VBD&!@be|@base @article|@owner|@object|to|NN*",
    "_ do|did|does|could|ca|can @not @base",
    "_ have|had|want|like|love|need @article|to|@owner|no",
)


@rule(
    "repeated-subject",
    "Pron",
    on="words",
    words="because when although if",
    confidence=0.6,
    reason="A clause after a conjunction has a subject of its own, even if it is the same one.",
    wrong={"She was sad because lost her ring .": "She was sad because she lost her ring ."},
    right=["She was sad because lost time never returns .", "He smiled when asked to sing ."],
)
def repeated_subject(link: Token, lexicon: Lexicon) -> Outcome:
    verb = link.after
    if not (verb.is_verb or verb.tag == "MD") or in_question(link):
        return None
    may_be_passive = link.lower != "because" and "VBN" in verb_tags(verb.lower) and verb.lower != "had"
    if (
        may_be_passive
        or link not in NO_SUBJECT
        or (verb.after.is_noun and any(map(is_finite, stretch(verb))))
    ):
        return None
    subject = next((word for word in (*backwards(link), *onwards(verb)) if word.label == "nsubj"), NOTHING)
    if subject.lower not in SUBJECTS - {"it"}:
        return None
    pronoun = "I" if subject.lower == "i" else subject.lower
    return fix(insert(pronoun, verb, "PRP"), context=[subject], reason=f"{quoted(verb)} has no subject.")
