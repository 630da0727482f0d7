def test_every_case_gives_its_expected_sentence(shared, full):
    lines = (shared / "cases" / "sentences.tsv").read_text(encoding="utf-8").splitlines()[1:]
    expected = dict(line.split("\t")[1:] for line in lines)
    assert expected
    assert {text: full.correct(text).text for text in expected} == expected
