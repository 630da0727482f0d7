"""Non-monotonic arc-eager parsing (Honnibal and Johnson, 2015), a step of every sentence at once."""

import json
from pathlib import Path

import numpy as np

from gec_rules.syntax.network.stored import read_layers, read_packed

SHIFT, REDUCE, LEFT, RIGHT = range(4)
# A state's situation is a sum of these.
NO_STACK, ONE_ON_STACK, NO_BUFFER, MUST_ATTACH = 1, 2, 4, 8


def _is_allowed(move: int, situation: int) -> bool:
    if situation & NO_STACK:
        return move == SHIFT
    if situation & NO_BUFFER:
        return move == REDUCE
    barred = {SHIFT: MUST_ATTACH, REDUCE: ONE_ON_STACK, LEFT: 0, RIGHT: 0}
    return move in barred and not situation & barred[move]  # no move may end the sentence early


class Transitions:
    def __init__(self, folder: Path) -> None:
        counts = json.loads(read_packed(folder / "moves")["moves"])
        actions = [
            (int(move), label)
            for move, own in sorted(counts.items())
            for label in sorted(own, key=lambda label: (own[label], label), reverse=True)
        ]
        self.moves, self.labels = np.array([move for move, _ in actions]), [label for _, label in actions]
        layers = read_layers(folder / "model")
        (hidden,), (output, narrowing) = layers["precomputable_affine"], layers["linear"]
        self.roles, self.width = hidden["W"].shape[:2]
        # For each role that a token may have in a state: its two pieces of the hidden layer, end to end.
        weights = hidden["W"].transpose(0, 3, 2, 1).reshape(self.roles, -1, 2 * self.width)
        self.weights = np.concatenate(
            [narrowing["W"].T @ weights, (narrowing["b"] @ weights)[:, None]], axis=1
        )
        self.absent = hidden["pad"][0].transpose(0, 2, 1).reshape(self.roles, -1)
        self.bias, self.output = hidden["b"].T.ravel(), output["W"].T
        allowed = [[_is_allowed(move, situation) for move, _ in actions] for situation in range(16)]
        self.output_biases = np.where(allowed, output["b"], -np.inf).astype(np.float32)

    def __call__(self, vectors: np.ndarray, lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each token's head among all the tokens, and the action that attached it. A root's head is -1."""
        none, ends = len(vectors), np.cumsum(lengths)
        inputs = np.ones((none + 1, vectors.shape[1] + 1), np.float32)
        inputs[:none, :-1] = vectors
        shares = inputs @ self.weights
        shares[:, none] = self.absent
        shares, role_starts = shares.reshape(-1, 2 * self.width), np.arange(self.roles)[:, None] * (none + 1)
        # Stacks and buffers are linked lists. `right` and `left` are a token's latest children.
        heads, actions, below, left, right, earlier_right = np.full((6, none + 1), none)
        after, was_put_back = np.arange(1, none + 2), np.zeros(none + 1, bool)
        after[ends - 1] = after[none] = none
        top, front = np.full(len(lengths), none), ends - lengths
        while len(top):
            under, behind = below[top], after[front]
            tokens = np.array([front, behind, top, under, below[under], left[front], left[top], right[top]])
            lacks = tokens[:4] == none
            lacks[1] |= was_put_back[front]
            situations = np.array([NO_BUFFER, MUST_ATTACH, NO_STACK, ONE_ON_STACK]) @ lacks
            pieces = shares.take(tokens + role_starts, axis=0).sum(axis=0) + self.bias
            scores = np.maximum(pieces[:, : self.width], pieces[:, self.width :]) @ self.output
            chosen = (scores + self.output_biases[situations]).argmax(axis=1)
            move, has_head = self.moves[chosen], heads[top] != none

            (own,) = (move == RIGHT).nonzero()
            head, child = top[own], front[own]
            heads[child], actions[child] = head, chosen[own]
            earlier_right[child], right[head] = right[head], child

            (own,) = (move == LEFT).nonzero()
            head, child = front[own], top[own]
            right[heads[child]] = earlier_right[child]  # it may take the child from another head
            heads[child], actions[child], left[head], was_put_back[head] = head, chosen[own], child, False

            pushes = (move == SHIFT) | (move == RIGHT)
            below[front[pushes]] = top[pushes]
            next_front = np.where(pushes, behind, front)
            (own,) = ((move == REDUCE) & ~(has_head | lacks[3])).nonzero()
            next_front[own] = headless = top[own]
            after[headless], was_put_back[headless] = front[own], True

            top = np.where(pushes, front, under)
            goes_on = (top != none) | (next_front != none)
            top, front = top[goes_on], next_front[goes_on]
        return np.where(heads == none, -1, heads)[:none], actions[:none]
