import argparse
from pathlib import Path

from gec_rules.cli import options


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="NAME", help="a rule or an error type to describe")
    parser.add_argument("--profile", metavar="P", help="list only this profile's rules")
    parser.add_argument("--markdown", action="store_true", help="print the manual's catalogue")
    options.add_rule_files(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.rules.catalogue import all_rules, in_order, matching, profile_rules
    from gec_rules.runs.debugging.rule_pages import catalogue, rule_list, rule_page

    rules = all_rules(map(Path, arguments.rules or ()))
    if arguments.profile:
        rules = profile_rules(rules, arguments.profile)
    if arguments.name:
        options.emit(["\n".join(map(rule_page, in_order(matching(rules, [arguments.name]))))])
    else:
        options.emit([catalogue(rules) if arguments.markdown else rule_list(rules)])
