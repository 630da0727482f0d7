"""`m2scorer` and `gec-rules score`, as a user runs them."""

import gzip
import io
import json
from random import Random

import pytest
from scoring.scoring_samples import GOLD, SYSTEM, SYSTEM_M2, block

from scorer import Gold, InputError

THREE_LINES = "Precision   : 0.7500\nRecall      : 0.7500\nF_0.5       : 0.7500\n"
SAVED_AS = {
    "clean": str.encode,
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode()),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "stray CR": lambda text: text.replace(" two", "\r two").replace("\n", "\n\r", 2).encode(),
    "other line separators": lambda text: text.replace(" two", "\u2028\x0ctwo").encode(),
    "blank lines at the end": lambda text: (text + "\n \n").encode(),
    "no last line feed": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("form", SAVED_AS)
@pytest.mark.parametrize(
    ("name", "text"), [("gold.m2", GOLD), ("system.txt", SYSTEM)], ids=["gold", "system"]
)
def test_the_three_lines_however_a_file_was_saved(command, files, name, text, form):
    (files / name).write_bytes(SAVED_AS[form](text))
    assert command("m2scorer system.txt gold.m2") == (0, THREE_LINES, "")


def test_extra_blank_lines_in_the_gold(command, files):
    (files / "gold.m2").write_bytes(("\n" + GOLD.replace("\n", "\n \n\n")).encode())
    assert command("m2scorer system.txt gold.m2") == (0, THREE_LINES, "")


def test_a_stray_carriage_return_in_the_only_line(files):
    (files / "one.txt").write_bytes(b"It\r works")
    assert Gold("S It works").score("one.txt").counts == (0, 0, 0)


def test_standard_input(command, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(SYSTEM.encode())))
    assert command("m2scorer - gold.m2") == (0, THREE_LINES, "")


def test_official_flags(command, files):
    (files / "system.txt").write_bytes(SYSTEM.replace("The café opens on", "the café opens at").encode())
    expected = "Precision   : 1.0000\nRecall      : 0.7500\nF_1.0       : 0.8571\n"
    flags = "--beta 1 --ignore_whitespace_casing --max_unchanged_words=0"
    assert command(f"m2scorer {flags} system.txt gold.m2") == (0, expected, "")


@pytest.mark.parametrize("flag", ["-v", "--verbose", "--very_verbose"])
def test_verbose_output_has_edits_and_running_totals(command, flag):
    _, out, _ = command(f"m2scorer {flag} system.txt gold.m2")
    assert "EDIT SEQ      : [(1, 2, 'have', 'has')]\n" in out
    assert [line[-1] for line in out.splitlines() if line.startswith("# proposed")] == list("1234")
    assert out.endswith(THREE_LINES)


def test_output_is_utf8_in_any_locale(command, monkeypatch):
    written = io.BytesIO()
    monkeypatch.setattr("sys.stdout", io.TextIOWrapper(written, "ascii"))
    assert command("m2scorer -v system.txt gold.m2")[0] == 0
    assert "café".encode() in written.getvalue()


def test_tables(command):
    status, out, _ = command("score . gold.m2 --by-type --by-rule --by-sentence")
    rows = [" ".join(line.split()) for line in out.splitlines()]
    assert status == 0
    assert {
        "MaxMatch correction 3 4 4 75.00 75.00 75.00",
        "Detection by sentence 3 4 3 75.00 100.00 78.95",
    } < set(rows)
    assert {"Prep 1 1 100.00 1 2 50.00 55.56", "preposition 1 2 50.00", "All 3 4 75.00", "3 0 0 1 0"} < set(
        rows
    )
    assert rows[-1].startswith("Signature: version:")


def test_json(command):
    assert json.loads(command("score system.txt gold.m2 --json")[1]) == Gold(GOLD).score(SYSTEM).to_dict()


def write_flags(files, *spans, **extra):
    records = [
        {"version": 1, "sentence": sentence, "start": start, "end": end, "rule": "odd-pair", **extra}
        for sentence, start, end in spans
    ]
    (files / "flags.jsonl").write_text("".join(json.dumps(record) + "\n" for record in records))


def test_flags_are_scored_for_detection(command, files):
    write_flags(files, (2, 0, 6), (0, 0, 2), (0, 1, 3), (0, 0, 1))
    data = json.loads(command("score flags.jsonl gold.m2 --json")[1])
    counts = {
        level: (row["correct"], row["proposed"], row["gold"]) for level, row in data["detection"].items()
    }
    assert counts == {"sentence": (1, 2, 3), "token": (1, 9, 4), "span": (0, 4, 4)}
    assert (data["measure"], data["proposed"]) == ("token-detection", 9)
    assert data["by_rule"] == {"odd-pair": {"correct": 2, "proposed": 4, "precision": 0.5}}


