from gec_rules.morphology.inflection import verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.rules.surface import word_after
from gec_rules.rules.verb_form.conditions import is_base_form
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import ARTICLES, POSSESSIVES

# Words before which `will` or `can` is a noun.
NOUN_CUES = words("free good ill political own last trash garbage tin watering soda beer spray")


@rule(
    "base-after-modal",
    "Vform",
    on="clauses",
    confidence=0.85,
    reason="A verb after a modal takes the base form.",
    wrong={"She can swims well .": "She can swim well .", "We should going now .": "We should go now ."},
    right=["Her will leaves the house to a charity .", "It will be finished soon .", "He 'd gone by then ."],
)
def base_after_modal(clause: Clause, lexicon: Lexicon) -> Outcome:
    modal, verb = clause.verb_after("MD")
    if not verb or not verb_tags(verb.lower) or is_base_form(verb):
        return None
    if modal.lower == "'d":
        return "`'d` may stand for `had`"
    if (
        modal.before.tag in ("DT", "PRP$", "POS", "JJ")
        and modal.before.label not in ("nsubj", "dobj")
        or modal.before.lower in POSSESSIVES | ARTICLES | NOUN_CUES
    ):
        return "the modal is a noun here"
    if verb.lower == "needs" and modal.lower == "must" or modal.text.istitle() and modal.before.is_word:
        return "this is a fixed phrase or a title"
    if modal.text in ("Will", "May") and modal.after is verb:
        return "the modal may be a name"
    if verb.tag == "VBZ" and verb.before.is_noun and word_after(verb).tag == "VB":
        return "the word may be a plural noun"
    between = [word for word in modal.after.until(verb) if not word.is_adverb]
    if between and (clause.own_subject.index < modal.index or modal.before.tag == "PRP"):
        return "other words come between the modal and the verb"
    if verb.lower in ("is", "are") and modal.lower == "will" and modal.before.tag == "IN":
        return "the modal is a noun here"
    could_be_passive = verb is clause.head and "VBN" in verb_tags(verb.lower) and not clause.object
    if could_be_passive and (clause.has_agent or lexicon.verb(verb.lemma).passive > 0.2):
        return fix(insert("be", verb, "VB", verb), context=[modal, verb], confidence=0.5)
    return unless_right(
        fix(
            to_form(verb, "VB"),
            context=[modal],
            reason=f"After `{modal.text}`, the verb `{verb.text}` takes the base form.",
        ),
        lexicon,
    )
