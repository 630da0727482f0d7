from gec_rules.morphology.sound import indefinite_article
from gec_rules.rules.article.article_number_features import noun_phrase_features
from gec_rules.rules.article.article_number_signals import FORMS, NUMBERS, NounSignals
from gec_rules.rules.article.article_number_wording import WORDING
from gec_rules.rules.article.spoiling import noun_errors
from gec_rules.rules.choices import Room, choice, kind_by_action, option_fix
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import (
    Change,
    Fix,
    Outcome,
    add_article,
    delete,
    replace,
    to_plural,
    to_singular,
)
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase

CLASSES = tuple(f"{article} {number}".strip() for article, number in FORMS)


def article_of(phrase: NounPhrase) -> str:
    return "a" if phrase.is_indefinite else phrase.article.lower


def change_article(phrase: NounPhrase, article: str) -> Change | None:
    if not phrase.article:
        return add_article(phrase, article)
    word = indefinite_article(phrase.article.after.text) if article == "a" else article
    return replace(phrase.article, word) if article else delete(phrase.article)


def _fix(phrase: NounPhrase, option: int) -> Outcome:
    article, number = FORMS[option]
    changes, is_plural = [], number == "plural"
    if article == "a" and is_plural:
        return "`a` does not go with a plural"
    if article != article_of(phrase):
        changes.append(change_article(phrase, article))
    if is_plural != phrase.is_plural:
        changes.append(to_plural(phrase.head) if is_plural else to_singular(phrase.head))
    return option_fix(changes, relies_on=[phrase.head, phrase.determiner])


def _kind(made: Fix) -> str:
    kind = kind_by_action(made)
    return kind if kind != "insert" else "insert the" if made.changes[0].text == "the" else "insert a"


@choice(
    "article-number-choice",
    "ArtOrDet",
    on="noun phrases",
    classes=CLASSES,
    features=noun_phrase_features,
    wording=WORDING,
    room=Room(1_550_000),
    signals=NounSignals,
    spoil=noun_errors,
    kind=_kind,
    reason="In this context, the noun usually has another article or number.",
    wrong={"This plays important role in our economy .": "This plays an important role in our economy ."},
    right=["She grew up in a loving , noisy and generous family ."],
)
def article_number_choice(phrase: NounPhrase, lexicon: Lexicon) -> Choice | str | None:
    if not phrase.head.is_common_noun:
        return None
    if not phrase.is_ordinary:
        return "the noun may be part of a name or a compound"
    written = FORMS.index((article_of(phrase), NUMBERS[phrase.is_plural]))
    is_open = phrase.article or phrase.has_room_for_article
    return Choice(phrase.head, written, (0, 1, 2, 3, 4, 5) if is_open else (0, 1), phrase, _fix)
