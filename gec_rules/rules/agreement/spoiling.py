"""Learners' errors of agreement."""

from random import Random

from gec_rules.rules.fixes import (
    to_agree,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause


def agreement_errors(clause: Clause, lexicon: Lexicon, random: Random) -> Errors:
    verb = clause.first_verb
    number = shown_number(verb) if clause.is_finite else None
    if number is None:
        return []
    rate = 0.03 if verb.lemma == "be" else 0.09 if number is Number.SINGULAR else 0.05
    return [(rate, "SVA", [to_agree(verb, Number.PLURAL if number is Number.SINGULAR else Number.SINGULAR)])]
