"""Noun phrases and prepositional phrases, by their parts."""

from functools import lru_cache

from gec_rules.morphology.inflection import noun_lemma, plural_of
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.syntax.sentence import NOTHING, Sentence, Token

ARTICLES = words("a an the")
POSSESSIVES = words("my your his her its our their whose")
DETERMINERS = (
    ARTICLES | POSSESSIVES | words("this that these those each every another any some no either neither")
)
QUANTIFIERS = words(
    "many several few fewer various numerous multiple much little less more most enough both all"
)
BEFORE_ARTICLE = words("such quite what half")
DEGREE_WORDS = words("so too as how")


def is_plural(noun: Token) -> bool:
    """By spelling where the dictionary can tell, since taggers go by a context that may be wrong."""
    return _is_plural(noun.lower, noun.tag)


@lru_cache(50_000)
def _is_plural(word: str, tag: str) -> bool:
    if word in word_list("plural-only"):
        return True
    if word in word_list("singular-in-s"):
        return False
    singular = noun_lemma(word, plural=tag == "NNS") if tag in ("NN", "NNS") else None
    if singular is None or (singular == word and plural_of(singular) in (singular, None)):
        return tag in ("NNS", "NNPS")
    return singular != word


class NounPhrase:
    """A noun or a name with the words before it. `first` is the word that an article would precede."""

    __slots__ = ("head", "determiner", "numeral", "quantifier", "modifiers", "first", "is_plural")

    def __init__(self, head: Token) -> None:
        self.head = self.first = head
        self.determiner = self.numeral = self.quantifier = NOTHING
        self.is_plural = is_plural(head)
        self.modifiers: list[Token] = []
        for child in head.children:
            if child.index > head.index:
                break
            if child.label == "poss" or (child.label == "det" and child.lower not in QUANTIFIERS):
                self.determiner = child
            elif child.label in ("amod", "compound", "nummod", "det") and child.lower not in BEFORE_ARTICLE:
                self._add_modifier(child)
        if not self.determiner:
            self._find_stray_determiner()

    def _add_modifier(self, word: Token) -> None:
        if word.lower in QUANTIFIERS:
            self.quantifier = word
        elif word.label == "nummod":
            self.numeral = word
        if word.label != "det":
            if not self.modifiers:
                self.first = word.leftmost
            self.modifiers.append(word)

    def _find_stray_determiner(self) -> None:
        """Parsers often hang the determiner on a modifier, or on nothing near."""
        while self.first.before.lower == "-" and self.first.before.before.is_word:
            self.first = self.first.before.before
        for word in self.first.until(self.head):
            if word.lower in DETERMINERS or word.tag == "POS":
                self.determiner, self.first = word, word.after
        before = self.first.before
        is_pronoun = before.lower in ("that", "her") and before.label not in ("det", "poss")
        if not self.determiner and not is_pronoun and (before.lower in DETERMINERS or before.tag == "POS"):
            self.determiner = before

    @property
    def article(self) -> Token:
        return self.determiner if self.determiner.lower in ARTICLES else NOTHING

    @property
    def is_indefinite(self) -> bool:
        return self.determiner.lower in ("a", "an")

    @property
    def is_bare(self) -> bool:
        return not (self.determiner or self.numeral or self.quantifier)

    @property
    def has_room_for_article(self) -> bool:
        """False after `so big`, inside quotation marks, and where a modifier was cut off from its noun."""
        before = self.first.before
        return not (
            self.determiner
            or self.first.lower in DEGREE_WORDS
            or before.tag in ("``", "HYPH", "CD", "WDT", "WP$", "SYM", "$")
            or before.label in ("amod", "compound")
        )

    @property
    def adjectives(self) -> list[Token]:
        return [word for word in self.modifiers if word.label == "amod"]

    @property
    def of_object(self) -> Token:
        """`books` in `a lot of books`."""
        after = self.head.after
        return after.child("pobj", "pcomp") if after.lower == "of" else NOTHING

    @property
    def is_coordinated(self) -> bool:
        """Its head or one of its modifiers is joined to another by `and` or `or`."""
        return self.head.label == "conj" or any(word.child("conj") for word in (self.head, *self.modifiers))

    @property
    def is_ordinary(self) -> bool:
        """Headed by a common noun that is neither part of a title nor a misread modifier."""
        head, after = self.head, self.head.after
        is_title = head.text[0].isupper() and head.before.is_word and not head.text.isupper()
        is_modifier = after.lower == "-" or (after.is_common_noun and after.label in ("dep", "appos", "conj"))
        return head.is_common_noun and head.text[0].isalpha() and not (is_title or is_modifier)

    @property
    def name(self) -> str:
        return " ".join(word.lower for word in (*self.first.until(self.head), self.head))


class Attachment:
    """A head, its preposition and that preposition's object. A direct object has no preposition."""

    __slots__ = ("head", "preposition", "object", "first")

    def __init__(self, head: Token, preposition: Token, object: Token) -> None:
        self.head, self.preposition, self.object = head, preposition, object
        self.first = preposition.after if preposition else object.leftmost

    @property
    def head_class(self) -> str:
        return "verb" if self.head.is_verb else "adj" if self.head.is_adjective else "noun"


def noun_phrases(sentence: Sentence) -> list[NounPhrase]:
    return [NounPhrase(word) for word in sentence.tokens if word.tag[:2] == "NN" and word.label != "compound"]


def attachments(sentence: Sentence) -> list[Attachment]:
    found = []
    for word in sentence.tokens:
        if word.label in ("pobj", "pcomp"):
            if word.head.tag == "IN" and word.head.index < word.index:
                found.append(Attachment(word.head.head, word.head, word))
        elif word.tag[:2] in ("NN", "PR") and word.label in ("dobj", "npadvmod", "dep", "attr", "appos"):
            before = word.leftmost.before
            is_object = before is word.head and before.is_verb and word.label in ("dobj", "npadvmod")
            if is_object or (before.is_adjective and before.label == "attr") or word.label == "npadvmod":
                found.append(Attachment(before if before.is_adjective else word.head, NOTHING, word))
    return found
