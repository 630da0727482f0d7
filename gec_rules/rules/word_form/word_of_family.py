from itertools import islice

from gec_rules.morphology.families import Family, can_be, families
from gec_rules.morphology.wordlists import word_list, words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import OWNERS, SUBJECTS, backwards, is_person, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

WANTS_ADJECTIVE = Frames(
    "very|extremely|incredibly _",
    "@be|+feel|+look|+become|+seem (@not) so|too|really|quite _ !NN*|of",
    "@be|+feel|+become (@not) more|less _ than",
    "@be (@not) as _ as",
)
# These nouns seldom follow `be` alone.
AFTER_BE = words(
    "importance difference difficulty danger success beauty health safety happiness intelligence confidence "
    "patience convenience anger hunger thirst fame luck pride popularity responsibility necessity possibility "
    "expense comfort honesty kindness sadness laziness noise sun wind cloud fog absence silence independence"
)
PREDICATE = Frames(
    "@subject|this|that|NN* @be|+feel (@not|@often) _ $|to|for|from|because|and|but|that|today|with|in",
    "@modal|to be _ !NN*|@ing",
)
WANTS_NOUN = Frames(
    "the|@owner|a|an|no&!her (JJ&!more|most) _ of|between",
    "my|our|their|its|his (own) _&!poor|kind .|^|is|was|and|in|for",
    "for your _ .|^|and",
    "^ _&happy|healthy|honest|patient|safe|poor|free|confident is",
)
NOUN_FOR_VERB = Frames(
    "@article|my|your|our|their|his|its (JJ&!dead|poor|rich|young) _&!invite $|IN|@be|to|and"
)
WANTS_VERB = Frames(
    "@subject|NN* @modal (@not|RB) _ !@finite",
    "@subject do|does|did @not _",
    "+want|+need|+try|+decide|+hope|+have|+like|able|order|how|+learn|difficult|easy|+help to _ !NN|NNS",
    "$|@link i|we|they _ @article|@owner|@object|that|to|in|with|about|for",
)


def _is_only(word: Token, word_class: str) -> bool:
    others = {"noun", "adj", "verb"} - {word_class}
    return not any(can_be(word.lower, other) for other in others)


@rule(
    "word-of-family",
    "Wform",
    on="words",
    words=families(),
    confidence=0.7,
    reason="The place calls for another word of the same family: its adjective, its noun or its verb.",
    wrong={
        "The road is very danger .": "The road is very dangerous .",
        "We know the important of sleep .": "We know the importance of sleep .",
        "You must choice one .": "You must choose one .",
    },
    right=["That is the very danger we feared .", "There is danger in it .", "It is the best of all ."],
)
def word_of_family(word: Token, lexicon: Lexicon) -> Outcome:
    family = families()[word.lower]
    if word.after.lower == "-" or (word.text[0].isupper() and word.before):
        return None
    if word.lower == family.noun:
        new, name, tag = _for_noun(word, family)
    elif word.lower == family.adjective:
        new, name, tag = _for_adjective(word, family)
    else:
        new, name, tag = family.noun if _is_only(word, "verb") and word in NOUN_FOR_VERB else "", "noun", "NN"
    if not new or new == word.lower:
        return None
    reason = f"After {quoted(word.before)}, this place calls for the {name} `{new}`."
    return fix(replace(word, new, tag), context=[word.before], reason=reason)


def _for_noun(word: Token, family: Family) -> tuple[str, str, str]:
    if word.lower != family.verb and family.verb and word in WANTS_VERB:
        return family.verb, "verb", "VB"
    is_the_very = word.before.lower == "very" and word.before.before.lower in OWNERS | words("the this that")
    is_graded = word in WANTS_ADJECTIVE and not is_the_very
    is_predicate = word.lower in AFTER_BE and word in PREDICATE and _describes_subject(word)
    is_existential = any(own.lower == "there" for own in islice(backwards(word), 5))
    return family.adjective if (is_graded or is_predicate) and not is_existential else "", "adjective", "JJ"


def _describes_subject(word: Token) -> bool:
    """Unlike `The main thing is safety`, where the noun names the subject."""
    if word.before.tag == "POS" or word.before.lower == "'s" and word.before.before.tag != "PRP":
        return False
    subject = Clause(word.head).subject
    is_concrete = is_person(subject) or subject.lower in words("food city place weather road sport job life")
    return subject.lower in SUBJECTS or is_concrete or word.after.lower in ("from", "for", "to")


def _for_adjective(word: Token, family: Family) -> tuple[str, str, str]:
    is_group = word.lower in words(
        "poor rich young brave strong weak sick wise blind dead good true safe deep"
    )
    is_joined = word.after.lower == "and" and word.after.after.is_adjective
    if (
        word in WANTS_NOUN
        and not is_joined
        and not (is_group and word.before.lower == "the")
        and word.before.lower not in ("most", "least")
    ):
        return (
            family.noun
            if word.lower not in word_list("people") and word.lower not in ("safe", "good", "cold")
            else "",
            "noun",
            "NN",
        )
    return "", "", ""
