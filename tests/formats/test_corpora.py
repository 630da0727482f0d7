import json

import pytest
from building import command

from gec_rules.formats.detection import detect
from gec_rules.formats.reading import Input, read_annotated, read_sentences
from gec_rules.runs.batch.correcting import Correcting, output_of
from scorer.files.m2 import GoldEdit

BEA = {
    "id": "e1",
    "text": "I ate a pear.\nShe have two cat",
    "edits": [[0, [[18, 22, "has"], [27, 30, None]]]],
}
LABELS = 'She\tc\nhave\ti\n\\"\tc\n\nFine\tNA\n'


@pytest.fixture
def save(tmp_path):
    def saved(name, text):
        (tmp_path / name).write_bytes(text.encode())
        return tmp_path / name

    return saved


@pytest.mark.parametrize(
    "name, column, text",
    [
        ("a.csv", "essay", 'id,essay,note\r\n1,"He said ""Hi"".\nShe have a dog.",it have\r\n2,,\r\n3\r\n'),
        ("a.csv", "Essay", "\ufeffClass 4;;\n\nid; essay ;note\n1;Yes, she have a dog.;it have"),
        ("a.csv", "essay", "essay\nYes, she have a dog.\n"),
        ("a.tsv", "2", '1\t"Hi. She have a dog.\tit have\n2\tFine."\tit have\n'),
        ("a.jsonl", "t", '{"x": {"t": "it have"}, "t" : "Caf\\u00e9!\\nShe have a dog."}\n\n{"t": null}\n'),
    ],
)
def test_only_the_column_changes(name, column, text, save, written):
    with Input(save(name, text), column=column) as file:
        results = Correcting(written.results, tokenizer=written.tokenizer).results(file)
        assert b"".join(output_of(file, results, "text")).decode() == text.replace("have a", "has a")


@pytest.mark.parametrize(
    "name, text, flags, message",
    [
        ("a.csv", "id,essay\n1,Hi.\n", [], "--column. Its columns: 'id', 'essay'"),
        ("a.txt", "id;essay\n1;Hi.\n", [], "--column. Its columns: 'id', 'essay'"),
        ("a.csv", "id,essay\n1,Hi.\n", ["--column", "text"], "no column 'text'"),
        ("a.csv", "id,essay\n1,Hi, you.\n", ["--column", "essay"], "a.csv:2: has 3 cells"),
        ("a.csv", 'id,essay\n1,"Hi.\n2,Bye.\n', ["--column", "essay"], "a.csv:2: a cell's quotation mark"),
        ("a.jsonl", '{"n": 1, "text": "Hi."}\n', [], "Its text fields: 'text'"),
        ("a.jsonl", '{"t": "Hi."}\n{"t": \n', ["--column", "t"], "a.jsonl:2: expected a JSON object"),
        ("a.jsonl", '{"t": ' + "[" * 5000 + "}", ["--column", "t"], "nested more than 100"),
        ("a.md", "Hi.", ["--column", "t"], "has no columns"),
        ("a.py", "print('a apple')", [], "this is source code"),
        ("a.json", '{\n "a": "a apple"\n}', [], "this is JSON"),
        ("a.sgml", '<DOC nid="4">\n<ANNOTATION>\n</ANNOTATION>\n</DOC>', [], "annotations but no text"),
    ],
    ids=lambda value: str(value)[:16],
)
def test_refusals(name, text, flags, message, save):
    assert command("correct", save(name, text), "--profile", "sidorov2013", *flags).fails_with(message)


@pytest.mark.parametrize(
    "text, expected",
    [
        ("<!-- hi -->\n<!DOCTYPE html>\n<p>Hi.", "html"),
        ("% hi\n\\documentclass{article}", "latex"),
        ("---\ntitle: Hi\n---\nHi.", "markdown"),
        (json.dumps(BEA), "bea"),
        (LABELS, "labels"),
        ('[{"a": 1}]', "JSON"),
        ('<?xml version="1.0"?>\n<a/>', "XML"),
        ("var a = 1;\nif (a in obj) {\n  go();\n}", "source code"),
        ("import os\nfor a in items:\n    print(a)", "source code"),
        ("name: a apple\nsteps:\n  - run: it", "a file of settings"),
        ("Dear Tom,\nHello,\nAnn", "text"),
        ("Name: Ann\nClass: 4\nMy holiday", "text"),
        ("1.\tHe is here.\n2.\tShe is too.", "text"),
        ("My name is Ann , and my sister\nis Eve .", "text"),
        ("    It is late .\nWe go .", "text"),
        ("It is late .\nwe go , then .\nIt is n't far . Good .", "tokens"),
    ],
    ids=lambda value: value[:16],
)
def test_detection(text, expected):
    assert detect(text.splitlines()) == (expected, True)


def test_an_unclear_file_says_what_was_assumed(save, caplog):
    with Input(save("a.txt", "It is late . We go .\n")) as file:
        file.sentences()
    assert file.format == "text"
    assert "--format tokens" in caplog.text


def test_bea_json_gives_sentences_and_edits(save):
    first, second = read_annotated(save("a.json", json.dumps(BEA)))
    assert (first.id, first.annotators, second.id) == ("e1.0.0", {0: ()}, "e1.1.0")
    assert second.annotators == {0: (GoldEdit(1, 2, ("has",), "NA"), GoldEdit(3, 4, ("cat",), "UNK"))}


def test_labelled_tokens_give_sentences_and_flags(save):
    first, second = read_annotated(save("a.tsv", LABELS))
    assert (first.words, second.words, second.line) == (["She", "have", '"'], ["Fine"], 5)
    assert first.annotators == {0: (GoldEdit(1, 2, ("have",), "UNK"),)}


@pytest.mark.parametrize(
    "gold, system",
    [
        (json.dumps(BEA), "I ate a pear .\nShe has two cat\n"),
        (LABELS, 'She has "\nFine\n'),
        (LABELS, LABELS),
    ],
    ids=["bea", "labels", "labels on both sides"],
)
def test_either_is_gold_for_the_scorer(gold, system, save):
    score = json.loads(command("score", save("system", system), save("gold", gold), "--json").text)
    assert (score["correct"], score["proposed"]) == (1, 1)


@pytest.mark.parametrize(
    "name, source",
    [
        ("a.txt", "Cats\n\nHe go.\n"),
        ("a.sgml", '<DOC nid="4"><TEXT><TITLE>Cats</TITLE><P>He go.</P></TEXT></DOC>'),
    ],
)
def test_a_source_supplies_the_text_that_sgml_lacks(name, source, save):
    mistake = (
        'start_par="1" start_off="3" end_par="1" end_off="5"><TYPE>SVA</TYPE><CORRECTION>goes</CORRECTION>'
    )
    gold = save("b.sgml", f'<DOC nid="4"><ANNOTATION><MISTAKE {mistake}</MISTAKE></ANNOTATION></DOC>')
    assert (
        "S He go .\nA 1 2|||SVA|||goes"
        in command("convert", gold, "--source", save(name, source), "--to", "m2").text
    )


def test_conllu_keeps_its_ids_and_quoted_forms(save):
    row = "1\t{}\t_\tX\tNN\t_\t0\troot\t_\t_\n\n"
    text = (
        "# sent_id = a-1\n" + row.format('"Hi"') + row.format('""""') + "# sent_id = a-3\n" + row.format("Go")
    )
    found = [(source.id, *source.words) for source in read_sentences(save("a.conllu", text))]
    assert found == [("a-1", '"Hi"'), ("1", '"'), ("a-3", "Go")]
