"""Huang et al.'s worked examples, and the table."""

from collections import Counter
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import Levenshtein

from gec_rules.edit import apply_edits
from gec_rules.methods.common.alignment import operations
from gec_rules.methods.common.pairs import Pair, corrected
from gec_rules.methods.phrases import PhraseRule, PhraseTable, load_table
from gec_rules.methods.phrases.matching import PhraseFinder
from gec_rules.methods.phrases.training import applied, condensed, feasible_rules, mine_phrases
from scorer import GoldEdit, InputError

SEEDED = settings(derandomize=True, max_examples=150, deadline=None)
SENTENCES = st.lists(st.sampled_from("abc"), max_size=8)


def pair(wrong, right):
    return Pair(wrong.split(), right.split())


def sides(rules):
    return [(rule.wrong, rule.right) for rule in rules]


def table(*rules):
    return PhraseTable(PhraseRule(wrong, right, rank) for rank, (wrong, right) in enumerate(rules, 1))


MOVIE = pair(
    "I still don't know where is it in the movie", "I still don't understand where it is in the movie"
)


def test_the_involved_words_are_those_of_tables_1_and_2():
    steps = operations(*MOVIE)
    involved = {word for a, b, c, d in steps for word in MOVIE.wrong[a:b] + MOVIE.right[c:d]}
    assert (len(steps), involved) == (3, {"it", "is", "know", "understand"})


def test_a_change_of_order_alone_gives_a_rule():
    found = mine_phrases([pair("I with him had dinner .", "I had dinner with him .")])
    assert sides(found) == [("with him had dinner", "had dinner with him")]


def test_the_feasible_rule_of_table_3_is_what_matching_all_candidates_finds():
    wrong, right = map(tuple, MOVIE)
    lefts, rights = (
        {own[at : at + size] for size in range(1, 5) for at in range(len(own))} for own in (wrong, right)
    )
    feasible = {rule for rule in product(lefts, rights) if applied(*rule, wrong) == right}
    (group,) = feasible_rules(MOVIE, 4, whole_sentences=True)
    assert (
        {own[:2] for own in group}
        == feasible
        == {(("know", "where", "is", "it"), ("understand", "where", "it", "is"))}
    )


def test_each_difference_gives_rules_of_its_own_by_default():
    assert set(sides(mine_phrases([MOVIE]))) == {("know", "understand"), ("is it", "it is")}


def test_a_rule_that_spoils_the_rest_of_its_sentence_is_not_feasible():
    (group,) = feasible_rules(pair("the cat saw the dog", "the cat saw a dog"), 2, False)
    assert {own.wrong for own in group} == {("saw", "the"), ("the", "dog")}


def test_condensing_follows_table_5():
    counts = {"at": 5000, "surprised at": 702, "am surprised at": 10, "I am surprised at": 10}
    (group,) = feasible_rules(pair("I am surprised at", "I am surprised by"), 4, False)
    frequency = Counter({tuple(text.split()): count for text, count in counts.items()})
    assert [own.wrong for own in condensed(group, frequency, 10)] == [("am", "surprised", "at")]
    assert [len(own.wrong) for own in condensed(group, frequency, 9)] == [4]


def test_went_to_shopping_loses_its_subject_but_no_more():
    correct = ["I went to school", "a guide to shopping and eating"] * 11
    found = mine_phrases([pair("I went to shopping .", "I went shopping .")], map(str.split, correct))
    assert ("went to shopping", "went shopping") in sides(found)
    assert found.edits(["We", "went", "to", "school"]) == []


def test_the_two_rankings_and_the_filters():
    pairs = [pair("waked", "woke"), *[pair("teh", "the")] * 3, pair("teh", "teh")]
    assert [rule.wrong for rule in mine_phrases(pairs)] == ["waked", "teh"]
    assert list(mine_phrases(pairs, ranking="coverage"))[0] == PhraseRule("teh", "the", 1, 3, 4, 1)
    assert sides(mine_phrases(pairs, min_fixes=2)) == [("teh", "the")]
    assert sides(mine_phrases(pairs, min_precision=0.8)) == [("waked", "woke")]


def test_any_language_with_tokens():
    found = mine_phrases([pair("メール を 届い たら", "メール が 届い たら")], condense=0, correct=[["を"]])
    words = ["荷物", "を", "届い", "た"]
    assert apply_edits(words, found.edits(words))[1] == "が"


@SEEDED
@given(SENTENCES, SENTENCES)
def test_the_alignment_is_a_shortest_one(wrong, right):
    steps, words = operations(wrong, right), wrong[:]
    for start, end, first, last in reversed(steps):
        words[start:end] = right[first:last]
    assert (words, len(steps)) == (right, Levenshtein.distance(wrong, right))


@SEEDED
@given(st.sets(st.lists(st.sampled_from("abc"), min_size=1, max_size=3).map(tuple)), SENTENCES)
def test_the_finder_finds_every_occurrence(phrases, words):
    expected = {
        (at, own) for own in phrases for at in range(len(words)) if tuple(words[at : at + len(own)]) == own
    }
    assert set(PhraseFinder(phrases).find(words)) == expected


def test_edits_are_minimal_and_the_better_rule_wins():
    rules = table(("am worry about", "am worried about"), ("worry", "fear"), ("for long", "for a long"))
    words = ["I", "am", "worry", "about", "it", "for", "long"]
    assert [(own.start, own.end, own.replacement) for own in rules.edits(words)] == [
        (2, 3, "worried"),
        (6, 6, "a"),
    ]
    assert [own.replacement for own in rules.edits(words, taken=[(6, 6)])] == ["worried"]


def test_a_table_survives_saving(tmp_path):
    rules = [PhraseRule('" x "', '"', 1, 2, 3, 4), PhraseRule("# rank", "", 2, 1, 1, 0)]
    path = tmp_path / "rules.tsv"
    path.write_text("".join(PhraseTable(rules).lines()), encoding="utf-16")
    assert list(load_table(path)) == rules


def test_accents_match_in_either_unicode_form(tmp_path):
    assert len(mine_phrases([pair("cafe\u0301", "caf\u00e9")])) == 0
    (tmp_path / "rules.tsv").write_text('"1"\t"cafe\u0301"\t""\n', encoding="utf-8")
    rules = load_table(tmp_path / "rules.tsv")
    assert [rules.edits([word])[0].replacement for word in ("cafe\u0301", "caf\u00e9")] == ["", ""]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1\ta\tb\nx\ta\tb\n", ":2: the rank and the counts"),
        ("#REF!\ta\tb\n", ":1: the rank and the counts"),
        ("1,a,b\n", ":1: expected 3 or 6 columns"),
        ("1\t\tb\n", ":1: the wrong phrase"),
        ("# gec-rules phrase table, version 2\n", ":1: this table has another format version"),
        ("", "holds no phrase rules"),
    ],
)
def test_a_bad_table_names_its_line(tmp_path, text, cause):
    (tmp_path / "rules.tsv").write_text(text)
    with pytest.raises(InputError, match=cause):
        load_table(tmp_path / "rules.tsv")


def test_an_error_with_no_correction_stays_in_the_right_sentence():
    edits = [GoldEdit(2, 2, ("a",), "M:DET"), GoldEdit(0, 1, ("",), "UNK"), GoldEdit(1, 2, ("has",), "SVA")]
    assert corrected(["He", "have", "cat"], edits) == ["He", "has", "a", "cat"]
