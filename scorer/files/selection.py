"""Which edits count: those of some types, all but some types, or those of one size."""

from collections.abc import Collection, Sequence

from scorer.errors import InputError
from scorer.files.error_types import Naming, covers
from scorer.files.m2 import GoldEdit


class Selection:
    """`naming` is that of the gold. With no `types`, every type counts that is not in `without`."""

    def __init__(
        self, naming: Naming, types: Sequence[str] = (), without: Sequence[str] = (), size: str | None = None
    ) -> None:
        self.naming, self.types, self._without, self._size = naming, types, without, size
        for name in (*types, *without):
            if not naming.knows(name):
                choices = ", ".join(["five", *sorted(naming.present)])
                raise InputError(f"unknown error type {name!r}; for this gold file, choose from {choices}")

    def keeps(self, edit: GoldEdit) -> bool:
        if self._size and _is_multi(edit) != (self._size == "multi"):
            return False
        if self._without and self._covering(self._without, edit):
            return False
        # An edit with no type, or a name of the system's own, might be of any type.
        return not self.types or bool(self.name_for(edit)) or not self.naming.knows(edit.type)

    def keeps_gold(self, edit: GoldEdit) -> bool:
        return self.keeps(edit) and bool(edit.type or not self.types)

    def name_for(self, edit: GoldEdit) -> str | None:
        """The chosen name that covers this edit, if one does."""
        return self._covering(self.types, edit)

    def _covering(self, names: Collection[str], edit: GoldEdit) -> str | None:
        translated = edit._replace(type=self.naming.translated(edit) or edit.type)
        return next((name for name in names if covers(name, edit) or covers(name, translated)), None)


def _is_multi(edit: GoldEdit) -> bool:
    return edit.end - edit.start > 1 or any(" " in text for text in edit.corrections[:1])
