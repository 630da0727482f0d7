from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, append, fix, insert, replace, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import OF_STATES, clause_of, marker_of, tense_of
from gec_rules.rules.word_classes import FREQUENCIES, SUBORDINATORS, is_person, present_form, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

STARTS = Frames(
    "_ (last|early) CD|@time|then|childhood|birth|breakfast|lunch !ago|@finite",
    "_ @owner childhood|birth|youth|arrival",
    "_ the beginning|start|age",
    "_ @subject was|were a|CD|young|little|born|small",
    "_ @subject moved|arrived|left|came|started|met|graduated|finished",
)
LENGTHS = Frames(
    "_ (about|over|almost|nearly) (a) CD|many|several|few|long years|months|time|decades", "_ ages"
)
YET = Frames("did @not ~ _ .|^")
HOW_LONG = Frames(
    "^ how _ do|does @subject know", "^ how _ are|is @subject married|living|learning|studying|waiting"
)
LASTING = words("know live work study learn wait teach play married friends")


def _clause(word: Token) -> Clause | None:
    """The clause that the word stretches up to the present."""
    if word.lower == "since":
        return clause_of(word, word.after) if word in STARTS else None
    if word.lower == "yet":
        clause = clause_of(word, word) if word in YET else None
        return clause if clause and clause.head.lemma not in OF_STATES else None
    if word.lower == "long":
        verb = word.after
        return Clause(verb.head if verb.label == "aux" else verb) if word in HOW_LONG else None
    clause = clause_of(word, word.after) if word in LENGTHS else None
    return clause if clause and tense_of(clause) == "present" and _is_lasting(clause) else None


def _is_lasting(clause: Clause) -> bool:
    return not LASTING.isdisjoint([clause.head.lemma, clause.head.lower, clause.head.child("attr").lower])


def _to_perfect(clause: Clause) -> list[Change | None]:
    verb, subject = clause.first_verb, clause.subject
    have = present_form("have", subject) or "have"
    if verb.lemma == "do" and clause.auxiliaries:
        return [replace(verb, have), to_form(clause.head, "VBN")]
    if verb.index < subject.index:
        return [replace(verb, have), append("been", subject, "VBN")]
    if verb.after.lower in ("not", "n't"):
        return [replace(verb, have), append("been", verb.after, "VBN")]
    place = verb.before if verb.before.lower in FREQUENCIES else verb
    return [insert(have, place, "VBP", clause.head), to_form(verb, "VBN")]


@rule(
    "perfect-with-since",
    "Vt",
    on="words",
    words="since for yet long",
    confidence=0.65,
    reason="What began in the past and still goes on takes the present perfect.",
    wrong={
        "I know her since 2015 .": "I have known her since 2015 .",
        "He is working here since May .": "He has been working here since May .",
        "We did not eat yet .": "We have not eaten yet .",
    },
    right=["It is a year since we met .", "I stay home since it is raining .", "I am here for two days ."],
)
def perfect_with_since(word: Token, lexicon: Lexicon) -> Outcome:
    clause = _clause(word)
    if not clause or tense_of(clause) not in ("present", "past") or clause.first_verb.tag == "MD":
        return None
    verb, head = clause.first_verb, clause.head
    if clause.verb_after("have")[0] or verb.lower == "'s" or head.lemma in words("seem feel look think mark"):
        return None
    if marker_of(clause).lower in SUBORDINATORS - {"because", "although"} or head.label == "conj":
        return "the clause may tell of the future"
    is_definite = head.child("attr").child("det").lower == "the"
    if verb.lemma == "be" and (clause.subject.lower in ("it", "this", "that") or is_definite):
        return "`since` may belong to a time or a superlative"
    if (
        clause.subject.tag != "PRP"
        and clause.object
        and not is_person(clause.subject)
        and head.lemma != "have"
    ):
        return "`since` may belong to the object"
    is_past = tense_of(clause) == "past"
    if is_past and (clause.subject.tag != "PRP" or head.label != "root" or clause.object.child("amod")):
        return "the time may end in the past"
    reason = f"{quoted(word)} stretches the time up to now, so the verb takes the present perfect."
    return fix(*_to_perfect(clause), context=[word], reason=reason, confidence=0.55 if is_past else None)
