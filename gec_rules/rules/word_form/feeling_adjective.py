from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DEGREES, LINKING_VERBS, SUBJECTS, is_break, is_person, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

# Each feeling, and the prepositions with which a person has it.
FEELINGS = {
    "interest": "in", "bor": "with of", "excit": "about for", "surpris": "at by", "confus": "about by",
    "disappoint": "with in by about", "embarrass": "about by", "tir": "of from", "exhaust": "from",
    "frighten": "of by", "worry": "about", "annoy": "with at by about", "amaz": "at by", "shock": "at by",
    "satisfy": "with", "frustrat": "with by about", "depress": "about", "fascinat": "by with",
    "terrify": "of by", "relax": "", "thrill": "about with", "pleas": "with", "disgust": "with by",
}  # fmt: skip
CAUSING = {f"{stem}ing": stem for stem in FEELINGS}
FEELING = {f"{stem.replace('y', 'i') if stem[-1] == 'y' else stem}ed": stem for stem in FEELINGS}
# A person is seldom called these.
SELDOM_OF_PEOPLE = words(
    "exciting surprising confusing tiring exhausting shocking embarrassing disappointing"
)
EVENTS = words(
    "film movie book story lesson class game match trip journey news job work party holiday lecture show "
    "concert experience subject idea result day life place city museum question test exam novel programme"
)


def _linked_subject(word: Token) -> tuple[Token, Token]:
    """The verb that links the word to a subject, and that subject."""
    verb = word.before
    while verb.is_adverb or verb.lower in ("bit", "a", "little"):
        verb = verb.before
    if verb.lemma not in LINKING_VERBS:
        return NOTHING, NOTHING
    return verb, Clause(verb.head if verb.label == "aux" else verb).subject


@rule(
    "feeling-adjective",
    "Wform",
    on="words",
    words=[*CAUSING, *FEELING],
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
    after = word.after
    if word.lower in FEELING:
        is_thing = subject.lemma in EVENTS - {"class", "party", "city"} and not after.is_noun
        is_it = (
            subject.lower in ("it", "this")
            and word.lower not in ("frightened", "tired", "exhausted", "terrified")
            and (is_break(after) or after.lower in ("to", "for"))
        )
        is_attribute = (
            after.lemma in EVENTS - {"class", "party", "city"}
            and word.before.tag in ("DT", "RB")
            and word.label == "amod"
            and word.lower not in ("relaxed", "tired", "confused")
        )
        if (
            not (is_thing or is_it or is_attribute)
            or after.lower == "by"
            or word.lower in ("satisfied", "relaxed")
        ):
            return None
        reason = (
            f"{quoted(after if is_attribute else subject)} causes the feeling, so the adjective ends in -ing."
        )
        return fix(replace(word, f"{FEELING[word.lower]}ing", "JJ"), context=[verb, subject], reason=reason)
    stem = CAUSING[word.lower]
    if (
        not (subject.lower in SUBJECTS - {"it"} or is_person(subject))
        or after.is_noun
        or after.tag in ("DT", "PRP", "PRP$")
    ):
        return None
    is_first_person = subject.lower in ("i", "we") and stem not in (
        "relax",
        "worry",
        "amaz",
        "annoy",
        "interest",
    )
    has_cause = after.lower in FEELINGS[stem].split() and (stem != "worry" or word.before.lower in DEGREES)
    is_seldom = (
        word.lower in SELDOM_OF_PEOPLE
        and subject.lower != "they"
        and after.lower in ("to", "when", "that", "because", "after")
    )
    if not (has_cause or is_first_person or is_seldom or verb.lemma == "feel"):
        return "a person may cause the feeling"
    felt = next(own for own in FEELING if FEELING[own] == stem)
    reason = f"{quoted(subject)} has the feeling, so the adjective ends in -ed."
    return fix(replace(word, felt, "JJ"), context=[verb, subject], reason=reason)
