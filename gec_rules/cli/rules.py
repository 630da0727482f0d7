import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.cli import options
from scorer.errors import InputError

if TYPE_CHECKING:
    from gec_rules.rules.declaration import Rule


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="a rule or an error type (default: all)")
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--markdown", action="store_true", help="print the manual's catalogue")
    action.add_argument(
        "--alarms",
        nargs="+",
        metavar="TEXT",
        help="group the edits made in clean text by rule and pattern",
    )
    action.add_argument(
        "--test", action="store_true", help="run the examples of --rules FILE, or of all rules"
    )
    action.add_argument(
        "--draft", nargs=2, metavar=("RUN", "N"), help="print a rule for a report's Nth group of misses"
    )
    add = parser.add_argument_group("with --alarms").add_argument
    add("--most", type=options.whole, default=30, metavar="N", help="groups to show (default: 30)")
    add("--examples", type=options.whole, default=3, metavar="N", help="examples of each (default: 3)")
    add("--format", choices=options.FORMATS, help="the text's format (default: detected)")
    options.add_workers(parser)
    options.add_settings(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.test:
        return _test(arguments)
    if arguments.alarms:
        _hunt_alarms(arguments)
    elif arguments.draft:
        _draft(arguments)
    elif arguments.name:
        _describe(arguments)
    else:
        _list(arguments)
    return 0


def _setting(arguments: argparse.Namespace, name: str) -> Any:
    from gec_rules.settings import read_settings

    return getattr(arguments, name) or (
        read_settings(arguments.config).get(name) if arguments.config else None
    )


def _named(rules: "list[Rule]", *names: str | None) -> "list[Rule]":
    from gec_rules.rules.catalogue import in_order, matching

    wanted = list(filter(None, names))
    return in_order(matching(rules, wanted)) if wanted else rules


def _chosen_rules(arguments: argparse.Namespace) -> "list[Rule]":
    from gec_rules.rules.catalogue import all_rules, matching, profile_rules

    rules = all_rules(map(Path, _setting(arguments, "rules") or ()))
    ignored = matching(rules, _setting(arguments, "ignore") or ())
    if profile := _setting(arguments, "profile"):
        rules = profile_rules(rules, profile)
    rules = _named(_named(rules, *_setting(arguments, "select") or ()), arguments.name)
    return [rule for rule in rules if rule not in ignored]


def _users_rules(rules: "list[Rule]") -> "list[Rule]":
    from gec_rules.rules.catalogue import all_rules

    installed = {rule.name for rule in all_rules()}
    return [rule for rule in rules if rule.name not in installed]


def _list(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.debugging.rule_pages import catalogue, rule_list

    options.emit([(catalogue if arguments.markdown else rule_list)(_chosen_rules(arguments))])


def _describe(arguments: argparse.Namespace) -> None:
    from gec_rules.rules.lexicon import DEFAULT_PACK
    from gec_rules.rules.manifest import checked_manifest
    from gec_rules.runs.debugging.rule_pages import rule_page

    rules = _chosen_rules(arguments)
    measured = checked_manifest(Path(_setting(arguments, "pack") or DEFAULT_PACK), ".tsv").get("rules", {})
    failing = {}
    if untried := [rule for rule in _users_rules(rules) if rule.wrong or rule.right]:
        from gec_rules.runs.debugging.examples import failures_of

        corrector = options.corrector_from(arguments)
        failing = {rule: [own.example.text for own in failures_of(rule, corrector)] for rule in untried}
    options.emit(
        ["\n".join(rule_page(rule, measured.get(rule.name), failing.get(rule, ())) for rule in rules)]
    )


def _test(arguments: argparse.Namespace) -> int:
    from gec_rules.runs.debugging.colour import terminal_paint
    from gec_rules.runs.debugging.examples import report_on

    rules = _chosen_rules(arguments)
    if not arguments.name:
        rules = _users_rules(rules) or rules
    text, is_well = report_on(rules, options.corrector_from(arguments), terminal_paint())
    options.emit([text])
    return 0 if is_well else 1


def _draft(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.debugging.drafting import draft_rule

    folder, number = arguments.draft
    if not number.isdecimal() or not int(number):
        raise InputError(f"--draft takes a run's folder, then a group's number from 1 up, not {number!r}")
    options.emit([draft_rule(Path(folder), int(number), options.corrector_from(arguments))])


def _hunt_alarms(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.debugging.alarms import Alarms
    from gec_rules.runs.debugging.lookup import running_rules

    for path in set(arguments.alarms) - {"-"}:
        Path(path).stat()  # a wrong name should not cost the files before it
    corrector = options.corrector_from(arguments)
    rules = running_rules(corrector, [arguments.name]) if arguments.name else corrector.rules
    alarms = Alarms({rule.name for rule in rules}, arguments.examples)
    for path in arguments.alarms:
        alarms.hunt(corrector, path, arguments.format, options.workers(arguments))
    options.emit(alarms.lines(arguments.most))
