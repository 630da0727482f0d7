from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, replace, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import clause_of, marker_of, tense_of
from gec_rules.rules.word_classes import FREQUENCIES, SUBORDINATORS, present_form, quoted
from gec_rules.syntax.sentence import Token

STARTS = Frames(
    "_ (last|early) CD|@time|then|childhood|birth|breakfast|lunch !ago|@finite",
    "_ @owner childhood|birth|youth|arrival",
    "_ the beginning|start|age",
    "_ @subject was|were a|CD|young|little|born|small",
    "_ @subject moved|arrived|left|came|started|met|graduated",
)
LENGTHS = Frames(
    "_ (about|over|almost|nearly) (a) CD|many|several|few|long years|months|time|decades", "_ ages"
)
LASTING = words("know live work study learn wait teach play")


@rule(
    "perfect-with-since",
    "Vt",
    on="words",
    words="since for",
    confidence=0.7,
    reason="What began in the past and still goes on takes the present perfect.",
    wrong={
        "I know her since 2015 .": "I have known her since 2015 .",
        "He is working here since May .": "He has been working here since May .",
    },
    right=["It is a year since we met .", "I stay home since it is raining .", "I am here for two days ."],
)
def perfect_with_since(word: Token, lexicon: Lexicon) -> Outcome:
    if word not in (STARTS if word.lower == "since" else LENGTHS):
        return None
    clause = clause_of(word, word.after)
    if not clause or tense_of(clause) != "present" or clause.first_verb.tag == "MD":
        return None
    verb, head, subject = clause.first_verb, clause.head, clause.subject
    if clause.verb_after("have")[0] or verb.lower == "'s" and head.tag in ("VBN", "VBD"):
        return None
    if marker_of(clause).lower in SUBORDINATORS - {"because", "although"} or head.label == "conj":
        return "the clause may tell of the future"
    if verb.lemma == "be" and (
        subject.lower in ("it", "this", "that") or head.child("attr").child("det").lower == "the"
    ):
        return "`since` may belong to a time or a superlative"
    is_married = head.lower == "married" or head.child("attr").lower in ("married", "friends")
    if word.lower == "for" and head.lemma not in LASTING and not is_married:
        return "the time may be a plan or a habit"
    if verb.lower == "'s" or head.lemma in ("seem", "feel", "look", "think", "mark"):
        return None
    reason = f"{quoted(word)} tells how long this has gone on, so the verb takes the present perfect."
    have = present_form("have", subject) or "have"
    if verb.lemma == "do" and verb is not head:
        changes = [replace(verb, have), to_form(head, "VBN")]
    elif verb.index < subject.index or verb.after.lower in ("not", "n't"):
        return None
    else:
        changes = [
            insert(have, verb.before if verb.before.lower in FREQUENCIES else verb, "VBP", head),
            to_form(verb, "VBN"),
        ]
    return fix(*changes, context=[word], reason=reason, confidence=None if word.lower == "since" else 0.6)
