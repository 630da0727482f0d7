"""Finding `scorer` and `lexicons`, whose names a user's own modules may have taken."""

import sys
from importlib.util import find_spec, module_from_spec, spec_from_file_location
from pathlib import Path

# Each after those that it imports.
SCORER_MODULES = ("version", "errors")


def beside_us(package: str) -> Path:
    return Path(__file__).resolve().parents[2] / package


def reach_scorer() -> None:
    """Make `from scorer.PART... import` find our scorer, and leave the name `scorer` to whoever has it.

    Python imports a dotted name's parent only if that is not loaded yet. So once the scorer's parts are
    loaded, nothing asks for `scorer` itself. For that reason, never write `import scorer` in our code.
    """
    if not scorer_is_shadowed():
        return
    folder = beside_us("scorer")
    parts = {name: folder / f"{name}.py" for name in SCORER_MODULES}
    parts |= {path.parent.name: path for path in sorted(folder.glob("*/__init__.py"))}
    specs = [spec_from_file_location(f"scorer.{name}", path) for name, path in parts.items()]
    # All are entered before any runs, so that one may import from another.
    modules = {spec.name: module_from_spec(spec) for spec in specs if spec and spec.name not in sys.modules}
    sys.modules.update(modules)
    for module in modules.values():
        assert module.__spec__ and module.__spec__.loader
        module.__spec__.loader.exec_module(module)


def scorer_is_shadowed() -> bool:
    return _file_of("scorer") != beside_us("scorer") / "__init__.py"


def _file_of(name: str) -> Path | None:
    """Where `import name` leads, found without running it."""
    if name in sys.modules:
        origin = getattr(sys.modules[name], "__file__", None)
    else:
        spec = find_spec(name)
        origin = spec and spec.origin
    return Path(origin).resolve() if origin else None
