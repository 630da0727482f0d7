"""Edits of tokens, written back into plain text."""

import pytest

from gec_rules.edit import Edit
from gec_rules.formats import text as plain_text
from gec_rules.syntax.tokenizer import Tokenizer

TOKENIZER = Tokenizer()


def read(text):
    return list(plain_text.read(text.splitlines(keepends=True), "<text>", TOKENIZER))


def placed(text, *changes):
    edits = [Edit(start, end, new, "Punct", "rule", 1, "") for start, end, new in changes]
    return plain_text.with_characters(read(text)[-1].raw, edits)


@pytest.mark.parametrize(
    "text, changes, expected",
    [
        ("However it rains", [(1, 1, ",")], "However, it rains"),
        ("However\nit rains", [(1, 1, ",")], "However,\nit rains"),
        ("It rains\n", [(2, 2, ".")], "It rains.\n"),
        ("It rains", [(2, 2, "today .")], "It rains today."),
        ("It rains.", [(2, 2, "today")], "It rains today."),
        ("It rains .", [(2, 2, "today")], "It rains today ."),
        ("I said, that", [(2, 3, "")], "I said that"),
        ("I said , that", [(2, 3, "")], "I said that"),
        ("I said,that", [(2, 3, "")], "I said that"),
        ("I said,\nthat", [(2, 3, "")], "I said\nthat"),
        ("I ran, it rained", [(2, 3, ";")], "I ran; it rained"),
        ("I ran , it rained", [(2, 3, ";")], "I ran ; it rained"),
        ("I ran, it rained", [(2, 4, ". It")], "I ran. It rained"),
        ("I ran,\nit rained", [(2, 4, ". It")], "I ran.\nIt rained"),
        ("I ran, it rained", [(2, 3, "."), (3, 4, "It")], "I ran. It rained"),
        ("I ran it rained", [(2, 3, ". It")], "I ran. It rained"),
        ("I ran\nit rained", [(2, 3, ". It")], "I ran.\nIt rained"),
        ("I ran but fell", [(2, 3, ", but")], "I ran, but fell"),
        ("I ran, fell", [(2, 3, "and")], "I ran and fell"),
        ("I ran and fell", [(2, 3, ",")], "I ran, fell"),
        ("I didnt go", [(1, 3, "did n't")], "I didn't go"),
        ("It’s late. My friends car", [(1, 2, "friend 's")], "It’s late. My friend’s car"),
        ("My parents car", [(2, 2, "'")], "My parents' car"),
        ("It's tail", [(0, 2, "Its")], "Its tail"),
        ("I don't go", [(2, 3, "not")], "I do not go"),
        ("I don't go", [(1, 2, "will")], "I won't go"),
        ("I cannot go", [(1, 2, "could")], "I could not go"),
        ("a well known man", [(1, 3, "well - known")], "a well-known man"),
        ("a well known man", [(1, 3, "well-known")], "a well-known man"),
        ("a well known man", [(2, 2, "-")], "a well-known man"),
        ("my self is", [(0, 2, "myself")], "myself is"),
        ("by my\nself now", [(1, 3, "myself")], "by myself\nnow"),
        ("I know alot.", [(2, 3, "a lot")], "I know a lot."),
        ('He said "cat" (dog).', [(3, 3, "a"), (6, 6, "a")], 'He said "a cat" (a dog).'),
        ('He said "the cat the".', [(3, 4, ""), (5, 6, "")], 'He said "cat".'),
        ('He said "go"', [(2, 2, ",")], 'He said, "go"'),
        ("He said go now", [(2, 2, '"'), (4, 4, '"')], 'He said "go now"'),
        ("We go to there.", [(2, 3, ""), (3, 4, "")], "We go."),
        ("Well so we go", [(1, 2, ""), (2, 2, ",")], "Well, we go"),
        ("However cat ran", [(1, 1, ","), (1, 1, "the")], "However, the cat ran"),
        ("We go", [(2, 2, "home"), (2, 2, ".")], "We go home."),
        ("cats—dog ran", [(2, 3, "dogs")], "cats—dogs ran"),
    ],
)
def test_edits_are_spaced_as_people_write(text, changes, expected):
    edits = placed(text, *changes)
    assert plain_text.corrected_text(text, edits) == expected
    offsets = [offset for edit in edits for offset in edit.characters[:2]]
    assert offsets == sorted(offsets)


def test_a_splice_is_no_wider_than_its_edit():
    edits = placed("So cat of ran far", (1, 1, "a"), (2, 3, ""), (4, 4, ","))
    assert [edit.characters for edit in edits] == [(3, 3, "a "), (7, 10, ""), (13, 13, ",")]


def test_an_alternative_has_its_own_splice():
    text = "Hello.\n\nI like a music."
    (edit,) = placed(text, (2, 3, "the"))
    assert plain_text.alternative_splice(read(text)[-1].raw, edit, "") == (15, 17, "")


def test_headings_greetings_and_items_are_fragments():
    text = (
        "My last holiday\n\nDear Sir,\nthank you for the letter. It came late\n\n- eggs\n- milk. and tea\n\n"
        "we went to the sea and we swam there every day\n\nit rained.\n\nBest wishes,\nAna\n"
    )
    assert [source.words[0] for source in read(text) if not source.is_fragment] == ["thank", "It", "we", "it"]
