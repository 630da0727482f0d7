import json
import logging
import socket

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


def matches(client, text, **fields):
    return client.post("/v2/check", data={"language": "en", "text": text, **fields}).json()["matches"]


def test_a_request_that_offers_an_upgrade_keeps_its_body_and_logs_nothing(editor, caplog):
    """As Java's client, and so LTeX, sends it. The server would choose httptools if it were left to."""
    pytest.importorskip("httptools")
    body = b"language=en-US&text=I+ate+a+apple."
    head = (
        "POST /v2/check HTTP/1.1\r\nHost: 127.0.0.1\r\nConnection: Upgrade, HTTP2-Settings, close\r\n"
        f"Upgrade: h2c\r\nHTTP2-Settings: AAEAAEAA\r\nContent-Length: {len(body)}\r\n\r\n"
    )
    with socket.create_connection(("127.0.0.1", editor.base_url.port), 60) as connection:
        connection.sendall(head.encode() + body)
        with connection.makefile("rb") as stream:
            answer = stream.read()
    assert answer.startswith(b"HTTP/1.1 200") and b"A_OR_AN" in answer
    assert [record for record in caplog.records if record.levelno >= logging.WARNING] == []


def test_the_add_ons_two_modes_give_each_match_once(editor):
    assert matches(editor, TEXT, mode="textLevelOnly") == []
    assert matches(editor, TEXT, mode="allButTextLevelOnly") == matches(editor, TEXT) != []


def test_a_matchs_sentence_is_the_text_as_written(editor):
    (match,) = matches(editor, "It is late.  He didn't eat (a  apple), did he? No.")
    assert match["sentence"] == "He didn't eat (a  apple), did he?"


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_the_limit_and_the_rules_can_be_asked_for(editor, written_corrector, method):
    assert editor.request(method, "/v2/maxtextlength").text == "5000"
    found = editor.request(method, "/v2/configinfo?language=en-GB").json()
    rules = {rule["ruleId"]: rule for rule in found["rules"]}
    assert found["parameter"]["maxTextLength"] == 5000 and len(rules) == len(written_corrector.rules)
    assert rules["A_OR_AN"]["categoryId"] == "GRAMMAR"
    assert rules["MISSPELT_WORD_SPELLING_RULE"]["isDictionaryBasedSpellingRule"] == "yes"
    assert editor.request(method, "/v2/configinfo?language=de-DE").status_code == 400


def test_runners_up_share_one_span(own_editor):
    (match,) = matches(own_editor, "Two ox pulls it.")
    assert [own["value"] for own in match["replacements"]] == ["oxen pull", "bull pulls"]


def test_a_misspelling_is_what_clients_take_for_one(editor):
    (match,) = matches(editor, "We sat in the libary.")
    rule = match["rule"]
    assert (rule["category"]["id"], rule["issueType"]) == ("TYPOS", "misspelling")
    assert rule["id"].endswith("_SPELLING_RULE") and match["type"] == {"typeName": "UnknownWord"}
    for switch in ({"disabledRules": rule["id"]}, {"disabledCategories": "TYPOS"}):
        assert matches(editor, "We sat in the libary.", **switch) == []


def test_markup_inside_a_word_hides_no_error_and_what_stands_for_markup_is_not_changed(editor):
    annotation = [
        {"text": "She can spe"}, {"markup": "<b>"}, {"text": "aks"}, {"markup": "</b>"}, {"text": " of "},
        {"markup": "$x$", "interpretAs": "a"}, {"text": " apple."},
    ]  # fmt: skip
    found = matches(editor, "", data=json.dumps({"annotation": annotation}))
    assert replaced("She can spe<b>aks</b> of $x$ apple.", found) == "She can spe<b>ak</b> of $x$ apple."


def test_a_refused_app_is_told_the_flag_and_so_is_the_terminal_once(editor, caplog):
    for _ in range(2):
        response = editor.post("/v2/check", headers={"origin": "app://obsidian.md"})
        assert response.status_code == 403 and "--allow-origin app://obsidian.md" in response.text
    assert caplog.text.count("--allow-origin app://obsidian.md") == 1


def test_only_an_allowed_origins_preflight_is_answered(editor):
    def preflight(path, origin):
        asked = {"access-control-request-method": "POST", "access-control-request-headers": "x-client"}
        return editor.options(path, headers={"origin": origin, **asked})

    response = preflight("/v2/check", "https://docs.test")
    allowed = [response.headers[f"access-control-allow-{name}"] for name in ("origin", "methods", "headers")]
    assert (response.status_code, allowed) == (204, ["https://docs.test", "GET, POST", "x-client"])
    assert preflight("/v2/check", "https://elsewhere.test").status_code == 403
    assert preflight("/api/feedback", "https://docs.test").status_code == 403
