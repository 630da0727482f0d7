"""A rule file for one group of a run's misses. Only examples that it passes go into it."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from gec_rules.corrector import Corrector
from gec_rules.rules.catalogue import built_in_rules
from gec_rules.rules.declaration import Rule
from gec_rules.rules.preposition.preposition_choice import CLASSES as PREPOSITIONS
from gec_rules.runs.debugging.examples import failures_of
from gec_rules.runs.report.misses import Group, Miss, Misses, Record, correction_of, words_of
from gec_rules.runs.report.page import read_report
from gec_rules.runs.report.patterns import FORMS, Condition, Pattern, Step
from scorer.errors import InputError
from scorer.tables.layout import printable

MOST_EXAMPLES, MOST_TRIED = 3, 12
LOOKUPS = {"head": "head.lemma", "object": 'child("dobj", "pobj").lemma'}
TAGS_IN_WORDS = {"NN": "a noun", "VB": "a verb", "JJ": "an adjective", "RB": "an adverb", "PR": "a pronoun"}


def draft_rule(folder: Path, number: int, corrector: Corrector) -> str:
    report = read_report(folder)
    misses = Misses(report["sentences"])
    groups = misses.groups()
    if not groups:
        raise InputError(
            "has no uncovered misses" if report["score"] else "was run without --gold, so it has no misses",
            folder,
        )
    if number > len(groups):
        raise InputError(f"has no group {number} of uncovered misses; its last is {len(groups)}", folder)
    taken = {*report["rules"], *(rule.name for rule in built_in_rules())}
    # The run's trees may be another parser's. Ours may then need a pattern that asks nothing of the tree.
    for group in (groups[number - 1], *map(_word_for_word, groups[number - 1].misses[:MOST_TRIED])):
        draft = _Draft.of(group, misses, taken)
        if draft.add_examples(group, misses, corrector):
            return draft.source()
    raise InputError(f"no rule could be drafted that corrects a sentence of group {number}", folder)


def _word_for_word(miss: Miss) -> Group:
    """The gold's very edit, between its very neighbours."""
    start, end, text = miss.mark["start"], miss.mark["end"], correction_of(miss.mark)
    words = words_of(miss.sentence).lower
    anchor, padded = min(start, len(words) - 1), ["", *words, ""]
    before, *old, after = (
        Condition(at - anchor, "lower", padded[at + 1]) for at in range(start - 1, end + 1)
    )
    action = "append" if anchor < start else "insert" if not old else "rewrite" if text else "delete"
    steps = Step(0, action, text), *(Step(own.offset, "delete") for own in old[1:])
    return Group([miss], Pattern(tuple(old), (before, after), steps))


@dataclass
class _Draft:
    pattern: Pattern
    name: str
    error_type: str
    miss_count: int
    alarms: list[str]
    wrong: dict[str, str] = field(default_factory=dict)
    right: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, group: Group, misses: Misses, taken: set[str]) -> "_Draft":
        pattern = misses.pattern_of(group)
        spelt = re.sub(r"\(\w+:", "", str(pattern)).replace(",", "comma").replace(".", "stop")
        words = re.findall("[a-z0-9]+", spelt.lower())
        name = "-".join(words[:6]) or "draft"
        while name in taken:
            name += "-again"
        ((error_type, _),) = Counter(miss.mark["type"] for miss in group.misses).most_common(1)
        alarms = [misses.sentence_at[place]["words"] for place in misses.alarms(pattern)]
        return cls(pattern, name, re.sub(r"[^\w:-]", "", error_type) or "Other", len(group.misses), alarms)

    def add_examples(self, group: Group, misses: Misses, corrector: Corrector) -> bool:
        """The shortest sentences, with their other errors mended where the pattern survives that."""

        def passes(**examples: Any) -> bool:
            return not failures_of(replace(rule, **examples), corrector)

        rule = self._rule()
        for miss in sorted(group.misses, key=lambda own: len(own.sentence["words"]))[:MOST_TRIED]:
            others = [own for own in _gold_marks(miss.sentence) if not _overlap(own, miss.mark)]
            pairs = (
                {_mended(miss.sentence, own): _mended(miss.sentence, [*own, miss.mark])}
                for own in (others, [])
            )
            if len(self.wrong) < MOST_EXAMPLES:
                self.wrong |= next((pair for pair in pairs if passes(wrong=pair)), {})
        # Sentences that have the same words without the cue show what the rule must not touch.
        places = misses.matches(self.pattern.words or self.pattern.cue[:1])
        near = (misses.sentence_at[place] for place in places if place not in misses.erroneous)
        texts = dict.fromkeys(_mended(own, _gold_marks(own)) for own in near)
        for text in sorted(texts, key=len)[:MOST_TRIED]:
            if len(self.right) < MOST_EXAMPLES and text not in self.wrong.values() and passes(right=[text]):
                self.right.append(text)
        return bool(self.wrong)

    def _rule(self) -> Rule:
        """Safe to run: the corpus's words enter the source only as string literals and one-line comments."""
        names: dict[str, Any] = {}
        exec(compile(self.source(), "draft", "exec"), names)
        return next(value for value in names.values() if isinstance(value, Rule))

    def source(self) -> str:
        return "".join(f"{line}\n" for line in self._lines())

    def _lines(self) -> Iterator[str]:
        pattern, count = self.pattern, self.miss_count
        calls = [_call(step) for step in pattern.steps]
        context = dict.fromkeys(_token(own) for own in pattern.cue if own.value and _token(own) != "word")
        arguments = [*calls, *[f"context=[{', '.join(context)}]"] * bool(context)]
        yield f"# Drafted from {count} missed edit{'s' * (count > 1)}: {printable(str(pattern))}"
        if self.alarms:
            yield f"# Narrow it: the gold leaves {len(self.alarms)} of the places that it fits alone, as in"
            yield from (
                f"#   {printable(text)}"
                for text in sorted(set(self.alarms), key=lambda own: (len(own), own))[:MOST_EXAMPLES]
            )
        helpers = sorted({"fix", "rule", *(call.partition("(")[0] for call in calls)})
        yield f"from gec_rules import {', '.join(helpers)}"
        yield from (
            "",
            "",
            "@rule(",
            f"    {_literal(self.name)},",
            f"    {_literal(self.error_type)},",
            '    on="words",',
        )
        yield f"    reason={_literal(_reason(pattern))},"
        yield f"    confidence={(count + 1) / (count + len(self.alarms) + 2):.2f},"
        yield "    wrong={"
        yield from (f"        {_literal(text)}: {_literal(better)}," for text, better in self.wrong.items())
        yield "    },"
        if self.right:
            yield from ("    right=[", *(f"        {_literal(text)}," for text in self.right), "    ],")
        yield from (")", f"def check_{self.name.replace('-', '_')}(word, lexicon):")
        tests = [*map(_test, (*pattern.words, *pattern.cue)), *(_test(own, "!=") for own in pattern.unless)]
        yield f"    if {' and '.join(tests)}:"
        yield from (f"        return fix({', '.join(arguments)})", "    return None")


