import pytest
from building import ANSWERS, ESSAYS, command

from gec_rules.morphology.wordlists import word_list

CORPUS = "".join(
    f"S They {words} .\n" + (f"A {span}|||Prep|||{right}|||REQUIRED|||-NONE-|||0\n" if span else "") + "\n"
    for words, span, right in [
        ("boast on money", "2 3", "about"),
        ("boast on luck", "2 3", "about"),
        ("boast on television", "", ""),
        ("await for news", "2 3", ""),
        ("hint trouble", "2 2", "at"),
    ]
)


@pytest.fixture(scope="module")
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("mined") / "patterns.tsv"
    assert command("mine", "prepositions", "-", "--out", path, stdin=CORPUS.encode()).status == 0
    return path


def test_counts_and_precision(table):
    rows = [line.split("\t") for line in table.read_text().splitlines() if not line.startswith("#")]
    assert rows[0] == ["boast", "verb", "on", "NN", "about", "2", "3", "0.667"]
    assert [row[2::2][:2] for row in rows[1:]] == [["for", "*"], ["*", "at"]]


@pytest.mark.parametrize("profile", ["sidorov2013", "rules", "full"])
def test_each_profile_loads_a_mined_table(profile, table):
    flags = ("--profile", profile, "--patterns", table)
    assert command("correct", "-", *flags, stdin=b"They await for help.").text == "They await help."


def test_a_table_saved_from_a_spreadsheet(table, tmp_path):
    lines = table.read_text().replace("1.000", "1.000E+00").splitlines()
    (tmp_path / "saved.tsv").write_text("".join('"' + line.replace("\t", '"\t"') + '"\r\n' for line in lines))
    flags = ("--profile", "rules", "--patterns", tmp_path / "saved.tsv")
    assert command("correct", "-", *flags, stdin=b"They await for help.").text == "They await help."


def test_mining_from_conll_and_its_annotations():
    assert (
        "depend\tverb\tof\tNNS\ton\t1\t1\t1.000"
        in command("mine", "prepositions", ESSAYS, "--gold", ANSWERS).text
    )
    assert command("mine", "prepositions", ESSAYS).fails_with("--gold")


def test_a_bad_table_is_named(tmp_path):
    (tmp_path / "bad.tsv").write_text("# patterns\ndepend\tverb\tof\n")
    assert command("correct", ESSAYS, "--patterns", tmp_path / "bad.tsv").fails_with(
        "bad.tsv:2: expected 5 or 8"
    )


def test_the_papers_list_leaves_out_time():
    assert 240 <= len(word_list("uncountable")) <= 260 and "time" not in word_list("uncountable")
