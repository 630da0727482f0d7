"""Which strings are English words, in British or American spelling, and which words are near a string."""

import gzip
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache, lru_cache

from gec_rules.morphology.wordlists import LEXICONS

FOLDER = LEXICONS / "dictionary"
VARIETIES = ("american", "british")
LONGEST_WORD = 24
# Letters with which learners may start a word in place of one another.
ALIKE_STARTS = ("aeiouhy", "cksq", "fpv", "gjy", "wvrb", "nk", "sz", "td")


@cache
def listed(name: str) -> frozenset[str]:
    """`common` and `rare` words, or those of only one of the `VARIETIES`."""
    return frozenset(gzip.decompress((FOLDER / f"{name}.txt.gz").read_bytes()).decode().split())


class Spellings:
    def __init__(self, added: Collection[str]) -> None:
        self.common, self.added = listed("common"), added

    def has_exactly(self, text: str) -> bool:
        return text in self.common or text in listed("rare")

    def is_common(self, text: str) -> bool:
        """As written, or apart from its capitals."""
        return text in self.common or (lower := text.lower()) in self.common or lower in self.added


def variety_of(words: Iterable[str]) -> str | None:
    """The one of `VARIETIES` that more of the words belong to."""
    present = set(words)
    american, british = (len(present & listed(name)) for name in VARIETIES)
    return None if american == british else VARIETIES[british > american]


@cache
def _by_start() -> dict[str, dict[int, list[str]]]:
    index: dict[str, dict[int, list[str]]] = defaultdict(lambda: defaultdict(list))
    for word in listed("common"):
        index[word[0]][len(word)].append(word)
    return index


@lru_cache(20_000)
def near_words(text: str) -> tuple[str, ...]:
    """Common words within a few edits of a lower-case string. Past one edit, they must start alike."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    common, first = listed("common"), text[0]
    reach = 1 if len(text) < 4 else 2 if len(text) < 8 else 3
    found = {text[1:], text[1::-1] + text[2:]}
    found |= {letter + rest for letter in "abcdefghijklmnopqrstuvwxyz" for rest in (text, text[1:])}
    found &= common
    for start in {first, first.upper(), *"".join(own for own in ALIKE_STARTS if first in own)}:
        steps = reach if start.lower() == first else min(reach, 2)
        query = start + text[1:] if start.isupper() else text
        for length in range(len(text) - min(steps, 2), len(text) + min(steps, 2) + 1):
            near = extract(
                query, _by_start()[start][length], scorer=OSA.distance, score_cutoff=steps, limit=None
            )
            found.update(word for word, _, _ in near)
    return tuple(sorted(found))
