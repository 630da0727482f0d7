"""A ranking as a precision-recall plot in SVG, over curves of equal F."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from scorer.errors import InputError
from scorer.statistics.ranking import Ranking
from scorer.tables.layout import display_width, percent, printable

WIDTH, HEIGHT = 760, 600
LEFT, RIGHT, TOP, BOTTOM = 64, 700, 56, 520
LETTER_WIDTH, LINE_HEIGHT, DOT = 8.2, 14, 4.5
LONGEST_LABEL = 32
INK, FAINT, GRID, MARK = "#1f2933", "#66727f", "#e8ebee", "#1d63b8"

Box = tuple[float, float, float, float]


class _Axes(NamedTuple):
    """The largest recall and precision shown, in tenths."""

    recall: int
    precision: int

    def x(self, recall: float) -> float:
        return LEFT + (RIGHT - LEFT) * recall * 10 / self.recall

    def y(self, precision: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * precision * 10 / self.precision


def plot_svg(ranking: Ranking) -> str:
    check_plot(ranking.entries[0].score.options.measure)
    scores = [entry.score for entry in ranking.entries]
    axes = _Axes(_tenths(max(s.recall for s in scores)), _tenths(max(s.precision for s in scores)))
    title = f"Precision and recall, with curves of equal F{ranking.beta:g}"
    signature = printable(ranking.signature)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" '
        f'height="{HEIGHT}" font-family="Helvetica, Arial, sans-serif" role="img">',
        f"<title>{title}</title><desc>{escape(signature)}</desc>",
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>',
        _text(LEFT, 28, title, size=16),
        *_frame(axes),
        *_curves(axes, ranking.beta),
        *_points(axes, ranking),
        _text(WIDTH / 2, HEIGHT - 10, signature, min(9, 1400 // len(signature)), FAINT, "middle"),
        "</svg>",
    ]
    return "\n".join(parts) + "\n"


def check_plot(measure: str | None) -> None:
    if measure == "gleu":
        raise InputError("GLEU has no precision and recall to plot; choose another measure")


def _tenths(largest: float) -> int:
    return min(10, math.ceil(largest * 10 + 0.3))


def _text(x: float, y: float, text: str, size: int = 12, colour: str = INK, anchor: str = "start") -> str:
    style = f'font-size="{size}" fill="{colour}" text-anchor="{anchor}"'
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(text)}</text>'


def _line(points: list[tuple[float, float]], colour: str, dashes: str = "none") -> str:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-dasharray="{dashes}"/>'


def _frame(axes: _Axes) -> Iterator[str]:
    for tick in range(0, 10 * axes.recall + 1, 10 if axes.recall > 4 else 5):
        x = axes.x(tick / 100)
        yield _line([(x, TOP), (x, BOTTOM)], GRID) + _text(x, BOTTOM + 18, str(tick), anchor="middle")
    for tick in range(0, 10 * axes.precision + 1, 10 if axes.precision > 4 else 5):
        y = axes.y(tick / 100)
        yield _line([(LEFT, y), (RIGHT, y)], GRID) + _text(LEFT - 9, y + 4, str(tick), anchor="end")
    yield _line([(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)], INK)
    yield _text((LEFT + RIGHT) / 2, BOTTOM + 42, "Recall (%)", 13, anchor="middle")
    label = _text(-(TOP + BOTTOM) / 2, 22, "Precision (%)", 13, anchor="middle")
    yield f'<g transform="rotate(-90)">{label}</g>'


def _curves(axes: _Axes, beta: float) -> Iterator[str]:
    weight, top, right = beta * beta, axes.precision / 10, axes.recall / 10
    for level in range(10, 100, 10):
        # Along a curve, 1/precision + weight/recall is constant.
        constant = (1 + weight) * 100 / level
        if constant <= 1 / top + weight / right:
            break
        first = weight / (constant - 1 / top)
        recalls = [first + (right - first) * (step / 80) ** 3 for step in range(81)]
        points = [(axes.x(r), axes.y(1 / (constant - (weight / r if weight else 0)))) for r in recalls]
        yield _line(points, "#aab3bd", "4 3") + _text(RIGHT + 7, points[-1][1] + 4, f"F = {level}", 11, FAINT)


def _points(axes: _Axes, ranking: Ranking) -> Iterator[str]:
    places = [(axes.x(entry.score.recall), axes.y(entry.score.precision)) for entry in ranking.entries]
    taken: list[Box] = [(x - DOT, y - DOT, x + DOT, y + DOT) for x, y in places]
    for entry, (x, y) in zip(ranking.entries, places, strict=True):
        name = printable(entry.name)
        label = name if len(name) <= LONGEST_LABEL else "…" + name[1 - LONGEST_LABEL :]
        box = min(
            _label_boxes(x, y, LETTER_WIDTH * display_width(label)), key=lambda box: _clashes(box, taken)
        )
        taken.append(box)
        on_right = box[0] > x
        edge, middle = box[0] if on_right else box[2], (box[1] + box[3]) / 2
        if abs(middle - y) > LINE_HEIGHT / 2:
            yield _line([(x, y), (edge, middle)], FAINT)
        tip = f"<title>{escape(name)}: F{ranking.beta:g} {percent(entry.score.f)}</title>"
        yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{DOT}" fill="{MARK}" stroke="white">{tip}</circle>'
        yield _text(edge, middle + 4, label, anchor="start" if on_right else "end")


def _label_boxes(x: float, y: float, width: float) -> Iterator[Box]:
    """Places for a label, nearest first."""
    for shift in sorted(range(-16, 17), key=abs):
        top = y + (shift - 1) * LINE_HEIGHT / 2
        for left in (x + 2 * DOT, x - 2 * DOT - width):
            yield left, top, left + width, top + LINE_HEIGHT


def _clashes(box: Box, taken: list[Box]) -> int:
    left, top, right, bottom = box
    outside = left < LEFT or right > RIGHT or top < TOP - LINE_HEIGHT or bottom > BOTTOM
    return 10 * outside + sum(left < b[2] and b[0] < right and top < b[3] and b[1] < bottom for b in taken)
