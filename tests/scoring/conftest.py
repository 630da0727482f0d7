from importlib.util import find_spec

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, SYSTEM_M2

from gec_rules.cli.main import main as gec_rules_main
from scorer.m2scorer import main as m2scorer_main


@pytest.fixture
def files(tmp_path, monkeypatch):
    """A working folder with gold.m2, system.txt and edits.m2, so it is a run folder too."""
    for name, text in {"gold.m2": GOLD, "system.txt": SYSTEM, "edits.m2": SYSTEM_M2}.items():
        (tmp_path / name).write_bytes(text.encode())
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def command(files, capsys):
    """Run `m2scorer ...` or a `gec-rules` subcommand; returns the status, the output and the errors."""

    def run(line):
        name, *arguments = line.split()
        status = m2scorer_main(arguments) if name == "m2scorer" else gec_rules_main([name, *arguments])
        return status, *capsys.readouterr()

    return run


@pytest.fixture(scope="session")
def errant_cache(tmp_path_factory):
    pytest.importorskip("errant", reason="needs the extra errant")
    if not find_spec("en_core_web_sm"):
        pytest.skip("needs ERRANT's parser: python -m spacy download en_core_web_sm")
    return tmp_path_factory.mktemp("cache")


@pytest.fixture
def with_errant(errant_cache, monkeypatch):
    """ERRANT and its parser, with a cache that the tests share and the user does not."""
    monkeypatch.setenv("XDG_CACHE_HOME", str(errant_cache))
    return errant_cache
