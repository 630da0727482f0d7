"""Correct, proposed and gold counts, and the measures made from them."""

from typing import NamedTuple


class Counts(NamedTuple):
    correct: int = 0
    proposed: int = 0
    gold: int = 0

    @property
    def precision(self) -> float:
        return self.correct / self.proposed if self.proposed else 1.0

    @property
    def recall(self) -> float:
        return self.correct / self.gold if self.gold else 1.0

    def f(self, beta: float) -> float:
        return f_score(self.precision, self.recall, beta)

    def plus(self, other: "Counts") -> "Counts":
        return Counts(self.correct + other.correct, self.proposed + other.proposed, self.gold + other.gold)

    def to_dict(self, beta: float) -> dict[str, float]:
        return {**self._asdict(), "precision": self.precision, "recall": self.recall, "f": self.f(beta)}


def f_score(precision: float, recall: float, beta: float) -> float:
    denominator = beta * beta * precision + recall
    return (1 + beta * beta) * precision * recall / denominator if denominator else 0.0
