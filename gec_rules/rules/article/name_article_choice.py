from gec_rules.rules.article.article_number_choice import ARTICLE_CLASSES, article_class, change_article
from gec_rules.rules.declaration import WEIGHED, Choice, rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


def _fix(phrase: NounPhrase, option: int) -> Outcome:
    if phrase.article.text.istitle() and phrase.article.before:
        return "an article with a capital letter is part of the name"
    if phrase.first.text[:1].isdigit():
        return "a date or a number may go either way"
    return fix(change_article(phrase, ARTICLE_CLASSES[option]), context=[phrase.head])


@rule(
    "name-article-choice",
    "ArtOrDet",
    on="noun phrases",
    profiles=WEIGHED,
    classes=("no article", "a", "the"),
    reason="This name usually has another article, or none.",
    wrong={"They sailed across Black Sea .": "They sailed across the Black Sea ."},
    right=["The wedding will take place in June ."],
)
def name_article_choice(phrase: NounPhrase, lexicon: Lexicon) -> Choice | None:
    if phrase.head.is_name and (phrase.article or phrase.has_room_for_article):
        return Choice(phrase.head, article_class(phrase), (0, 1, 2), phrase, _fix)
    return None
