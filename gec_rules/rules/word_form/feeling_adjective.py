from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    DEGREES,
    FINITE_BE,
    LINKING_VERBS,
    OBJECTS,
    SUBJECTS,
    TIMES,
    is_break,
    is_person,
    quoted,
)
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

# Each feeling's stem, and the prepositions with which a person has it.
FEELINGS = {
    "interest": "in", "bor": "with of", "excit": "about for", "surpris": "at by", "confus": "about by",
    "disappoint": "with in by about", "embarrass": "about by", "tir": "of from", "exhaust": "from",
    "frighten": "of by", "worry": "about", "annoy": "with at by about", "amaz": "by", "shock": "at by",
    "satisfy": "with", "frustrat": "with by about", "depress": "about", "fascinat": "by with",
    "terrify": "of by", "relax": "", "thrill": "about with", "pleas": "with", "disgust": "with by",
    "amus": "by", "irritat": "by with", "astonish": "at by",
}  # fmt: skip
FELT = {
    f"{stem}ing": f"{stem[:-1]}ied" if stem.endswith("y") and stem != "annoy" else f"{stem}ed"
    for stem in FEELINGS
}
CAUSING = {felt: causing for causing, felt in FELT.items()}
# A person is seldom called these.
SELDOM_OF_PEOPLE = words(
    "exciting surprising confusing tiring exhausting shocking embarrassing disappointing"
)
# These may be said of `it`, an animal, or of a look, a day or a mood.
ALSO_OF_THINGS = words("frightened tired exhausted terrified pleased confused")
EVENTS = words(
    "film movie book story lesson game match trip journey news job work holiday lecture show concert "
    "experience subject idea result day life place museum question test exam novel programme flight speech "
    "situation ending meeting homework hobby sport activity instruction explanation map noise weather"
)


def _linked_subject(word: Token) -> tuple[Token, Token]:
    """The verb that links the word to a subject, and that subject."""
    verb = word.before
    while verb.is_adverb or verb.lower in ("bit", "a", "little"):
        verb = verb.before
    if verb.lower in SUBJECTS and verb.before.lower in FINITE_BE:
        return verb.before, verb
    if verb.lower in ("me", "us", "him") and verb.before.lemma == "make":
        return verb.before, verb
    if verb.lemma not in LINKING_VERBS:
        return NOTHING, NOTHING
    return verb, Clause(verb.head if verb.label == "aux" else verb).subject


def _felt_by_thing(word: Token, subject: Token) -> Outcome:
    after = word.after
    if after.lower == "by" or word.lower in ("satisfied", "relaxed"):
        return None
    is_attribute = after.lemma in EVENTS and word.before.tag in ("DT", "RB") and word.label == "amod"
    is_it = subject.lower in ("it", "this") and (is_break(after) or after.lower in ("to", "for", "that"))
    is_event = subject.lemma in EVENTS and not after.is_noun
    if not (is_event or ((is_it or is_attribute) and word.lower not in ALSO_OF_THINGS)):
        return None
    cause = after if is_attribute else subject
    reason = f"{quoted(cause)} causes the feeling, so the adjective ends in -ing."
    return fix(replace(word, CAUSING[word.lower], "JJ"), context=[cause], reason=reason)


@rule(
    "feeling-adjective",
    "Wform",
    on="words",
    words=[*FELT, *CAUSING],
    confidence=0.75,
    reason="The -ed adjective tells what a person feels; the -ing adjective, what causes the feeling.",
    wrong={
        "She is interesting in art .": "She is interested in art .",
        "The film was very bored .": "The film was very boring .",
    },
    right=["He is an interesting man .", "My teacher is boring .", "The class was bored ."],
)
def feeling_adjective(word: Token, lexicon: Lexicon) -> Outcome:
    verb, subject = _linked_subject(word)
    if word.lower in CAUSING:
        return _felt_by_thing(word, subject)
    stem, after = word.lower.removesuffix("ing"), word.after
    has_object = (after.is_noun and after.lemma not in TIMES) or after.tag in ("DT", "PRP", "PRP$")
    if has_object or not (subject.lower in (SUBJECTS | OBJECTS) - {"it"} or is_person(subject)):
        return None
    is_graded = word.before.lower in DEGREES
    if stem in ("worry", "relax") and not is_graded and verb.lemma != "feel":
        return "it may be a progressive"
    is_own = subject.lower in ("i", "we", "me", "us") and stem not in ("amaz", "annoy", "interest")
    is_seldom = (
        word.lower in SELDOM_OF_PEOPLE
        and subject.lower != "they"
        and ((after.is_word and after.lower != "and") or stem in ("tir", "exhaust"))
    )
    if not (is_own or is_seldom or verb.lemma == "feel" or after.lower in FEELINGS[stem].split()):
        return "a person may cause the feeling"
    reason = f"{quoted(subject)} has the feeling, so the adjective ends in -ed."
    return fix(replace(word, FELT[word.lower], "JJ"), context=[verb, subject], reason=reason)
