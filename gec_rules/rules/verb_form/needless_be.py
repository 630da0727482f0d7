from gec_rules.morphology.inflection import verb_form, verb_lemma, verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, delete, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import opens_object, word_after, word_before
from gec_rules.rules.verb_form.conditions import may_not_be_be
from gec_rules.rules.word_classes import FINITE_BE, backwards, in_question
from gec_rules.syntax.sentence import Token

NO_PASSIVE = words(
    "happen occur die arrive appear disappear exist belong consist seem remain emerge depend last"
)
STATES = words("agree disagree depend belong consist exist seem know believe want prefer understand contain")
# These are also nouns, adjectives or prepositions, so they need what follows a verb.
STATES_BEFORE = {
    "need": words("to a an some your more"),
    "hope": words("you to we i"),
    "love": words("you him her it them my"),
    "hate": words("you him her it them my"),
    "think": words("that it you he she we they so the this"),
    "have": words("a an two three some many no to"),
}
TRUE_PASSIVE = Frames("_ upon", "_&depended on $|to|for", "!i|we|they|he|she|you @be (RB) _&arrived at")
DO_FORMS = {"VBZ": "does", "VBP": "do", "VBD": "did"}


@rule(
    "needless-be",
    "Vform",
    on="words",
    words=FINITE_BE | {"be", "been"},
    confidence=0.9,
    reason="`Agree`, `happen` and the like are full verbs with no passive, and take no `be`.",
    wrong={
        "We are agree with him .": "We agree with him .",
        "I am not agree .": "I do not agree .",
        "It is depend on the weather .": "It depends on the weather .",
        "The fire was occurred at night .": "The fire occurred at night .",
        "She is works in a bank .": "She works in a bank .",
    },
    right=["We are agreed on the price .", "All I did was agree .", "What 's happened ?", "He is dead ."],
)
def needless_be(be: Token, lexicon: Lexicon) -> Outcome:
    verb = word_after(be)
    lemma, tags = verb_lemma(verb.lower, verb.tag), verb_tags(verb.lower)
    if not lemma or may_not_be_be(be) or "VBG" in tags or not verb.text.islower() or verb.after.lower == "-":
        return None
    if lemma == "take" and verb.after.lower == "place":
        is_wrong = be.lower != "'s"
    elif "VB" in tags:
        is_wrong = lemma in STATES or verb.after.lower in STATES_BEFORE.get(lemma, ())
        is_wrong = is_wrong or (
            lemma in NO_PASSIVE and lemma not in ("die", "arrive", "last") and "VBN" not in tags
        )
    elif "VBN" in tags:
        is_wrong = lemma in NO_PASSIVE and be.lower != "'s" and verb not in TRUE_PASSIVE
    else:
        is_wrong = _is_second_finite_verb(be, verb, lemma, lexicon)
    if not is_wrong:
        return None
    earlier = list(backwards(be))
    if (
        any(word.lemma == "do" or word.lower in ("what", "all") for word in earlier[:7])
        and be.before.lower != "what"
    ):
        return "a bare infinitive may follow `all` or `what` ... `do`"
    if not earlier or be.before.lower == "there" or (in_question(be) and earlier[-1].tag == "WRB"):
        return "`be` may be the main verb"
    if be.before.label in ("pobj", "dobj") and be.before.head.tag == "VBN" or verb.after.lower in FINITE_BE:
        return "the two verbs may belong to different clauses"
    reason = f"`{lemma.capitalize()}` is a full verb here, and takes no `{be.text}` before it."
    return fix(*_without(be, verb, lemma), context=[word_before(be)], reason=reason)


def _is_second_finite_verb(be: Token, verb: Token, lemma: str, lexicon: Lexicon) -> bool:
    """`She is works`, `we were went`."""
    subject = be.before
    if subject.lower not in ("i", "he", "she", "we", "they", "it") or any(
        own.is_verb for own in backwards(subject)
    ):
        return False
    if "VBZ" in verb_tags(verb.lower):
        is_verb = subject.lower != "it" or lemma in STATES or (lemma == "mean" and verb.after.lower == "that")
        return (
            be.lower in ("is", "'s")
            and is_verb
            and (
                verb.tag == "VBZ"
                or lexicon.noun(lemma).seen < lexicon.verb(lemma).seen
                or verb.after.tag == "IN"
                or opens_object(verb.after)
            )
        )
    return lemma in ("go", "come", "become", "fall") or (
        opens_object(verb.after) and lemma not in ("give", "show")
    )


def _without(be: Token, verb: Token, lemma: str) -> list[Change | None]:
    """The verb takes over the tense of `be`; under `not`, `do` does."""
    is_past = be.lower in ("was", "were") or (
        be.lower in FINITE_BE and "VBD" in verb_tags(verb.lower) and lemma not in STATES
    )
    tag = "VBD" if is_past else {"be": "VB", "been": "VBN", "is": "VBZ", "'s": "VBZ"}.get(be.lower, "VBP")
    if be.after.lemma == "not" and tag in DO_FORMS:
        return [replace(be, DO_FORMS[tag], tag), replace(verb, lemma, "VB")]
    return [delete(be), replace(verb, verb_form(lemma, tag), tag)]
