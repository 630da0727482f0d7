import pytest
from building import tree

from gec_rules.rules.frames import Frames, FrameTable
from gec_rules.syntax.sentence import Sentence

SENTENCE = "She/PRP/1/nsubj was/VBD/-1/root not/RB/1/neg very/RB/4/advmod tall/JJ/1/attr ././1/punct"
TABLES = ["auxiliaries", "misused-words", "pronoun-forms", "sound-alikes", "tenses", "word-forms"]


@pytest.mark.parametrize(
    ("frame", "holds"),
    [
        ("very _ .", True),
        ("@be _", False),
        ("@be (@not) (@often) @degree _ $ ^", True),
        ("^ @subject ~ _", True),
        ("+be RB* RB _&JJ&@adj", True),
        ("_&!tall|short", False),
        ("!very _", False),
        ("_ ~ ?", False),
    ],
)
def test_frame_syntax(frame, holds):
    assert (Sentence(tree(SENTENCE)).tokens[4] in Frames(frame)) is holds


@pytest.mark.parametrize("name", TABLES)
def test_every_frame_of_a_table_can_be_read(name):
    """Frames are read when first needed, so a slip would otherwise show only on some user's text."""
    for entries in FrameTable(f"{name}.tsv").entries.values():
        for entry in entries:
            assert entry.frames.sides
            assert 0 < entry.confidence < 1
