"""Harper (the `harper-py` package) as a corrector of tokenised lines: `python harper_baseline.py INPUT`."""

import re
import sys
from pathlib import Path

import harper

NO_SPACE_BEFORE = re.compile(r"[.,;:!?)%]+$|n't$|'(s|re|ve|ll|d|m)?$")
TOKEN = re.compile(r"\w+?(?=n't)|n't|'\w+|\w+(?:[-./]\w+)*|\S")


def corrected(linter: harper.Linter, words: list[str]) -> list[str]:
    """Harper reads ordinary text. Its first suggestions go back onto the tokens, so spacing is no loss."""
    text, spans = "", []
    for word in words:
        text += "" if not text or text.endswith("(") or NO_SPACE_BEFORE.match(word) else " "
        spans.append((len(text), len(text) + len(word)))
        text += word
    result, limit = words[:], len(words)
    for lint in sorted(
        linter.lint(text, language=harper.Language.PLAINTEXT), key=lambda own: -own.span.start
    ):
        touched = [
            at for at, (start, end) in enumerate(spans) if start < lint.span.end and lint.span.start < end
        ]
        if not lint.suggestions or not touched or touched[-1] >= limit:
            continue
        suggestion, limit = lint.suggestions[0], touched[0]
        start = lint.span.end if suggestion.kind == harper.SuggestionKind.INSERT_AFTER else lint.span.start
        before, after = text[spans[limit][0] : start], text[lint.span.end : spans[touched[-1]][1]]
        result[limit : touched[-1] + 1] = TOKEN.findall(before + suggestion.replacement_text + after)
    return result


def correct_lines(lines: list[list[str]]) -> list[list[str]]:
    linter = harper.Linter()
    return [corrected(linter, words) for words in lines]


if __name__ == "__main__":
    for output in correct_lines([line.split() for line in Path(sys.argv[1]).read_text("utf-8").splitlines()]):
        print(*output)
