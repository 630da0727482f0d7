"""A choice is added by one file in an error type's folder, and a rebuilt pack."""

import shutil
import subprocess
import sys
from random import Random

from building import ROOT

TOY_CHOICE = """
from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import fix, replace

COLOURS = ("green", "yellow")


def _fix(word, option):
    return fix(replace(word, COLOURS[option]), context=[word.after])


def _features(word, context):
    return [f"right: _ {context.words[word.index + 1]}"]


def _errors(word, lexicon, random):
    return [(0.4, "Wci", [replace(word, random.choice(COLOURS))])] if word.lower in COLOURS else []


@choice(
    "colour-choice", "Wci", on="words", words=COLOURS, classes=COLOURS, features=_features, room=Room(100),
    spoil=_errors, reason="This fruit has another colour.",
    wrong={"We ate a green lemon .": "We ate a yellow lemon ."}, right=["We ate a green lime ."],
)
def colour_choice(word, lexicon):
    return Choice(word, COLOURS.index(word.lower), (0, 1), word, _fix)
"""
SCRIPT = """
from gec_rules import Corrector
from gec_rules.cli.main import main

assert main(["train", "pack", "fruit.txt", "--out", "pack", "--cache", "cache"]) == 0
for pack in ("pack", None):
    corrector = Corrector(pack=pack, select="colour-choice", min_confidence=0.05)
    print(corrector.correct("We ate a green lemon and a green lime.").text)
"""


def test_a_toy_choice_is_trained_and_corrects(tmp_path):
    shutil.copytree(ROOT / "gec_rules", tmp_path / "gec_rules")
    for name in ("scorer", "lexicons"):
        (tmp_path / name).symlink_to(ROOT / name)
    (tmp_path / "gec_rules/rules/confused_words/colour_choice.py").write_text(TOY_CHOICE)
    random, fruits = Random(0), ["green lime", "yellow lemon"]
    lines = (f"{random.choice(['We', 'They'])} ate a {random.choice(fruits)}." for _ in range(2500))
    (tmp_path / "fruit.txt").write_text("\n".join(lines))
    done = subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.splitlines() == [
        "We ate a yellow lemon and a green lime.",
        "We ate a green lemon and a green lime.",  # a pack built before the choice was added still works
    ], done.stderr
