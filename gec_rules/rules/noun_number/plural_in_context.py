from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.noun_number.conditions import make_plural
from gec_rules.rules.word_classes import is_person
from gec_rules.syntax.phrases import NounPhrase

# Before a noun phrase's first word.
OF_A_GROUP = Frames(
    "most|some|all|none|half of the|@owner _", "!of|after|above|at all the|@owner _", "among the|@owner _"
)
OF_SEVERAL = Frames("both (the|@owner) _", "between the two _")
SAID_OF_SEVERAL = Frames("we|they|these|those are|were|'re|+become (@not) (RB) _")
KINDS = Frames("!a|an|very|each|any|one|the|some|RB different|all|various|these|those _&kind|type|sort of")
IN_GENERAL = Frames("@subject (RB) (do|does) (@not) (RB) +like|+love|+hate _ .|very|and|because")
CUES = words(
    "most some all none half among both between we they these those different various "
    "like likes love loves hate hates"
)
PAIRS = words("trouser jean scissor sunglass pyjama pajama")


@rule(
    "plural-in-context",
    "Nn",
    on="noun phrases",
    words=CUES | PAIRS,
    confidence=0.8,
    reason="A noun for the members of a group, or for what several people are, is plural.",
    wrong={
        "Some of my classmate live here .": "Some of my classmates live here .",
        "They are good teacher .": "They are good teachers .",
        "We sell different kind of tea .": "We sell different kinds of tea .",
    },
    right=["Most of the house is empty .", "We are family .", "She is both teacher and friend ."],
)
def plural_in_context(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    noun, first = phrase.head, phrase.first
    if phrase.is_plural or not noun.is_common_noun:
        return None
    is_someone = is_person(noun) or noun.lower in lexicon["occupations"]
    is_count = is_someone or noun.lower in lexicon["count-nouns"]
    if noun.lower in PAIRS or noun in KINDS:
        cue = noun.before
    elif noun.after.tag in ("CC", "POS", ",") and not is_someone or noun.after.tag == "POS":
        return "the noun may be one of several, or an owner"
    elif is_count and noun in IN_GENERAL:
        cue = noun.before
    elif (
        is_someone or (is_count and noun.after.lower in ("are", "were", "have", "do"))
    ) and first in OF_A_GROUP:
        cue = next(word for word in (first.before.before, first.before.before.before) if word.lower != "of")
    elif (
        is_count
        and noun.after.tag not in ("CC", ",")
        and (first in OF_SEVERAL and not noun.child("conj") or (first in SAID_OF_SEVERAL and phrase.is_bare))
    ):
        cue = first.before
    else:
        return None
    outcome = make_plural(phrase, lexicon, cue)
    reason = f"More than one `{noun.text}` is meant here."
    return outcome._replace(reason=reason) if isinstance(outcome, Fix) else outcome
