"""Clauses, by their parts."""

from itertools import pairwise

from gec_rules.syntax.sentence import NOTHING, Sentence, Token

FINITE_TAGS = ("VBZ", "VBP", "VBD", "MD")
RELATIVE_PRONOUNS = ("who", "which", "that")


class Clause:
    """A main verb with its auxiliaries. `first_verb` is the one that can carry tense and agreement."""

    __slots__ = ("head", "auxiliaries", "to", "first_verb", "own_subject")

    def __init__(self, head: Token) -> None:
        self.head = head
        self.to = self.own_subject = NOTHING
        self.auxiliaries: list[Token] = []
        for child in head.children:
            if child.label == "aux" and child.index < head.index:
                if child.lower == "to":
                    self.to = child
                else:
                    self.auxiliaries.append(child)
            elif child.label in ("nsubj", "csubj") and (child.index < head.index or not self.own_subject):
                self.own_subject = child
        self.first_verb = self.auxiliaries[0] if self.auxiliaries else head

    @property
    def is_bare(self) -> bool:
        return not (self.auxiliaries or self.to)

    @property
    def is_finite(self) -> bool:
        """A base form with a subject counts: taggers cannot tell it from a present tense."""
        tag = self.first_verb.tag
        return not self.to and (tag in FINITE_TAGS or (tag == "VB" and bool(self.subject)))

    @property
    def first_conjunct(self) -> "Clause | None":
        """The clause that this one is joined to, if this has no subject of its own."""
        head = self.head
        return (
            Clause(head.head) if head.label == "conj" and head.head.is_verb and not self.own_subject else None
        )

    @property
    def subject(self) -> Token:
        """What the verb agrees with: its own subject, a relative pronoun's noun, or a shared subject."""
        clause = self
        while earlier := clause.first_conjunct:
            clause = Clause(clause.nearest_conjunct) if clause.nearest_conjunct.child("nsubj") else earlier
        subject = clause.own_subject
        if subject.lower in RELATIVE_PRONOUNS and clause.head.label == "relcl":
            return clause.head.head
        return subject

    @property
    def nearest_conjunct(self) -> Token:
        earlier = [word for word in self.head.head.dependents("conj") if word.index < self.head.index]
        return earlier[-1] if earlier else self.head.head

    @property
    def is_existential(self) -> bool:
        return bool(self.head.child("expl"))

    @property
    def object(self) -> Token:
        return self.head.child("dobj")

    @property
    def has_agent(self) -> bool:
        return any(word.lower == "by" for word in self.head.dependents("prep"))

    @property
    def is_passive(self) -> bool:
        return self.head.tag == "VBN" and any(word.lemma in ("be", "get") for word in self.auxiliaries)

    def verb_after(self, *auxiliaries: str) -> tuple[Token, Token]:
        """An auxiliary, by lemma or by tag, and the verb whose form it decides."""
        for auxiliary, verb in pairwise([*self.auxiliaries, self.head]):
            if auxiliary.lemma in auxiliaries or auxiliary.tag in auxiliaries:
                return auxiliary, verb
        return NOTHING, NOTHING


def clauses(sentence: Sentence) -> list[Clause]:
    return [
        Clause(word)
        for word in sentence.tokens
        if (word.tag[:2] == "VB" and word.label not in ("aux", "amod", "compound", "prep"))
        or (word.children and word.child("aux"))
    ]
