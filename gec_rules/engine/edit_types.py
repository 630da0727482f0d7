"""Which of our error types a wanted edit has: by the name that a gold file gives it, or by its words."""

from collections.abc import Sequence
from os.path import commonprefix

from gec_rules.edit import TYPE_NAMES
from gec_rules.morphology.inflection import noun_lemma, verb_lemma
from gec_rules.morphology.wordlists import words
from gec_rules.rules.preposition.preposition_choice import CLASSES as PREPOSITIONS
from gec_rules.syntax.phrases import DETERMINERS, QUANTIFIERS
from scorer.files.error_types import split_operation

OUR_NAMES = {name: ours for ours, own in TYPE_NAMES.items() for name in (ours, own.conll, own.errant)}
# Finer names, which the table has no room for.
OUR_NAMES |= {"NOUN:INFL": "Nn", "VERB:INFL": "Spell", "CONTR": "Spell", "ADJ:FORM": "Wform"}
OUR_NAMES |= {"Srun": "Punct", "Vm": "Vt", "Pref": "Pron", "WOadv": "WO"}
PRONOUNS = words("i you he she it we they me him her us them who whom which that what there")
TENSE_MARKERS = words("be have do will would")
LEAST_SHARED_STEM = 4


def our_type(name: str, old: Sequence[str], new: Sequence[str]) -> str:
    """For a name of CoNLL's or ERRANT's. Another stays, unless the edit is one of marks, spaces or case."""
    _, name = split_operation(name)
    if name == "Mec" or name not in OUR_NAMES:
        return _mechanical_type(old, new) or ("Spell" if name == "Mec" else name)
    return name if name == "VERB" and old else OUR_NAMES[name]


def _mechanical_type(old: Sequence[str], new: Sequence[str]) -> str | None:
    def without(marks: str, text: Sequence[str]) -> str:
        return "".join(text).lower().translate(dict.fromkeys(map(ord, marks)))

    if list(old) == list(new):  # the annotator found no correction
        return None
    if without("-", old) == without("-", new):
        return "Orth"
    return "Punct" if without('-,.;:?!"', old) == without('-,.;:?!"', new) else None


def likely_types(old: Sequence[str], new: Sequence[str]) -> set[str]:
    """The types whose rules might make this change."""
    if mechanical := _mechanical_type(old, new):
        return {mechanical}
    old, new = [word.lower() for word in old], [word.lower() for word in new]
    changed = {*old, *new}
    verbs = {verb_lemma(word) or word for word in changed - {"to", "for"}}
    is_one_verb = len(verbs) <= 1 and (len(changed) > 1 or "to" in changed)
    is_swap = len(old) == len(new) == 1
    fits = {
        "ArtOrDet": changed <= DETERMINERS | QUANTIFIERS,
        "Prep": changed <= set(PREPOSITIONS),
        "Nn": len({noun_lemma(word, True) or word for word in changed}) == 1 < len(changed),
        "SVA": is_one_verb,
        "Vform": is_one_verb,
        "Vt": bool(old)
        and "to" not in changed
        and len(verbs - TENSE_MARKERS) <= 1
        and (is_one_verb or bool(verbs & TENSE_MARKERS)),
        "V0": not old and verbs <= TENSE_MARKERS,
        "Npos": not changed.isdisjoint(("'s", "'", "’s", "’")),
        "Pron": changed <= PRONOUNS,
        "WO": sorted(old) == sorted(new),
        "Wform": not changed.isdisjoint(("more", "most"))
        or (is_swap and not is_one_verb and len(commonprefix([*changed])) >= LEAST_SHARED_STEM),
    }
    found = {name for name, does_fit in fits.items() if does_fit}
    return found | {"Spell", "Wci"} if old and new and not found & {"Nn", "SVA", "Prep", "WO"} else found
