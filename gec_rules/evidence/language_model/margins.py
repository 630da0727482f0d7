"""How much likelier a model finds a sentence with an edit than without it, as a log ratio."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, chain
from typing import NamedTuple

import torch

from gec_rules.evidence.language_model.loading import LoadedModel

WORDS_BEFORE, WORDS_AFTER, MASKED_REACH = 20, 5, 7
EDITS_IN_A_ROW, PIECES_IN_A_BATCH = 8, 700


class Question(NamedTuple):
    """Is the sentence better with `new` in place of its words `start` to `end`?"""

    words: list[str]
    start: int
    end: int
    new: list[str]

    @property
    def corrected(self) -> list[str]:
        return self.words[: self.start] + self.new + self.words[self.end :]


@dataclass
class Row:
    """One input to the model. Each term is one piece's log probability, for or against a question."""

    ids: list[int]
    positions: list[int] = field(default_factory=list)
    branches: list[tuple[int, int, int]] = field(default_factory=list)  # fork, first, last
    terms: list[tuple[int, int, int, int]] = field(default_factory=list)  # question, sign, place, piece


def margins(model: LoadedModel, questions: Sequence[Question]) -> list[float]:
    rows = sorted(
        (_masked_rows if model.is_masked else _causal_rows)(model, questions), key=lambda row: len(row.ids)
    )
    totals = [0.0] * len(questions)
    for batch in _batches(row for row in rows if row.terms):
        terms = [(number, *term) for number, row in enumerate(batch) for term in row.terms]
        places = {
            place: rank for rank, place in enumerate(dict.fromkeys((term[0], term[3]) for term in terms))
        }
        predicted = model.log_probabilities(
            ([row for row, _ in places], [at for _, at in places]), **_inputs(batch)
        )
        values = predicted[[places[term[0], term[3]] for term in terms], [term[4] for term in terms]].tolist()
        for (_, question, sign, _, _), value in zip(terms, values, strict=True):
            totals[question] += sign * value
    return totals


def _batches(rows: Iterable[Row]) -> Iterator[list[Row]]:
    batch: list[Row] = []
    for row in rows:
        if batch and (len(batch) + 1) * len(row.ids) > PIECES_IN_A_BATCH:
            yield batch
            batch = []
        batch.append(row)
    if batch:
        yield batch


def _inputs(batch: list[Row]) -> dict[str, torch.Tensor]:
    width = len(batch[-1].ids)

    def padded(lists: Iterable[list[int]]) -> torch.Tensor:
        return torch.tensor([own + [0] * (width - len(own)) for own in lists])

    ids = padded(row.ids for row in batch)
    if not batch[0].positions:
        return {"input_ids": ids, "attention_mask": padded([1] * len(row.ids) for row in batch)}
    sees = torch.ones(len(batch), 1, width, width).tril()
    for number, row in enumerate(batch):
        for fork, first, last in row.branches:
            sees[number, 0, first:last, fork:first] = 0
    hidden = (1 - sees) * torch.finfo(torch.float32).min
    return {
        "input_ids": ids,
        "attention_mask": hidden,
        "position_ids": padded(row.positions for row in batch),
    }


def _causal_rows(model: LoadedModel, questions: Sequence[Question]) -> Iterator[Row]:
    """The source is read once. Each edit is a branch after it, which sees only the words before its fork."""
    groups: dict[tuple[int, int], list[int]] = defaultdict(list)
    for number, question in enumerate(questions):
        groups[id(question.words), question.start // (2 * WORDS_BEFORE)].append(number)
    for group in groups.values():
        group.sort(key=lambda number: questions[number].start)
        for first in range(0, len(group), EDITS_IN_A_ROW):
            yield _causal_row(
                model, {number: questions[number] for number in group[first : first + EDITS_IN_A_ROW]}
            )


def _causal_row(model: LoadedModel, questions: dict[int, Question]) -> Row:
    words = next(iter(questions.values())).words
    opening = max(0, min(own.start for own in questions.values()) - WORDS_BEFORE)
    pieces = model.pieces(words)[opening : max(own.end for own in questions.values()) + WORDS_AFTER]
    starts = list(accumulate(map(len, pieces), initial=1))
    marker = model.tokenizer.bos_token_id
    row = Row([model.tokenizer.eos_token_id if marker is None else marker, *chain.from_iterable(pieces)])
    row.positions = list(range(len(row.ids)))
    for number, question in questions.items():
        fork, stop = (
            starts[question.start - opening],
            starts[min(question.end + WORDS_AFTER - opening, len(pieces))],
        )
        row.terms += [(number, -1, at - 1, row.ids[at]) for at in range(fork, stop)]
        edited = model.pieces(question.corrected)[
            question.start : question.start + len(question.new) + WORDS_AFTER
        ]
        branch, first = list(chain.from_iterable(edited)), len(row.ids)
        row.terms += [
            (number, 1, first + at - 1 if at else fork - 1, piece) for at, piece in enumerate(branch)
        ]
        row.ids += branch[:-1]
        row.positions += range(fork, fork + len(branch) - 1)
        row.branches.append((fork, first, len(row.ids)))
    return row


def _masked_rows(model: LoadedModel, questions: Sequence[Question]) -> Iterator[Row]:
    """The edited words are masked one at a time; so are their two neighbours, if the lengths differ."""
    tokenizer = model.tokenizer
    rows: dict[tuple[int, ...], Row] = {}
    for number, question in enumerate(questions):
        spare = int(len(question.new) != question.end - question.start)
        sides = (
            (-1, question.words, question.end),
            (1, question.corrected, question.start + len(question.new)),
        )
        for sign, words, end in sides:
            opening = max(0, question.start - MASKED_REACH)
            pieces = model.pieces(words)[opening : end + MASKED_REACH]
            starts = list(accumulate(map(len, pieces), initial=1))
            ids = [tokenizer.cls_token_id, *chain.from_iterable(pieces), tokenizer.sep_token_id]
            for at in range(
                starts[max(0, question.start - spare - opening)],
                starts[min(end + spare - opening, len(pieces))],
            ):
                masked = (*ids[:at], tokenizer.mask_token_id, *ids[at + 1 :])
                rows.setdefault(masked, Row(list(masked))).terms.append((number, sign, at, ids[at]))
    return iter(rows.values())
