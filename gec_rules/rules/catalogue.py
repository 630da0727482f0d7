"""Finding the rules, ours and the user's, and putting a profile's in order."""

import importlib.util
import pkgutil
import sys
import traceback
from collections import Counter
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType

from gec_rules.edit import ERROR_TYPES
from gec_rules.rules.choices import Model
from gec_rules.rules.declaration import Rule
from gec_rules.rules.spoilers import Spoiler
from scorer.errors import InputError
from scorer.files.error_types import FIVE_TYPES

PROFILES = ("sidorov2013", "rules", "full", "lm")
ENTRY_POINT_GROUP = "gec_rules.rules"


def in_order(rules: Iterable[Rule]) -> list[Rule]:
    """Noun number first, since the verb and the article follow the noun; within a type, surest first."""
    ranks = {error_type: rank for rank, error_type in enumerate(ERROR_TYPES)}
    return sorted(
        rules, key=lambda rule: (ranks.get(rule.error_type, len(ranks)), -rule.confidence, rule.name)
    )


def _declared_in(module: object) -> list[Rule]:
    found = vars(module).values() if isinstance(module, ModuleType) else [module]
    return [value for value in found if isinstance(value, Rule)]


@cache
def _modules() -> list[ModuleType]:
    """All that is in the error types' folders."""
    folders = sorted(path.parent for path in Path(__file__).parent.glob("*/__init__.py"))
    return [
        import_module(f"{__package__}.{folder.name}.{module.name}")
        for folder in folders
        for module in pkgutil.iter_modules([str(folder)])
    ]


@cache
def built_in_rules() -> tuple[Rule, ...]:
    return tuple(in_order({rule for module in _modules() for rule in _declared_in(module)}))


def built_in_choices() -> dict[Rule, Model]:
    return {rule: rule.model for rule in built_in_rules() if rule.model}


@cache
def built_in_spoilers() -> tuple[Spoiler, ...]:
    own = [Spoiler(rule.on, model.spoil) for rule, model in built_in_choices().items() if model.spoil]
    others = [value for module in _modules() for value in vars(module).values() if isinstance(value, Spoiler)]
    return tuple(dict.fromkeys([*own, *others]))


def all_rules(files: Iterable[Path] = ()) -> list[Rule]:
    """Ours, those of installed packages, and those in the user's files."""
    rules = {
        *built_in_rules(),
        *_installed_rules(),
        *(rule for path in files for rule in _rules_in_file(path)),
    }
    if twice := sorted(name for name, count in Counter(rule.name for rule in rules).items() if count > 1):
        raise InputError(f"two rules are called {twice[0]}; give yours another name")
    return in_order(rules)


def _installed_rules() -> Iterable[Rule]:
    from importlib.metadata import entry_points

    for entry_point in entry_points(group=ENTRY_POINT_GROUP):
        try:
            yield from _declared_in(entry_point.load())
        except Exception as error:
            raise InputError(f"the installed rules {entry_point.value} failed to load: {error!r}") from error


def _rules_in_file(path: Path) -> list[Rule]:
    spec = importlib.util.spec_from_file_location(f"gec_rules_user_{path.stem}", path)
    if spec is None or spec.loader is None or not path.is_file():
        raise InputError("is not a Python file of rules", path)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    try:
        # Compiled afresh: a cached copy can outlive a quick edit that keeps the file's size.
        exec(compile(path.read_bytes(), path, "exec"), vars(module))
    except SyntaxError as error:
        raise InputError(f"SyntaxError: {error.msg}", path, error.lineno) from error
    except Exception as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(path)
        ]
        raise InputError(f"{type(error).__name__}: {error}", path, lines[-1] if lines else None) from error
    rules = _declared_in(module)
    if not rules:
        raise InputError("declares no rule; see docs/writing-rules.md", path)
    return rules


def matching(rules: Sequence[Rule], selectors: Iterable[str]) -> set[Rule]:
    """The rules with these names or error types. A name may have `*` in it."""
    found: set[Rule] = set()
    for selector in selectors:
        own = {
            rule
            for rule in rules
            if fnmatchcase(rule.name, selector)
            or rule.error_type.lower() == selector.lower()
            or (selector == "five" and rule.error_type in FIVE_TYPES)
        }
        if not own:
            close = get_close_matches(selector, [*(rule.name for rule in rules), *ERROR_TYPES], 1)
            hint = f"did you mean {close[0]}?" if close else "`gec-rules rules` lists them"
            raise InputError(f"no rule or error type is called {selector!r}; {hint}")
        found |= own
    return found


def within_five_types(rules: Sequence[Rule], select: Sequence[str] = ()) -> list[Rule]:
    """Without our rules of the other types, unless `select` has their very name or type."""
    named = {selector.lower() for selector in select}
    ours = set(built_in_rules())
    return [
        rule
        for rule in rules
        if rule.error_type in FIVE_TYPES or rule not in ours or named & {rule.name, rule.error_type.lower()}
    ]


def profile_rules(
    rules: Sequence[Rule], profile: str, select: Sequence[str] = (), ignore: Sequence[str] = ()
) -> list[Rule]:
    if profile not in PROFILES:
        raise InputError(f"unknown profile {profile!r}; choose from {', '.join(PROFILES)}")
    own = {rule for rule in rules if profile in rule.profiles}
    for selector in select:
        if not own & matching(rules, [selector]):
            raise InputError(f"{selector} is not in the profile {profile}; choose another with --profile")
    selected = own & matching(rules, select) if select else own
    return in_order(selected - matching(rules, ignore))
