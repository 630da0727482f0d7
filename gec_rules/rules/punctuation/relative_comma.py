from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    REPORTING,
    comma,
    comma_before,
    has_finite_verb,
    is_finite,
    past_adverbs,
    stretch_before,
    stretch_from,
)
from gec_rules.syntax.sentence import NOTHING, Token

ONLY_ONE = ("mother", "father", "mum", "mom", "dad", "wife", "husband", "parents", "hometown")


def _is_identified(noun: Token, lexicon: Lexicon) -> bool:
    """A name, or someone of whom one has only one: a clause can add to it, but not pick it out."""
    if noun.lower in ONLY_ONE:
        return noun.before.tag == "PRP$"
    first = noun
    while first.before.is_name:
        first = first.before
    is_name = noun.tag == "NNP" and noun.text.istitle()
    return (
        is_name
        and first.before.tag not in ("DT", "JJ", "PRP$")
        and (noun.lower not in lexicon.spellings.common or lexicon.capital_share(noun.lower) > 0.5)
    )


def _main_verb_after(pronoun: Token) -> Token:
    """Where the clause follows the sentence's subject, the verb at which the sentence goes on."""
    verbs = [word for word in stretch_from(pronoun) if is_finite(word)]
    is_resumed = len(verbs) == 2 and verbs[1].before.tag not in ("CC", "PRP", "WDT", "WP")
    return verbs[1] if is_resumed else NOTHING


def _set_off(pronoun: Token, reason: str, confidence: float | None = None) -> Outcome:
    if has_finite_verb(stretch_before(pronoun)):
        return comma_before(pronoun, reason, confidence)
    verb = _main_verb_after(pronoun)
    while verb.before.lower in ("also", "always", "never", "often", "still"):
        verb = verb.before
    return fix(
        comma(pronoun),
        *([comma(verb)] if verb else []),
        context=[pronoun.before],
        confidence=confidence,
        reason=reason,
    )


@rule(
    "comma-after-named",
    "Punct",
    on="words",
    words="which who where whose",
    confidence=0.5,
    reason="A clause that only adds to a name is set off by commas.",
    wrong={
        "We flew to Lisbon which is in Portugal .": "We flew to Lisbon , which is in Portugal .",
        "My mother who is a nurse works at night .": "My mother , who is a nurse , works at night .",
    },
    right=[
        "I asked Tom where he lived .",
        "It was Tom who called .",
        "I know a man in Rome who sells hats .",
    ],
)
def comma_after_named(pronoun: Token, lexicon: Lexicon) -> Outcome:
    noun = pronoun.before
    if not pronoun.text.islower() or not _is_identified(noun, lexicon):
        return None
    left = stretch_before(pronoun)
    if any(word.lemma in ("ask", "tell", "show", "teach") for word in left[-4:]):
        return "the clause may be a question"
    if any(word.lower == "it" and word.after.lemma == "be" for word in left[-6:]):
        return "the clause picks the name out"
    governor = noun.head if noun.label == "pobj" else NOTHING
    if (
        governor
        and pronoun.lower != "where"
        and (governor.before.is_common_noun or governor.head.is_common_noun)
    ):
        return "the clause may belong to an earlier noun"
    is_subject = len(left) < 4 and not has_finite_verb(left) and bool(_main_verb_after(pronoun))
    is_sure = is_subject or (pronoun.lower in ("which", "who") and pronoun.after.lemma == "be")
    return _set_off(
        pronoun,
        f"The clause only adds to `{noun.text}`, so it is set off by a comma.",
        0.8 if is_sure else None,
    )


@rule(
    "comma-before-which",
    "Punct",
    on="words",
    words="which",
    confidence=0.6,
    reason="A comma goes before `which` when it comments on a whole clause.",
    wrong={"He came late which made me angry .": "He came late , which made me angry ."},
    right=["I do n't know which is better .", "This is the book which I bought ."],
)
def comma_before_which(pronoun: Token, lexicon: Lexicon) -> Outcome:
    before, verb = pronoun.before, past_adverbs(pronoun.after)
    if (
        not before.is_word
        or before.tag in ("IN", "TO", "CC", "DT")
        or not has_finite_verb(stretch_before(pronoun))
    ):
        return None
    left = stretch_before(pronoun)
    if (
        before.is_verb
        and verb.lower not in ("means", "meant", "made", "makes", "was")
        or any(word.lemma in REPORTING or word.lemma in ("ask", "wonder", "matter") for word in left[-3:])
    ):
        return "the clause may be a question"
    complement = past_adverbs(verb.after)
    comments = (
        verb.lower in ("means", "meant")
        or verb.lemma == "be"
        and (
            complement.lower in ("why", "because", "what")
            or complement.is_adjective
            and not complement.after.is_word
        )
        or verb.lemma in ("make", "surprise", "annoy", "upset")
        and verb.after.lower in ("me", "us", "him", "her", "it", "everyone")
    )
    follows_no_noun = (
        before.is_adverb or before.is_adjective or before.tag == "PRP" or before.label == "npadvmod"
    )
    if comments or follows_no_noun and (is_finite(verb) or verb.tag == "PRP"):
        return _set_off(
            pronoun,
            "`which` comments on what went before, so a comma goes before it.",
            0.8
            if comments
            and (follows_no_noun or verb.lemma != "be")
            and before.before.lower not in ("a", "an")
            and before.lower not in ("thing", "things", "something", "word")
            else None,
        )
    if verb.lower in ("is", "was") and before.is_noun:
        return fix(
            comma(pronoun),
            confidence=0.3,
            reason=f"If the clause only adds to `{before.text}`, a comma sets it off.",
        )
    return "the clause may pick out its noun"
