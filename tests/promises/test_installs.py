"""However it is installed, the package lives beside a user's own `scorer.py` and `lexicons/`."""

import os
import shutil
import site
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest
from building import ANSWERS_M2, ESSAYS, ROOT

pytestmark = pytest.mark.skipif(os.name != "posix" or not shutil.which("git"), reason="needs POSIX and git")
BESIDE_THE_USERS = """
import sys
import spacy
assert len(spacy.blank("de")("Guten Tag")) == 2

import gec_rules, lexicons, scorer
assert gec_rules.__file__.startswith(sys.argv[1]), gec_rules.__file__
assert scorer.owner == lexicons.owner == "user"
assert gec_rules.Corrector().correct("I ate a apple.").text == "I ate an apple."
nlp = spacy.blank("en")
nlp.add_pipe("gec_rules", config={"profile": "rules"})
assert nlp("I ate a apple.")._.gec_corrected == "I ate an apple."
"""
ALONE = """
import sys
import gec_rules, scorer
assert scorer.__file__.startswith(sys.argv[1]) and scorer.InputError is gec_rules.InputError
assert scorer.Gold("S He have\\nA 1 2|||SVA|||has|||REQUIRED|||-NONE-|||0\\n").score(["He has"]).f == 1
"""


def run(*arguments, cwd):
    clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(list(map(str, arguments)), cwd=cwd, env=clean, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A copy, so that building leaves nothing in the real one."""
    folder = tmp_path_factory.mktemp("checkout")
    for name in ("setup.cfg", "pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    for name in ("gec_rules", "lexicons", "scorer"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    git = ("git", "-c", "core.compression=0", "-c", "user.name=test", "-c", "user.email=test@example.org")
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
        run(*git, *step, cwd=folder)
    return folder


def environment(folder):
    """One that borrows the running one's libraries, though not its editable install, nor PyTorch."""
    venv.create(folder, symlinks=True)
    packages = Path(sysconfig.get_path("purelib", "venv", {"base": folder}))
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    (packages / "torch.py").write_text("raise ImportError")
    return folder / "bin/python"


@pytest.mark.parametrize("way", ["wheel", "git", "editable"])
def test_an_install_works_with_and_without_the_users_modules(way, checkout, tmp_path):
    python, work = environment(tmp_path / "venv"), tmp_path / "work"
    offline = ("--no-deps", "--no-build-isolation", "--no-index", "--no-cache-dir")
    if way == "wheel":
        run(python, "-m", "pip", "wheel", *offline, checkout, cwd=tmp_path)
    source = {
        "wheel": tmp_path.glob("*.whl"),
        "git": [f"git+{checkout.as_uri()}"],
        "editable": ["-e", checkout],
    }
    run(
        python,
        "-m",
        "pip",
        "install",
        *offline,
        "--no-compile",
        "--ignore-installed",
        *source[way],
        cwd=tmp_path,
    )
    home = checkout if way == "editable" else tmp_path / "venv"
    work.mkdir()
    run(python, "-c", ALONE, home, cwd=work)
    (work / "lexicons").mkdir()
    for name in ("scorer.py", "lexicons/__init__.py"):
        (work / name).write_text('owner = "user"')
    run(python, "-c", BESIDE_THE_USERS, home, cwd=work)
    for script in ("gec-rules", "m2scorer"):
        assert "gec-rules" in run(python.with_name(script), "--version", cwd=work)
    if way == "wheel":  # gold edits are the scorer's, and are pickled for the workers
        (work / "scorer.py").write_text('raise SystemExit("a script, which must not be run")')
        flags = ("--gold", ANSWERS_M2, "--profile", "sidorov2013", "--jobs", 2, "--out", "run")
        run(python, "-m", "gec_rules", "run", ESSAYS, *flags, cwd=work)
