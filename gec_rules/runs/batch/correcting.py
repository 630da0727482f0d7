"""One file in, and the bytes of its output."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from gec_rules.engine.result import Result
from gec_rules.engine.writing import write_results, write_word
from gec_rules.formats.names import KEPT
from gec_rules.formats.reading import Input
from gec_rules.syntax.tokenizer import Tokenizer
from gec_rules.workers.ordered import Workers

if TYPE_CHECKING:
    from gec_rules.methods.phrases import PhraseTable


@dataclass
class Tally:
    sentences: int = 0
    edits: Counter[str] = field(default_factory=Counter)

    def counting(self, results: Iterable[Result]) -> Iterator[Result]:
        for result in results:
            self.sentences += bool(result.source.words)
            self.edits.update(edit.error_type for edit in result.edits)
            yield result


@dataclass
class Correcting:
    """`correct` takes sentences, `workers` and the file's `name`, as `Corrector.results` does."""

    correct: Callable[..., Iterator[Result]]
    phrases: "PhraseTable | None" = None
    tokenizer: Tokenizer = field(default_factory=Tokenizer)

    def results(self, file: Input, workers: Workers = 1) -> Iterator[Result]:
        results = self.correct(file.sentences(self.tokenizer), workers=workers, name=file.name)
        if self.phrases is None:
            return results
        from gec_rules.methods.running import with_phrases

        return (with_phrases(result, self.phrases) for result in results)


def output_of(file: Input, results: Iterable[Result], to: str, as_word: bool = False) -> Iterator[bytes]:
    """A file that keeps its format keeps its encoding too."""
    if as_word:
        yield write_word(results, file.word_document.content if file.format == "docx" else None, file.name)
        return
    is_kept = to == "text" and file.format in KEPT
    if is_kept:
        yield file.byte_order_mark
    for piece in write_results(results, to):
        yield piece.encode(file.encoding if is_kept else "utf-8", "replace")
    if is_kept and file.format == "docx":
        yield b"\n"
