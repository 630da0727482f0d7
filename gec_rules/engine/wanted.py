"""The edits that lead from a sentence to its right form, word by word."""

from difflib import SequenceMatcher
from functools import lru_cache
from itertools import product

from gec_rules.morphology.inflection import noun_lemma, verb_lemma

Wanted = tuple[int, int, str]
# Leaving out a word costs 1. A mark costs less, so that words are lined up before marks are.
MARK_COST, CASE_COST, FORM_COST, UNLIKE_COST = 0.7, 0.1, 0.4, 1.5


def wanted_edits(source: list[str], expected: list[str]) -> list[Wanted]:
    """Each changed word is its own edit. Neighbours that are put in, or left out, make one."""
    edits: list[Wanted] = []
    last_step = None
    for at, new_at, step in _alignment(source, expected):
        old, new = " ".join(source[at : at + step[0]]), " ".join(expected[new_at : new_at + step[1]])
        only_moves_capital = (at == 0) != (new_at == 0) and old.lower() == new.lower()
        if step == last_step != (1, 1):
            start, _, earlier = edits.pop()
            edits.append((start, at + step[0], f"{earlier} {new}".strip()))
        elif old != new and not only_moves_capital:
            edits.append((at, at + step[0], new))
        last_step = step
    return edits


def _alignment(source: list[str], expected: list[str]) -> list[tuple[int, int, tuple[int, int]]]:
    """The cheapest path: each place in the two sentences, and how many words of each the step takes."""
    ends = len(source), len(expected)
    best = {ends: (0.0, (0, 0))}
    for at, new_at in product(range(ends[0], -1, -1), range(ends[1], -1, -1)):
        costs = {}
        if at < ends[0] and new_at < ends[1]:
            costs[1, 1] = _swap_cost(source[at], expected[new_at])
        if at < ends[0]:
            costs[1, 0] = 1.0 if _is_word(source[at]) else MARK_COST
        if new_at < ends[1]:
            costs[0, 1] = 1.0 if _is_word(expected[new_at]) else MARK_COST
        if costs:
            ways = ((cost + best[at + step[0], new_at + step[1]][0], step) for step, cost in costs.items())
            best[at, new_at] = min(ways, key=lambda way: round(way[0], 6))
    path, place = [], (0, 0)
    while place != ends:
        step = best[place][1]
        path.append((*place, step))
        place = place[0] + step[0], place[1] + step[1]
    return path


def _is_word(token: str) -> bool:
    return any(map(str.isalnum, token))


@lru_cache(10_000)
def _swap_cost(old: str, new: str) -> float:
    if old.lower() == new.lower():
        return CASE_COST * (old != new)
    if not (_is_word(old) and _is_word(new)):
        return MARK_COST if _is_word(old) == _is_word(new) else 2.0
    old, new = old.lower(), new.lower()
    stems = {verb_lemma(word) or noun_lemma(word, True) or word for word in (old, new)}
    return FORM_COST if len(stems) == 1 else UNLIKE_COST - SequenceMatcher(None, old, new).quick_ratio() / 2
