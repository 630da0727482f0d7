from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    OWNERS,
    SUBJECTS,
    is_finite,
    is_person,
    onwards,
    opens_clause,
    past_form,
)
from gec_rules.syntax.sentence import NOTHING, Token


@rule(
    "was-born",
    "Vt",
    on="words",
    words="born borned",
    confidence=0.85,
    reason="One's birth is told with `was born` or `were born`.",
    wrong={"I am born in Lima .": "I was born in Lima .", "She born in May .": "She was born in May ."},
    right=["Many babies are born in May .", "Where was she born ?"],
)
def was_born(born: Token, lexicon: Lexicon) -> Outcome:
    be = born.before if born.before.lower in ("am", "'m", "is", "are", "have", "has") else NOTHING
    subject = (be or born).before
    is_relative = is_person(subject) and subject.before.lower in OWNERS and opens_clause(subject.before)
    if (subject.lower not in SUBJECTS - {"it"} and not is_relative) or subject.before.lemma == "be":
        return None
    if is_relative and any(map(is_finite, onwards(born))):
        return "`born` may describe the subject"
    if be and (
        born.after.lower not in ("in", "on")
        or (subject.lower in ("we", "you", "they") and born.after.after.tag not in ("CD", "NNP"))
    ):
        return "it may be a general truth"
    was = past_form("be", subject) or "was"
    return fix(
        replace(be, was, "VBD") if be else insert(was, born, "VBD"),
        replace(born, "born", "VBN"),
        context=[subject],
    )
