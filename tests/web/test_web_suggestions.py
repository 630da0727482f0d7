import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

from gec_rules import Corrector
from gec_rules.web import memory

ESSAY = "😀 She can speaks French. <b>Hi</b>, I ate a apple.\r\n\r\nWe bought new furnitures."
CORRECTED = "😀 She can speak French. <b>Hi</b>, I ate an apple.\r\n\r\nWe bought new furniture."
# Rules of our own, so that these tests do not hang on the built-in rules' confidences.
OWN_RULES = """
from gec_rules import delete, fix, replace, rule

def swap(name, old, new, confidence, needs=None):
    @rule(name, "Nn", on="words", reason="A test.", confidence=confidence)
    def check(word, lexicon):
        if word.lower == old and (needs is None or word.before.lower == needs):
            change = replace(word, new, word.tag) if new else delete(word)
            return fix(change, relies_on=[word.before] if needs else [])
    return check

cause = swap("t-cause", "ox", "oxen", 0.95)
follower = swap("t-follower", "pulls", "pull", 0.6, needs="oxen")
rival = swap("t-rival", "ox", "bull", 0.7)
opening = swap("t-opening", "the", "", 0.8)
doubtful = swap("t-doubtful", "carts", "wagons", 0.45)
"""


def check(client, text, **fields):
    response = client.post("/api/check", json={"text": text, **fields})
    assert response.status_code == 200, response.text
    return response.json()


def accepting(text, suggestions):
    changes = [change for suggestion in suggestions for change in suggestion["changes"]]
    changes.sort(key=lambda change: change["start"])
    for change in reversed(changes):
        assert text[change["start"] : change["end"]] == change["old"]
        text = text[: change["start"]] + change["new"] + text[change["end"] :]
    return text


