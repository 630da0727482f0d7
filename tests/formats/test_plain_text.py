import json

import pytest
from building import command
from hypothesis import given, settings
from hypothesis import strategies as st

from gec_rules.formats.detection import detect_format


def correct(data, *flags):
    return command("correct", "-", "--profile", "rules", *flags, stdin=data)


@pytest.mark.parametrize(
    "text, expected",
    [
        ("  She  have two\tcat.  \r\n\r\n\r\nFine.", "  She  has two\tcats.  \r\n\r\n\r\nFine."),
        ("“He don’t know,” she said.\n", "“He doesn’t know,” she said.\n"),
        ("The boys in my\nclass likes it.\n", "The boys in my\nclass like it.\n"),
        (
            "My Cats\nThey is lazy and sleep in the garden all day.",
            "My Cats\nThey are lazy and sleep in the garden all day.",
        ),
        ("She gave me an\nadvice. We discussed about it.", "She gave me\nadvice. We discussed it."),
        ("Type `he go` at https://x.org/a apple now.", "Type `he go` at https://x.org/a apple now."),
        ("```\nhe go home\n```\nHe go home.", "```\nhe go home\n```\nHe goes home."),
        (
            "It is an hon\xadour. The stu\u200bdents is late.",
            "It is an hon\xadour. The stu\u200bdents are late.",
        ),
        (
            "He is an hon-\r\n  est man with two stu-\ndent.",
            "He is an hon-\r\n  est man with two stu-\ndents.",
        ),
        ("I don`t mind. He don´t mind. We can`t.", "I don`t mind. He doesn´t mind. We can`t."),
    ],
)
def test_only_the_edits_change(text, expected, written):
    assert written.correct(text).text == expected


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_the_encoding_comes_back(encoding):
    text = "Zoë’s café is nice.\r\nShe have a pie.\r\n"
    assert correct(text.encode(encoding)).data == text.replace("have", "has").encode(encoding)


def test_a_decomposed_accent_does_not_hide_the_end_of_a_sentence(written):
    sentences = written.read_text("We met at a cafe\u0301. Tom paid.")
    assert [source.words[-2:] for source in sentences] == [["cafe\u0301", "."], ["paid", "."]]


def test_a_compound_keeps_its_hyphen_at_a_line_end(written):
    (source,) = written.read_text("A well-\nknown Eu-\nropean pre-\nand post-war poet")
    assert source.words == ["A", "well-known", "European", "pre-", "and", "post-war", "poet"]


def test_an_abbreviation_does_not_end_a_sentence(written):
    text = "Lee et al. show it in Fig. 2, with cats, dogs etc. and more. It is in Lee et al. We agree."
    assert [source.words[0] for source in written.read_text(text)] == ["Lee", "It", "We"]


@given(st.text("ab .\n\r\t`\"'’-<>/:@\u00a0\u2028😀A", max_size=60))
@settings(max_examples=200, derandomize=True, deadline=None, database=None)
def test_every_character_belongs_to_one_sentence(written, text):
    assert "".join(source.raw.text for source in written.read_text(text)) == text


def test_json_edits_carry_character_offsets():
    text = "😀 Hello.\n\nShe have two cat."
    records = [json.loads(line) for line in correct(text.encode(), "--to", "jsonl").text.splitlines()]
    assert [(text[own["char_start"] : own["char_end"]], own["replacement"]) for own in records] == [
        ("have", "has"),
        ("cat", "cats"),
    ]


def test_tokens_are_never_tokenised_again_and_blank_lines_stay():
    assert (
        correct(b"He go to U.S.A./Canada , ok .\n\nIt is fine .\n").text
        == "He goes to U.S.A./Canada , ok .\n\nIt is fine .\n"
    )


def test_empty_input():
    assert [correct(b"", "--to", to).text for to in ("text", "m2", "ann", "jsonl", "diff")] == [""] * 5


@pytest.mark.parametrize(
    "data, kind", [(b"%PDF-1.7\n", "PDF"), (b"PK\x03\x04 word/", "Word"), (b"\x01\x02\0\0\x03", "binary")]
)
def test_a_binary_file_is_named(data, kind):
    assert correct(data).fails_with(kind)


def test_an_over_long_sentence_passes_through():
    long = "he go " * 300 + ".\n"
    outcome = correct(f"{long}He go home .\n".encode())
    assert outcome.text == f"{long}He goes home .\n"
    assert "<stdin>:1: a sentence of 601 tokens" in outcome.error


@pytest.mark.parametrize(
    "text, expected",
    [
        ("It is late.", "text"),
        ("It is late .", "tokens"),
        ("S It is late .", "m2"),
        ("S is a letter.\nSo is T.", "text"),
        ("# Title\nIt is.", "text"),
    ],
)
def test_detection(text, expected):
    assert detect_format(text.splitlines()) == expected


def test_a_missing_parser_says_how_to_get_it():
    assert correct(b"Hi.", "--parser", "en_no_such_model").fails_with(
        "python -m spacy download en_no_such_model"
    )
