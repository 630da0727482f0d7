"""A comma between a subject and its verb."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    AUXILIARIES,
    SUBJECT_PRONOUNS,
    ahead,
    behind,
    has_finite_verb,
    is_finite,
    mark_after,
    past_adverbs,
    starts_question,
    stretch_before,
    without,
)
from gec_rules.rules.punctuation.linkers import past_linker
from gec_rules.syntax.sentence import Token

SPEECH = words("say ask reply add write answer explain continue cry note tell think shout argue")
NO_SUBJECT_TAGS = ("IN", "RB", "UH", "CC", "WRB", "VB", "TO", "VBN")
LONGEST_PLAIN = 7


def _is_subject(stretch: list[Token]) -> bool:
    """A noun phrase whose only finite verbs are those of its relative clauses."""
    if stretch[0].tag in NO_SUBJECT_TAGS or stretch[0].lower in ("please", "dear", "today"):
        return False
    relatives = sum(
        word.tag[:1] == "W"
        or (word.lower == "that" and word.tag != "DT")
        or (word.lower in SUBJECT_PRONOUNS and word.before.is_noun)
        for word in stretch
    )
    has_noun = any(word.is_noun or word.tag in ("PRP", "VBG", "WP") for word in stretch)
    return has_noun and sum(map(is_finite, stretch)) <= relatives


def _may_be_participle(verb: Token) -> bool:
    return verb.tag == "VBD" and verb.lower not in AUXILIARIES


def _parted(mark: Token, wants_plain: bool) -> Outcome:
    verb = past_adverbs(mark.after)
    if not is_finite(verb) or not mark.before.is_word or not mark.after.text.islower():
        return None
    subject, first = stretch_before(mark), behind(mark)[0]
    is_plain = len(subject) <= LONGEST_PLAIN and not has_finite_verb(subject) and not _may_be_participle(verb)
    if is_plain != wants_plain:
        return None
    if first.before or subject[0] not in (first, past_linker(first)):
        return "the comma may close an aside"
    if starts_question(verb) or verb.lemma in SPEECH or mark_after(verb).text == "?":
        return "the verb's subject may follow it"
    if not _is_subject(subject) or any(word.text == "/" for word in subject):
        return "the words before it are no subject"
    is_command = (verb.lower, verb.after.lower) in (("do", "n't"), ("do", "not"))
    if is_command or (verb.tag == "VBP" and len(subject) < 3 and subject[-1].is_name):
        return "someone may be addressed"
    rest = list(ahead(verb.after))
    if _may_be_participle(verb) and (has_finite_verb(rest) or any(word.text == "," for word in rest)):
        return "the comma may open an aside"
    return without(mark, f"No comma parts the verb `{verb.text}` from its subject.")


@rule(
    "comma-after-subject",
    "Punct",
    on="words",
    words=",",
    confidence=0.8,
    reason="No comma parts a subject from its verb.",
    wrong={"The people in my town , are friendly .": "The people in my town are friendly ."},
    right=["My aunt , a nurse , is here .", "It is late , says Tom .", "Tom , are you there ?"],
)
def comma_after_subject(mark: Token, lexicon: Lexicon) -> Outcome:
    return _parted(mark, wants_plain=True)


@rule(
    "comma-after-long-subject",
    "Punct",
    on="words",
    words=",",
    confidence=0.4,
    reason="No comma is needed between a subject and its verb, however long the subject is.",
    wrong={"The thing that I like most , is the sea .": "The thing that I like most is the sea ."},
    right=["The poll , conducted in May , shows a rise ."],
)
def comma_after_long_subject(mark: Token, lexicon: Lexicon) -> Outcome:
    return _parted(mark, wants_plain=False)
