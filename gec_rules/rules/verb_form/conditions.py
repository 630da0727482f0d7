"""What several verb-form rules ask."""

from gec_rules.morphology.inflection import verb_tags
from gec_rules.syntax.sentence import Token


def is_base_form(verb: Token) -> bool:
    """By spelling. `Saw` and `found` are far more often pasts, and are left to `other_reading`."""
    return "VB" in verb_tags(verb.lower) and verb.lower not in ("saw", "found", "fell", "felt")
