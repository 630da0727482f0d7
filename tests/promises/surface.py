"""The commands' flags and the public names' arguments, as plain data. It runs on the release too."""

import argparse
import inspect
from contextlib import suppress
from operator import attrgetter
from pkgutil import resolve_name
from unittest.mock import patch

from gec_rules.cli.main import COMMANDS, build_parser
from scorer import m2scorer


def _described(parser, name):
    """Each flag with its choices, and how many arguments must be given."""
    flags, required = {}, []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, own in action.choices.items():
                yield from _described(own, f"{name} {word}")
        else:
            flags |= dict.fromkeys(action.option_strings, list(action.choices or ()))
            if action.required and action.nargs != "*":
                required.append(action.option_strings[-1] if action.option_strings else "ARGUMENT")
    yield name, {"flags": flags, "required": required}


def commands():
    found = {}
    for command in COMMANDS:
        described = _described(build_parser(command), "gec-rules")
        found |= {name: own for name, own in described if name.split()[1:2] in ([command], [])}
    with (
        patch.object(argparse.ArgumentParser, "parse_args", autospec=True, side_effect=SystemExit) as parse,
        suppress(SystemExit),
    ):
        m2scorer.main([])
    return found | dict(_described(parse.call_args.args[0], "m2scorer"))


def arguments_of(name):
    """Of `module:object`: each argument's name, kind, and whether it must be given."""
    module, _, path = name.partition(":")
    with suppress(TypeError, ValueError):
        parameters = inspect.signature(attrgetter(path)(resolve_name(module))).parameters.values()
        return [f"{own.name} {own.kind.name.lower()} {_need(own)}" for own in parameters]
    return None


def _need(parameter):
    is_optional = parameter.default is not parameter.empty or parameter.kind.name.startswith("VAR")
    return "optional" if is_optional else "required"
