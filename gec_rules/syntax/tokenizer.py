"""Raw text into tokens and sentences, in the style of the CoNLL files."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from gec_rules.morphology.spellings import listed
from gec_rules.morphology.wordlists import words
from gec_rules.syntax.spacy_import import preload_spacy

if TYPE_CHECKING:
    from spacy.language import Language

LONGEST_WORD = 100
# A reader puts the first in place of code or maths, and the parser sees the second.
OPAQUE, OPAQUE_WORD = "\ufffc", "X"
# Each is one token that no rule may change. Very long strings join them: spaCy is quadratic on those.
VERBATIM = re.compile(
    rf"(?<!\S)\S{{{LONGEST_WORD},}}"
    rf"|(?:(?<![\w-])\w[\w-]*)?{OPAQUE}(?:-?[\w{OPAQUE}])*"
    r"|(?<!`)``[^`\s][^`\n]{0,300}``(?!`)|(?<![`\w])`[^`\s](?:[^`]{0,300}[^`\s])?`(?!`|(?<=n`)t\b)"
    r"|<code>.{0,300}?</code>|</?[a-zA-Z][^<>\n]{0,200}>"
    r"|\b(?:[a-z]{2,10}://|www\.)[^\s<>]*[^\s<>.,;:!?)\]\"'’”]"
    r"|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
)
# spaCy does not take these for letters, and would leave a full stop joined to them.
COMBINING_ACCENT = re.compile("[\u0300-\u036f]")
TYPED_APOSTROPHE = re.compile(r"[`´](?:(?<=[^\W\d_].)(?=[^\W\d_])|(?<=s.)(?!\S))")
# A soft hyphen, a character with no width, or a hyphen that ends a line in the midst of a word.
WORD_BREAK = re.compile(
    r"\xad[ \t]*(?:\r\n?|\n)[ \t]*(?=\w)|[\xad\u200b-\u200f\u2060\ufeff]"
    r"|([-‐])(?<=[^\W\d_].)[ \t]*(?:\r\n?|\n)[ \t]*(?=([^\W\d_]+))(?!(?:and|or|to) )"
)
LAST_LETTERS = re.compile(r"[^\W\d_]+$")
SENTENCE_END = re.compile(r"[.!?…]+")
CLOSERS = frozenset("\"'’”)]»*_") | {"''"}
LIST_MARK = re.compile(r"[ \t]*(?:[-*•+]|#{1,6}|\d{1,3}[.)])[ \t]")
OPENERS = words(
    "The A An He She It We They You This That These Those There In On At However But And If When My Our "
    "His Her Their Some Many Most So Then What Why How For As Do Does Is Are"
)
TITLES = words("Mr. Mrs. Ms. Dr. Prof. St. Mt. vs. e.g. i.e.")
# spaCy parts these from their full stop, which ends a sentence only before one of the `OPENERS`.
ABBREVIATIONS = words("al etc cf approx resp incl esp viz pp vol Vol Fig Figs Eq Eqs Sec Ch Ref Thm")
UNFINISHED = words("a an the of in on at to for from with by and or but that as is are was were ,")
HEADING_SLACK = 12
GREETING = re.compile(
    r"\s*(?:dear|hi|hello|hey|good (?:morning|afternoon|evening))\b(?: [\w./]+){0,4} ?[,:]?", re.I
)


class Word(NamedTuple):
    text: str
    start: int
    end: int
    verbatim: bool = False


class Tokenizer:
    """spaCy's English tokeniser, but a hyphenated word stays whole."""

    @cached_property
    def _nlp(self) -> "Language":
        preload_spacy()
        import spacy
        from spacy.lang.char_classes import HYPHENS
        from spacy.util import compile_infix_regex

        nlp = spacy.blank("en")
        infixes = [pattern for pattern in nlp.Defaults.infixes or () if HYPHENS not in str(pattern)]
        nlp.tokenizer.infix_finditer = compile_infix_regex([*infixes, '--+|[—–"“”]']).finditer  # type: ignore[union-attr]
        # Spelling features of each new word are most of the cost, and nothing here reads them.
        nlp.vocab.lex_attr_getters = {}  # type: ignore[attr-defined]
        return nlp

    def words(self, text: str) -> list[Word]:
        """A word's `text` is without the breaks that are written inside it."""
        unbroken, places = _unbroken(text)
        found = self._words(unbroken)
        if places is None:
            return found
        return [word._replace(start=places[word.start], end=places[word.end - 1] + 1) for word in found]

    def _words(self, text: str) -> list[Word]:
        found: list[Word] = []
        position = 0
        for match in VERBATIM.finditer(text):
            found += self._prose(text[position : match.start()], position)
            read = OPAQUE_WORD if OPAQUE in match[0] else "".join(match[0].split())
            found.append(Word(read, match.start(), match.end(), verbatim=True))
            position = match.end()
        found += self._prose(text[position:], position)
        if len(self._nlp.vocab.strings) > 200_000:
            del self._nlp  # its vocabulary only ever grows
        return found

    def _prose(self, text: str, offset: int) -> list[Word]:
        text = TYPED_APOSTROPHE.sub("'", text)
        tokens = self._nlp.tokenizer(COMBINING_ACCENT.sub("é", text))
        spans = ((token.idx, token.idx + len(token)) for token in tokens if not token.text.isspace())
        return [Word(text[start:end], offset + start, offset + end) for start, end in spans]

    def sentences(self, text: str) -> Iterator[list[Word]]:
        sentence: list[Word] = []
        for word in self.words(text):
            if sentence and _starts_sentence(text, sentence, word):
                yield sentence
                sentence = []
            sentence.append(word)
        if sentence:
            yield sentence


