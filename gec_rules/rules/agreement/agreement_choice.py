from gec_rules.rules.agreement.agreement_features import agreement_features
from gec_rules.rules.agreement.agreement_wording import WORDING
from gec_rules.rules.agreement.conditions import agreement_exception
from gec_rules.rules.agreement.spoiling import agreement_errors
from gec_rules.rules.agreement.verb_signals import VerbSignals
from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Outcome, fix, to_agree
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.agreement import Number, shown_number
from gec_rules.syntax.clauses import Clause

CLASSES = ("singular", "plural")


def _fix(clause: Clause, option: int) -> Outcome:
    number = Number.PLURAL if option else Number.SINGULAR
    if option and clause.subject.child("conj") and clause.head.child("attr").tag in ("NN", "DT"):
        return "a singular complement shows that the joined subjects name one thing"
    return fix(to_agree(clause.first_verb, number), relies_on=[clause.subject])


@choice(
    "agreement-choice",
    "SVA",
    on="clauses",
    classes=CLASSES,
    features=agreement_features,
    wording=WORDING,
    room=Room(80_000),
    signals=VerbSignals,
    spoil=agreement_errors,
    reason="With this subject, the verb usually has the other number.",
    wrong={"The results of the survey shows a change .": "The results of the survey show a change ."},
    right=["The results of the survey show a change ."],
)
def agreement_choice(clause: Clause, lexicon: Lexicon) -> Choice | str | None:
    verb = clause.first_verb
    number = shown_number(verb)
    if number in (None, Number.FIRST_PERSON) or not clause.is_finite or clause.subject.lower == "i":
        return None
    return agreement_exception(clause, lexicon) or Choice(verb, number is Number.PLURAL, (0, 1), clause, _fix)
