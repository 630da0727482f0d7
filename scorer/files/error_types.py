"""Error types in CoNLL's names and in ERRANT's, and the way from one to the other."""

from collections.abc import Collection, Iterable

from scorer.errors import InputError
from scorer.files.m2 import GoldEdit

FIVE_TYPES = ("Nn", "SVA", "Vform", "ArtOrDet", "Prep")
_FIVE = {name: name for name in FIVE_TYPES} | {
    "NOUN:NUM": "Nn",
    "NOUN:INFL": "Nn",
    "VERB:SVA": "SVA",
    "VERB:FORM": "Vform",
    "DET": "ArtOrDet",
    "PREP": "Prep",
}
# Each of ERRANT's types as the nearest of CoNLL's.
_AS_CONLL = _FIVE | {
    "ADJ": "Wci", "ADJ:FORM": "Wform", "ADV": "Wci", "CONJ": "Trans", "CONTR": "Wtone", "MORPH": "Wform",
    "NOUN": "Wci", "NOUN:POSS": "Npos", "ORTH": "Mec", "OTHER": "Wci", "PART": "Prep", "PRON": "Pref",
    "PUNCT": "Mec", "SPELL": "Mec", "UNK": "Um", "VERB": "Wci", "VERB:INFL": "Vform", "VERB:TENSE": "Vt",
    "WO": "WOinc",
    "M:VERB": "V0", "U:ADJ": "Rloc-", "U:ADV": "Rloc-", "U:NOUN": "Rloc-", "U:OTHER": "Rloc-",
    "U:PRON": "Rloc-", "U:VERB": "Rloc-",
}  # fmt: skip
# The names of CoNLL, and of gec-rules itself, that stand for just one of ERRANT's.
_AS_ERRANT = {
    "Nn": "NOUN:NUM", "SVA": "VERB:SVA", "Vform": "VERB:FORM", "ArtOrDet": "DET", "Prep": "PREP",
    "Npos": "NOUN:POSS", "Pform": "PRON", "Pref": "PRON", "V0": "VERB", "Vm": "VERB:TENSE",
    "Vt": "VERB:TENSE", "WOadv": "WO", "WOinc": "WO", "Wform": "MORPH",
    "Orth": "ORTH", "Pron": "PRON", "Punct": "PUNCT", "Spell": "SPELL",
}  # fmt: skip
_ERRANT = frozenset(name for name in _AS_CONLL if name.isupper() and name != "SVA")
_CONLL = frozenset([*_AS_CONLL.values(), "Pform", "Vm", "WOadv"]) | {
    "Cit", "Others", "Sfrag", "Smod", "Spar", "Srun", "Ssub", "Wa",
}  # fmt: skip


def five_type(name: str) -> str | None:
    """Which of CoNLL-2013's five types a CoNLL or ERRANT name stands for, if any."""
    return _FIVE.get(split_operation(name)[1])


def type_names(types: str | Iterable[str]) -> tuple[str, ...]:
    """Names from a list or from comma-separated text, with `five` spelled out."""
    names: list[str] = []
    for name in types.replace(",", " ").split() if isinstance(types, str) else types:
        names += FIVE_TYPES if name == "five" else [name]
    if not names:
        raise InputError("no error type is named; give names such as Nn,SVA, or five")
    return tuple(sorted(set(names)))


class Naming:
    """The names of types in a gold file, whose edits have the types `present`."""

    def __init__(self, present: Collection[str]) -> None:
        self.present = frozenset(present) - {""}
        parts = [split_operation(name) for name in self.present]
        self._kinds = {kind for _, kind in parts}
        self._has_operations = any(operation for operation, _ in parts)
        self.is_errant = len(self._kinds & _ERRANT) > len(self._kinds) / 2

    def knows(self, name: str) -> bool:
        kind = split_operation(name)[1]
        return kind in self._kinds or kind in _ERRANT or kind in _CONLL or kind in _AS_ERRANT

    def translated(self, edit: GoldEdit) -> str | None:
        """The edit's type as this gold would name it; None if its own name does not settle that."""
        if edit.type in self.present or edit.type == "UNK":
            return edit.type
        operation, kind = split_operation(edit.type)
        operation = operation or operation_of(edit)
        if kind not in self._kinds and (self.is_errant or kind not in _CONLL):
            kind = _AS_ERRANT.get(kind, kind)
            if kind not in _ERRANT:
                return None
            if not self.is_errant:
                return _AS_CONLL.get(f"{operation}:{kind}") or _AS_CONLL[kind]
        return f"{operation}:{kind}" if self._has_operations else kind


def covers(name: str, edit: GoldEdit) -> bool:
    """Whether a name, with or without an operation, stands for this edit's type."""
    (wanted_operation, wanted), (operation, kind) = split_operation(name), split_operation(edit.type)
    same_kind = kind == wanted or _FIVE.get(kind) == wanted or _FIVE.get(wanted) == kind
    return same_kind and wanted_operation in ("", operation or operation_of(edit))


def split_operation(name: str) -> tuple[str, str]:
    """ERRANT puts M (missing), R (replaced) or U (unnecessary) before a type."""
    return (name[0], name[2:]) if name[:2] in ("M:", "R:", "U:") else ("", name)


def operation_of(edit: GoldEdit) -> str:
    if edit.start == edit.end:
        return "M"
    return "U" if edit.corrections[:1] == ("",) else "R"