def _literal(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _word_at(offset: int) -> str:
    return "word" + (".after" if offset > 0 else ".before") * abs(offset)


def _token(condition: Condition) -> str:
    return f"{_word_at(condition.offset)}.{LOOKUPS.get(condition.column, '')}".rpartition(".")[0]


def _test(condition: Condition, sign: str = "==") -> str:
    offset, column, value = condition
    if not value:
        return f"not {_word_at(offset)}"
    return f"{_word_at(offset)}.{LOOKUPS.get(column, column)} {sign} {_literal(value)}"


def _call(step: Step) -> str:
    word, text = _word_at(step.offset), _literal(step.text)
    tag = ', "IN"' if step.text in PREPOSITIONS else ', ","' if step.text == "," else ""
    inflections = {"NNS": f"to_plural({word})", "NN": f"to_singular({word})"}
    return {
        "delete": f"delete({word})",
        "insert": f"insert({text}, {word}{tag})",
        "append": f'append({text}, {word}, ".")',
        "inflect": inflections.get(step.text, f"to_form({word}, {text})"),
    }.get(step.action, f"{step.action}({word}, {text})")


def _reason(pattern: Pattern) -> str:
    last = pattern.steps[-1]
    if last.action == "inflect":
        marker = " ".join(step.text for step in pattern.steps[:-1]).strip()
        advice = f"use {f'“{marker}” and ' * bool(marker)}the {FORMS[last.text]}"
    elif not pattern.new:
        advice = f"leave out “{pattern.old}”"
    else:
        advice = f"write “{pattern.new}”, not “{pattern.old}”" if pattern.old else f"add “{pattern.new}”"
    places, tags = pattern.placed(), {own.value for own in pattern.cue if own.column == "tag"}
    conditions = [
        _side("after", "at the start", places["left"], tags),
        _side("before", "at the end", places["right"], tags),
        *(f"with “{word}”" for word in places["head"] + places["object"]),
    ]
    text = ", ".join(filter(None, [" and ".join(filter(None, conditions)), advice]))
    return f"{text[0].upper()}{text[1:]}."


def _side(side: str, edge: str, values: list[str], tags: set[str]) -> str:
    if not any(values):
        return edge * bool(values)
    if values[0] in tags:
        return f"{side} {TAGS_IN_WORDS.get(values[0][:2], 'such a word')}"
    return f"{side} “{' '.join(values).strip()}”"


def _gold_marks(sentence: Record) -> list[Record]:
    return [mark for mark in sentence["marks"] if mark["outcome"] in ("right", "missed")]


def _overlap(mark: Record, other: Record) -> bool:
    return mark is other or bool(mark["start"] < other["end"] and other["start"] < mark["end"])


def _mended(sentence: Record, marks: Sequence[Record]) -> str:
    words, limit = sentence["words"].split(" "), len(sentence["words"])
    for mark in sorted(marks, key=lambda own: (own["start"], own["end"]))[::-1]:
        if mark["end"] <= limit:
            words[mark["start"] : mark["end"]], limit = correction_of(mark).split(), mark["start"]
    return " ".join(words)
