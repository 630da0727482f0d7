from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.agreement.verb_signals import VerbSignals
from gec_rules.rules.choices import Room, choice, option_fix
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Change, Outcome, delete, insert, replace, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.form_features import form_features, marker_of
from gec_rules.rules.verb_form.form_wording import WORDING
from gec_rules.rules.verb_form.spoiling import form_errors
from gec_rules.syntax.clauses import Clause

MARKERS = ("", "to", "for")
FORMS = ("VB", "VBG", "VBN", "VBZ")
CLASSES = tuple(f"{marker} {form}".strip() for marker in MARKERS for form in ("base", "-ing", "-ed", "-s"))
FORM_OF_TAG = {"VB": 0, "VBP": 0, "VBG": 1, "VBN": 2, "VBD": 2, "VBZ": 3}
EVERY_CLASS = tuple(range(len(CLASSES)))
GRAMMATICAL = ("base", "-ing", "-ed", "to base", "to -ing", "for -ing")


def _fix(clause: Clause, option: int) -> Outcome:
    verb, marker = clause.head, marker_of(clause.head)
    word, tag = MARKERS[option // len(FORMS)], FORMS[option % len(FORMS)]
    is_finite = clause.is_bare and clause.is_finite and not marker
    if CLASSES[option] not in GRAMMATICAL:
        return "this form is left to the agreement rules"
    if is_finite and CLASSES[option] in ("base", "-ed") and (clause.own_subject or verb.tag != "VBZ"):
        return "a change of tense or agreement is no change of form"
    if clause.auxiliaries and word and not marker:
        return "an auxiliary takes no marker"
    changes: list[Change | None] = []
    if word != marker.lower:
        marker_tag = "TO" if tag == "VB" else "IN"
        changes += [
            insert(word, verb, marker_tag)
            if not marker
            else replace(marker, word, marker_tag)
            if word
            else delete(marker)
        ]
    if FORM_OF_TAG[verb.tag] != FORM_OF_TAG[tag]:
        changes += [to_form(verb, tag)]
    return option_fix(changes, relies_on=[verb, marker], context=[(marker or verb).before])


@choice(
    "form-choice",
    "Vform",
    on="clauses",
    classes=CLASSES,
    features=form_features,
    wording=WORDING,
    room=Room(30_000, 320_000, 3),
    signals=VerbSignals,
    spoil=form_errors,
    reason="In this place, the verb usually takes another form.",
    wrong={"She spends hours to read novels .": "She spends hours reading novels ."},
    right=["She stopped to buy bread ."],
)
def form_choice(clause: Clause, lexicon: Lexicon) -> Choice | None:
    verb = clause.head
    if verb.tag not in FORM_OF_TAG or not verb.text.isalpha() or not verb_tags(verb.lower):
        return None
    if verb.lower in ("is", "are", "am", "was", "were") and clause.is_bare:
        return None
    written = MARKERS.index(marker_of(verb).lower) * len(FORMS) + FORM_OF_TAG[verb.tag]
    return Choice(verb, written, EVERY_CLASS, clause, _fix)
