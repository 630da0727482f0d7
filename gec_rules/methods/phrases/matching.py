"""Finding many phrases in a sentence at a cost that does not depend on how many there are."""

from collections.abc import Iterable, Iterator, Sequence
from unicodedata import normalize

Phrase = tuple[str, ...]


class PhraseFinder:
    def __init__(self, phrases: Iterable[Phrase]) -> None:
        # Each phrase's beginnings are here too, as False, so that a search knows when to stop.
        self._is_whole: dict[Phrase, bool] = {}
        for phrase in phrases:
            for length in range(1, len(phrase)):
                self._is_whole.setdefault(phrase[:length], False)
            self._is_whole[phrase] = True

    def find(self, words: Sequence[str]) -> Iterator[tuple[int, Phrase]]:
        """Each occurrence, with its start."""
        sentence, look_up = tuple(words), self._is_whole.get
        for start in range(len(sentence)):
            for end in range(start + 1, len(sentence) + 1):
                is_whole = look_up(phrase := sentence[start:end])
                if is_whole is None:
                    break
                if is_whole:
                    yield start, phrase


def composed(words: Iterable[str]) -> list[str]:
    """With accents in one Unicode form, so that words which look alike are equal."""
    return [word if word.isascii() else normalize("NFC", word) for word in words]


def shared_ends(first: Sequence[str], second: Sequence[str]) -> tuple[int, int]:
    """How many words two sequences share at the start, and how many of the rest at the end."""
    room, before, after = min(len(first), len(second)), 0, 0
    while before < room and first[before] == second[before]:
        before += 1
    while before + after < room and first[-1 - after] == second[-1 - after]:
        after += 1
    return before, after
