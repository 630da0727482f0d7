import gzip

import pytest
from building import ESSAYS, command

from gec_rules import read_sentences

ROWS = ["1 0 0 0 He PRP 1 nsubj *", "1 0 0 1 go VBP -1 root *", "1 0 0 2 . . - - *"]
CONLLU = """\
# text = He don't like two cat
1\tHe\the\tPRON\t_\t_\t4\tnsubj\t_\t_
2-3\tdon't\t_\t_\t_\t_\t_\t_\t_\t_
2\tdo\tdo\tAUX\t_\t_\t4\taux\t_\t_
3\tn't\tnot\tPART\t_\t_\t4\tadvmod\t_\t_
4\tlike\tlike\tVERB\t_\t_\t0\troot\t_\t_
4.1\tlike\t_\t_\t_\t_\t_\t_\t_\t_
5\ttwo\ttwo\tNUM\t_\t_\t6\tnummod\t_\t_
6\tcat\tcat\tNOUN\t_\t_\t4\tobj\t_\t_
"""


def correct(data, *flags):
    data = "\n".join(data).replace(" ", "\t") if isinstance(data, list) else data
    return command(
        "correct", "-", "--profile", "rules", *flags, stdin=data.encode() if isinstance(data, str) else data
    )


def test_dash_heads_several_roots_and_loose_words():
    assert correct([*ROWS, "1 0 0 3 Run VB -1 root *", "1 0 0 4 now RB - - *"]).text == "He goes . Run now\n"


@pytest.mark.parametrize(
    "row, message",
    [
        ("1 0 0 1 go VBP 0 dep *", "<stdin>:1: the heads form a cycle"),
        ("1 0 0 1 go VBP -1 root", "<stdin>:2: expected 9 columns"),
        ("1 0 0 1 go VBP 7 dep *", "<stdin>:2: the head of 'go' is outside"),
        ("1 0 0 1 go VBP x dep *", "<stdin>:2: the head must be a whole number"),
        ("1 0 0 5 go VBP -1 root *", "<stdin>:2: expected token number 1"),
    ],
)
def test_a_bad_row_is_named(row, message):
    assert correct([ROWS[0], row, ROWS[2]]).fails_with(message)


SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "spaces for tabs": lambda text: text.replace("\t", "   ").encode(),
    "trailing blanks": lambda text: text.replace("\n", " \t\n").encode(),
    "no last line feed": lambda text: text.rstrip().encode(),
    "no blank lines": lambda text: text.replace("\n\n", "\n").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_files_as_people_save_them(save):
    for clean in (ESSAYS.read_text(encoding="utf-8"), CONLLU):
        assert correct(save(clean)).text == correct(clean).text


def test_conllu_with_multiword_tokens_empty_nodes_and_no_penn_tags():
    assert correct(CONLLU).text == "He does n't like two cats .\n"


@pytest.mark.parametrize("separator", ",;")
def test_columns_saved_as_csv_are_refused(separator):
    for clean in (ESSAYS.read_text(encoding="utf-8"), CONLLU):
        assert correct(clean.replace("\t", separator)).fails_with("save it with tabs")


def test_ids_saved_as_decimals_are_not_taken_for_empty_nodes():
    assert correct(CONLLU.replace("1\tHe", "1.0\tHe")).fails_with("<stdin>:2: the word's id")


def test_another_code_page_gets_a_warning():
    text = "She wrote a long letter to her old friend in {}."
    assert "<stdin>:1: read as Windows-1252" in correct(text.format("Москва").encode("cp1251")).error
    assert correct(text.format("“São Paulo”…").encode("cp1252")).error == ""


def test_empty_annotations_get_a_warning(tmp_path):
    (tmp_path / "empty.ann").touch()
    assert "is empty" in command("convert", tmp_path / "empty.ann", "--source", ESSAYS, "--to", "m2").error


def test_conllu_with_no_trees_is_parsed():
    rows = [f"{number} {word} _ _ _ _ _ _ _ _" for number, word in enumerate(["He", "go", "home"], 1)]
    assert correct(rows).text == "He goes home\n"


def test_reparse_ignores_given_trees():
    flat = ["1 0 0 0 He FW -1 root *", "1 0 0 1 go FW 0 dep *", "1 0 0 2 home FW 0 dep *"]
    assert [correct(flat).text, correct(flat, "--reparse").text] == ["He go home\n", "He goes home\n"]


def test_real_files(shared):
    assert len(list(read_sentences(shared / "data/conll2013/official-preprocessed.conll"))) == 1381
    assert (
        sum(len(own.words) for own in read_sentences(shared / "data/ud/EWT/en_ewt-ud-dev.conllu.gz")) == 25147
    )
