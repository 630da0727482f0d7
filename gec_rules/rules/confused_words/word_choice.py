from random import Random
from typing import NamedTuple

from gec_rules.morphology.inflection import BE_FORMS, verb_form
from gec_rules.morphology.sound import indefinite_article
from gec_rules.morphology.wordlists import rows
from gec_rules.rules.choices import Room, Scene, Site, choice
from gec_rules.rules.confused_words.word_features import set_features
from gec_rules.rules.confused_words.word_wording import word_clue
from gec_rules.rules.context import Context
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Change, Fix, Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.rules.wording import Wording
from gec_rules.syntax.sentence import Token


class WordSet(NamedTuple):
    kind: str
    words: list[str]


SETS = [WordSet(kind, members.split()) for kind, members in rows("confused-words.tsv")]
BY_WORD = {word: own for own in SETS if own.kind != "verb" for word in own.words}
BY_LEMMA = {word: own for own in SETS if own.kind == "verb" for word in own.words}
KINDS = list(dict.fromkeys(own.kind for own in SETS))
CLASSES = ("first", "second", "third", "fourth", "fifth")
RATES = {"look-alike": 0.04, "determiner": 0.03, "near-synonym": 0.03, "verb": 0.025}


def _set_of(word: Token) -> WordSet | None:
    if word.lower in BY_WORD:
        return BY_WORD[word.lower] if word.text.islower() or not word.before.is_word else None
    is_auxiliary = word.label == "aux" or word.after.lower in ("n't", "not")
    return BY_LEMMA.get(word.lemma) if word.is_verb and not is_auxiliary else None


def _members(word: Token) -> list[str]:
    own = _set_of(word)
    return own.words if own else []


def _change(word: Token, option: int) -> Change | None:
    own = _set_of(word)
    assert own
    other = own.words[option]
    return replace(word, verb_form(other, word.tag) if own.kind == "verb" else other)


def _fix(word: Token, option: int) -> Outcome:
    if word.lower in ("this", "these") and word.label == "det":
        return "before a noun, this is left to the rules of number"
    change = _change(word, option)
    reason = f"Among these words, “{change.text}” is usual, not “{word.text}”." if change else None
    article = word.before
    sound = (
        [replace(article, indefinite_article(change.text))] if change and article.lower in ("a", "an") else []
    )
    return fix(change, *sound, context=[word.before, word.after], reason=reason)


def _features(word: Token, context: Context) -> list[str]:
    own = _set_of(word)
    assert own
    return set_features(own.words[0], word, context)


def _kind(made: Fix) -> str:
    own = _set_of(made.changes[0].token)
    return own.kind if own else ""


class WordSignals(NamedTuple):
    set_kind: float

    @classmethod
    def of(cls, site: Site, option: int, scene: Scene) -> "WordSignals":
        own = _set_of(site.choice.word)
        return cls(KINDS.index(own.kind) if own else -1)


def _errors(word: Token, lexicon: Lexicon, random: Random) -> Errors:
    own = _set_of(word)
    return [(2 * RATES[own.kind], "Wci", [_change(word, random.randrange(len(own.words)))])] if own else []


@choice(
    "word-choice",
    "Wci",
    on="words",
    words=[*BY_WORD, *(verb_form(verb, tag) or verb for verb in BY_LEMMA for tag in BE_FORMS)],
    classes=CLASSES,
    features=_features,
    wording=Wording(word_clue, options=_members),
    room=Room(280_000),
    signals=WordSignals,
    spoil=_errors,
    kind=_kind,
    reader_bar=0.57,
    reason="Among these words, a word that is often confused with this one is usual.",
    wrong={"I thing that you are right .": "I think that you are right ."},
    right=["It was a quiet evening at home ."],
)
def word_choice(word: Token, lexicon: Lexicon) -> Choice | None:
    own = _set_of(word)
    if own is None:
        return None
    written = own.words.index(word.lemma if own.kind == "verb" else word.lower)
    return Choice(word, written, tuple(range(len(own.words))), word, _fix)
