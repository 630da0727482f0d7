"""A sentence with some corrections made, which remembers where its words came from."""

from dataclasses import dataclass, replace

from gec_rules.engine.proposal import Proposal
from gec_rules.rules.fixes import Change
from gec_rules.syntax.sentence import Sentence
from gec_rules.syntax.tree import Tree


@dataclass(frozen=True)
class Draft:
    """For each word: its index in the source, or None if it is new; and the latest change to touch it."""

    sentence: Sentence
    origins: list[int | None]
    causes: list[Proposal | None]

    @classmethod
    def of(cls, sentence: Sentence) -> "Draft":
        return cls(sentence, list(range(len(sentence))), [None] * len(sentence))

    def corrected(self, proposals: list[Proposal]) -> "Draft":
        tree, origins = self.sentence.tree.copy(), self.origins[:]
        causes: list[Proposal | None] = [None] * len(tree)
        present: list[int | None] = list(range(len(tree)))
        changes = [(change, proposal) for proposal in proposals for change in proposal.fix.changes]
        # Insertions first, while their neighbours are all there; a preposition before its article.
        for change, proposal in sorted(
            changes, key=lambda pair: (pair[0].action != "insert", pair[0].tag != "IN")
        ):
            index = present.index(change.token.index)
            if change.action == "replace":
                tree.words[index], tree.tags[index], causes[index] = change.text, change.tag, proposal
            elif change.action == "insert":
                _insert(tree, index, present.index(change.owner.index), change)
                present.insert(index, None)
                origins.insert(index, None)
                causes.insert(index, proposal)
            else:
                tree.delete(index)
                del present[index], origins[index], causes[index]
        return Draft(Sentence(tree), origins, causes)

    def cause_of(self, proposal: Proposal) -> Proposal | None:
        """The change to the last word that it rests on: in a noun phrase, that is the noun."""
        indices = sorted(proposal.relies_on, reverse=True)
        return next(filter(None, (self.causes[index] for index in indices)), None)

    def in_source(self, proposal: Proposal) -> Proposal | None:
        """The proposal with the source's offsets; None if it would change a word that we put there."""
        spans = []
        for start, end, text, error_type in proposal.spans:
            origins = self.origins[start : max(end, start + 1)]
            first = origins[0]
            if first is None or origins != list(range(first, first + len(origins))):
                return None
            spans.append((first, first + end - start, text, error_type))
        relies_on, triggers = (
            [origin for index in indices if (origin := self.origins[index]) is not None]
            for indices in (proposal.relies_on, proposal.triggers)
        )
        return replace(proposal, spans=tuple(spans), relies_on=frozenset(relies_on), triggers=tuple(triggers))


def _insert(tree: Tree, index: int, owner: int, change: Change) -> None:
    tree.insert(index, change.text, change.tag, owner, "det" if change.tag == "DT" else "aux")
    if change.tag == "IN" and owner >= index:
        tree.promote(index, "pobj")
        tree.labels[index] = "prep"
