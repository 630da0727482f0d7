"""Gold and system input from files, folders, strings and Python objects."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from scorer.errors import InputError
from scorer.files.decoding import TextFile
from scorer.files.m2 import Block, NotM2Error, read_blocks, read_numbered_blocks
from scorer.files.system import System

FilePath = str | os.PathLike[str]
GoldInput = FilePath | Iterable[Block]
SystemInput = FilePath | System | Iterable[str] | Iterable[Sequence[str]] | Iterable[Block]
SYSTEM_FORMATS = ("text", "m2", "jsonl")


def load_gold(source: GoldInput) -> tuple[str, list[Block]]:
    """The gold's name and its blocks."""
    if isinstance(source, str | os.PathLike):
        if not _is_content(source) and Path(source).is_dir():
            raise NotM2Error("not an M2 file, but a folder", source)
        name, lines = _read_lines(source, "<gold>")
        blocks = list(read_blocks(lines, name))
    else:
        name, blocks = "<gold>", _checked(source, "<gold>")
        if not all(edit.corrections for _, own in blocks for edits in own.values() for edit in edits):
            raise InputError('a gold edit needs a correction; ("",) deletes', name)
    if not blocks:
        raise InputError("the gold has no sentences", name)
    return name, blocks


def require_one_stdin(paths: Sequence[str]) -> None:
    if paths.count("-") > 1:
        raise InputError("only one file can come from standard input")


def load_gold_argument(path: str, systems: Sequence[str], usage: str) -> tuple[str, list[Block]]:
    """The gold of a command line, whose arguments should be in the order `usage`."""
    require_one_stdin([path, *systems])
    try:
        return load_gold(Path(path))
    except NotM2Error as error:
        hint = f"{error.cause}. Are the arguments swapped? The order is {usage}"
        if error.line:
            hint += ". If this is the source text, give gec-rules its corrections with --references FILE..."
        raise InputError(hint, error.file, error.line) from None


def load_system(source: SystemInput, gold: Sequence[Block], form: str | None = None) -> System:
    """`form` is one of SYSTEM_FORMATS; without it, the name and the content decide."""
    if form not in (None, *SYSTEM_FORMATS):
        raise InputError(f"unknown system format {form!r}; choose from {', '.join(SYSTEM_FORMATS)}")
    if isinstance(source, System):
        return source
    if not isinstance(source, str | os.PathLike):
        return _from_objects(list(source), len(gold))
    if not _is_content(source) and Path(source).is_dir():
        return _from_run(Path(source), gold)
    name, lines = _read_lines(source, "<system>")
    form = form or _guess_form(name, lines)
    if form == "jsonl":
        from scorer.files.flags import read_flags

        return System(name, "flags", read_flags(lines, name, gold))
    if form == "m2":
        numbered = list(read_numbered_blocks(lines, name))
        return System(name, "edits", [block for _, block in numbered], [line for line, _ in numbered])
    if len(gold) == 1 and len(lines) > 1 and lines[0].endswith("\r"):
        lines = ["".join(lines)]  # stray carriage returns in the only line, not old Mac line ends
    return _from_text(name, lines, len(gold))


def _is_content(source: FilePath) -> bool:
    """A string is a path if it could be one: it is one line, and has no space or names a file."""
    if not isinstance(source, str):
        return False
    return not source or "\n" in source or (" " in source and not os.path.exists(source))  # noqa: PTH110


def _read_lines(source: FilePath, name_for_content: str) -> tuple[str, list[str]]:
    if isinstance(source, str) and _is_content(source):
        return name_for_content, source.removesuffix("\n").split("\n") if source else []
    with TextFile(os.fspath(source)) as file:
        return file.name, list(file.lines())


def _guess_form(name: str, lines: list[str]) -> str:
    suffix = Path(name.removesuffix(".gz")).suffix
    filled = [line for line in (line.lstrip("\ufeff").strip() for line in lines) if line]
    if not filled:
        return "jsonl" if suffix == ".jsonl" else "text"
    if filled[0].startswith(('{"', "{ ")) and '":' in filled[0] or suffix == ".jsonl":
        return "jsonl"
    # A corrected sentence may start with "S " too, so one such line is not enough.
    if filled[0][:2].rstrip() == "S" and (
        suffix == ".m2"
        or any(line.startswith("A ") and "|||" in line for line in filled)
        or (len(filled) < len(lines) and all(line[:2].rstrip() == "S" for line in filled))
    ):
        return "m2"
    return "text"


def _from_text(name: str, lines: Iterable[str], expected: int) -> System:
    blocks = [Block(tuple(line.lstrip("\ufeff").split()), {}) for line in lines]
    while len(blocks) > expected and not blocks[-1].tokens:  # editors add blank lines at the end
        blocks.pop()
    return System(name, "text", blocks)


def _from_run(folder: Path, gold: Sequence[Block]) -> System:
    edits, text = folder / "edits.m2", folder / "system.txt"
    if not edits.exists():
        if not text.exists():
            raise InputError("not a run folder: it has neither edits.m2 nor system.txt", folder)
        return load_system(text, gold, "text")
    system = load_system(edits, gold, "m2")
    if text.exists():
        written, rebuilt = load_system(text, gold, "text").outputs(), system.outputs()
        if written != rebuilt:
            pairs = enumerate(zip(written, rebuilt, strict=False))
            index = next((i for i, (a, b) in pairs if a != b), min(len(written), len(rebuilt)))
            raise InputError(
                "is not the text that edits.m2 gives; score one of the two files", text, index + 1
            )
    return system


def _from_objects(items: Sequence[str | Sequence[str] | Block], expected: int) -> System:
    blocks = [item for item in items if isinstance(item, Block)]
    if not blocks:
        lines = [
            item if isinstance(item, str) else " ".join(item) for item in items if not isinstance(item, Block)
        ]
        return _from_text("<system>", lines, expected)
    if len(blocks) < len(items):
        raise InputError("give either lines or blocks, not a mix", "<system>")
    flags = any(not edit.corrections for _, own in blocks for edits in own.values() for edit in edits)
    return System("<system>", "flags" if flags else "edits", _checked(blocks, "<system>"))


def _checked(blocks: Iterable[Block], name: str) -> list[Block]:
    """Blocks made in Python, held to what the M2 reader guarantees."""
    checked = []
    for number, (tokens, annotators) in enumerate(blocks, 1):
        for edits in annotators.values():
            for start, end, *_ in edits:
                if not 0 <= start <= end <= len(tokens):
                    cause = f"the span {start} {end} does not fit sentence {number}, of {len(tokens)} tokens"
                    raise InputError(cause, name)
        checked.append(
            Block(tuple(tokens), {key: tuple(edits) for key, edits in annotators.items()} or {0: ()})
        )
    return checked
