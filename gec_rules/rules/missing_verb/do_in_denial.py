from gec_rules.morphology.inflection import verb_lemma, verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, insert, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    FINITE_BE,
    SUBJECTS,
    backwards,
    in_question,
    is_finite,
    onwards,
    opens_clause,
    present_form,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Token


@rule(
    "do-in-denial",
    "V0",
    on="words",
    words="not no",
    confidence=0.75,
    reason="A verb with no auxiliary is denied with `do not`.",
    wrong={
        "She not likes tea .": "She does not like tea .",
        "I am not understand you .": "I do not understand you .",
    },
    right=["Why did she not like it ?", "I suggest that he not go .", "I am not like you ."],
)
def do_in_denial(denial: Token, lexicon: Lexicon) -> Outcome:
    verb = denial.after
    be = denial.before if denial.before.lower in FINITE_BE else NOTHING
    subject = (be or denial).before
    tags = verb_tags(verb.lower)
    if not (subject.lower in SUBJECTS or subject.is_noun) or not tags & {"VB", "VBZ", "VBD"}:
        return None
    first = subject if subject.tag == "PRP" else subject.leftmost
    if (
        not opens_clause(first)
        or first.before.lower in ("that", "and")
        and (first.before.head.head.lemma in lexicon["mandative"] or subject.is_noun)
    ):
        return "an earlier verb may be the auxiliary"
    if (
        first.before.lower == ","
        or (subject.is_noun and in_question(denial))
        or subject.lower.endswith(("body", "one"))
    ):
        return "an earlier verb may be the auxiliary"
    base = verb_lemma(verb.lower, verb.tag)
    if base in ("be", None) or verb.tag == "MD" or not (verb.is_verb or verb.lower == "like"):
        return None
    if be and (
        base not in words("understand know want need have believe remember speak think")
        or "VB" not in tags
        or denial.lower == "no"
    ):
        return None
    if subject.is_noun and (
        "VBN" in tags and "VB" not in tags or any(map(is_finite, stretch(verb))) or not subject.is_common_noun
    ):
        return "the verb may describe the noun"
    is_past = (
        "VB" not in tags
        and "VBD" in tags
        or be.tag == "VBD"
        or any(
            word.tag == "VBD" or word.lower in ("yesterday", "ago", "last")
            for word in (*backwards(denial), *onwards(verb))
        )
    )
    do = "did" if is_past else present_form("do", subject) or "do"
    if be.lower.startswith("'"):
        return fix(delete(be), insert(do, denial, "VBP", verb), context=[verb])
    changes = [
        replace(be, do) if be else insert(do, denial, "VBP", verb),
        replace(denial, "not", "RB"),
        replace(verb, base, "VB"),
    ]
    return fix(*changes, context=[subject, verb], reason=f"{quoted(verb)} is denied with `{do} not`.")
