"""A sentence with some corrections made, which remembers where its words came from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from gec_rules.engine.proposal import Proposal
from gec_rules.rules.fixes import Change
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tree import Tree

# The label of an inserted word, by its tag.
LABELS = {
    "DT": "det",
    "PRP": "nsubj",
    "WP": "nsubj",
    "RB": "advmod",
    "POS": "case",
    ",": "punct",
    ".": "punct",
}


@dataclass(frozen=True)
class Draft:
    """For each word: its index in the source, or None if it is new; and the changes that have touched it.

    `causes` has those of the latest round, `gaps` that round's deletions beside it, and `blame` the last
    of any round.
    """

    sentence: Sentence
    origins: list[int | None]
    causes: list[Proposal | None]
    gaps: list[Proposal | None]
    blame: list[Proposal | None]

    @classmethod
    def of(cls, sentence: Sentence) -> "Draft":
        nothing: list[Proposal | None] = [None] * len(sentence)
        return cls(sentence, list(range(len(sentence))), nothing, nothing, nothing)

    def corrected(self, proposals: list[Proposal]) -> "Draft":
        tree, origins, blame = self.sentence.tree.copy(), self.origins[:], self.blame[:]
        causes: list[Proposal | None] = [None] * len(tree)
        gaps = causes[:]
        present: list[int | None] = list(range(len(tree)))
        changes = [(change, proposal) for proposal in proposals for change in proposal.fix.changes]
        # Insertions first, while their neighbours are all there; a preposition before its article.
        for change, proposal in sorted(
            changes, key=lambda pair: (pair[0].action not in ("insert", "append"), pair[0].tag != "IN")
        ):
            index = present.index(change.token.index)
            if change.action == "replace":
                tree.words[index], tree.tags[index], causes[index] = change.text, change.tag, proposal
            elif change.action == "delete":
                tree.delete(index)
                del present[index], origins[index], causes[index], gaps[index], blame[index]
                for neighbour in range(max(0, index - 1), min(index + 1, len(tree))):
                    gaps[neighbour] = proposal
            else:
                index += change.action == "append"
                _insert(tree, index, present.index(change.owner.index), change)
                for column in (present, origins, gaps, blame):
                    column.insert(index, None)
                causes.insert(index, proposal)
        blame = [cause or gap or earlier for cause, gap, earlier in zip(causes, gaps, blame, strict=True)]
        return Draft(Sentence(tree, self.sentence.is_fragment), origins, causes, gaps, blame)

    def cause_of(self, proposal: Proposal) -> Proposal | None:
        """The change to the last word that it rests on: in a noun phrase, that is the noun."""
        return _last(self.causes, proposal.relies_on)

    def deletion_near(self, proposal: Proposal) -> Proposal | None:
        return _last(self.gaps, proposal.triggers)

    def culprit_of(self, proposal: Proposal) -> Proposal | None:
        """The first-round proposal that led to a change in the words that this one reads."""
        culprit = _last(self.blame, proposal.triggers)
        while culprit and culprit.follows:
            culprit = culprit.follows
        return culprit


def in_source(proposal: Proposal, origins: Sequence[int | None]) -> Proposal | None:
    """The proposal with the source's offsets; None if it would change a word that we put there."""
    spans = []
    for start, end, text, error_type in proposal.spans:
        own = origins[start : max(end, start + 1)]
        first = own[0] if own else None
        if first is None or list(own) != list(range(first, first + len(own))):
            return None
        spans.append((first, first + end - start, text, error_type))
    relies_on, triggers = (
        [origin for index in indices if (origin := origins[index]) is not None]
        for indices in (proposal.relies_on, proposal.triggers)
    )
    return replace(proposal, spans=tuple(spans), relies_on=frozenset(relies_on), triggers=tuple(triggers))


def _last(changes: list[Proposal | None], indices: Iterable[int]) -> Proposal | None:
    return next(filter(None, (changes[index] for index in sorted(indices, reverse=True))), None)


def _insert(tree: Tree, index: int, owner: int, change: Change) -> None:
    tree.insert(index, change.text, change.tag, owner, LABELS.get(change.tag, "aux"))
    if change.tag == "IN" and owner >= index:
        tree.promote(index, "pobj")
        tree.labels[index] = "prep"
