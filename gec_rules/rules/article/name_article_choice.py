from gec_rules.rules.article.article_number_choice import article_of, change_article
from gec_rules.rules.article.article_number_signals import ARTICLES, NounSignals
from gec_rules.rules.article.name_article_features import name_features
from gec_rules.rules.article.name_article_wording import WORDING
from gec_rules.rules.article.spoiling import noun_errors
from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


def _fix(phrase: NounPhrase, option: int) -> Outcome:
    if phrase.article.text.istitle() and phrase.article.before:
        return "an article with a capital letter is part of the name"
    if phrase.head.text.islower():
        return "without a capital, it may be no name"
    if phrase.first.text[:1].isdigit():
        return "a date or a number may go either way"
    return fix(change_article(phrase, ARTICLES[option]), context=[phrase.head])


@choice(
    "name-article-choice",
    "ArtOrDet",
    on="noun phrases",
    classes=("no article", "a", "the"),
    features=name_features,
    wording=WORDING,
    room=Room(120_000),
    signals=NounSignals,
    spoil=noun_errors,
    reason="This name usually has another article, or none.",
    wrong={"They sailed across Black Sea .": "They sailed across the Black Sea ."},
    right=["The wedding will take place in June ."],
)
def name_article_choice(phrase: NounPhrase, lexicon: Lexicon) -> Choice | None:
    if phrase.head.is_name and (phrase.article or phrase.has_room_for_article):
        return Choice(phrase.head, ARTICLES.index(article_of(phrase)), (0, 1, 2), phrase, _fix)
    return None
