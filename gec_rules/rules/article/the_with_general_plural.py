from gec_rules.rules.article.conditions import DEFINITE_ADJECTIVES
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "the-with-general-plural",
    "ArtOrDet",
    on="noun phrases",
    confidence=0.35,
    reason="A plural that stands for its whole kind takes no `the`.",
    wrong={"The young people need more sleep .": "Young people need more sleep ."},
    right=["The people who live here are kind .", "The young people left at six ."],
)
def the_with_general_plural(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun = phrase.head
    if not (phrase.is_plural and phrase.determiner.lower == "the" and phrase.is_ordinary):
        return None
    if noun.label != "nsubj" or lexicon.noun(noun.lemma).plural < 0.75:
        return None
    if noun.children[-1].index > noun.index or phrase.determiner.before.lower in ("all", "both"):
        return "a noun that is described may take `the`"
    if any(word.tag != "JJ" or word.lower in DEFINITE_ADJECTIVES for word in phrase.modifiers):
        return "a word before the noun picks out certain ones"
    if Clause(noun.head).first_verb.tag not in ("VBP", "MD"):
        return "only the present tense makes a general statement"
    return fix(delete(phrase.determiner), relies_on=[noun], confidence=None if phrase.modifiers else 0.2)
