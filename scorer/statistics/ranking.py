"""Several systems ranked against one gold."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

from scorer.errors import InputError
from scorer.statistics.result import FORMAT_VERSION, Score
from scorer.statistics.significance import SAMPLES, PairedTest, resample

MAX_SYSTEMS = 200
# The resampled counts of every system are held at once, at about 100 bytes each.
MAX_SYSTEM_SAMPLES = 10_000_000


class Entry(NamedTuple):
    """A system's place, its score, and the 95% interval of that. An equal score means equal rank."""

    rank: int
    name: str
    score: Score
    low: float
    high: float


class Ranking(NamedTuple):
    """`tests` has every pair of names, the better system first."""

    entries: list[Entry]
    tests: dict[tuple[str, str], PairedTest]
    samples: int
    seed: int

    @property
    def signature(self) -> str:
        return f"{self.entries[0].score.signature}|samples:{self.samples}|seed:{self.seed}"

    @property
    def beta(self) -> float:
        return self.entries[0].score.beta

    @property
    def title(self) -> str:
        """What the systems are ranked by."""
        return "GLEU" if self.entries[0].score.gleu_details else f"F{self.beta:g}"

    def to_dict(self) -> dict[str, Any]:
        below = [
            self.tests[a.name, b.name].p_value for a, b in zip(self.entries, self.entries[1:], strict=False)
        ]
        return {
            "version": FORMAT_VERSION,
            "signature": self.signature,
            "beta": self.beta,
            "systems": [
                {"rank": rank, "name": name, **score.totals()}
                | {"low": low, "high": high, "p_value_next": p_value}
                for (rank, name, score, low, high), p_value in zip(self.entries, [*below, None], strict=True)
            ],
            "pairs": [{"first": a, "second": b, **test._asdict()} for (a, b), test in self.tests.items()],
        }


def rank(scores: Mapping[str, Score], samples: int = SAMPLES, seed: int = 0) -> Ranking:
    """Rank named scores by F or GLEU, with an interval for each and a test for each pair."""
    check_size(len(scores), samples)
    names = sorted(scores, key=lambda name: (-round(scores[name].value, 12), name))
    values = [round(scores[name].value, 12) for name in names]
    resampling = resample([scores[name] for name in names], samples, seed)
    entries = [
        Entry(values.index(values[index]) + 1, name, scores[name], *resampling.interval(index))
        for index, name in enumerate(names)
    ]
    tests = {
        (names[a], names[b]): resampling.test(a, b, scores[names[a]].value - scores[names[b]].value)
        for a, b in combinations(range(len(names)), 2)
    }
    return Ranking(entries, tests, samples, seed)


def check_size(systems: int, samples: int) -> None:
    if not 1 <= systems <= MAX_SYSTEMS:
        raise InputError(f"from 1 to {MAX_SYSTEMS} systems can be compared, not {systems}")
    if systems * samples > MAX_SYSTEM_SAMPLES:
        raise InputError(f"{systems} systems allow at most {MAX_SYSTEM_SAMPLES // systems:,} samples")


def system_names(paths: Sequence[str]) -> list[str]:
    """The last part of each path, with as many folders before it as tell it from the others."""
    parts = [Path(path).absolute().parts if path != "-" else ("<stdin>",) for path in paths]
    names: list[str] = []
    for own in parts:
        depth = 1
        while any(other != own and other[-depth:] == own[-depth:] for other in parts):
            depth += 1
        name = Path(*own[-depth:]).as_posix()
        repeats = parts[: len(names)].count(own)
        names.append(f"{name} ({repeats + 1})" if repeats else name)
    return names
