import argparse
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gec_rules.cli import options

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
    add = parser.add_argument_group("with --alarms").add_argument
    add("--most", type=options.whole, default=30, metavar="N", help="groups to show (default: 30)")
    add("--examples", type=options.whole, default=3, metavar="N", help="examples of each (default: 3)")
    add("--format", choices=options.FORMATS, help="the text's format (default: detected)")
    options.add_workers(parser)
    options.add_settings(parser)


def run(arguments: argparse.Namespace) -> None:
    if arguments.alarms:
        _hunt_alarms(arguments)
    else:
        _describe(arguments)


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


def _describe(arguments: argparse.Namespace) -> None:
    from gec_rules.rules.lexicon import DEFAULT_PACK
    from gec_rules.rules.manifest import checked_manifest
    from gec_rules.runs.debugging.rule_pages import catalogue, rule_list, rule_page

    rules = _chosen_rules(arguments)
    if arguments.name:
        measured = checked_manifest(Path(_setting(arguments, "pack") or DEFAULT_PACK), ".tsv").get(
            "rules", {}
        )
        options.emit(["\n".join(rule_page(rule, measured.get(rule.name)) for rule in rules)])
    else:
        options.emit([catalogue(rules) if arguments.markdown else rule_list(rules)])


def _hunt_alarms(arguments: argparse.Namespace) -> None:
    from gec_rules.runs.debugging.alarms import Alarms

    for path in set(arguments.alarms) - {"-"}:
        Path(path).stat()  # a wrong name should not cost the files before it
    corrector = options.corrector_from(arguments)
    alarms = Alarms({rule.name for rule in _named(corrector.rules, arguments.name)}, arguments.examples)
    for path in arguments.alarms:
        alarms.hunt(corrector, path, arguments.format, options.workers(arguments))
    options.emit(alarms.lines(arguments.most))
