"""Which sentences of plain text are headings, greetings, addresses or list items."""

import re
from collections.abc import Iterator, Sequence

from gec_rules.syntax.tokenizer import LIST_MARK, Word

SHORT_LINE_WORDS = 8
FULL_STOP = re.compile(r"[.!?…][\"'’”)\]]*$")
LABEL = re.compile(r"\(?[a-z]\) |\(\d+\) |[–—·◦▪] |\||(?:Subject|Title|Topic|Re|To|From|Date|Name): ")


def fragments(paragraph: str, sentences: Sequence[Sequence[Word]]) -> Iterator[bool]:
    """For each sentence of a paragraph, whether it may go without a capital and a full stop."""
    starts_line = [
        not index or not {"\n", "\r"}.isdisjoint(paragraph[sentences[index - 1][-1].end : words[0].start])
        for index, words in enumerate(sentences)
    ]
    in_item = False
    for words, starts, ends in zip(sentences, starts_line, [*starts_line[1:], True], strict=False):
        text = paragraph[words[0].start : words[-1].end]
        if starts:
            in_item = bool(LIST_MARK.match(text) or LABEL.match(text))
        yield in_item or (starts and ends and _stands_alone(text))


def _stands_alone(text: str) -> bool:
    if FULL_STOP.search(text[-8:]):
        return False
    lines = [line.split() for line in text.splitlines()]
    is_title = all(word[0].isupper() for words in lines for word in words if word.isalpha() and len(word) > 4)
    return all(len(words) <= SHORT_LINE_WORDS * (1 + is_title) for words in lines)
