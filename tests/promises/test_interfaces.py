"""Every import path, argument, command, flag and route of the first release is still there."""

import json
from pathlib import Path

import pytest
from surface import arguments_of, commands

import scorer


def released(name):
    return json.loads((Path(__file__).parent / "released" / f"{name}.json").read_text("utf-8"))


# A `Score` was documented by its attributes alone: its constructor took private types.
CALLED = {name: own for name, own in released("names").items() if name != "scorer:Score"}


def test_a_score_has_its_documented_attributes():
    score = scorer.Gold("S He have\nA 1 2|||SVA|||has|||REQUIRED|||-NONE-|||0\n").score(["He has"])
    assert isinstance(score, scorer.Score)
    assert (score.correct, score.proposed, score.gold, score.precision, score.recall, score.f) == (1,) * 6
    for name in ("detection", "by_type", "by_rule", "signature", "warnings"):
        assert hasattr(score, name), name
    for name in ("annotator", "counts", "proposed", "gold", "system"):
        assert hasattr(score.sentences[0], name), name


@pytest.mark.parametrize("name, before", CALLED.items(), ids=CALLED)
def test_a_public_name_takes_the_arguments_that_it_took(name, before):
    now = [own.split() for own in arguments_of(name) or ()]
    before = [own.split() for own in before or ()]
    places = {argument: at for at, (argument, _, _) in enumerate(now)}
    for at, (argument, kind, _) in enumerate(before):
        assert now[places[argument]][1] == kind
        assert places[argument] == at or not kind.startswith("positional")

    def required(arguments):
        return {argument for argument, _, need in arguments if need == "required"}

    assert required(now) <= required(before)


def test_every_command_has_its_flags_and_their_choices():
    found = commands()
    for command, before in released("commands").items():
        now = found[command]
        assert set(before["flags"]) - set(now["flags"]) == set(), command
        for flag, choices in before["flags"].items():
            assert not now["flags"][flag] or set(choices) <= set(now["flags"][flag]), (command, flag)
        assert len(now["required"]) <= len(before["required"]), command
        assert set(now["required"]) <= set(before["required"]), command


@pytest.fixture(scope="module")
def client(written, tmp_path_factory):
    from fastapi.testclient import TestClient

    from gec_rules.web.app import create_app
    from gec_rules.web.checker import Checker
    from gec_rules.web.feedback import Feedback
    from gec_rules.web.guards import Limits

    checker = Checker(written, Feedback(tmp_path_factory.mktemp("promises") / "feedback.sqlite"))
    return TestClient(create_app(checker, Limits(5000)), base_url="http://127.0.0.1")


def test_every_route_keeps_its_methods_parameters_and_fields(client):
    before, now = released("openapi"), client.get("/openapi.json").json()
    for path, methods in before["paths"].items():
        for method, operation in methods.items():
            names = [
                {own["name"] for own in side.get("parameters", ())}
                for side in (operation, now["paths"][path][method])
            ]
            assert names[0] <= names[1], path
    for name, schema in before["components"]["schemas"].items():
        assert set(schema.get("properties", ())) <= set(
            now["components"]["schemas"][name].get("properties", ())
        ), name


def test_the_documented_requests_are_answered(client):
    for path in ("/", "/docs", "/api/status", "/api/rules?q=article", "/api/feedback.csv", "/v2/languages"):
        assert client.get(path).status_code == 200, path
    assert client.post("/api/check", json={"text": "I ate a apple."}).json()["corrected"] == "I ate an apple."
    assert client.post("/api/open", content=b"I ate a apple.").json()["text"] == "I ate a apple."
    form = {"text": "I ate a apple.", "language": "en-US"}
    for answer in (client.post("/v2/check", data=form), client.get("/v2/check", params=form)):
        assert [match["rule"]["id"] for match in answer.json()["matches"]] == ["A_OR_AN"]
