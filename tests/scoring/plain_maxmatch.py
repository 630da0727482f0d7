"""MaxMatch as its definition reads, with full tables and every joined edit. Slow, and only for tests."""

from functools import cache


def cheapest_steps(source, output, substitution):
    """Every step (cell, next cell) on any cheapest path."""

    def moves(cell):
        i, j = cell
        if i < len(source):
            yield (i + 1, j), 1
        if j < len(output):
            yield (i, j + 1), 1
        if i < len(source) and j < len(output):
            yield (i + 1, j + 1), 0 if source[i] == output[j] else substitution

    @cache
    def remaining(cell):
        return min((cost + remaining(after) for after, cost in moves(cell)), default=0)

    steps, reached = set(), {(0, 0)}
    for cell in [(i, j) for i in range(len(source) + 1) for j in range(len(output) + 1)]:
        for after, cost in moves(cell):
            if cell in reached and cost + remaining(after) == remaining(cell):
                steps.add((cell, after))
                reached.add(after)
    return steps


def lattice(source, output):
    return cheapest_steps(source, output, 1) | cheapest_steps(source, output, 2)


def best_outcomes(source, output, gold, max_unchanged, optional=False, ignore_casing=False):
    """The (correct, proposed) counts of every best path. Only dropping case edits can make them differ."""
    onward = {}
    for (i, j), after in lattice(source, output):
        unchanged = after == (i + 1, j + 1) and source[i] == output[j]
        onward.setdefault((i, j), []).append((after, unchanged))

    @cache
    def runs(cell):
        """(last cell, steps, unchanged steps) of every run from a cell."""
        found = {(cell, 0, 0)}
        for after, same in onward.get(cell, []):
            found |= {(end, steps + 1, kept + same) for end, steps, kept in runs(after)}
        return {run for run in found if run[2] <= max_unchanged}

    @cache
    def best(cell, used):
        """The least (-required matches, -optional matches, steps, edits), and the counts that reach it."""
        if cell not in onward:
            return (0, 0, 0, 0), {(0, 0)}
        choices = [(after, used, (0, 0, 1, 0), (0, 0)) for after, same in onward[cell] if same]
        for end, steps, kept in runs(cell):
            if steps == kept:
                continue
            old, new = source[cell[0] : end[0]], output[cell[1] : end[1]]
            counted = int(not (ignore_casing and "".join(old).lower() == "".join(new).lower()))
            choices.append((end, used, (0, 0, steps, 1), (0, counted)))
            for index, edit in enumerate(gold):
                fits = (edit.start, edit.end) == (cell[0], end[0]) and " ".join(new) in edit.corrections
                if fits and index not in used and optional and edit.optional:
                    choices.append((end, used | {index}, (0, -1, 0, 1), (0, 0)))
                elif fits and index not in used:
                    choices.append((end, used | {index}, (-1, 0, 0, 1), (counted, counted)))
        by_cost = {}
        for end, now_used, cost, (correct, proposed) in choices:
            rest, outcomes = best(end, now_used)
            total = tuple(a + b for a, b in zip(cost, rest, strict=True))
            by_cost.setdefault(total, set()).update((c + correct, p + proposed) for c, p in outcomes)
        return min(by_cost), by_cost[min(by_cost)]

    return best((0, 0), frozenset())[1]


def totals(blocks, outputs, beta, max_unchanged):
    correct = proposed = gold = 0
    for block, output in zip(blocks, outputs, strict=True):
        choices = []
        for annotator, edits in block.annotators.items():
            ((right, made),) = best_outcomes(block.tokens, output, edits, max_unchanged)
            c, p, g = correct + right, proposed + made, gold + len(edits)
            size = p + beta**2 * g
            f = (1 + beta**2) * c / size if size else 1
            choices.append((-f, -c, size, annotator, (c, p, g)))
        correct, proposed, gold = min(choices)[-1]
    return correct, proposed, gold
