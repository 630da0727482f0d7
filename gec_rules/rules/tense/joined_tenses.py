from gec_rules.morphology.families import can_be
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import is_perfect, is_quoted_apart, tense_of, to_past
from gec_rules.rules.word_classes import quoted, stretch
from gec_rules.syntax.clauses import Clause

NOW = words("now today nowadays still always usually since currently never often sometimes every these will")
STATES = words("be have do like love want need know think hope believe feel live work mean include seem wish")


@rule(
    "joined-tenses",
    "Vt",
    on="clauses",
    words="and but then",
    confidence=0.6,
    reason="Events that are told together keep one tense.",
    wrong={"She opened the door and walks in .": "She opened the door and walked in ."},
    right=["He moved to Rome and now teaches there .", "I bought a bike and I love it ."],
)
def joined_tenses(clause: Clause, lexicon: Lexicon) -> Outcome:
    if clause.head.label != "conj" or not clause.head.head.is_verb:
        return None
    other = Clause(clause.nearest_conjunct)
    tenses = tense_of(other), tense_of(clause)
    if set(tenses) != {"past", "present"} or is_quoted_apart(other.head, clause.head):
        return None
    past, present = (other, clause) if tenses[0] == "past" else (clause, other)
    if any(word.lower in NOW for word in (*other.head.leftmost.until(clause.head), *stretch(clause.head))):
        return "a word sets one of them in another time"
    if not clause.own_subject and (other.auxiliaries or clause.auxiliaries):
        return "the verbs may share an auxiliary"
    if any(
        word.is_verb and word.label != "aux" and word.tag != "VBD"
        for word in other.head.after.until(clause.first_verb)
    ):
        return "the verb may be joined to another"
    if clause.head.before.before.lower == "nothing" or (
        clause.head.before.before.tag == "NN"
        and present.head.tag == "VB"
        and not clause.object
        and can_be(clause.head.lower, "noun")
        and clause.head.before.before.head.lower == "of"
    ):
        return "the word may be no finite verb"
    if is_perfect(present) or past.first_verb.tag == "MD" or past.head.lower == "born":
        return None
    if present.head.lemma in STATES or present.auxiliaries:
        confidence = 0.3
    elif present is other:
        confidence = 0.48
    else:
        confidence = 0.6 if present.subject.lower != "you" else 0.2
    reason = f"{quoted(past.first_verb)} is in the past tense, and so is the event told with it."
    return fix(to_past(present), context=[past.first_verb], reason=reason, confidence=confidence)
