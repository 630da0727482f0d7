"""Signs that a system's file does not belong with the gold, where the score would be silently wrong."""

from collections.abc import Collection, Sequence
from unicodedata import normalize

from scorer.errors import InputError
from scorer.files.m2 import Block, GoldEdit
from scorer.files.records import Tokens
from scorer.files.system import System

# A sentence is unlike its source if they share less than this part of the longer one's words.
ALIKE = 0.4
# This many unlike sentences in a row are no rewrite: the lines have slipped.
SLIPPED_RUN = 5
# Lines that are back in step within this many are not where the files drift apart.
DRIFT_WINDOW = 16
UNTOKENISED_SHARE = 0.2
CLITICS = ("n't", "'s", "'re", "'ve", "'ll", "'m", "'d")
PUNCTUATION = ".,;:?!"

# Source and output, by line number.
Lines = dict[int, tuple[Tokens, Tokens]]


def require_same_length(gold: Sequence[Block], gold_name: str, system: System) -> None:
    blocks = system.blocks
    if len(blocks) == len(gold):
        return
    unit = "line" if system.kind == "text" else "sentence"
    cause = f"has {_plural(len(blocks), unit)}, but {gold_name} has {_plural(len(gold), 'sentence')}"
    index = _drift(gold, blocks)
    if index < min(len(blocks), len(gold)):
        cause += (
            f"; they seem to drift apart at sentence {index + 1}, where the gold has "
            f"{_excerpt(gold[index].tokens)} and this file {_excerpt(blocks[index].tokens)}"
        )
    elif len(blocks) < len(gold):
        cause += f"; it stops before sentence {index + 1}, {_excerpt(gold[index].tokens)}"
    else:
        cause += f"; it goes on after sentence {index}"
    raise InputError(cause, system.name, system.line_of(index) if index < len(blocks) else None)


def find_warnings(gold: Sequence[Block], system: System) -> list[str]:
    pairs = [(ours.tokens, theirs.tokens) for ours, theirs in zip(gold, system.blocks, strict=True)]
    if system.kind == "text":
        odd = {number: pair for number, pair in enumerate(pairs, 1) if not _is_plainly_an_edit(*pair)}
        found = [_untokenised(odd, len(pairs)), _unrelated(odd, pairs), _other_accents(odd)]
    else:
        found = [_other_sources(pairs), _swapped(gold, system.blocks)]
    return [f"{system.name}: {warning}" for warning in found if warning]


def type_warnings(gold_types: Collection[str], system: System) -> list[str]:
    """For a measure that holds the system to the gold's own names for types."""
    own = {edit.type for _, annotators in system.blocks for edits in annotators.values() for edit in edits}
    if not own or not gold_types or not own.isdisjoint(gold_types):
        return []
    return [
        f"{system.name}: its types (such as {max(own)!r}) and the gold's (such as {max(gold_types)!r}) have "
        "no name in common, so no edit can be right; use --measure span, or write the gold's names"
    ]


def is_in_order(edits: Sequence[GoldEdit]) -> bool:
    return len(edits) < 2 or (spans := [edit[:2] for edit in edits]) == sorted(spans)


def disorder_warning(matched: Sequence[GoldEdit], sentence: int) -> str | None:
    """`matched` is the gold edits that a system made, in the gold file's order."""
    if is_in_order(matched):
        return None
    return (
        f"the gold's edits are out of order in sentence {sentence + 1}. They all count here, but the "
        "official scorer matches them only in file order, and gives a lower score"
    )


def _drift(gold: Sequence[Block], blocks: Sequence[Block]) -> int:
    """The first sentence from which the system fits the gold better when shifted, or not at all."""
    shared = min(len(gold), len(blocks))
    gap = len(blocks) - len(gold)

    def fit(ours: int, theirs: int) -> float:
        if ours >= len(gold) or theirs >= len(blocks):
            return 0.0
        return _likeness(gold[ours].tokens, blocks[theirs].tokens)

    for index in range(shared):
        if fit(index, index) > 0.9:
            continue
        window = range(index, min(index + DRIFT_WINDOW, shared))
        straight = [fit(i, i) for i in window]
        if max(straight[:3]) < ALIKE and sum(straight) < ALIKE * len(window):
            return index
        for ours, theirs in {(0, 1), (1, 0), (max(-gap, 0), max(gap, 0))}:
            shifted = [fit(i + ours, i + theirs) for i in window]
            # A line joined to the next still half fits its own place, but the lines after it do not.
            last_in_place = straight[0] < 0.7 and max(straight[1:3], default=1) < ALIKE
            if sum(shifted) > sum(straight) and (shifted[0] > straight[0] or last_in_place):
                return index
    return shared


