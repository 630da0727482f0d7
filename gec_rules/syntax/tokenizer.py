"""Raw text into tokens and sentences, in the style of the CoNLL files."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from gec_rules.morphology.wordlists import words
from gec_rules.syntax.spacy_import import preload_spacy

if TYPE_CHECKING:
    from spacy.language import Language

LONGEST_WORD = 100
# Each is one token that no rule may change. Very long strings join them: spaCy is quadratic on those.
VERBATIM = re.compile(
    rf"(?<!\S)\S{{{LONGEST_WORD},}}"
    r"|(?<!`)``[^`\s][^`\n]{0,300}``(?!`)|(?<!`)`[^`\s](?:[^`]{0,300}[^`\s])?`(?!`)"
    r"|<code>.{0,300}?</code>|</?[a-zA-Z][^<>\n]{0,200}>"
    r"|\b(?:[a-z]{2,10}://|www\.)[^\s<>]*[^\s<>.,;:!?)\]\"'’”]"
    r"|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
)
# spaCy does not take these for letters, and would leave a full stop joined to them.
COMBINING_ACCENT = re.compile("[\u0300-\u036f]")
SENTENCE_END = re.compile(r"[.!?…]+")
CLOSERS = frozenset("\"'’”)]»*_") | {"''"}
LIST_MARK = re.compile(r"[ \t]*(?:[-*•+]|#{1,6}|\d{1,3}[.)])[ \t]")
OPENERS = words(
    "The A An He She It We They You This That These Those There In On At However But And If When My Our "
    "His Her Their Some Many Most So Then What Why How For As Do Does Is Are"
)
TITLES = words("Mr. Mrs. Ms. Dr. Prof. St. Mt. vs. e.g. i.e.")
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
        found: list[Word] = []
        position = 0
        for match in VERBATIM.finditer(text):
            found += self._prose(text[position : match.start()], position)
            found.append(Word("".join(match[0].split()), match.start(), match.end(), verbatim=True))
            position = match.end()
        found += self._prose(text[position:], position)
        if len(self._nlp.vocab.strings) > 200_000:
            del self._nlp  # its vocabulary only ever grows
        return found

    def _prose(self, text: str, offset: int) -> list[Word]:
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


def _starts_sentence(text: str, sentence: list[Word], word: Word) -> bool:
    gap = text[sentence[-1].end : word.start]
    if not gap:
        return sentence[-1].text in (".", "!", "?") and word.text.istitle()
    line_ends = gap.count("\n") or gap.count("\r")
    if line_ends > 1:
        return True
    last = next((earlier for earlier in reversed(sentence[-4:]) if earlier.text not in CLOSERS), sentence[-1])
    if SENTENCE_END.fullmatch(last.text):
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
