"""A sentence's words as features see them."""

from collections.abc import Mapping
from functools import cache, lru_cache

from gec_rules.rules.lexicon import Lexicon, NounUse
from gec_rules.syntax.sentence import Sentence, Token

EDGE = "¶"
SAME = {
    "an": "a",
    "were": "was",
    "``": '"',
    "''": '"',
    "“": '"',
    "”": '"',
    "n't": "not",
    "-lrb-": "(",
    "-rrb-": ")",
}
OPEN_CLASSES = ("NN", "VB", "JJ", "RB")


def plain_word(token: Token) -> str:
    return _plain(token.lower)


def _plain(word: str) -> str:
    return "0" * min(4, len(word)) if word[0].isdigit() else SAME.get(word, word)


@lru_cache(50_000)
def _seen_as(word: str, tag: str, lemma: str) -> tuple[str, str, bool]:
    """The word and its tag without agreement, and whether it is of an open class."""
    word, tag = (lemma, "VBP") if tag in ("VBZ", "VBP") else (_plain(word), tag)
    return word, tag, tag[:2] in OPEN_CLASSES and lemma not in ("be", "have", "not")


@cache
def _digits(use: NounUse) -> str:
    shares = (4 * use.plural**0.5, 4 * use.indefinite**0.5, 3 * use.definite, 4 * use.bare**0.5)
    return "".join(str(int(share)) for share in shares)


class Context:
    """Words, tags and word classes by index, with `EDGE` past either end.

    Verbs lose their agreement here, since it would give a noun's number away. A word's class is named
    after its commonest member, and written with a tilde. `shapes` keeps function words and tags the rest.
    """

    __slots__ = ("sentence", "lexicon", "clusters", "words", "tags", "classes", "shapes", "lemmas")

    def __init__(self, sentence: Sentence, lexicon: Lexicon, clusters: Mapping[str, str]) -> None:
        self.sentence, self.lexicon, self.clusters = sentence, lexicon, clusters
        words, tags, classes, shapes = [], [], [], []
        for token in sentence.tokens:
            word, tag, is_open = _seen_as(token.lower, token.tag, token.lemma)
            words.append(word)
            tags.append(tag)
            classes.append(clusters.get(word, tag) if is_open else word)
            shapes.append(tag if is_open or tag == "CD" else word)
        padding = [EDGE] * 4
        self.words, self.tags, self.classes = words + padding, tags + padding, classes + padding
        self.shapes, self.lemmas = shapes + padding, [token.lemma for token in sentence.tokens]

    def word_class(self, token: Token) -> str:
        """The class of the lemma, which shows no number and no verb form."""
        return self.clusters.get(token.lemma, token.tag[:2])

    def countability(self, noun: Token) -> str:
        """Four digits: how often the noun is plural, has `a`, has `the`, and is a bare singular."""
        use = self.lexicon.noun(noun.lemma)
        if not use.seen:
            return f"-{noun.lemma[-3:]}"
        return _digits(use)
