"""Three classifiers over one set of labelled patterns. Each is a sum over the patterns that match."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from gec_rules.methods.common.flag import Flag
from gec_rules.methods.common.storage import opened_model, save_model
from gec_rules.methods.patterns.graph import (
    KINDS,
    SEQUENCE,
    Pattern,
    PatternTrie,
    parse_pattern,
    pattern_text,
)
from gec_rules.methods.patterns.views import graph_of
from gec_rules.morphology.wordlists import numbered_rows
from gec_rules.syntax.tree import Tree
from scorer.errors import InputError

CLASSIFIERS = ("pbc", "svm", "nb")
CLASSES = ("right", "wrong")
TABLE = "patterns.tsv"
HEADER = "# kind\tpattern\tclass\tin right sentences\tin wrong sentences\tclassifiers\tsvm\tnb\n"
PATTERNS_SHOWN = 3
TOO_LITTLE = "no pattern condemns it, but too few patterns of right sentences match"
BY_DEFAULT = "no pattern matches, and most such training sentences were wrong"


class LabelledPattern(NamedTuple):
    """`counts` are the right and the wrong training sentences that contain the pattern.

    `levels` are the pattern-based classifiers that use it: 1 is the main one, and the rest stand by.
    """

    kind: str
    pattern: Pattern
    is_wrong: bool
    counts: tuple[int, int]
    levels: tuple[int, ...] = ()
    svm: float = 0.0
    nb: float = 0.0

    @property
    def support(self) -> int:
        return self.counts[self.is_wrong]

    @property
    def confidence(self) -> float:
        return self.support / sum(self.counts)

    @property
    def significance(self) -> tuple[float, int, int]:
        """Confidence, then support; the shorter pattern wins a tie."""
        return self.confidence, self.support, -len(self.pattern)

    def __str__(self) -> str:
        text = pattern_text(self.kind, self.pattern)
        return f"<{text}>" if self.kind == SEQUENCE else text


class Verdict(NamedTuple):
    """A score above 0 means wrong. `pulls` has each counted pattern's part in it, by number."""

    score: float
    pulls: dict[int, float]


def _votes(patterns: Sequence[LabelledPattern]) -> list[dict[int, float]]:
    """Each classifier's votes, the main one first, which add up to 1 for wrong, -1 for right.

    The paper also divides a vote by the size of its class, which cancels out here.
    """
    found = []
    for level in sorted({level for own in patterns for level in own.levels}):
        votes = {at: own.confidence * own.support for at, own in enumerate(patterns) if level in own.levels}
        totals = [sum(votes[at] for at in votes if patterns[at].is_wrong == side) for side in (False, True)]
        totals[False] *= -1
        found.append({at: vote / totals[patterns[at].is_wrong] for at, vote in votes.items()})
    return found


class PatternClassifier:
    """`biases` has the scores where nothing matches; that of `pbc` gives the default class.

    `base_rate` is the share of all training sentences that were wrong.
    """

    def __init__(
        self,
        patterns: Sequence[LabelledPattern],
        biases: dict[str, float],
        use: str = "pbc",
        base_rate: float | None = None,
    ) -> None:
        if use not in CLASSIFIERS:
            raise InputError(f"unknown classifier {use!r}; choose from {', '.join(CLASSIFIERS)}")
        self.patterns, self.use, self.base_rate = patterns, use, base_rate
        self.biases = {name: biases[name] for name in CLASSIFIERS}
        self._votes = _votes(patterns)
        self._tries = {kind: PatternTrie() for kind in KINDS}
        for number, own in enumerate(patterns):
            self._tries[own.kind].add(own.pattern, number)

    def matches(self, tree: Tree) -> dict[int, list[int]]:
        """The number of each pattern in the sentence, with the words of one occurrence."""
        found: dict[int, list[int]] = {}
        for kind, trie in self._tries.items():
            if trie.children:
                graph = graph_of(kind, tree)
                found |= {
                    number: [graph.tokens[node] for node in nodes] for number, nodes in trie.matches(graph)
                }
        return found

    def verdict(self, matched: Collection[int], use: str | None = None) -> Verdict:
        use = use or self.use
        if use != "pbc":
            pulls = {number: getattr(self.patterns[number], use) for number in matched}
            return Verdict(self.biases[use] + sum(pulls.values()), pulls)
        for votes in self._votes:
            if pulls := {at: votes[at] for at in matched if at in votes}:
                return Verdict(sum(pulls.values()), pulls)
        return Verdict(self.biases["pbc"], {})

    def detect(self, trees: Sequence[Tree | None]) -> list[list[Flag]]:
        """A wrong sentence gets one flag, over all its words."""
        return [self._flags(tree) if tree else [] for tree in trees]

    def _flags(self, tree: Tree) -> list[Flag]:
        matched = self.matches(tree)
        score, pulls = self.verdict(matched)
        if score <= 0:
            return []
        against = [number for number, pull in pulls.items() if pull > 0 and self.patterns[number].is_wrong]
        shown = [
            _described(self.patterns[number], tree, matched[number])
            for number in sorted(against, key=lambda number: -pulls[number])[:PATTERNS_SHOWN]
        ]
        if shown and self.base_rate is not None:
            shown.append(f"{self.base_rate:.0%} of all training sentences were wrong")
        reason = "; ".join(shown) or (TOO_LITTLE if pulls else BY_DEFAULT)
        return [Flag(0, len(tree), reason, f"patterns-{self.use}")]

    def save(self, folder: Path, about: dict[str, Any]) -> None:
        rows = (
            (own.kind, pattern_text(own.kind, own.pattern), CLASSES[own.is_wrong], *own.counts)
            + (",".join(map(str, own.levels)) or "-", own.svm, own.nb)
            for own in self.patterns
        )
        table = HEADER + "".join("\t".join(map(str, row)) + "\n" for row in rows)
        save_model(
            folder,
            "patterns",
            {"about": about, "biases": self.biases, "classifier": self.use, "base_rate": self.base_rate},
            {},
            {TABLE: table},
        )


def _described(pattern: LabelledPattern, tree: Tree, places: list[int]) -> str:
    text = " ".join(
        ("… " if place > min(places) and place - 1 not in places else "") + tree.words[place]
        for place in sorted(set(places))
    )
    return f"{pattern} at “{text}” ({pattern.support} of {sum(pattern.counts)} such sentences were wrong)"


def _pattern(row: list[str]) -> LabelledPattern:
    kind, text, name, right, wrong, levels, svm, nb = row
    own = () if levels == "-" else tuple(map(int, levels.split(",")))
    counts, is_wrong = (int(right), int(wrong)), bool(CLASSES.index(name))
    return LabelledPattern(kind, parse_pattern(kind, text), is_wrong, counts, own, float(svm), float(nb))


def load_classifier(folder: str | Path, use: str | None = None) -> PatternClassifier:
    """A model made by `gec-rules train patterns`, deciding by one of `CLASSIFIERS` or by its own default."""
    with opened_model(Path(folder), "patterns") as (manifest, _):
        patterns = [_pattern(row) for _, row in numbered_rows(Path(folder) / TABLE)]
        use = use or manifest.get("classifier", "pbc")
        return PatternClassifier(patterns, manifest["biases"], use, manifest.get("base_rate"))
