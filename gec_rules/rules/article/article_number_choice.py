from gec_rules.morphology.sound import indefinite_article
from gec_rules.rules.declaration import WEIGHED, Choice, rule
from gec_rules.rules.fixes import Change, Outcome, add_article, delete, fix, replace, to_plural, to_singular
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase

ARTICLE_CLASSES = ("", "a", "the")
CLASSES = tuple(
    f"{article} {number}".strip() for article in ARTICLE_CLASSES for number in ("singular", "plural")
)
A_PLURAL = CLASSES.index("a plural")


def article_class(phrase: NounPhrase) -> int:
    return ARTICLE_CLASSES.index("a" if phrase.is_indefinite else phrase.article.lower)


def change_article(phrase: NounPhrase, article: str) -> Change | None:
    if not phrase.article:
        return add_article(phrase, article)
    word = indefinite_article(phrase.article.after.text) if article == "a" else article
    return replace(phrase.article, word) if article else delete(phrase.article)


def _fix(phrase: NounPhrase, option: int) -> Outcome:
    article, plural = divmod(option, 2)
    changes = []
    if option == A_PLURAL:
        return "`a` does not go with a plural"
    if article != article_class(phrase):
        changes.append(change_article(phrase, ARTICLE_CLASSES[article]))
    if plural != phrase.is_plural:
        changes.append(to_plural(phrase.head) if plural else to_singular(phrase.head))
    return fix(*changes, relies_on=[phrase.head, phrase.determiner])


@rule(
    "article-number-choice",
    "ArtOrDet",
    on="noun phrases",
    profiles=WEIGHED,
    classes=CLASSES,
    reason="In this context, the noun usually has another article or number.",
    wrong={"This plays important role in our economy .": "This plays an important role in our economy ."},
    right=["She grew up in a loving , noisy and generous family ."],
)
def article_number_choice(phrase: NounPhrase, lexicon: Lexicon) -> Choice | str | None:
    if not phrase.head.is_common_noun:
        return None
    if not phrase.is_ordinary:
        return "the noun may be part of a name or a compound"
    written = 2 * article_class(phrase) + phrase.is_plural
    is_open = phrase.article or phrase.has_room_for_article
    return Choice(phrase.head, written, (0, 1, 2, 3, 4, 5) if is_open else (0, 1), phrase, _fix)