def test_flags_with_replacements_are_scored_for_correction_too(files):
    write_flags(files, (0.0, 1.0, 2.0), replacement="has")
    score = Gold(GOLD).score("flags.jsonl")
    assert (score.options.measure, score.counts) == ("maxmatch", (1, 1, 4))
    write_flags(files)
    assert Gold(GOLD).score("flags.jsonl").counts == (0, 0, 4)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("f.jsonl", '\n{"sentence": 4, "start": 0, "end": 1}', "f.jsonl:2: there is no sentence 4"),
        ("f.jsonl", '{"sentence": 0, "start": 0, "end": 6}', "f.jsonl:1: the span 0 6 does not fit"),
        ("f.jsonl", '{"sentence": 0, "start": 0}', '"end" is missing'),
        ("f.jsonl", '{"sentence": "0", "start": 0, "end": 1}', '"sentence" must be a whole number'),
        ("f.jsonl", '{"sentence": 0, "start": 0, "end": 1, "rule": 3}', '"rule" must be text'),
        ("f.jsonl", '{"version": 2}', "format version 2 is not supported"),
        ("f.jsonl", '{"sentence": ', "not valid JSON"),
        ("f.jsonl", "[1]", "one JSON object"),
        ("f.txt", "", "has 0 lines, but gold.m2 has 4 sentences"),
        ("f.txt", SYSTEM + "\nMore .\n", "has 6 lines"),
        ("f.txt", SYSTEM + "More .\n", "goes on after sentence 4"),
        ("f.txt", SYSTEM.partition("She")[0], "stops before sentence 4"),
        ("f.m2", SYSTEM_M2.partition("\n\n")[2], "has 3 sentences, but gold.m2 has 4 sentences"),
        ("f.m2", SYSTEM_M2 + "A 1 3|||Nn|||x|||REQUIRED|||-NONE-|||0", "f.m2:10: in sentence 4, the edits"),
    ],
    ids=range(14),
)
def test_a_bad_system_file(command, files, name, text, message):
    (files / name).write_bytes(text.encode())
    status, out, error = command(f"score {name} gold.m2")
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("m2scorer gold.m2 system.txt", "swapped? The order is SYSTEM GOLD"),
        ("score gold.m2 .", "swapped? The order is SYSTEM GOLD"),
        ("compare system.txt gold.m2", "swapped? The order is GOLD SYSTEM..."),
        ("m2scorer edits.m2 gold.m2", "score it with `gec-rules score`"),
        ("m2scorer missing gold.m2", "missing: No such file"),
        ("m2scorer - -", "only one file"),
        ("m2scorer --beta -1 system.txt gold.m2", "beta must be"),
        ("score .. gold.m2", "not a run folder"),
    ],
)
def test_bad_arguments(command, line, message):
    status, out, error = command(line)
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error


def test_a_run_folder_whose_two_files_disagree(command, files):
    (files / "system.txt").write_bytes(SYSTEM.replace("on nine", "by nine").encode())
    assert "system.txt:3: is not the text that edits.m2 gives" in command("score . gold.m2")[2]


def numbered_sentences():
    random = Random(0)
    return [" ".join(f"w{random.randrange(500)}" for _ in range(10)) + " ." for _ in range(60)]


@pytest.mark.parametrize("fault", ["dropped", "blank", "joined", "split", "many dropped", "twice dropped"])
def test_the_place_where_files_drift_apart(fault):
    sources = numbered_sentences()
    lines = [line.replace(".", "now .") for line in sources]
    lines[5] = "a whole new sentence"
    lines[8:11] = [lines[9], lines[10], lines[8]]
    lines[19] += " and more"
    lines[20:30] = {
        "dropped": lines[21:30],
        "blank": ["", *lines[20:30]],
        "joined": [" ".join(lines[20:22]), *lines[22:30]],
        "split": [lines[20][:20], lines[20][20:], *lines[21:30]],
        "many dropped": [],
        "twice dropped": lines[21:29],
    }[fault]
    with pytest.raises(InputError, match=f"has {len(lines)} lines, but <gold> has 60 .* at sentence 21,"):
        Gold(map(block, sources)).score(lines)


@pytest.mark.parametrize("program", ["m2scorer", "score"])
@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (
            SYSTEM.replace(" .", ".").replace(" ,", ","),
            "looks untokenised in 4 of 4 lines ('cat.' on line 1)",
        ),
        ("".join(reversed(SYSTEM.splitlines(keepends=True))), "looks unrelated to the gold's sources"),
        (
            SYSTEM.replace("é", "e\u0301"),
            "'cafe\u0301' on line 3 is the source's word in another Unicode form",
        ),
    ],
    ids=["untokenised", "unrelated", "decomposed"],
)
def test_warnings_come_with_a_score(command, files, program, text, warning):
    (files / "system.txt").write_bytes(text.encode())
    status, out, error = command(f"{program} system.txt gold.m2")
    assert (status, "Precision" in out, error.count("\n")) == (0, True, 1)
    assert f"warning: system.txt: {warning}" in error


def test_lines_that_slip_and_recover_are_warned_about():
    sources = numbered_sentences()
    (warning,) = Gold(map(block, sources)).score([*sources[:20], *sources[21:30], "", *sources[30:]]).warnings
    assert "from line 21" in warning


def test_two_m2_files_the_wrong_way_round():
    two_annotators = GOLD + "A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1\n"
    assert "swapped" in Gold(SYSTEM_M2).score(two_annotators).warnings[0]
