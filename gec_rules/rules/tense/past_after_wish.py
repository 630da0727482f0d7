from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import marker_of, tense_of, to_past
from gec_rules.rules.word_classes import phrase_end
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token


@rule(
    "past-after-wish",
    "Vt",
    on="words",
    words="wish wishes wished",
    confidence=0.6,
    reason="What one wishes were so takes a past tense.",
    wrong={"I wish I can fly .": "I wish I could fly ."},
    right=["I wish you a safe trip .", "If you wish I can call him ."],
)
def past_after_wish(wish: Token, lexicon: Lexicon) -> Outcome:
    first = wish.after.after if wish.after.lower == "that" else wish.after
    subject = phrase_end(first)
    if not wish.is_verb or not subject or subject.label != "nsubj" or marker_of(Clause(wish)):
        return None
    clause = Clause(subject.head)
    if tense_of(clause) not in ("present", "future") or clause.first_verb is not subject.after:
        return None
    if subject.lower != "i" and clause.first_verb.lemma not in ("be", "can", "have"):
        return "`hope` may be meant"
    return fix(to_past(clause), context=[wish], confidence=None if subject.lower == "i" else 0.52)
