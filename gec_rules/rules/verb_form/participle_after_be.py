from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause


@rule(
    "participle-after-be",
    "Vform",
    on="clauses",
    confidence=0.65,
    reason="A verb after the auxiliary `be` is a past participle or an -ing form.",
    wrong={
        "The road will be repair next year .": "The road will be repaired next year .",
        "She is write a letter .": "She is writing a letter .",
    },
    right=["All she did was open the window .", "She hopes to be captain next year .", "The shop is open ."],
)
def participle_after_be(clause: Clause, lexicon: Lexicon) -> Outcome:
    be, verb = clause.verb_after("be")
    tags = verb_tags(verb.lower)
    if not tags or tags & {"VBN", "VBG"} or be.index < clause.to.index:
        return None
    if clause.is_existential:
        return "after `there`, the word may be a noun"
    subject, use = clause.own_subject, lexicon.verb(verb.lemma)
    if be.before.lemma == "do" or subject.lower in ("all", "what") or subject.is_verb:
        return "a bare infinitive may follow `all` or `what` ... `do`"
    if verb.lemma in ("be", "have") or any(not word.is_adverb for word in be.after.until(verb)):
        return "the two verbs may belong to different clauses"
    if lemmas(verb.lower, "adj") and not (clause.object or clause.has_agent):
        return "the word may be an adjective"
    if lexicon.noun(verb.lemma).seen > 4 * use.seen and not (clause.object or clause.has_agent):
        return "the word may be a noun"
    is_active = clause.object or clause.head.child("ccomp") or verb.lemma in lexicon["intransitive"]
    if is_active and verb.lemma in lexicon["stative"] or "VBZ" in tags:
        return "the auxiliary may be the word too many"
    if "VBD" in tags and is_active:
        return "the auxiliary may be the word too many"
    is_passive = clause.has_agent or "VBD" in tags or (not is_active and use.passive > use.progressive)
    is_action = (
        use.progressive > 2 * use.passive and use.progressive > 0.04 and be.lower != "be" and bool(subject)
    )
    form = "a past participle" if is_passive else "an -ing form"
    return fix(
        to_form(verb, "VBN" if is_passive else "VBG"),
        relies_on=[be],
        confidence=None if is_passive else 0.5 if is_action else 0.2,
        reason=f"After `{be.text}`, the verb `{verb.text}` must be {form}.",
    )