@pytest.fixture(scope="module")
def own_corrector(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "oxen.py"
    path.write_text(OWN_RULES, encoding="utf-8")
    return Corrector("rules", rules=[path], select=["t-*"])


@pytest.fixture
def own_editor(start_editor, own_corrector):
    with start_editor(own_corrector) as client:
        yield client


def test_offsets_count_code_points_and_each_suggestion_has_its_tree(editor):
    found = check(editor, ESSAY)
    assert accepting(ESSAY, found["suggestions"]) == found["corrected"] == CORRECTED
    for suggestion in found["suggestions"]:
        assert suggestion["changes"][0]["old"] in found["trees"][suggestion["tree"]]["words"]
        assert suggestion["reason"] and "`" not in suggestion["reason"]


@pytest.mark.parametrize("text", ["", " \n", "All is well here.", "```\nShe can speaks.\n```\n"])
def test_text_with_nothing_to_correct(editor, text):
    assert check(editor, text) == {
        "corrected": text,
        "suggestions": [],
        "unusual": [],
        "trees": [],
        "warnings": [],
    }


def test_the_default_profile_agrees_with_the_corrector_and_shows_evidence(start_editor):
    corrector = Corrector()
    text = " ".join(wrong for rule in corrector.rules for wrong in rule.wrong)[:4000]
    expected = corrector.correct(text)
    with start_editor(corrector) as client:
        everything = check(client, text, min_confidence=0)
        found = check(client, text)
    assert accepting(text, found["suggestions"]) == found["corrected"] == expected.text != text
    assert accepting(text, everything["suggestions"]) == everything["corrected"]
    assert len(everything["suggestions"]) > len(found["suggestions"])
    shown = [
        own["ngram"]
        for one in found["suggestions"]
        for change in one["changes"]
        for own in change["evidence"]
    ]
    assert sorted(shown) == sorted(ngram for edit in expected.edits for ngram, _ in edit.evidence) != []


def test_a_follow_up_goes_with_its_cause_however_strict_the_reader(own_editor):
    for least in (None, 0.9):
        (suggestion,) = check(own_editor, "Two ox pulls it.", min_confidence=least)["suggestions"]
        assert accepting("Two ox pulls it.", [suggestion]) == "Two oxen pull it."
        assert suggestion["rule"] == "t-cause"


def test_rejecting_takes_the_follow_up_away_and_lets_a_rival_in(own_editor):
    text = "Two ox pulls it. Two ox pulls it."
    first, _ = check(own_editor, text)["suggestions"]
    assert (
        check(own_editor, text, rejected=[first["key"]])["corrected"]
        == "Two bull pulls it. Two oxen pull it."
    )


def test_any_choice_of_suggestions_keeps_the_capital(own_editor):
    text = "The ox sleeps. The dog sleeps."
    suggestions = check(own_editor, text)["suggestions"]
    choices = [own for size in range(1, 4) for own in itertools.combinations(suggestions, size)]
    assert {accepting(text, own) for own in choices} == {
        "Oxen sleeps. The dog sleeps.",
        "The ox sleeps. Dog sleeps.",
        "Oxen sleeps. Dog sleeps.",
    }


def test_feedback_moves_a_rule_in_the_ranks_and_across_the_threshold(own_editor, own_corrector):
    def vote(verdict, count, undo=False):
        votes = [{"rule": "t-doubtful", "verdict": verdict}] * count
        assert own_editor.post("/api/feedback", json={"votes": votes, "undo": undo}).status_code == 204
        (rule,) = own_editor.get("/api/rules", params={"q": "doubtful"}).json()["rules"]
        return rule["rank"], check(own_editor, "I like carts.")["corrected"]

    assert vote("accepted", 1) == (5, "I like carts.")
    assert vote("accepted", 11) == (4, "I like wagons.")
    assert own_corrector.correct("I like carts.").edits == ()
    assert vote("rejected", 12) == (5, "I like carts.")
    assert vote("rejected", 12, undo=True) == (4, "I like wagons.")


def test_an_overlong_sentence_is_reported_and_the_rest_is_checked(editor):
    found = check(editor, "so " * 600 + "\n\nI ate a apple.")
    assert "line 1" in found["warnings"][0] and found["corrected"].endswith("an apple.")


def test_forgetting_sentences_changes_no_answer(editor, monkeypatch):
    monkeypatch.setattr(memory, "MAX_REMEMBERED_TOKENS", 8)
    assert [check(editor, ESSAY)["corrected"] for _ in range(2)] == [CORRECTED] * 2


def test_clients_at_once_get_their_own_answers(editor):
    texts = [f"{'🙂' * number} Pupil {number} can speaks French. I ate a apple." for number in range(20)]

    def ask(number):
        rejected = [{"at": texts[number].index("a apple"), "old": "a", "new": "an"}] * (number % 2)
        return check(editor, texts[number], rejected=rejected)["corrected"]

    with ThreadPoolExecutor(20) as pool:
        for number, answer in enumerate(pool.map(ask, range(20))):
            expected = texts[number].replace("speaks", "speak")
            assert answer == (expected if number % 2 else expected.replace("a apple", "an apple"))


def test_search_needs_every_keyword_and_pages_by_rank(editor, written_corrector):
    def search(**query):
        return editor.get("/api/rules", params=query).json()

    everything = search(limit=500)
    assert [rule["rank"] for rule in everything["rules"]] == list(range(1, len(written_corrector.rules) + 1))
    assert search(offset=2, limit=3) == {"total": everything["total"], "rules": everything["rules"][2:5]}
    assert "base-after-modal" in [rule["name"] for rule in search(q="MODAL verb")["rules"]]
    assert search(q="modal zebra")["total"] == search(q="odal")["total"] == search(q="%")["total"] == 0


def test_phrase_rules_suggest_are_searched_and_earn_their_own_feedback(start_editor, own_corrector, tmp_path):
    table = tmp_path / "phrases.tsv"
    rows = ["1\tof cause\tof course", "2\tof cause\tfor sure", "3\tox sleeps\tcow sleeps", "4\t= so\t= thus"]
    table.write_text("\n".join(rows), encoding="utf-8")
    text = "😀 Yes, of cause my ox sleeps."
    with start_editor(own_corrector, phrases=table) as client:
        found = check(client, text)
        assert found["corrected"] == "😀 Yes, of course my oxen sleeps."
        assert "for sure" in check(client, text, rejected=[found["suggestions"][0]["key"]])["corrected"]
        (rule,) = client.get("/api/rules", params={"q": "course"}).json()["rules"]
        assert rule["name"] == found["suggestions"][0]["rule"] == "of cause → of course"

        votes = [{"rule": name, "verdict": "accepted"} for name in ("of cause → for sure", "= so → = thus")]
        client.post("/api/feedback", json={"votes": votes})
        assert "for sure" in check(client, text)["corrected"]
        assert "\n'= so → = thus,1,0" in client.get("/api/feedback.csv").text
