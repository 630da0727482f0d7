from gec_rules.rules.article.conditions import indefinite_plural_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "a-with-plural",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.55,
    reason="`A` and `an` do not go with a plural noun.",
    wrong={"They sell a beautiful shoes .": "They sell beautiful shoes ."},
    right=["We stayed a further three days .", "It is a means of escape ."],
)
def a_with_plural(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    if not phrase.is_indefinite or not phrase.is_plural:
        return None
    return indefinite_plural_exception(phrase, lexicon) or unless_right(
        fix(delete(phrase.determiner), relies_on=[phrase.head]), lexicon
    )
