import pytest
from building import ANSWERS, ESSAYS, command

RULE = """\
from gec_rules import fix, replace, rule

@rule("no-thing", "Wci", on="words", reason="Be exact.")
def no_thing(word, lexicon):
    if word.lower in lexicon["vague"]:
        return {}
"""


def why_not(sentence, expected, *flags):
    return command("explain", sentence, "--expect", expected, *flags).text.partition("Why not\n")[2]


@pytest.mark.parametrize(
    "sentence, expected, cause",
    [
        ("He go home.", "He goes home.", "the edit was made: subject-verb"),
        ("He goes home.", "He walks home.", "no rule covers this"),
        (
            "They insist that he stay here.",
            "They insist that he stays here.",
            "subject-verb: the verb may be a subjunctive",
        ),
        (
            "The informations is new.",
            "The informations are new.",
            "another edit won: subject-verb: lost to mass-noun-plural",
        ),
    ],
)
def test_each_cause(sentence, expected, cause):
    assert cause in why_not(sentence, expected, "--profile", "rules")


def test_a_confidence_that_falls_short():
    text = why_not("I ate a egg.", "I ate an egg.", "--profile", "rules", "--min-confidence", "0.99")
    assert "fell short: a-or-an: 0.95 is under 0.99" in text


def test_an_option_that_the_evidence_rejects():
    assert "preposition-choice: the evidence gives it a margin of -" in why_not(
        "She lives in Rome.", "She lives of Rome."
    )


def test_the_expected_text_may_be_two_sentences():
    assert "[, → .]" in why_not("It rained, we left.", "It rained. We left.", "--profile", "rules")


def test_explain_a_sentence_of_a_file():
    text = command("explain", ESSAYS, "2.0.3", "--gold", ANSWERS).text
    assert "time" in text and "[save → saves]" in text and "nsubj" in text
    assert command("explain", ESSAYS, "999").fails_with("has no sentence 999")
    assert command("explain", ESSAYS).fails_with("add the id")


def test_explain_leads_with_the_result_and_leaves_out_silent_rules():
    text = command("explain", "It depends of the weather.").text
    assert text.startswith(
        "Result\n  It depends on the weather.\n  It depends [of → on] the weather .\n\nProposals"
    )
    assert "“depends on" in text and "silent" not in text and "\x1b" not in text
    verbose = command("explain", "It depends of the weather.", "--verbose").text
    assert "silent: " in verbose and "weighed" in verbose and "margin of the n-grams" in verbose


def test_explain_a_rule_that_is_asked_about():
    flags = "--profile", "rules", "--about", "subject-verb", "--about", "a-or-an"
    text = command("explain", "They insist that he stay here.", *flags).text
    assert "subject-verb stopped at “stay”: the verb may be a subjunctive" in text
    assert "a-or-an was never called" in text and "base-after-modal" not in text
    assert command("explain", "Hello.", *flags, "--ignore", "a-or-an").fails_with("a-or-an does not run")


def test_explain_lists_runners_up():
    assert "Runner-up: " in command("explain", "I like a apples.").text


def test_colour_on_a_terminal(monkeypatch):
    for name, value in {"FORCE_COLOR": "1", "TERM": "xterm", "NO_COLOR": ""}.items():
        monkeypatch.setenv(name, value)
    arguments = "explain", "He go \x1b[2J home .", "--profile", "rules"
    text = command(*arguments).text
    assert "\x1b[1mResult" in text and "\x1b[2J" not in text
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b" not in command(*arguments).text


def test_rules_lists_and_describes():
    assert (
        "paper-modal" in command("rules").text
        and "paper-modal" not in command("rules", "--profile", "full").text
    )
    assert "She can swim well ." in command("rules", "base-after-modal").text


@pytest.fixture
def own_rule(tmp_path):
    def correct(body):
        (tmp_path / "mine.py").write_text(RULE.format(body))
        (tmp_path / "vague.txt").write_text("# vague words\nthing, stuff\n")
        (tmp_path / "mine.toml").write_text('rules = ["mine.py"]\n[words]\nvague = "vague.txt"\n')
        return command("correct", "-", "--config", tmp_path / "mine.toml", stdin=b"It is a thing.")

    return correct


def test_a_users_rule_and_word_list_and_our_follow_up(own_rule):
    assert own_rule('fix(replace(word, "object"))').text == "It is an object."


@pytest.mark.parametrize(
    "body, parts",
    [
        ("1 / 0", ("mine.py:6: rule no-thing failed on sentence 0, 'It is a thing .'", "ZeroDivisionError")),
        ("42", ("rule no-thing failed", "not int")),
        ("(", ("mine.py:6: SyntaxError",)),
    ],
)
def test_a_broken_rule_is_reported(own_rule, body, parts):
    assert own_rule(body).fails_with(*parts)


def test_rules_from_an_installed_package(tmp_path, monkeypatch):
    (tmp_path / "more_rules.py").write_text(RULE.format("None"))
    (tmp_path / "more_rules-1.dist-info").mkdir()
    (tmp_path / "more_rules-1.dist-info/METADATA").write_text("Name: more-rules\nVersion: 1\n")
    (tmp_path / "more_rules-1.dist-info/entry_points.txt").write_text(
        "[gec_rules.rules]\nmore = more_rules\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    assert "Be exact." in command("rules", "no-thing").text


@pytest.mark.parametrize(
    "text, message",
    [
        ("profil = 'rules'", "unknown setting 'profil'"),
        ("beta = 'high'", "beta cannot be"),
        ("beta =", "not valid TOML"),
        ("version = 99", "upgrade"),
    ],
)
def test_a_bad_settings_file(text, message, tmp_path):
    (tmp_path / "bad.toml").write_text(text)
    assert command("correct", ESSAYS, "--config", tmp_path / "bad.toml").fails_with("bad.toml", message)


def test_diff_names_what_was_lost(tmp_path):
    for name, flags in (("old", []), ("new", ["--ignore", "a-or-an"])):
        assert (
            command(
                "run", ESSAYS, "--gold", ANSWERS, "--profile", "rules", "--out", tmp_path / name, *flags
            ).status
            == 0
        )
    text = command("diff", tmp_path / "old", tmp_path / "new").text
    assert "Change in F: -" in text and "p = " in text and text.count("- right a-or-an") == 2
    assert "the same edits" in command("diff", tmp_path / "old", tmp_path / "old").text
    assert command("diff", tmp_path / "old", tmp_path).fails_with("not a run's folder")
