import lemminflect
import pytest

from gec_rules.morphology import dictionary
from gec_rules.morphology.inflection import lemma, match_case, plural_of, verb_form, verb_tags
from gec_rules.morphology.sound import indefinite_articles


@pytest.mark.parametrize("verb", ["go", "swim", "carry", "stop", "write", "teach", "have", "do"])
def test_verb_forms_are_lemminflects(verb):
    for tag in ("VBD", "VBN", "VBG", "VBZ"):
        assert verb_form(verb, tag) == lemminflect.getInflection(verb, tag, inflect_oov=False)[0]
        assert verb in dictionary.lemmas(verb_form(verb, tag), "verb")


def test_irregular_and_invariant_nouns():
    nouns = ["child", "mouse", "person", "sheep", "criterion", "city", "check-list"]
    assert list(map(plural_of, nouns)) == [
        "children",
        "mice",
        "people",
        "sheep",
        "criteria",
        "cities",
        "check-lists",
    ]


def test_no_form_is_invented():
    assert lemminflect.getInflection("blorf", "VBD")
    assert [plural_of("blorf"), verb_form("blorf", "VBD"), verb_tags("blorfed")] == [None, None, set()]


def test_lemmas_of_contractions_and_ambiguous_forms():
    pairs = [("'re", "VBP"), ("'ve", "VBP"), ("wo", "MD"), ("lives", "NNS"), ("lives", "VBZ"), ("saw", "VBD")]
    assert [lemma(*pair) for pair in pairs] == ["be", "have", "will", "life", "live", "see"]


def test_a_regular_past_is_a_participle_too():
    assert all("VBN" in verb_tags(word) for word in ("burned", "burnt", "focused", "dreamed"))
    assert "VBN" not in verb_tags("went")


@pytest.mark.parametrize(
    "word, model, expected",
    [
        ("has", "Have", "Has"),
        ("has", "HAVE", "HAS"),
        ("an", "A", "An"),
        ("ebooks", "eBook", "eBooks"),
        ("'re", "’s", "’re"),
    ],
)
def test_case_follows_the_original(word, model, expected):
    assert match_case(word, model) == expected


@pytest.mark.parametrize(
    "allowed, words",
    [
        (
            {"an"},
            "hour honest umbrella unusual FBI MRI mp3 X-ray 8 11 18th 80s 11,000 1800s $8 e-mail SOS "
            "uninformed mRNA",
        ),
        ({"a"}, "house university European one-way NASA UN U-turn 1 100 110 180 USB year unanimous ewe once"),
        ({"a", "an"}, "historic herb SQL élan %"),
    ],
)
def test_a_and_an_go_by_sound(allowed, words):
    assert [word for word in words.split() if indefinite_articles(word) != allowed] == []
