"""What tense rules share: a clause's tense, the time phrases that belong to it, and the changes."""

from gec_rules.morphology.inflection import verb_lemma, verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.fixes import Change, delete, replace
from gec_rules.rules.word_classes import (
    SUBJECTS,
    backwards,
    is_break,
    is_finite,
    is_person,
    onwards,
    past_adverbs,
    past_form,
    present_form,
)
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING, Token

WILL = words("will 'll wo")
PAST_MODALS = {"can": "could", "ca": "could", "will": "would", "'ll": "would", "wo": "would"}
# What they say holds now, whenever its object took place.
OF_THE_PRESENT = words(
    "remember recall regret apologize apologise thank appreciate believe think know mean suppose guess hope "
    "wonder understand doubt bet swear admit owe date seem appear"
)


OF_STATES = words(
    "remember be have do like love want need know think hope believe feel live work mean include seem wish"
)
# These set a clause apart from a story's time.
OTHER_TIME = words(
    "now today nowadays still always usually since currently never often sometimes every these will"
)


# What follows these with `to` takes place at their time.
GOING_TO_DO = words("come go try start begin manage forget")


def tense_of(clause: Clause) -> str:
    """`past`, `present` or `future`; empty where the first verb does not show it."""
    verb = clause.first_verb
    if clause.to or not clause.subject or verb.before.lower == "to":
        return ""
    if verb.lower in WILL:
        return "future"
    if verb.tag == "MD":
        return {"can": "present", "could": "past"}.get(verb.lemma, "")
    tags = verb_tags(verb.lower)
    if "VBD" in tags:
        return "past" if verb.tag == "VBD" and "VB" not in tags else ""
    return "present" if verb.tag in ("VBZ", "VBP", "VB") and tags & {"VBZ", "VBP"} else ""


def is_perfect(clause: Clause) -> bool:
    have, verb = clause.verb_after("have")
    return bool(have) and "VBN" in verb_tags(verb.lower)


def marker_of(clause: Clause) -> Token:
    """The conjunction that opens the clause."""
    marks = [word for word in clause.head.children if word.label == "mark" or word.tag == "WRB"]
    return marks[0] if marks and marks[0].index < clause.head.index else NOTHING


def clause_of(first: Token, last: Token) -> Clause | None:
    """The clause that a time phrase belongs to, if no other verb stands between them."""
    if is_break(first.before) and not first.before.before:
        head = next((word for word in onwards(last) if word.is_verb or word.tag == "MD"), NOTHING)
        if any(word.tag[:1] == "W" or word.label == "mark" for word in last.until(head)):
            return None
    else:
        head = next((word for word in backwards(first) if word.is_verb and word.label != "pobj"), NOTHING)
        if any(is_break(word) or word.tag == "CC" or word.label == "mark" for word in head.until(first)):
            return None
        opens_next = is_finite(past_adverbs(last.after)) or last.after.lower in SUBJECTS
        if opens_next and last.lower not in SUBJECTS:
            return None
    head = head.head if head.label == "aux" else head
    while head.before.lower == "to" and head.label in ("xcomp", "advcl") and head.head.lemma in GOING_TO_DO:
        head = head.head
    return Clause(head) if head.is_verb else None


def to_past(clause: Clause) -> Change | None:
    """The first verb in the past tense."""
    verb = clause.first_verb
    if verb.lower in PAST_MODALS:
        return replace(verb, PAST_MODALS[verb.lower], "MD")
    if verb.lower == "'s" and clause.head.tag == "VBN":
        return None  # `is` or `has`: we cannot tell
    if verb.lower in ("is", "are"):
        is_singular = verb.lower == "is" or clause.subject.lower == "i"
        return replace(verb, "was" if is_singular else "were", "VBD")
    return replace(verb, past_form(verb.lemma, clause.subject), "VBD")


def without_auxiliary(clause: Clause, tag: str) -> list[Change | None]:
    """The first verb goes, and the next takes the `tag` VBD or VBP. Questions and denials get `do`."""
    auxiliary, verb = [*clause.auxiliaries, clause.head][:2]
    form = past_form if tag == "VBD" else present_form
    base = verb_lemma(verb.lower, verb.tag) or verb.lemma
    if auxiliary.after.lower in ("not", "n't") or auxiliary.index < clause.subject.index:
        if base == "be" or verb.label == "aux":
            word = form(base, clause.subject)
            is_unsayable = word == "am" and auxiliary.after.lower == "n't"
            return [None if is_unsayable else replace(auxiliary, word, tag), delete(verb)]
        return [replace(auxiliary, form("do", clause.subject), tag), replace(verb, base, "VB")]
    return [delete(auxiliary), replace(verb, form(base, clause.subject), tag)]


def is_told_of_someone(clause: Clause) -> bool:
    """Its subject is someone in particular, as in a story, or its verb tells of a sudden event."""
    subject = clause.subject
    is_someone = (
        subject.lower in SUBJECTS - {"you", "it"}
        or subject.is_name
        or (is_person(subject) and not NounPhrase(subject).is_bare)
    )
    return is_someone or clause.head.lemma in words("ring start begin stop arrive come break open")


def is_quoted_apart(one: Token, other: Token) -> bool:
    """A quotation mark or a strong stop stands between them, so each may keep its own time."""
    first, last = sorted((one, other), key=lambda word: word.index)
    return any(
        word.lower != "," and (is_break(word) or word.tag in ("``", "''")) for word in first.until(last)
    )
