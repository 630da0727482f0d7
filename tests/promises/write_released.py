"""How released/ was made. Run it only in a checkout of commit f95a93e, with that commit's code.

    cd CHECKOUT && PYTHONPATH=. python PATH/TO/write_released.py

All text here is model-written.
"""

import io
import json
import os
import shutil
import tarfile
import tempfile
from contextlib import redirect_stdout
from pathlib import Path
from random import Random

from surface import arguments_of, commands

import gec_rules
import scorer
from gec_rules.cli.main import main
from gec_rules.web.app import create_app
from gec_rules.web.checker import Checker
from gec_rules.web.feedback import Feedback
from gec_rules.web.guards import Limits

OUT = Path(__file__).resolve().parent / "released"
NAMES = [
    *(f"gec_rules:{name}" for name in gec_rules.__all__),
    *(f"scorer:{name}" for name in scorer.__all__),
    "gec_rules:Corrector.correct", "gec_rules:Corrector.correct_tokens", "gec_rules:Corrector.signature",
    "gec_rules.syntax.parser:Parser", "gec_rules.syntax.parser:Parser.parse",
    "gec_rules.methods.phrases:load_table", "gec_rules.methods.phrases:PhraseTable.edits",
    "gec_rules.methods.phrases:PhraseTable.best", "gec_rules.methods.lattice:load_converter",
    "gec_rules.methods.lattice:Converter.edits", "gec_rules.methods.alek:load_detector",
    "gec_rules.methods.patterns:load_classifier", "gec_rules.methods.patterns:PatternClassifier.detect",
    "gec_rules.component:make_component", "gec_rules.cli.main:main", "scorer.m2scorer:main",
    "scorer:Gold.score", "scorer:Score.to_dict",
]  # fmt: skip
SUBJECTS = ["The teacher", "A farmer", "My sister", "The old doctor"]
ENDINGS = [
    "sits on a chair",
    "sits on the floor",
    "waits at the station",
    "waits at a corner",
    "likes apples",
]
MAKING = [
    "train pack native.txt --out pack --cache cache --licence CC0",
    "train alek native.txt --out alek --cache cache",
    "train lattice --parallel wrong.txt right.txt --native native.txt --out lattice --cache cache",
    "train patterns --parallel wrong.txt right.txt --out patterns --cache cache",
    "mine phrases --parallel wrong.txt right.txt --out phrases.tsv",
    "mine prepositions essays.conll --gold essays.conll.ann --out prepositions.tsv",
    "run essays.conll --gold essays.m2 --profile sidorov2013 --out run",
]
# Their output must stay the same, byte for byte.
REPEATED = [
    "correct essays.conll --profile sidorov2013 --to m2",
    "correct essays.conll --profile sidorov2013 --patterns prepositions.tsv --to m2",
    "correct essays.conll --config run/settings.toml",
    "correct probe.conll --pack pack --select preposition-choice --min-confidence 0",
    "correct probe.conll --method phrases --model phrases.tsv",
    "correct probe.conll --method lattice --model lattice",
    "detect probe.conll --method alek --model alek",
    "detect probe.conll --method patterns --model patterns",
    "detect probe.conll --method patterns --model patterns --classifier svm",
    "serve --feedback feedback.sqlite --export-feedback",
]
PROBES = [
    "The/DT/1/det teacher/NN/2/nsubj sits/VBZ/-1/root at/IN/2/prep a/DT/5/det chair/NN/3/pobj ././2/punct",
    "A/DT/1/det farmers/NNS/2/nsubj likes/VBZ/-1/root apples/NNS/2/dobj ././2/punct",
]


def write_inputs():
    random = Random(0)
    right = [f"{random.choice(SUBJECTS)} {random.choice(ENDINGS)} ." for _ in range(4000)]
    paragraphs = [" ".join(right[at : at + 8]).replace(" .", ".") for at in range(0, len(right), 8)]
    Path("native.txt").write_text("\n".join(paragraphs))
    Path("right.txt").write_text("\n".join(right[:100]))
    Path("wrong.txt").write_text("\n".join(right[:100]).replace(" on ", " at "))
    with Path("probe.conll").open("w") as file:
        for number, probe in enumerate(PROBES):
            for at, token in enumerate(probe.split()):
                print(1, 0, number, at, *token.split("/"), "*", sep="\t", file=file)
            print(file=file)


def output_of(line):
    with redirect_stdout(io.TextIOWrapper(io.BytesIO(), "utf-8")) as output:
        assert main(line.split()) == 0, line
    return output.buffer.getvalue().decode()


def without_owner(member):
    member.uid = member.gid = member.mtime = 0
    member.uname = member.gname = ""
    return member


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree("examples", folder, dirs_exist_ok=True)
        os.chdir(folder)
        write_inputs()
        for line in MAKING:
            output_of(line)
        feedback = Feedback(Path("feedback.sqlite"))
        feedback.record([("a-or-an", "accepted"), ("a-or-an", "accepted"), ("subject-verb", "rejected")])
        app = create_app(Checker(gec_rules.Corrector("rules"), feedback), Limits(5000, [], []))
        records = {
            "commands": commands(),
            "names": {name: arguments_of(name) for name in NAMES},
            "openapi": app.openapi(),
            "outputs": {line: output_of(line) for line in REPEATED},
        }
        OUT.mkdir(exist_ok=True)
        for name, record in records.items():
            (OUT / f"{name}.json").write_text(
                json.dumps(record, indent=1, ensure_ascii=False) + "\n", "utf-8"
            )
        with tarfile.open(OUT / "files.tar.xz", "w:xz") as archive:
            for name in sorted(
                {*map(str, Path().iterdir())} - {"cache", "README.md", "native.txt", "wrong.txt", "right.txt"}
            ):
                archive.add(name, filter=without_owner)
