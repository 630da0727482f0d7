"""How reading and writing grow with a document's size. The rules are left out: every `have` is changed.

python benchmarks/documents.py
"""

import json
import tempfile
import time
import tracemalloc
from pathlib import Path

from gec_rules.edit import Edit
from gec_rules.engine.result import Result
from gec_rules.formats.reading import Input
from gec_rules.formats.source import SourceSentence
from gec_rules.formats.text import with_characters
from gec_rules.formats.word.tracking import new_document
from gec_rules.runs.batch.correcting import output_of
from gec_rules.syntax.tokenizer import Tokenizer

TEXT = "The students have read {} this year, and they talk about it in class. It was a long story. "
PARAGRAPHS = 50  # of 40 words each
FILES = {
    "a.md": lambda count: (TEXT.format("*one* `book`") * 2 + "\n\n") * count,
    "a.html": lambda count: f"<p>{TEXT.format('<i>one</i> <code>book</code>') * 2}</p>\n" * count,
    "a.tex": lambda count: (TEXT.format("\\emph{one} $b$") * 2 + "\n\n") * count,
    "a.csv": lambda count: "id,text\n" + f'1,"{TEXT.format("one book") * 2}"\n' * count,
    "a.jsonl": lambda count: (json.dumps({"text": TEXT.format("one book") * 2}) + "\n") * count,
    "a.docx": lambda count: (TEXT.format("one book") * 2 + "\n\n") * count,
}


def edited(source: SourceSentence) -> Result:
    assert source.raw
    places = (at for at, word in enumerate(source.words) if word == "have")
    edits = [Edit(at, at + 1, "had", "Vt", "rule", 1, "A reason.") for at in places]
    return Result(source, with_characters(source.raw, edits), None, [])


def rewrite(path: Path, tokenizer: Tokenizer) -> float:
    start = time.process_time()
    with Input(path, column="text") as file:
        b"".join(output_of(file, map(edited, file.sentences(tokenizer)), "text", file.format == "docx"))
    return time.process_time() - start


def measure(path: Path, text: str, tokenizer: Tokenizer) -> tuple[float, int]:
    path.write_bytes(new_document(text) if path.suffix == ".docx" else text.encode())
    seconds = min(rewrite(path, tokenizer) for _ in range(2))
    tracemalloc.start()
    rewrite(path, tokenizer)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak


def main() -> None:
    tokenizer = Tokenizer()
    print("file     CPU time  Python's memory, at ten times the size")
    with tempfile.TemporaryDirectory() as folder:
        for name, make in FILES.items():
            small, large = (measure(Path(folder, name), make(PARAGRAPHS * n), tokenizer) for n in (1, 10))
            print(f"{name:8} {large[0] / small[0]:7.1f}x {large[1] / small[1]:7.1f}x  ({large[0]:.2f} s)")


if __name__ == "__main__":
    main()
