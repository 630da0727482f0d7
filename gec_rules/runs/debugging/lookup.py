"""Finding the sentence and the rules that the user wants explained."""

import os
from collections.abc import Sequence
from pathlib import Path

from gec_rules.corrector import Corrector
from gec_rules.formats.detection import detect_format
from gec_rules.formats.reading import read_sentences, with_annotations
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.catalogue import all_rules, built_in_rules, matching
from gec_rules.rules.declaration import Rule
from scorer.errors import InputError


def typed_sentences(corrector: Corrector, text: str, whole: bool) -> list[SourceSentence]:
    """Text from the command line, tokenised or not. With `whole`, it must be one sentence."""
    if "." in text.strip(".") and os.path.isfile(text):  # noqa: PTH113 - Path.is_file raises on a long sentence
        raise InputError("is a file; add the id or number of the sentence to explain", text)
    if detect_format([text]) == "tokens":
        return [SourceSentence(0, text.split())]
    sentences = [source for source in corrector.read_text(text) if source.words]
    if not sentences or (whole and len(sentences) > 1):
        raise InputError(f"expected one sentence, found {len(sentences)} in {text[:60]!r}")
    return sentences


def sentence_in_file(path: str, format: str | None, gold: str | None, wanted: str) -> SourceSentence:
    sentences, last = read_sentences(path, format), None
    for last in with_annotations(sentences, gold) if gold else sentences:
        if wanted in (last.id, str(last.number)):
            return last
    raise InputError(f"has no sentence {wanted}" + (f"; its last is {last.id}" if last else ""), path)


def running_rules(corrector: Corrector, selectors: Sequence[str]) -> list[Rule]:
    """The corrector's rules with these names or types. A rule that its settings leave out is an error."""
    known = all_rules(map(Path, corrector.settings.rules))
    found: list[Rule] = []
    for selector in selectors:
        names = {rule.name for rule in matching(known, [selector])}
        if not (own := [rule for rule in corrector.rules if rule.name in names]):
            raise InputError(
                f"{selector} does not run with these settings; see --profile, --select and --coverage"
            )
        found += own
    return found


def rules_asked_about(corrector: Corrector, selectors: Sequence[str]) -> list[Rule]:
    """With none named, those that were selected by name, and the user's own."""
    if selectors:
        return running_rules(corrector, selectors)
    settings, ours = corrector.settings, set(built_in_rules())
    return [
        rule
        for rule in corrector.rules
        if rule.name in settings.select or (settings.rules and rule not in ours)
    ]
