import json

import language_tool_python
import pytest
from language_tool_python.exceptions import LanguageToolError

from gec_rules import Corrector

TEXT = "😀😀 She can speaks French. 🎉 I ate a apple & a pear."
SPLICING_RULES = """
from gec_rules import delete, fix, insert, replace, rule

@rule("t-splice", "ArtOrDet", on="words", reason="A test.")
def splice(word, lexicon):
    if word.lower == "moon":
        return fix(insert("the", word))
    if word.lower == "very":
        return fix(delete(word))
    if word.lower == "these":
        return fix(replace(word, "this", "DT"), replace(word.after.after, "hat", "NN"))
"""


@pytest.fixture
def tool(editor, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with language_tool_python.LanguageTool("en-GB", remote_server=str(editor.base_url)) as client:
        yield client


def replaced(text, matches):
    """As a plug-in does it, in UTF-16 units."""
    units = text.encode("utf-16-le")
    for match in reversed(matches):
        start, end = 2 * match["offset"], 2 * (match["offset"] + match["length"])
        context = match["context"]
        assert (
            context["text"].encode("utf-16-le")[2 * context["offset"] :][: end - start]
            == units[start:end]
            != b""
        )
        units = units[:start] + match["replacements"][0]["value"].encode("utf-16-le") + units[end:]
    return units.decode("utf-16-le")


def test_a_real_client_corrects_text_with_emoji(tool):
    assert tool.correct(TEXT) == "😀😀 She can speak French. 🎉 I ate an apple & a pear."
    assert [match.rule_id for match in tool.check(TEXT)] == ["BASE_AFTER_MODAL", "A_OR_AN"]


def test_a_real_client_chooses_rules(tool):
    tool.disabled_rules = {"A_OR_AN"}
    assert [match.rule_id for match in tool.check(TEXT)] == ["BASE_AFTER_MODAL"]
    tool.disabled_rules, tool.enabled_rules, tool.enabled_rules_only = set(), {"A_OR_AN"}, True
    assert [match.rule_id for match in tool.check(TEXT)] == ["A_OR_AN"]
    tool.enabled_rules, tool.enabled_rules_only, tool.disabled_categories = set(), False, {"GRAMMAR"}
    assert tool.check(TEXT) == []


def test_a_real_client_is_told_the_size_limit(tool):
    with pytest.raises(LanguageToolError, match="the limit is 5,000"):
        tool.check("a" * 5001)


def test_a_check_by_get(editor):
    query = {"language": "auto", "preferredVariants": "de-DE,en-GB", "text": "😀 I ate a apple."}
    found = editor.get("/v2/check", params=query).json()
    assert found["language"]["code"] == "en-GB"
    assert [(match["offset"], match["length"]) for match in found["matches"]] == [(9, 1)]


def test_insertions_deletions_and_paired_changes_leave_markup_alone(start_editor, tmp_path):
    (tmp_path / "splicing.py").write_text(SPLICING_RULES, encoding="utf-8")
    parts = [
        "😀 I saw ",
        "<i>",
        "moon",
        "</i>",
        " in these ",
        "<b>",
        "red",
        "</b>",
        " hats.",
        "<p>",
        "A very big ",
    ]
    parts += ["<i>", "very", "</i>", " old dog."]
    annotation = [
        {"markup": part, "interpretAs": "\n\n" * (part == "<p>")} if part[0] == "<" else {"text": part}
        for part in parts
    ]
    with start_editor(Corrector("rules", rules=[tmp_path / "splicing.py"], select=["t-*"])) as client:
        found = client.post(
            "/v2/check", data={"language": "en", "data": json.dumps({"annotation": annotation})}
        )
    assert replaced("".join(parts), found.json()["matches"]) == (
        "😀 I saw <i>the moon</i> in this <b>red</b> hat.<p>A big <i>very</i> old dog."
    )


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("text=Hi", "'language' is missing"),
        ("language=en", "'text' or 'data' is missing"),
        ("language=de-DE&text=Hi", "cannot check the language 'de-DE'"),
        ("language=en&text=%FF", "not valid UTF-8"),
        ("language=en&text=Hi&data={}", "not both"),
        ("language=en&data=[1]", "data must be JSON"),
        ('language=en&data={"annotation":[{"text":1}]}', "data must be JSON"),
        ("language=en&text=Hi&enabledOnly=true", "needs enabledRules"),
    ],
)
def test_a_malformed_form_gets_its_cause_as_text(editor, body, cause):
    response = editor.post("/v2/check", content=body)
    assert response.status_code == 400 and response.text.startswith("Error: ") and cause in response.text


def test_add_ons_and_named_sites_may_check_but_no_other_site(editor):
    def allowed(origin):
        response = editor.post("/v2/check", data={"language": "en", "text": ""}, headers={"origin": origin})
        return response.status_code, response.headers.get("access-control-allow-origin")

    assert allowed("moz-extension://1-a") == (200, "moz-extension://1-a")
    assert allowed("https://docs.test") == (200, "https://docs.test")
    assert allowed("https://elsewhere.test") == (403, None)
