"""`.conll.ann`: edits by token, for sentences that another file holds."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from gec_rules.formats import markup
from gec_rules.formats.source import Annotators, Place, SourceSentence
from scorer.errors import InputError
from scorer.files.m2 import GoldEdit


def annotate(
    sentences: Iterable[SourceSentence], lines: Iterable[str], name: str
) -> Iterator[SourceSentence]:
    """The sentences with the file's edits. An edit that fits none of them is an error."""
    mistakes: dict[Place, list[tuple[int, int, GoldEdit]]] = {}
    annotators: dict[str | None, int] = {}
    for annotation in markup.elements(lines, name, "ANNOTATION"):
        annotator = annotators.setdefault(annotation.get("teacher_id"), len(annotators))
        for mistake in annotation.iter("MISTAKE"):
            paragraph, sentence, start, end = (
                markup.number(mistake, key, name) for key in ("pid", "sid", "start_token", "end_token")
            )
            corrections = tuple(map(str.strip, markup.child_text(mistake, "CORRECTION", name).split("||")))
            edit = GoldEdit(start, end, corrections, markup.child_text(mistake, "TYPE", name))
            place = Place(markup.attribute(mistake, "nid", name), paragraph, sentence)
            mistakes.setdefault(place, []).append((mistake.sourceline, annotator, edit))
    for source in sentences:
        own: Annotators = dict.fromkeys(annotators.values(), ())
        for line, annotator, edit in mistakes.pop(source.place, ()):
            if not edit.start <= edit.end <= len(source.words):
                cause = f"tokens {edit.start} to {edit.end} are not in sentence {source.place}"
                raise InputError(f"{cause}, which has {len(source.words)}", name, line)
            own[annotator] += (edit,)
        yield replace(source, annotators=own)
    for place, unplaced in mistakes.items():
        raise InputError(f"the source has no sentence {place} (nid.pid.sid)", name, unplaced[0][0])


def format_annotation(place: Place, annotators: Annotators) -> str:
    ids = dict(zip(("nid", "pid", "sid"), place, strict=True))
    blocks = []
    for annotator, edits in annotators.items():
        teacher = f' teacher_id="{annotator}"' if list(annotators) != [0] else ""
        mistakes = [
            markup.format_mistake(ids | {"start_token": e.start, "end_token": e.end}, e) for e in edits
        ]
        if mistakes or teacher:
            blocks.append(f"<ANNOTATION{teacher}>\n{''.join(mistakes)}</ANNOTATION>\n\n")
    return "".join(blocks)
