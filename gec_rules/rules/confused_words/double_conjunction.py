from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import (
    is_break,
    is_finite,
    onwards,
    past_adverbs,
    phrase_end,
    quoted,
    stretch,
)
from gec_rules.syntax.sentence import NOTHING, Token

PAIRS = {"but": ("although", "though"), "so": ("because", "since")}


@rule(
    "double-conjunction",
    "Wci",
    on="words",
    words="although though because since",
    confidence=0.65,
    reason="Two clauses are joined by one conjunction.",
    wrong={"Although it was late , but we stayed .": "Although it was late , we stayed ."},
    right=["Although it was small but cosy , we left .", "I left because it was late , so I missed it ."],
)
def double_conjunction(first: Token, lexicon: Lexicon) -> Outcome:
    if first.index > (first.before.lower == "even") or is_break(first.after):
        return None
    own = [first, *stretch(first)]
    second = next((word for word in own if first.lower in PAIRS.get(word.lower, ())), NOTHING)
    if own[-1].after.lower == ",":
        second = own[-1].after.after
    if first.lower not in PAIRS.get(second.lower, ()) or not any(map(is_finite, first.until(second))):
        return None
    if not is_finite(past_adverbs(phrase_end(second.after).after)) or any(
        word.lower == "," for word in onwards(second)
    ):
        return "the main clause may be still to come"
    reason = f"{quoted(first)} already joins the clauses, so {quoted(second)} is not needed."
    if second.before.lower != "," and second.lower == "so":
        return "`so` may open a clause of purpose"
    change = delete(second) if second.before.lower == "," else replace(second, ",", ",")
    return fix(change, context=[first], reason=reason)
