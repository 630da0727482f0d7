from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import TIMES, is_break, is_finite, is_person, past_adverbs, quoted, stretch
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import NOTHING, Token


def _noun_phrase_opens_clause(noun: Token) -> bool:
    first = noun
    while (
        first.before.tag in ("DT", "PRP$", "POS", "CD")
        and first.before.lower != "that"
        or first.before.is_noun
        or first.before.is_adjective
    ):
        first = first.before
    before = first.before
    if (
        any(word.lemma in TIMES for word in (*first.until(noun), noun))
        or first is noun
        and not (noun.is_name or is_plural(noun))
    ):
        return False
    return (
        not before
        or before.lower in ("because", "if", "when", "although")
        or before.lower in ("that", "think")
        and before.label != "det"
    )


@rule(
    "doubled-subject",
    "Pron",
    on="words",
    words="he she it they",
    confidence=0.75,
    reason="A clause has one subject; a pronoun does not repeat it.",
    wrong={"My parents they live in Rome .": "My parents live in Rome ."},
    right=["The book she wrote is long .", "That night he left .", "The people they met were kind ."],
)
def doubled_subject(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun, verb = pronoun.before, past_adverbs(pronoun.after)
    if (
        noun.lower in ("which", "who")
        and noun.before.is_noun | (noun.before.lower == ",")
        and verb.lemma == "be"
        and verb.label != "aux"
    ):
        is_same = (noun.lower == "which") == (pronoun.lower == "it") or pronoun.lower == "they"
        is_whole = verb.after.is_word and not is_break(verb.after.after) or verb.after.is_adjective
        if (
            is_same
            and is_whole
            and not any(word.tag in ("TO", "VBG") for word in stretch(verb))
            and noun.before.lower not in ("idea", "question")
        ):
            return fix(
                delete(pronoun),
                context=[noun],
                confidence=0.65,
                reason=f"{quoted(noun)} is already the subject.",
            )
    if not (noun.is_noun and is_finite(verb)) or not _noun_phrase_opens_clause(noun):
        return None
    is_human = is_person(noun) or noun.is_name
    fits = (
        is_plural(noun)
        if pronoun.lower == "they"
        else not is_plural(noun) and (is_human if pronoun.lower != "it" else not is_person(noun))
    )
    if not fits:
        return None
    later = stretch(verb)
    rival = next(
        (
            word
            for word in later
            if is_finite(word) or word.tag == "CC" or word.label == "mark" or word.tag[:1] == "W"
        ),
        NOTHING,
    )
    if is_finite(rival) or noun.lower in words("matter way reason thing things fact problem truth chances"):
        return "the pronoun may open a relative clause"
    if not later or noun.before.lower == "the" and not (verb.lemma == "be" or verb.child("dobj")):
        return "the pronoun may open a relative clause"
    if verb.lower == "'s":
        return fix(
            delete(pronoun),
            replace(verb, "has" if verb.after.lower in ("got", "been") else "is"),
            context=[noun],
        )
    return fix(delete(pronoun), context=[noun], reason=f"{quoted(noun)} is already the subject.")
