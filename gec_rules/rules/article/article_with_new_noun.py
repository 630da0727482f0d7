from gec_rules.morphology.dictionary import is_known
from gec_rules.morphology.wordlists import words
from gec_rules.rules.article.conditions import DEFINITE_ADJECTIVES, bare_noun_exception
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, add_article, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.phrases import NounPhrase

# Before a noun phrase's first word: places where something new is brought in.
OCCUPATION = Frames(
    "i|he|she|you|NN|NNP am|'m|is|'s|was|are|'re|+become (@not) (RB) _",
    "to|@modal be|become _",
    "+work|job (RB) as _",
)
EXISTENCE = Frames("there is|'s|was (@not) (also) _", "^ is|was there _")
DESCRIPTION = Frames("i|he|she|it|this|that|NN|NNP am|'m|is|'s|was|+become (@not) (RB) _", "such|quite _")
POSSESSION = Frames(
    "+have|+see|+meet|+buy|+need|+want|+own|+rent|+get|+find|+wear|+write|+send|+book&VB* (got) _"
)
ALSO_UNCOUNTED = words(
    "room sense class force reason cause need talk word order business fact chance time source"
)
NOT_PLAIN = DEFINITE_ADJECTIVES | words("other own such no enough half more most less")


@rule(
    "article-with-new-noun",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.85,
    reason="A countable noun that says what someone is, has or finds takes `a` or `an`.",
    wrong={
        "Her mother is architect .": "Her mother is an architect .",
        "There is spider in the bath .": "There is a spider in the bath .",
        "We bought new sofa .": "We bought a new sofa .",
        "It is very old city .": "It is a very old city .",
    },
    right=[
        "She is head of the school .",
        "There is water in the bath .",
        "He is teacher and pupil at once .",
    ],
)
def article_with_new_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun, first = phrase.head, phrase.first
    if phrase.is_plural or not phrase.is_bare or not noun.is_common_noun:
        return None
    is_occupation = noun.lower in lexicon["occupations"]
    is_listed = is_occupation or noun.lower in lexicon["count-nouns"]
    use = lexicon.noun(noun.lemma)
    is_counted_here = (
        use.seen >= 30 and use.indefinite > 2 * use.bare and (first in EXISTENCE or phrase.adjectives)
    )
    if not (is_listed or use.is_count or is_counted_here):
        return None
    if not all(is_known(word.lower) or not word.text.islower() for word in phrase.adjectives):
        return "a word before the noun is not in the dictionary"
    if noun.lower in ALSO_UNCOUNTED:
        return "the noun has a sense in which it is not counted"
    if any(word.lower in NOT_PLAIN or word.tag in ("JJS", "RBS") for word in first.until(noun)):
        return "a word before the noun asks for `the`, or for no article"
    if is_occupation and first in OCCUPATION and noun.after.lower not in ("of", "to", "enough"):
        confidence = 0.92 if first.before.lower != "as" else 0.85
    elif first in EXISTENCE:
        confidence = 0.88 if is_listed else 0.7
    elif phrase.adjectives and first in DESCRIPTION and noun.after.lower != "of":
        confidence = 0.85 if is_listed else 0.7
    elif is_listed and (first in POSSESSION or first in DESCRIPTION and first.before.before.tag == "PRP"):
        confidence = 0.7
    elif phrase.adjectives and (
        first in POSSESSION or (is_listed and first.before.lower in ("in", "at", "on", "with", "for"))
    ):
        confidence = 0.55
    else:
        return None
    exception = bare_noun_exception(phrase, lexicon)
    if exception and not (first.before.lower == "not" and first is noun and not phrase.is_coordinated):
        return exception
    article = add_article(phrase, "a")
    reason = f"`{noun.text}` can be counted, and is new here, so it takes `{article.text}`."
    return unless_right(fix(article, relies_on=[noun], confidence=confidence, reason=reason), lexicon)
