from gec_rules.morphology.families import can_be
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import (
    OF_STATES,
    OTHER_TIME,
    is_quoted_apart,
    is_told_of_someone,
    tense_of,
    to_past,
)
from gec_rules.rules.word_classes import is_base_form, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token


def _may_be_no_tense(clause: Clause, other: Clause) -> bool:
    """The second verb may be a noun or an infinitive, or be joined to a verb between the two."""
    verb = clause.head
    earlier = verb.before.before
    is_in_list = earlier.head.lower == "of" and not clause.object and can_be(verb.lower, "noun")
    between = other.head.after.until(clause.first_verb)
    has_rival = any(word.is_verb and word.label != "aux" and word.tag != "VBD" for word in between)
    is_caused = other.head.lemma in ("make", "let", "help", "hear", "watch") and is_base_form(verb)
    is_in_phrase = verb.after.lower in ("of", "over") and not clause.own_subject
    return (
        has_rival
        or is_caused
        or is_in_phrase
        or earlier.lower == "nothing"
        or (is_in_list and not clause.own_subject)
    )


@rule(
    "joined-tenses",
    "Vt",
    on="words",
    words="and but",
    confidence=0.6,
    reason="Events that are told together keep one tense.",
    wrong={"She opened the door and walks in .": "She opened the door and walked in ."},
    right=["He moved to Rome and now teaches there .", "I bought a bike and I love it ."],
)
def joined_tenses(link: Token, lexicon: Lexicon) -> Outcome:
    if not link.head.is_verb:
        return None
    heads = [link.head] if link.head.index > link.index else link.head.dependents("conj")
    head = next((word for word in heads if word.index > link.index and word.label == "conj"), NOTHING)
    if not (head.is_verb and head.head.is_verb):
        return None
    clause = Clause(head)
    other = Clause(clause.nearest_conjunct)
    tenses = tense_of(other), tense_of(clause)
    if set(tenses) != {"past", "present"} or is_quoted_apart(other.head, head):
        return None
    past, present = (other, clause) if tenses[0] == "past" else (clause, other)
    if any(word.lower in OTHER_TIME for word in (*other.head.leftmost.until(head), *stretch(head))):
        return "a word sets one of them in another time"
    if present.auxiliaries or (past.auxiliaries and not clause.own_subject):
        return "the verbs may share an auxiliary"
    if _may_be_no_tense(clause, other):
        return "the verb may be joined to another word"
    if present.head.lemma in OF_STATES or not is_told_of_someone(present):
        return "the state may still hold"
    if past.first_verb.tag == "MD" or past.head.lower == "born":
        return None
    reason = f"{quoted(past.first_verb)} is in the past tense, and so is the event told with it."
    confidence = 0.48 if present is other else None
    return fix(to_past(present), context=[past.first_verb], reason=reason, confidence=confidence)
