"""The rules as text for the terminal, and as the manual's catalogue."""

from collections.abc import Collection, Mapping, Sequence
from itertools import groupby
from typing import Any

from gec_rules.edit import ERROR_TYPES, TYPE_NAMES
from gec_rules.rules.declaration import Rule
from scorer.tables.layout import as_text

CATALOGUE_HEAD = """\
# Rule catalogue

Made by `gec-rules rules --markdown` from the rules' own declarations. The examples are model-written,
and each is a test. Rules are listed in the order in which they are tried.
"""


def rule_list(rules: Sequence[Rule]) -> str:
    rows = [[rule.name, rule.error_type, ",".join(rule.profiles), rule.reason] for rule in rules]
    return as_text([["rule", "type", "profiles", "reason"], *rows], names=4)


def _facts(rule: Rule) -> str:
    wording = rule.model.wording if rule.model else None
    options = ["the words of a set"] if wording and wording.options else rule.classes
    decided = (
        f"Evidence chooses among: {', '.join(options)}"
        if rule.classes
        else f"Declared confidence: {rule.confidence}"
    )
    return f"Profiles: {', '.join(rule.profiles)}. Looks at {rule.on}. {decided.replace('*', 'none')}."


def _measures(measured: Mapping[str, Any]) -> list[str]:
    lines = [f"  {measured['alarms']:.3f} alarms in 1,000 tokens of clean text"]
    if measured.get("recall") is not None:
        lines.append(f"  {measured['recall']:.1%} of the errors of its type mended, in spoilt text")
    if measured.get("precision") is not None:
        lines.append(f"  {measured['precision']:.1%} of its edits right, in spoilt text")
    return ["Measured when the pack was built:", *lines, ""]


def rule_page(rule: Rule, measured: Mapping[str, Any] | None = None, failing: Collection[str] = ()) -> str:
    """`measured` is what the pack's manifest says of the rule. The `failing` examples are marked."""

    def example(kind: str, text: str) -> str:
        return f"{kind:7} {text}" + "   (FAILS: see --test)" * (text in failing)

    lines = [f"{rule.name} ({rule.error_type})", "", rule.reason, _facts(rule), ""]
    lines += _measures(measured) if measured else []
    for wrong, better in rule.wrong.items():
        lines += [example("wrong", wrong), example("better", better), ""]
    return "\n".join([*lines, *(example("right", sentence) for sentence in rule.right)]).rstrip() + "\n"


def catalogue(rules: Sequence[Rule]) -> str:
    lines = [CATALOGUE_HEAD]
    for error_type, own in groupby(rules, lambda rule: rule.error_type):
        lines += [f"## {ERROR_TYPES.get(error_type, error_type).capitalize()} ({error_type})", ""]
        if known := TYPE_NAMES.get(error_type):
            lines += [f"`{known.conll}` in CoNLL-2014's names, `{known.errant}` in ERRANT's.", ""]
        for rule in own:
            lines += [f"### {rule.name}", "", rule.reason, _facts(rule), ""]
            lines += [f"- {wrong} → {better}" for wrong, better in rule.wrong.items()]
            lines += [*(f"- Left alone: {sentence}" for sentence in rule.right), ""]
    return "\n".join(lines)
