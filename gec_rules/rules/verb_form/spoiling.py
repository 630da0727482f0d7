"""Learners' errors of verb form."""

from random import Random

from gec_rules.rules.fixes import (
    delete,
    insert,
    replace,
    to_form,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.clauses import Clause


def form_errors(clause: Clause, lexicon: Lexicon, random: Random) -> Errors:
    verb, before = clause.head, clause.head.before
    errors: Errors = []
    if verb.tag == "VB" and before.lower == "to":
        errors += [
            (0.015, "Vform", [delete(before)]),
            (0.015, "Vform", [delete(before), to_form(verb, "VBG")]),
        ]
        errors += [
            (0.012, "Vform", [replace(before, "for"), to_form(verb, "VBG")]),
            (0.004, "Vform", [replace(before, "for")]),
        ]
    if verb.tag == "VB" and (not clause.is_bare or verb.label in ("conj", "xcomp")):
        rate = 0.04 if clause.is_bare else 0.008
        errors += [(rate, "Vform", [to_form(verb, tag)]) for tag in ("VBG", "VBZ", "VBD")]
        errors += [(0.0 if clause.to else rate / 2, "Vform", [insert("to", verb)])]
    if verb.tag == "VBG":
        errors += [(0.07, "Vform", [to_form(verb, "VB")]), (0.008, "Vform", [to_form(verb, "VBN")])]
        if before.lower == "for":
            errors += [(0.1, "Vform", [replace(before, "to"), to_form(verb, "VB")])]
        elif clause.is_bare and before.tag != "IN":
            errors += [(0.06, "Vform", [replace(verb, f"to {verb.lemma}")])]
    if verb.tag == "VBN":
        errors += [
            (0.035, "Vform", [to_form(verb, "VB")]),
            (0.008, "Vform", [to_form(verb, "VBG")]),
            (0.01, "Vform", [to_form(verb, "VBD")]),
        ]
    if clause.is_finite and clause.is_bare:
        errors += [(0.005, "Vform", [to_form(verb, "VBG")])]
    if clause.auxiliaries:
        errors += [(0.02, "Vt", [delete(clause.first_verb)])]
    elif clause.is_finite and verb.lemma != "be":
        errors += [(0.006, "Vt", [insert("is" if verb.tag == "VBZ" else "are", verb)])]
    return errors
