from itertools import islice

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.tense.conditions import WILL, without_auxiliary
from gec_rules.rules.word_classes import SUBJECTS, TIMES, backwards, is_base_form, onwards, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

OPENERS = Frames(
    "_&if|when|until|till|unless|before|after|once|while", "as soon|long _&as", "by the _&time", "in _&case"
)
ASKING = words(
    "predict know wonder ask see sure doubt tell check decide say idea depend certain clear matter care "
    "find choose question look arise"
)
WILLING = words("excuse allow permit pardon forgive let help follow make please")


def _is_asked(opener: Token) -> bool:
    """`if` and `when` may open a reported question, or tell of a noun."""
    earlier = list(islice(backwards(opener), 3))
    if opener.lower == "when" and any(word.lemma in TIMES for word in earlier[:2]):
        return True
    is_promised = opener.before.before.lemma == "tell" and opener.before.before.before.lower in WILL
    is_asked = opener.before.is_word and any(word.lemma in ASKING for word in earlier)
    return (is_asked and not is_promised) or opener.before.lower in ("as", "even", "and", "or")


@rule(
    "will-in-time-clause",
    "Vt",
    on="words",
    words=WILL,
    confidence=0.6,
    reason="After `if`, `when`, `until` and their like, the present tense stands for the future.",
    wrong={"Call me when you will arrive .": "Call me when you arrive ."},
    right=["I wonder if it will rain .", "Tell me when you will arrive .", "When will you arrive ?"],
)
def will_in_time_clause(will: Token, lexicon: Lexicon) -> Outcome:
    clause = Clause(will.head)
    subject = clause.own_subject
    opener = subject.leftmost.before
    if clause.first_verb is not will or will.index < subject.index or opener not in OPENERS:
        return None
    if not is_base_form(clause.verb_after("MD")[1]):
        return None
    if opener.lower in ("if", "when") and _is_asked(opener):
        return "the clause may be a reported question"
    if (opener.label == "prep" and subject.tag != "PRP") or subject.lemma in TIMES | {"end"}:
        return "the word may be a preposition"
    is_fronted = not opener.before and any(word.lower == "," for word in onwards(will))
    if (
        opener.lower in ("after", "before", "once", "while", "when")
        and clause.head.label != "advcl"
        and not is_fronted
    ):
        return "the word may be an adverb"
    if (opener.lower == "while" and subject.lower not in SUBJECTS - {"it"}) or (
        opener.lower == "when" and opener.before.lower == ","
    ):
        return "the clause adds a fact of its own"
    is_request = subject.lower == "you" and will.lower != "will"
    if opener.lower in ("if", "unless") and (clause.head.lemma in WILLING or is_request):
        return "`will` may mean `be willing to`"
    first = opener.before.before if opener.lower in ("as", "time") else opener
    reason = f"After {quoted(first, opener)}, the present tense stands for the future."
    return fix(*without_auxiliary(clause, "VBP"), context=[opener], reason=reason)
