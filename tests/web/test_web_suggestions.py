import itertools
from concurrent.futures import ThreadPoolExecutor

import pytest

from gec_rules.web import memory
from gec_rules.web.schema import quoted

ESSAY = "😀 She can speaks French. <b>Hi</b>, I ate a apple.\r\n\r\nWe bought new furnitures."
CORRECTED = "😀 She can speak French. <b>Hi</b>, I ate an apple.\r\n\r\nWe bought new furniture."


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


def test_the_default_profile_agrees_with_the_corrector_and_shows_evidence(start_editor, full):
    corrector = full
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
    changes = [change for one in found["suggestions"] for change in one["changes"]]
    grounds = [quoted(own) for edit in expected.edits for own in edit.grounds]
    assert sorted(own for change in changes for own in change["grounds"]) == sorted(grounds) != []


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

    assert vote("accepted", 1) == (6, "I like carts.")
    assert vote("accepted", 11) == (5, "I like wagons.")
    assert own_corrector.correct("I like carts.").edits == ()
    assert vote("rejected", 12) == (6, "I like carts.")
    assert vote("rejected", 12, undo=True) == (5, "I like wagons.")


def test_an_overlong_sentence_is_reported_and_the_rest_is_checked(editor):
    found = check(editor, "so " * 600 + "\n\nI ate a apple.")
    assert "line 1" in found["warnings"][0] and found["corrected"].endswith("an apple.")


def test_forgetting_sentences_changes_no_answer(editor, monkeypatch):
    monkeypatch.setattr(memory, "MAX_REMEMBERED_CHARACTERS", 30)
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


def test_a_runner_up_comes_with_its_own_follow_ups(own_editor):
    text = "Two ox pulls it."
    (suggestion,) = check(own_editor, text)["suggestions"]
    assert [accepting(text, [own]) for own in suggestion["alternatives"]] == ["Two bull pulls it."]
    against = [{"rule": "t-cause", "verdict": "rejected"}, {"rule": "t-rival", "verdict": "accepted"}]
    own_editor.post("/api/feedback", json={"votes": against * 30})
    (suggestion,) = check(own_editor, text, rejected=[suggestion["key"]])["suggestions"]
    assert (accepting(text, [suggestion]), suggestion["alternatives"]) == ("Two bull pulls it.", [])


def test_the_threshold_is_held_against_the_doubt(start_editor, own_corrector, monkeypatch):
    monkeypatch.setattr(
        own_corrector, "manner", own_corrector.manner._replace(for_reader=True, by_confidence=True)
    )
    with start_editor(own_corrector) as client:
        (suggestion,) = check(client, "Two ox sleep.", min_confidence=0.96)["suggestions"]
        assert suggestion["confidence"] < 0.96 < suggestion["doubt"] and suggestion["alternatives"]
        assert not check(client, "Two ox sleep.", min_confidence=1)["suggestions"]


def test_a_check_says_what_the_votes_changed_until_they_are_reset(own_editor):
    def effects():
        found = check(own_editor, "The dog likes carts.")
        return [(own["rule"], own["by_votes"]) for own in found["suggestions"]], found.get("hidden_by_votes")

    votes = [{"rule": "t-doubtful", "verdict": "accepted"}, {"rule": "t-opening", "verdict": "rejected"}]
    own_editor.post("/api/feedback", json={"votes": votes * 10})
    assert own_editor.get("/api/feedback").json() == [
        {"rule": "t-doubtful", "accepted": 10, "rejected": 0, "odds_factor": 2},
        {"rule": "t-opening", "accepted": 0, "rejected": 10, "odds_factor": 0.5},
    ]
    assert effects() == ([("t-opening", False), ("t-doubtful", True)], None)
    assert check(own_editor, "The dog sleeps.", min_confidence=0.7)["hidden_by_votes"] == 1
    assert own_editor.delete("/api/feedback", params={"rule": "t-doubtful"}).status_code == 204
    assert effects() == ([("t-opening", False)], None) and len(own_editor.get("/api/feedback").json()) == 1
    own_editor.delete("/api/feedback")
    assert own_editor.get("/api/feedback").json() == []


def test_a_readers_words_are_known_to_every_rule_and_to_no_other_reader(editor):
    text = "I saw a libary."
    assert check(editor, text, words=["Libary"])["corrected"].endswith("a libary.")
    found = check(editor, text)
    assert found["corrected"].endswith("a library.") and found["suggestions"][-1]["unknown_word"] == "libary"
    assert check(editor, "I saw a delephant.")["corrected"] == "I saw an elephant."
    assert check(editor, "I saw a delephant.", words=["delephant"])["suggestions"] == []


def test_a_remembered_sentence_is_respelt_in_the_variety_of_its_new_text(editor):
    for opening, word in (
        ("It is my favourite theatre.", "flavour"),
        ("It is my favorite one.", "flavor"),
    ):
        assert check(editor, f"{opening} I like its flavur.", min_confidence=0)["corrected"].endswith(
            f"{word}."
        )


def test_the_same_words_are_checked_apart_as_a_list_item_and_as_a_sentence(editor):
    items, prose = "- It is late. we have two cats.", "It is late. we have two cats."
    assert [check(editor, text)["corrected"] for text in (items, prose)] == [items, prose.replace("we", "We")]


def test_sentences_that_are_not_english_get_a_notice(editor):
    german = "Wir haben gestern einen langen Spaziergang durch den schönen Wald gemacht."
    assert check(editor, german)["warnings"] == ["This text does not look like English, and was not checked."]
    found = check(editor, f"I ate a apple while the others were walking home along the river.\n\n{german}")
    assert "line 3" in found["warnings"][0] and [own["rule"] for own in found["suggestions"]] == ["a-or-an"]


def test_a_change_to_half_a_word_shows_the_whole_word(editor):
    (suggestion,) = check(editor, "We didnt see it.")["suggestions"]
    assert [(own["old"], own["new"]) for own in suggestion["changes"]] == [("didnt", "didn't")]
    found = check(editor, "He dont see it.")
    assert accepting("He dont see it.", found["suggestions"]) == found["corrected"] == "He doesn't see it."
