import json

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, SYSTEM_M2, block, write_texts

from gec_rules import ParsingGold
from gec_rules.runs.comparison.cache import cached
from gec_rules.runs.comparison.errant_edits import Errant
from scorer import Gold, InputError

PAIRS = [
    ("I only can guess , we was late .", "I can only guess . We were late ."),
    ("Dog of my friends like to swim", "My friend 's dog likes swimming ."),
    ("Nothing changes here .", "Nothing changes here ."),
    ("All of it goes .", ""),
]


def test_the_edits_are_those_that_errant_itself_finds(with_errant):
    import errant

    gold = ParsingGold([block(source) for source, _ in PAIRS])
    ours = gold.extract_edits(gold.load([output for _, output in PAIRS]))
    annotator = errant.load("en", gold._errant._nlp)
    for pair, edits in zip(PAIRS, ours, strict=True):
        theirs = annotator.annotate(*map(annotator.parse, pair))
        assert [own[:4] for own in edits] == [
            (e.o_start, e.o_end, (e.c_str.strip(),), e.type) for e in theirs
        ]
    assert sum(map(len, ours)) > 5


def test_a_text_and_its_run_score_alike_and_a_second_time_from_the_cache(with_errant, command, monkeypatch):
    text = json.loads(command("score system.txt gold.m2 --measure errant --json")[1])
    assert (text["correct"], text["proposed"], text["gold"], text["f"]) == (3, 4, 4, 0.75)
    assert "|errant:3." in text["signature"] and "|parser:en_core_web_sm-3." in text["signature"]
    monkeypatch.delattr(Errant, "_nlp")
    run = json.loads(command("score . gold.m2 --task bea2019 --json")[1])
    assert run.pop("by_rule")["preposition"] == {"correct": 1, "proposed": 2, "precision": 0.5}
    assert run | {"by_rule": {}} == text
    assert ParsingGold(GOLD).score(SYSTEM, types="Prep", measure="errant").counts == (1, 2, 1)


def test_references_become_gold_edits(with_errant, files):
    write_texts(files)
    gold = ParsingGold("source.txt", references=["ref.txt", "source.txt"])
    assert [edit.type for edit in gold.blocks[0].annotators[0]] == ["R:VERB:SVA", "R:NOUN:NUM"]
    score = gold.score(SYSTEM)
    assert score.counts == (3, 4, 4) and "|errant:" in score.signature
    assert gold.score(SYSTEM, measure="gleu", typed=True).gleu == gold.score(SYSTEM, measure="gleu").gleu


def test_a_sentence_too_long_to_align_is_refused_at_once(with_errant):
    with pytest.raises(InputError, match="<system>:1: 501 tokens against the source's 500"):
        ParsingGold([block("a " * 500)]).score(["b " * 501], measure="errant")


@pytest.mark.parametrize(
    ("parser", "message"),
    [("en_absent", "python -m spacy download en_absent"), (".", "holds no spaCy pipeline")],
)
def test_a_missing_parser_is_explained(command, parser, message):
    pytest.importorskip("errant")
    status, _, error = command(f"score system.txt gold.m2 --measure errant --parser {parser}")
    assert (status, error.count("\n")) == (2, 1) and message in error


def test_the_scorer_alone_says_where_errant_is():
    with pytest.raises(InputError, match="gec_rules.ParsingGold"):
        Gold(GOLD).score(SYSTEM_M2, measure="errant")


def test_a_damaged_or_unwritable_cache_only_costs_time(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert [cached("key", lambda: b"first"), cached("key", lambda: b"second")] == [b"first"] * 2
    (path,) = tmp_path.glob("*/errant/*")
    path.write_bytes(path.read_bytes()[:-1])
    assert cached("key", lambda: b"third") == b"third"
    monkeypatch.setenv("XDG_CACHE_HOME", str(path))
    assert cached("key", lambda: b"fourth") == b"fourth"


def test_maxmatch_on_errants_types_gets_a_note_unless_it_was_asked_for(command, files):
    gold = GOLD.replace("SVA", "R:VERB:SVA").replace("Prep", "U:PREP").replace("ArtOrDet", "M:DET")
    (files / "gold.m2").write_text(gold, "utf-8")
    for line in ["score system.txt gold.m2", "compare gold.m2 system.txt edits.m2 --samples 100"]:
        error = command(line)[2]
        assert error.count("\n") == 1 and "--measure errant" in error
        assert command(f"{line} --measure maxmatch")[2] == command(f"{line} --task conll2014")[2] == ""
