"""Learners' errors of preposition."""

from random import Random

from gec_rules.rules.fixes import (
    delete,
    insert,
    replace,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.phrases import Attachment

# For each right preposition, how often it is replaced, and by what. A repeated word is likelier.
CONFUSIONS = {
    "in": (0.05, "on on on at at at of of to for with during into"),
    "on": (0.13, "in in in in in at at of to for about with"),
    "at": (0.13, "in in in in on on to of for"),
    "of": (0.02, "for for in in about about from from to on with"),
    "for": (0.07, "to to to of of of in in about on with during"),
    "to": (0.06, "for for for in in with with at on of into"),
    "with": (0.05, "to to of of by by in for about on"),
    "from": (0.06, "of of of by in to since with"),
    "about": (0.07, "of of on for for in to with"),
    "by": (0.03, "with with from from for in of"),
    "into": (0.12, "in in in to to on"),
    "during": (0.06, "in in on at for"),
    "as": (0.01, "for like"),
    "through": (0.04, "by by with in from"),
    "over": (0.04, "in on during"),
    "among": (0.08, "between between in of"),
    "since": (0.04, "from from for"),
}
NEEDLESS_PREPOSITIONS = ("to", "to", "to", "of", "for", "for", "with", "about", "in", "in", "on", "at")


def preposition_errors(attachment: Attachment, lexicon: Lexicon, random: Random) -> Errors:
    word = attachment.preposition
    if not word:
        return [(0.025, "Prep", [insert(random.choice(NEEDLESS_PREPOSITIONS), attachment.first)])]
    rate, others = CONFUSIONS.get(word.lower, (0.0, word.lower))
    is_lost = 0.035 if word.before.is_verb or word.before.is_adjective else 0.006
    return [(rate, "Prep", [replace(word, random.choice(others.split()))]), (is_lost, "Prep", [delete(word)])]
