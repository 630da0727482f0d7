"""`doc._.gec_edits` and `doc._.gec_corrected`. Importing this module declares them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from spacy.tokens.doc import Doc

from gec_rules.edit import Edit, Splice

STORED_EDITS = "gec_rules.edits"
FIELDS = [field.name for field in fields(Edit)]


@dataclass(frozen=True, eq=False)
class DocEdit(Edit, dict[str, Any]):
    """An `Edit` that is also a dict of its fields, since `Doc.to_json` takes only plain values."""

    def __post_init__(self) -> None:
        self.update(zip(FIELDS, _row(self), strict=True))

    def __eq__(self, other: object) -> bool:
        return _row(self) == _row(other) if isinstance(other, Edit) else dict(self) == other

    __hash__ = Edit.__hash__  # type: ignore[assignment]


def _row(edit: Edit | Mapping[str, Any]) -> tuple[Any, ...]:
    """A `Doc` keeps plain values, so that it can be saved or sent to another process."""
    return tuple(getattr(edit, name) if isinstance(edit, Edit) else edit[name] for name in FIELDS)


def _edit(row: Sequence[Any]) -> DocEdit:
    """An earlier release's rows are shorter."""
    values = dict(zip(FIELDS, map(_with_tuples, row), strict=False))
    values["characters"] = Splice(*values["characters"])
    return DocEdit(**values)


def _with_tuples(value: Any) -> Any:
    return tuple(map(_with_tuples, value)) if isinstance(value, list | tuple) else value


def _get_edits(doc: Doc) -> list[DocEdit]:
    return [_edit(row) for row in doc.user_data.get(STORED_EDITS, ())]


def _set_edits(doc: Doc, edits: Iterable[Edit | Mapping[str, Any]]) -> None:
    doc.user_data[STORED_EDITS] = [_with_tuples(_row(edit)) for edit in edits]


Doc.set_extension("gec_edits", getter=_get_edits, setter=_set_edits, force=True)
Doc.set_extension("gec_corrected", default=None, force=True)
