import pytest
from building import ANSWERS, ANSWERS_M2, ESSAYS, command

from gec_rules.formats.reading import read_annotated, with_annotations

SGML = """<DOC nid="7">
<TEXT>
<P>
Tom & Ann is here. They has <3 dog.
</P>
</TEXT>
<ANNOTATION teacher_id="8">
<MISTAKE start_par="0" start_off="10" end_par="0" end_off="12">
<TYPE>SVA</TYPE>
<CORRECTION>are</CORRECTION>
<COMMENT>A & B < C</COMMENT>
</MISTAKE>
<MISTAKE start_par="0" start_off="24" end_par="0" end_off="27">
<TYPE>SVA</TYPE>
<CORRECTION>have</CORRECTION>
</MISTAKE>
</ANNOTATION>
</DOC>
"""
TWO_ANNOTATORS = """\
S R&D need <b> " money
A 1 2|||SVA|||needs||wants|||REQUIRED|||-NONE-|||0
A 5 5|||Mec|||& .|||REQUIRED|||-NONE-|||0
A -1 -1|||noop|||-NONE-|||REQUIRED|||-NONE-|||1

"""


def test_ann_and_m2_convert_both_ways():
    assert command("convert", ANSWERS, "--source", ESSAYS, "--to", "m2").data == ANSWERS_M2.read_bytes()
    assert command("convert", ANSWERS_M2, "--source", ESSAYS, "--to", "ann").data == ANSWERS.read_bytes()


@pytest.mark.parametrize(
    "m2", [ANSWERS_M2.read_text(encoding="utf-8"), TWO_ANNOTATORS], ids=["essays", "awkward"]
)
@pytest.mark.parametrize("to", ["sgml", "ann"])
def test_round_trip(m2, to, tmp_path):
    (tmp_path / "gold.m2").write_text(m2, encoding="utf-8")
    other = command("convert", tmp_path / "gold.m2", "--to", to).data
    source = ["--source", tmp_path / "gold.m2"] * (to == "ann")
    assert command("convert", "-", "--to", "m2", *source, stdin=other).text == m2


def test_sgml_that_is_not_xml():
    lines = command("convert", "-", "--to", "m2", stdin=SGML.encode()).text.splitlines()
    assert lines[:2] == ["S Tom & Ann is here .", "A 3 4|||SVA|||are|||REQUIRED|||-NONE-|||0"]
    assert lines[4].startswith("A 1 2|||SVA|||have")


def test_entities_are_never_expanded(tmp_path):
    (tmp_path / "secret").write_text("hidden")
    declared = f'<!DOCTYPE DOC [<!ENTITY x SYSTEM "{tmp_path / "secret"}">]>\n'
    outcome = command(
        "correct", "-", "--format", "sgml", stdin=(declared + SGML.replace("Tom", "&x;")).encode()
    )
    assert "hidden" not in outcome.text and "Ann" in outcome.text


@pytest.mark.parametrize(
    "old, new, message",
    [
        ('nid="1"', 'nid="9"', ":2: the source has no sentence 9.0.0"),
        ('end_token="11"', 'end_token="99"', ":2: tokens 10 to 99"),
        ('pid="0"', 'pid="x"', ":2: pid must be a whole number"),
        ("</TYPE>", "", "broken markup"),
    ],
)
def test_a_bad_annotation_is_named(old, new, message):
    broken = ANSWERS.read_text(encoding="utf-8").replace(old, new, 1).encode()
    assert command("convert", "-", "--source", ESSAYS, "--to", "m2", stdin=broken).fails_with(
        "<stdin>", message
    )


def test_the_official_files_agree(shared):
    folder = shared / "data/conll2014"
    official = [own.block for own in read_annotated(folder / "official-2014.0.m2")]
    placed = list(read_annotated(folder / "submissions/INPUT", folder / "official-2014.0.sgml"))
    # The organisers dropped a few edits and left a few corrections untokenised.
    assert sum(own.block == block for own, block in zip(placed, official, strict=True)) > 0.98 * len(official)
    from_ann = with_annotations(placed, folder / "official-2014.0.conll.ann")
    assert [own.block for own in from_ann] == official