def _unbroken(text: str) -> tuple[str, list[int] | None]:
    """The text with its broken words made whole and, if it had any, each character's old place."""
    pieces: list[str] = []
    places: list[int] = []
    position = 0
    for match in WORD_BREAK.finditer(text):
        end = match.start() + bool(match[1] and _is_compound(text, match.start(), match[2]))
        pieces.append(text[position:end])
        places += range(position, end)
        position = match.end()
    if not pieces:
        return text, None
    return "".join(pieces) + text[position:], [*places, *range(position, len(text))]


def _is_compound(text: str, hyphen: int, second: str) -> bool:
    """Whether a hyphen at a line's end is the word's own, as in `well-known`."""
    found = LAST_LETTERS.search(text[max(0, hyphen - 30) : hyphen])
    first = found[0] if found else ""
    if second[0].isupper() and not first.isupper():
        return True
    common, whole = listed("common"), first + second
    if any(own in common or own in listed("rare") for own in (whole, whole.lower())):
        return False
    return all(len(part) > 2 and part.lower() in common for part in (first, second))


def _starts_sentence(text: str, sentence: list[Word], word: Word) -> bool:
    gap = text[sentence[-1].end : word.start]
    if not gap:
        return sentence[-1].text in (".", "!", "?") and word.text.istitle()
    line_ends = gap.count("\n") or gap.count("\r")
    if line_ends > 1:
        return True
    last = next((earlier for earlier in reversed(sentence[-4:]) if earlier.text not in CLOSERS), sentence[-1])
    if SENTENCE_END.fullmatch(last.text):
        if last is sentence[-1] and last.text == "." and sentence[-2:][0].text in ABBREVIATIONS:
            return word.text in OPENERS or (sentence[-2].text == "etc" and word.text[0].isupper())
        is_plain_stop = last is sentence[-1] and last.text in (".", "?", "!")
        is_numbering = len(sentence) == 2 and sentence[0].text.isdigit()
        return (
            not is_numbering
            and word.text not in CLOSERS - set("\"'*_")
            and (is_plain_stop or not word.text.islower())
        )
    if last.text.endswith(".") and last.text not in TITLES and word.text in OPENERS:
        return True
    return bool(line_ends) and _is_new_line_of_thought(text, sentence[-1], word)


def _is_new_line_of_thought(text: str, last: Word, word: Word) -> bool:
    """A heading or a list item ends at its line's end; a hard-wrapped sentence goes on."""
    before = text[max(0, last.end - 200) : last.end].splitlines()[-1]
    after = text[word.start : word.start + 200].splitlines()[0]
    if LIST_MARK.match(after) or before.startswith("#") or GREETING.fullmatch(before):
        return True
    if not word.text[0].isupper() or last.text in UNFINISHED:
        return False
    return word.text in OPENERS or len(before) + len(word.text) + HEADING_SLACK < len(after)


def spaced_sentences(text: str) -> Iterator[list[Word]]:
    """Text that is tokenised already: a sentence on each line, and spaces between its tokens."""
    offset = 0
    for line in text.split("\n"):
        yield [
            Word(match[0], offset + match.start(), offset + match.end())
            for match in re.finditer(r"\S+", line)
        ]
        offset += len(line) + 1
