"""Mining preposition patterns from an annotated corpus, as Sidorov did from NUCLE."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import partial

from gec_rules.edit import trimmed
from gec_rules.engine.parsing import BATCH_SENTENCES, trees_of
from gec_rules.formats.display import as_cell
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.patterns import ABSENT, COLUMNS, TITLE, VERSION, Key, pattern_key
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.phrases import attachments
from gec_rules.syntax.sentence import Sentence
from gec_rules.workers.ordered import Workers, batched, ordered_map
from scorer.files.error_types import five_type


def _occurrences(parser: Parser, sources: list[SourceSentence]) -> list[tuple[Key, str | None]]:
    """Each pattern in the text, with the annotator's correction of it if there is one."""
    found = []
    for source, tree in zip(sources, trees_of(sources, parser), strict=True):
        edits = (edit for own in source.annotators.values() for edit in own if five_type(edit.type) == "Prep")
        changes = (trimmed(source.words, edit.start, edit.end, edit.corrections[0]) for edit in edits)
        corrections = {(start, end): " ".join(new) or ABSENT for start, end, new in changes if len(new) <= 1}
        for attachment in attachments(Sentence(tree)) if tree else ():
            start = (attachment.preposition or attachment.first).index
            if attachment.head.lemma.isalpha():
                found.append(
                    (pattern_key(attachment), corrections.get((start, start + bool(attachment.preposition))))
                )
    return found


def mine_patterns(
    sources: Iterable[SourceSentence],
    parser: Parser,
    least_count: int,
    least_precision: float,
    workers: Workers = 1,
) -> str:
    """The table as text. A pattern's precision is the share of its occurrences that got this correction."""
    seen: Counter[Key] = Counter()
    corrected: dict[Key, Counter[str]] = defaultdict(Counter)
    for found in ordered_map(partial(_occurrences, parser), batched(sources, BATCH_SENTENCES), workers):
        for key, correction in found:
            seen[key] += 1
            if correction and correction != key[2]:
                corrected[key][correction] += 1
    rows = [(key, *corrections.most_common(1)[0]) for key, corrections in corrected.items()]
    lines = [
        f"{TITLE}{VERSION}",
        "# Mined by `gec-rules mine prepositions`. `*` is no preposition.",
        "# " + "\t".join(COLUMNS),
    ]
    for key, correction, right in sorted(rows, key=lambda row: (-row[2], row[0])):
        if right >= least_count and right / seen[key] >= least_precision:
            lines.append(
                "\t".join(
                    [
                        *map(as_cell, (*key, correction)),
                        str(right),
                        str(seen[key]),
                        f"{right / seen[key]:.3f}",
                    ]
                )
            )
    return "\n".join(lines) + "\n"
