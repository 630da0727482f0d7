import configparser
import dataclasses
import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc, DocBin
from spacy.util import is_compatible_version

from gec_rules import Edit
from gec_rules.syntax.parser import BUILT_IN

ROOT = Path(__file__).parents[2]
READER = """
import sys
import gec_rules
assert "spacy" not in sys.modules
from spacy.tokens import DocBin
from spacy.vocab import Vocab
(doc,) = DocBin().from_disk(sys.argv[1]).get_docs(Vocab())
print(doc._.gec_corrected, [edit.replacement for edit in doc._.gec_edits])
"""


@pytest.fixture(scope="module")
def nlp():
    pipeline = spacy.blank("en")
    pipeline.add_pipe("gec_rules", config={"profile": "rules", "min_confidence": 0.2})
    return pipeline


def test_saved_edits_can_be_read_in_a_process_that_only_imports_us(nlp, tmp_path):
    DocBin(docs=[nlp("She have two cat.")], store_user_data=True).to_disk(tmp_path / "docs.spacy")
    output = subprocess.check_output(
        [sys.executable, "-c", READER, tmp_path / "docs.spacy"], cwd=ROOT, text=True
    )
    assert output == "She has two cats. ['has', 'cats']\n"


def test_edits_go_to_json_and_back_and_are_still_edits(nlp):
    doc = nlp("She have two cat.")
    stored = json.loads(json.dumps(doc.to_json(underscore=["gec_edits", "gec_corrected"])))
    assert [(own["rule"], own["characters"]) for own in stored["_"]["gec_edits"]] == [
        (edit.rule, list(edit.characters)) for edit in doc._.gec_edits
    ]
    assert Doc(nlp.vocab).from_json(stored)._.gec_edits == doc._.gec_edits != []
    edit = doc._.gec_edits[0]
    plain = Edit(**edit)
    assert isinstance(edit, Edit) and {edit, pickle.loads(pickle.dumps(edit))} == {plain}
    assert dataclasses.replace(edit, start=0)["start"] == 0


def test_edits_stored_by_the_first_release(nlp):
    doc = Doc(nlp.vocab, ["a", "egg"])
    doc.user_data["gec_rules.edits"] = [
        [0, 1, "an", "ArtOrDet", "a-or-an", 0.9, "Why.", "a", [], [0, 1, "an"]]
    ]
    assert doc._.gec_edits == [Edit(0, 1, "an", "ArtOrDet", "a-or-an", 0.9, "Why.", "a", (), (0, 1, "an"))]


def test_all_types_with_runners_up_but_no_full_stop_after_a_heading(nlp):
    doc = nlp(
        "My day at the lake\n\nI saw a hourse there. It didnt move. Then we all went home in the evening"
    )
    assert doc._.gec_corrected.startswith("My day at the lake\n\nI saw a ")
    assert doc._.gec_corrected.endswith("It didn't move. Then we all went home in the evening.")
    first, last = doc._.gec_edits[0], doc._.gec_edits[-1]
    assert {"horse", "house"} <= {first.replacement, *first.alternatives}
    assert (last.start, last.end, last.error_type) == (len(doc), len(doc), "Punct")


def test_the_parser_takes_every_spacy_that_we_allow():
    setup = configparser.ConfigParser()
    setup.read(ROOT / "setup.cfg", encoding="utf-8")
    (allowed,) = (own for own in setup["options"]["install_requires"].split() if own.startswith("spacy"))
    lowest = allowed.removeprefix("spacy>=").partition(",")[0]
    meta = json.loads((BUILT_IN / "meta.json").read_text(encoding="utf-8"))
    assert is_compatible_version(lowest, meta["spacy_version"])
