"""Error types in CoNLL's names and in ERRANT's, and choosing some of them."""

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
_OTHER_NAMES = """
    Cit Mec Npos Others Pform Pref Rloc- Sfrag Smod Spar Srun Ssub Trans Um V0 Vm Vt WOadv WOinc Wa Wci Wform
    Wtone ADJ ADJ:FORM ADV CONJ CONTR MORPH NOUN NOUN:POSS ORTH OTHER PART PRON PUNCT SPELL UNK VERB VERB:INFL
    VERB:TENSE WO
"""
_STANDARD = frozenset([*_FIVE, *_OTHER_NAMES.split()])


def five_type(name: str) -> str | None:
    """Which of CoNLL-2013's five types a CoNLL or ERRANT name stands for, if any."""
    return _FIVE.get(_split_operation(name)[1])


def type_names(types: str | Iterable[str]) -> tuple[str, ...]:
    """Names from a list or from comma-separated text, with `five` spelled out."""
    names: list[str] = []
    for name in types.replace(",", " ").split() if isinstance(types, str) else types:
        names += FIVE_TYPES if name == "five" else [name]
    if not names:
        raise InputError("no error type is named; give names such as Nn,SVA, or five")
    return tuple(sorted(set(names)))


class TypeSelection:
    """The edits that some type names stand for, in a gold file whose own types are `present`."""

    def __init__(self, names: tuple[str, ...], present: Collection[str]) -> None:
        self.names = names
        self._known = _STANDARD | {_split_operation(name)[1] for name in present}
        self._wanted = [(name, *_split_operation(name)) for name in names]
        for name in names:
            if not self.knows(name):
                choices = ", ".join(["five", *sorted(present)])
                raise InputError(f"unknown error type {name!r}; for this gold file, choose from {choices}")

    def knows(self, name: str) -> bool:
        return _split_operation(name)[1] in self._known

    def name_for(self, edit: GoldEdit) -> str | None:
        """The chosen name that covers this edit, if one does."""
        operation, kind = _split_operation(edit.type)
        for name, wanted_operation, wanted in self._wanted:
            same_kind = kind == wanted or _FIVE.get(kind) == wanted or _FIVE.get(wanted) == kind
            if same_kind and wanted_operation in ("", operation or _operation_of(edit)):
                return name
        return None


def _split_operation(name: str) -> tuple[str, str]:
    """ERRANT puts M (missing), R (replaced) or U (unnecessary) before a type."""
    return (name[0], name[2:]) if name[:2] in ("M:", "R:", "U:") else ("", name)


def _operation_of(edit: GoldEdit) -> str:
    if edit.start == edit.end:
        return "M"
    return "U" if edit.corrections[:1] == ("",) else "R"
