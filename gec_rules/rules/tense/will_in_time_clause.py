from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, without_auxiliary
from gec_rules.rules.word_classes import TIMES, is_base_form, is_break, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

ASKING = words(
    "choose question look arise know wonder ask see sure doubt tell check decide say idea depend certain clear matter care find"
)


def _is_asked(word: Token) -> bool:
    """`if` and `when` may open a reported question, or tell of a noun."""
    earlier = [word.before, word.before.before, word.before.before.before]
    if word.lower == "when" and (word.before.lemma in TIMES or word.before.before.lemma in TIMES):
        return True
    return word.before.is_word and any(own.lemma in ASKING for own in earlier)


@rule(
    "will-in-time-clause",
    "Vt",
    on="words",
    words=WILL,
    confidence=0.7,
    reason="After `if`, `when`, `until` and their like, the present tense stands for the future.",
    wrong={"Call me when you will arrive .": "Call me when you arrive ."},
    right=["I wonder if it will rain .", "Tell me when you will arrive .", "When will you arrive ?"],
)
def will_in_time_clause(will: Token, lexicon: Lexicon) -> Outcome:
    if will.label != "aux":
        return None
    clause = Clause(will.head)
    subject = clause.own_subject
    opener = subject.leftmost.before
    is_as_soon_as = opener.lower == "as" and opener.before.lower in ("soon", "long")
    if not (is_as_soon_as or opener.lower in words("if when until till unless before after once while")):
        return None
    if (
        clause.first_verb is not will
        or will.index < subject.index
        or not is_base_form(clause.verb_after("MD")[1])
    ):
        return None
    if opener.lower in ("if", "when") and (
        _is_asked(opener) or opener.before.lower in ("as", "even", "and", "or")
    ):
        return "the clause may be a reported question"
    if opener.lower in ("after", "before", "once", "while", "when") and clause.head.label != "advcl":
        return "the word may be an adverb"
    if (
        opener.lower == "while"
        and subject.tag != "PRP"
        or opener.lower == "when"
        and opener.before.lower == ","
    ):
        return "the clause adds a fact of its own"
    is_willing = clause.head.lemma in words("excuse allow permit pardon forgive let help follow make please")
    if opener.lower in ("if", "unless") and (
        is_willing or will.lower != "will" and subject.lower == "you" or is_break(will.after)
    ):
        return "`will` may mean `be willing to`"
    reason = f"After {quoted(opener.before.before if is_as_soon_as else opener, opener)}, the present tense stands for the future."
    return fix(*without_auxiliary(clause, "VBP"), context=[opener], reason=reason)
