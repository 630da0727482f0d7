from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, add_article, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "fixed-phrase",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.75,
    reason="This is a fixed phrase, and its article does not vary.",
    wrong={
        "On other hand , it is cheap .": "On the other hand , it is cheap .",
        "We went there by the bus .": "We went there by bus .",
    },
    right=["In past years it was cheap .", "We met by the bus stop ."],
)
def fixed_phrase(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun, opening = phrase.head, phrase.article or phrase.first
    if noun.lower not in lexicon.article_phrase_words:
        return None
    if phrase.determiner is not phrase.article or noun.after.is_noun:
        return None
    inner = [word.lower for word in (*opening.until(noun), noun)]
    for lead in ([opening.before.lower], [opening.before.before.lower, opening.before.lower]):
        for tail in ([], [noun.after.lower]):
            correct = lexicon.article_phrases.get(" ".join(lead + inner + tail))
            if correct and phrase.article:
                is_described = not tail and noun.after.lower in ("of", "that", "which")
                return "the noun is described" if is_described else fix(delete(opening), relies_on=[noun])
            if correct:
                return fix(add_article(phrase, correct.split()[len(lead)]), relies_on=[noun])
    return None
