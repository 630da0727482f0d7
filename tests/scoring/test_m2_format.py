import pytest
from scoring.scoring_samples import GOLD, block, edit

from scorer import Block, InputError, five_type, format_block, read_blocks


def read(text):
    return list(read_blocks(text.split("\n"), "gold.m2"))


def test_alternatives_deletions_and_sentences_without_edits():
    first, second, third, _ = read(GOLD)
    assert first == block("He have two cat .", edit(1, 2, "has", "SVA"), edit(3, 4, "cats||kittens", "Nn"))
    assert second.annotators[0][0].corrections == ("",)
    assert third.annotators == {0: ()}


def test_dropped_edits_keep_their_annotator():
    text = "S a b\nA -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||2\n"
    text += "A 1 3|||Nn|||c|||REQUIRED|||-NONE-|||1\nI note"
    assert read(text) == [Block(("a", "b"), {2: (), 1: ()})]


@pytest.mark.parametrize(
    "original",
    [
        block(""),
        block("S A", edit(0, 1, "", "Nn", rule="a-rule"), edit(2, 2, "x y||", optional=True)),
        block("a | b", edit(1, 2, "|"), edit(0, 1, "| x |")),
        Block(("a",), {3: (), 1: (edit(0, 1, "b"),)}),
    ],
)
def test_round_trip(original):
    assert format_block(original).endswith("\n\n")
    assert read(format_block(original) * 2) == [original, original]


@pytest.mark.parametrize("unwritable", [edit(0, 1, None), edit(0, 1, "b", rule="x|||y"), edit(0, 1, "b\nc")])
def test_what_m2_cannot_hold_is_refused(unwritable):
    with pytest.raises(InputError, match="M2 cannot hold"):
        format_block(block("a", unwritable))


def test_each_s_line_of_a_block_gets_its_own_edits():
    spans = ["0 1", "2 2", "2 3", "4 4", "3 5", "5 6", "6 7"]
    text = "S a b\nS c d\nS e f\n" + "".join(
        f"A {span}|||Other|||x|||REQUIRED|||-NONE-|||0\n" for span in spans
    )
    assert read(text + "S g") == [
        block("a b", edit(0, 1, "x"), edit(2, 2, "x")),
        block("c d", edit(0, 1, "x"), edit(2, 2, "x"), edit(1, 2, "x")),
        block("e f", edit(1, 2, "x")),
        block("g"),
    ]


def test_blocks_are_read_one_at_a_time():
    lines = iter(["S a", "", "S b", "unread"])
    assert next(read_blocks(lines, "gold.m2")).tokens == ("a",)
    assert list(lines) == ["unread"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("A 0 1|||Nn|||b", "6 fields .* has 3"),
        ("A 0 1|||Nn|||b|||c|||REQUIRED|||-NONE-|||0", "6 fields .* has 7"),
        ("A", "6 fields"),
        ("A 0|||Nn|||b|||REQUIRED|||-NONE-|||0", "offsets must be two whole numbers"),
        ("A 0 x|||Nn|||b|||REQUIRED|||-NONE-|||0", "offsets must be two whole numbers"),
        ("A 1 0|||Nn|||b|||REQUIRED|||-NONE-|||0", "ends at 0, before it starts at 1"),
        ("A 0 1|||Nn|||b|||REQUIRED|||-NONE-|||Ann", "annotator must be a whole number"),
        ("stray words", "expected a line that starts with"),
    ],
)
def test_broken_lines_name_file_line_and_cause(line, cause):
    with pytest.raises(InputError, match=f"^gold.m2:3: .*{cause}"):
        read(f"\nS a\n{line}\n")


def test_five_type_knows_both_sets_of_names():
    names = [
        "M:DET",
        "U:PREP",
        "R:NOUN:NUM",
        "NOUN:INFL",
        "R:VERB:SVA",
        "R:VERB:FORM",
        "Nn",
        "R:NOUN",
        "Vt",
        "R",
    ]
    assert list(map(five_type, names)) == [
        "ArtOrDet",
        "Prep",
        "Nn",
        "Nn",
        "SVA",
        "Vform",
        "Nn",
        None,
        None,
        None,
    ]
