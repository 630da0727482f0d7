from gec_rules.rules.agreement.conditions import disagreement
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase, is_plural


@rule(
    "there-is",
    "SVA",
    on="clauses",
    confidence=0.75,
    reason="After `there`, the verb agrees with the noun that follows it.",
    wrong={
        "There is many shops here .": "There are many shops here .",
        "Is there many shops near the station ?": "Are there many shops near the station ?",
    },
    right=["There are a number of reasons for the delay .", "There is a desk and a chair in the room ."],
)
def there_is(clause: Clause, lexicon: Lexicon) -> Outcome:
    if not clause.is_existential:
        return None
    noun = clause.own_subject or clause.head.child("attr", "dobj")
    if noun.child("conj") and not is_plural(noun):
        return "the verb may agree with the first of several nouns"
    if clause.first_verb.lower == "'s" and clause.first_verb.after.lower == "no":
        return "`there's no` is usual before either number"
    if noun.is_verb:
        return "the subject has been misread as a verb"
    if noun.is_common_noun and not is_plural(noun) and (noun.after.is_noun or noun.after.tag == "VBZ"):
        return "the noun may modify a later one"
    if (
        noun.lower in ("number", "plenty")
        or (noun.lower == "lot" and noun.after.lower != "of")
        or noun.tag == "PRP"
    ):
        return "after `there`, this word takes either number"
    if noun.tag == "NN" and NounPhrase(noun).is_bare and shown_number(clause.first_verb) is Number.PLURAL:
        return "a bare noun is more likely to have lost its plural"
    return disagreement(clause, noun, lexicon)
