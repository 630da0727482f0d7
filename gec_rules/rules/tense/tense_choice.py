from random import Random

from gec_rules.morphology.inflection import verb_form
from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import BE_BY_NUMBER, Change, Fix, Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Errors
from gec_rules.rules.tense.tense_features import PAST_MODALS, tense_features, tense_of
from gec_rules.rules.tense.tense_wording import WORDING
from gec_rules.syntax.agreement import subject_number
from gec_rules.syntax.clauses import Clause

CLASSES = ("present", "past")
WRITTEN = {"present": 0, "can": 0, "will": 0, "past": 1, "could": 1, "would": 1}
OTHER_MODAL = PAST_MODALS | {past: present for present, past in PAST_MODALS.items()}


def _other_tense(clause: Clause, option: int) -> Change | None:
    verb = clause.first_verb
    if verb.tag == "MD":
        other = OTHER_MODAL[verb.lemma]
        return replace(
            verb, {"can": "ca", "will": "wo"}.get(other, other) if verb.after.lower == "n't" else other
        )
    if option and verb.lemma != "be":
        return replace(verb, verb_form(verb.lemma, "VBD"), "VBD")
    number = subject_number(clause.subject)
    if isinstance(number, str):
        return None
    present, past, _ = BE_BY_NUMBER[number]
    tag = "VBD" if option else "VBZ" if present == "is" else "VBP"
    if verb.lemma != "be":
        return replace(verb, verb_form(verb.lemma, tag), tag)
    return (
        None
        if (present, option, verb.after.lower) == ("am", 0, "n't")
        else replace(verb, past if option else present, tag)
    )


def _fix(clause: Clause, option: int) -> Outcome:
    reason = f"The rest of the sentence puts “{clause.first_verb.text}” in the {CLASSES[option]} tense."
    return fix(_other_tense(clause, option), context=[clause.subject], reason=reason)


def _written(clause: Clause) -> int | None:
    verb = clause.first_verb
    return WRITTEN.get(tense_of(verb)) if verb.text.isalpha() and not clause.to else None


def _kind(made: Fix) -> str:
    change = made.changes[0]
    return "modal" if change.tag == "MD" else "past" if change.tag == "VBD" else "present"


def _errors(clause: Clause, lexicon: Lexicon, random: Random) -> Errors:
    written = _written(clause)
    return (
        [] if written is None else [(0.05 if written else 0.008, "Vt", [_other_tense(clause, 1 - written)])]
    )


@choice(
    "tense-choice",
    "Vt",
    on="clauses",
    classes=CLASSES,
    features=tense_features,
    wording=WORDING,
    room=Room(150_000),
    spoil=_errors,
    kind=_kind,
    reader_bar=0.6,
    reason="With the rest of this sentence, the verb usually has the other tense.",
    wrong={"He opened the door and looks round the room .": "He opened the door and looked round the room ."},
    right=["She said that water boils at a hundred degrees ."],
)
def tense_choice(clause: Clause, lexicon: Lexicon) -> Choice | None:
    written = _written(clause)
    if written is None or not clause.subject:
        return None
    return Choice(clause.first_verb, written, (0, 1), clause, _fix)
