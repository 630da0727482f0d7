"""Running a rule's own examples, and saying why one fails."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gec_rules.corrector import Corrector
from gec_rules.engine.chooser import Manner
from gec_rules.engine.proposal import Analysis
from gec_rules.engine.result import result_of
from gec_rules.formats.detection import detect_format
from gec_rules.formats.source import SourceSentence
from gec_rules.rules.declaration import Rule
from gec_rules.runs.debugging.colour import Paint
from gec_rules.runs.debugging.looks import doings_of
from scorer.errors import InputError
from scorer.tables.layout import printable

# With no threshold, a choice would always make its likeliest other option. A written rule needs none.
CHOICE_THRESHOLD = 0.15


class Example(NamedTuple):
    """`kind` is `wrong`, `right`, or `better` for a correction, which must be left alone too."""

    kind: str
    text: str
    expected: str


class Failure(NamedTuple):
    example: Example
    got: str
    causes: list[str]
    tree: str = ""


def examples_of(rule: Rule) -> list[Example]:
    return [
        *(Example("wrong", *pair) for pair in rule.wrong.items()),
        *(Example("better", text, text) for text in dict.fromkeys(rule.wrong.values())),
        *(Example("right", text, text) for text in rule.right),
    ]


def failures_of(rule: Rule, corrector: Corrector) -> list[Failure]:
    """Each example meets the rule alone, with the corrector's parser and word lists."""
    found = (_failure(rule, example, corrector) for example in examples_of(rule))
    return list(filter(None, found))


def _failure(rule: Rule, example: Example, corrector: Corrector) -> Failure | None:
    words, expected = _tokens(example, corrector)
    if example.kind == "wrong" and words == expected:
        return Failure(example, "", ["its correction is the same sentence"])
    source, alone = SourceSentence(0, words), _alone(rule, corrector)
    try:
        (analysis,) = alone.analyse([source], trace=True)
        if analysis is None:
            return Failure(example, "", ["the example is empty or too long"])
        got = result_of(source, analysis, keep_log=False).words
        causes = [f"the rule {doing}" for doing in doings_of(rule, analysis, words)]
        if got not in (expected, words) and example.kind == "wrong":
            # The correction may count on a follow-up, as from `a` to `an`.
            alone.rules = [rule, *(own for own in corrector.rules if own.name != rule.name)]
            alone.decide(analysis, alone.threshold)
            if result_of(source, analysis, keep_log=False).words == expected:
                return None
    except InputError as error:
        return Failure(example, "", [str(error)])
    return None if got == expected else Failure(example, " ".join(got), causes, _tree(analysis))


def _tokens(example: Example, corrector: Corrector) -> list[list[str]]:
    texts = example.text, example.expected
    if any(detect_format([text]) == "tokens" for text in texts):
        return [text.split() for text in texts]
    return [[word.text for own in corrector.tokenizer.sentences(text) for word in own] for text in texts]


def _alone(rule: Rule, corrector: Corrector) -> Corrector:
    alone = corrector.without(rule)
    alone.rules, alone.manner = [rule], Manner(by_confidence=bool(rule.classes), judges_result=True)
    alone.judge, alone.threshold = (corrector.judge, CHOICE_THRESHOLD) if rule.classes else (None, 0.0)
    return alone


def _tree(analysis: Analysis) -> str:
    return " ".join(
        f"{word.text}/{word.tag}/{word.label}" + (f"({word.head.text})" if word.head else "")
        for word in analysis.sentence
    )


def failure_lines(rule: Rule, failure: Failure, paint: Paint) -> Iterator[str]:
    example = failure.example
    expected = example.expected if example.kind == "wrong" else "no change"
    got = "no change" if failure.got == example.text else failure.got
    rows = [(example.kind, example.text), ("expected", expected), ("got", got)]
    rows += [*(("why", cause) for cause in failure.causes), ("tree", failure.tree)]
    yield f"{paint('FAILED', 'bold red')} {rule.name}\n"
    yield from (f"  {title:9} {printable(text)}\n" for title, text in rows if text)
    yield "\n"


def report_on(rules: Sequence[Rule], corrector: Corrector, paint: Paint) -> tuple[str, bool]:
    """What to print, and whether all is well."""
    lines, tried, failed = [], [], 0
    for rule in rules:
        if rule.classes and rule not in corrector.rules:
            lines.append(f"{paint('SKIPPED', 'yellow')} {rule.name}: these settings give it no weights\n")
        elif not examples_of(rule):
            lines.append(f"{paint('SKIPPED', 'yellow')} {rule.name}: it has no `wrong` or `right` examples\n")
        else:
            failures = failures_of(rule, corrector)
            lines += [line for failure in failures for line in failure_lines(rule, failure, paint)]
            tried.append(rule)
            failed += len(failures)
    total = sum(len(examples_of(rule)) for rule in tried)
    summary = f"{total - failed} passed, {failed} failed, in {len(tried)} rule{'s' * (len(tried) != 1)}"
    return "".join([*lines, paint(summary, "red" if failed else "green"), "\n"]), not failed
