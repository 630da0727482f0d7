from itertools import islice

from gec_rules.morphology.families import Family, can_be, families
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import OWNERS, SUBJECTS, backwards, is_person, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

GRADED = Frames(
    "!the|this|that|@owner very|extremely|incredibly _",
    "@be|+feel|+look|+become|+seem (@not) so|too|really|quite _ !NN*|of",
    "@be|+feel|+become (@not) more|less _ than",
    "@be (@not) as _ as",
    "@be (@degree) JJ and _&!@participle .|^",
    "is|was the most _ NN",
)
# These nouns seldom follow `be` alone.
AFTER_BE = words(
    "importance difference difficulty danger success beauty health safety happiness intelligence "
    "confidence patience convenience anger hunger thirst fame luck pride popularity responsibility "
    "necessity possibility expense comfort honesty kindness sadness laziness noise sun wind cloud fog "
    "absence silence independence harm pain peace stress wealth strength guilt curiosity jealousy "
    "violence similarity dirt"
)
PREDICATE = Frames(
    "PRP|this|that|NN*|VBG @be|+feel&!'s (@not|@often) _ $|to|for|from|because|and|but|that|today|with|in",
    "PRP 's (@not) _ $|to|for|from|today",
    "@modal|to be _ !NN*|@ing",
)
DESCRIBED = words("food city place weather road sport job life")
ADJECTIVE_AS_NOUN = Frames(
    "the|@owner|a|an|no&!her (JJ&!more|most) _ of|between",
    "my|our|their|its|his (own) _&!poor|kind .|^|is|was|and|in|for",
    "for your _ .|^|and",
    "^ @owner _&!poor|rich VBD|VBN @object",
    "^ _ is !@subject|@article|@owner",
    "lot|lots|lack|full|sense|feeling|importance of _ .|^|in|to|because",
    "+have|+need|+lose|+show|+want|+bring (more|much|no|some|enough|great) "
    "_&!free|long|high|real|true|warm|deep|wide|various .|^|in|with",
    "+live|+be in _&poor|dangerous|peaceful|silent .|^",
)
# With `the`, these name a group or an idea.
STAND_ALONE = words(
    "poor rich young brave strong weak sick wise blind dead true safe deep kind high long ill dark"
)
VERB_AS_NOUN = Frames(
    "@article|my|your|our|their|his|its (JJ&!dead|poor|rich|young) _&!invite $|IN|@be|to|and|yesterday"
)
NOUN_AS_VERB = Frames(
    "@subject|NN* @modal (@not|RB) _ !@finite",
    "@subject do|does|did @not _",
    "+want|+need|+try|+decide|+hope|+have|+like|able|order|how|+learn|difficult|easy|+help to _ !NN|NNS",
    "$|@link i|we|they _ @article|@owner|@object|that|to|in|with|about|for",
    "^ please _",
)
TAGS = {"noun": "NN", "adjective": "JJ", "verb": "VB"}


def _describes_subject(noun: Token) -> bool:
    """Unlike `The main thing is safety`, where the noun names the subject."""
    subject = Clause(noun.head).subject
    is_concrete = subject.lower in SUBJECTS or is_person(subject) or subject.lower in DESCRIBED
    return is_concrete or noun.after.lower in ("from", "for", "to")


def _wanted(word: Token, family: Family) -> str:
    """The word class that the place calls for, if it is not the word's own."""
    if word.lower == family.noun:
        if word.lower != family.verb and word in NOUN_AS_VERB:
            return "verb"
        is_predicate = word.lower in AFTER_BE and word in PREDICATE and _describes_subject(word)
        if not (is_predicate or word in GRADED) or word.after.lower == "of":
            return ""
        return "" if any(own.lower == "there" for own in islice(backwards(word), 5)) else "adjective"
    if word.lower == family.adjective:
        is_joined = word.after.lower == "and" and word.after.after.is_adjective
        stands_alone = word.lower in STAND_ALONE and word.before.lower not in OWNERS | {"in"}
        is_noun = (is_person(word) and word.before.lower not in ("more", "much")) or word.lower in (
            "safe",
            "professional",
        )
        return "noun" if not (is_joined or stands_alone or is_noun) and word in ADJECTIVE_AS_NOUN else ""
    is_only_verb = not (can_be(word.lower, "noun") or can_be(word.lower, "adj"))
    return "noun" if is_only_verb and word in VERB_AS_NOUN else ""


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
    right=[
        "That is the very danger we feared .",
        "There is danger in it .",
        "We help the poor of the town .",
    ],
)
def word_of_family(word: Token, lexicon: Lexicon) -> Outcome:
    family = families()[word.lower]
    if word.after.lower == "-" or (word.text[0].isupper() and word.before):
        return None
    wanted = _wanted(word, family)
    if not wanted or not (new := getattr(family, wanted)):
        return None
    reason = f"This place calls for the {wanted} `{new}`, not for {quoted(word)}."
    return fix(replace(word, new, TAGS[wanted]), context=[word.before], reason=reason)