def _likeness(source: Tokens, output: Tokens) -> float:
    if source == output:
        return 1.0
    ours, theirs = set(source), set(output)
    share = len(ours & theirs) / max(len(ours), len(theirs))
    if share > 0.6:
        return share
    # Look again without case and punctuation, which have a warning of their own or are fair edits.
    ours, theirs = ({word.lower().strip(PUNCTUATION) for word in words} - {""} for words in (ours, theirs))
    return len(ours & theirs) / max(len(ours), len(theirs), 1)


def _is_plainly_an_edit(source: Tokens, output: Tokens) -> bool:
    """A quick look that clears most lines: they keep most of their words, and add only plain ones."""
    if source == output:
        return True
    words = set(output)
    new = words.difference(source)
    letters = "".join(new)
    is_plain = not letters or (letters.isascii() and letters.isalpha())
    return is_plain and len(words) - len(new) > 0.6 * max(len(source), len(words))


def _unrelated(odd: Lines, pairs: list[tuple[Tokens, Tokens]]) -> str | None:
    unlike = [number in odd and _likeness(*pair) < ALIKE for number, pair in enumerate(pairs, 1)]
    # In a few short sentences, fair corrections can change most of the words.
    enough_words = sum(len(source) for source, _ in pairs) >= 8
    if enough_words and sum(unlike) > len(pairs) / 2:
        return (
            f"looks unrelated to the gold's sources: {sum(unlike)} of {_plural(len(pairs), 'line')} share "
            f"few words with theirs, first line {unlike.index(True) + 1}; is it the right file, in order?"
        )
    start = bytes(unlike).find(b"\1" * SLIPPED_RUN)
    if start >= 0:
        return f"from line {start + 1}, several lines look unrelated to their sources; have lines slipped?"
    return None


def _untokenised(odd: Lines, lines: int) -> str | None:
    glued = [
        (number, token) for number, (source, output) in odd.items() if (token := _glued_token(source, output))
    ]
    if len(glued) <= UNTOKENISED_SHARE * lines:
        return None
    number, token = glued[0]
    return (
        f"looks untokenised in {len(glued)} of {_plural(lines, 'line')} ({token[:40]!r} on line "
        f"{number}); tokenise it like the gold's S lines, or each difference counts as a wrong edit"
    )


def _glued_token(source: Tokens, output: Tokens) -> str | None:
    """A new token that ends in punctuation or a clitic which the source keeps apart."""
    known = set(source)
    for token in output:
        if token not in known and not token.isalpha():
            for ending in (*PUNCTUATION, *CLITICS):
                if token.endswith(ending) and ending in known and token[: -len(ending)].strip(PUNCTUATION):
                    return token
    return None


def _other_accents(odd: Lines) -> str | None:
    for number, (source, output) in odd.items():
        if "".join(output).isascii():
            continue
        composed = {normalize("NFC", token) for token in source}
        for token in output:
            if token not in source and normalize("NFC", token) in composed:
                return (
                    f"{token[:40]!r} on line {number} is the source's word in another Unicode form (NFC or "
                    "NFD), which counts as an edit; normalise both files alike"
                )
    return None


def _other_sources(pairs: list[tuple[Tokens, Tokens]]) -> str | None:
    different = [number for number, (ours, theirs) in enumerate(pairs, 1) if ours != theirs]
    if not different:
        return None
    return (
        f"the source differs from the gold's in {len(different)} of {_plural(len(pairs), 'sentence')}, "
        f"first in sentence {different[0]}; is it the right file, with the same tokenisation?"
    )


def _swapped(gold: Sequence[Block], blocks: Sequence[Block]) -> str | None:
    if all(len(block.annotators) == 1 for block in blocks):
        return None
    warning = "has several annotators: MaxMatch takes each sentence's lowest id, other measures the best"
    if all(len(block.annotators) == 1 for block in gold):
        warning += ". The gold has only one; are the arguments swapped?"
    return warning


def _plural(count: int, noun: str) -> str:
    return f"{count} {noun}" + "s" * (count != 1)


def _excerpt(tokens: Tokens) -> str:
    text = " ".join(tokens)
    return repr(text if len(text) <= 50 else text[:47] + "...")
