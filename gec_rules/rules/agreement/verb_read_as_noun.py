from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.inflection import verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, to_agree
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.agreement import Number
from gec_rules.syntax.phrases import NounPhrase


@rule(
    "verb-read-as-noun",
    "SVA",
    on="noun phrases",
    confidence=0.5,
    reason="A verb agrees with its subject, even where the two look like one compound noun.",
    wrong={"Some people dreams of fame .": "Some people dream of fame ."},
    right=["Sports shoes for sale .", "She likes the sales figures ."],
)
def verb_read_as_noun(phrase: NounPhrase, lexicon: Lexicon) -> Outcome:
    verb, subject = phrase.head, phrase.head.before
    if not (
        verb.tag == "NNS" and subject.tag == "NNS" and subject.head is verb and "VBZ" in verb_tags(verb.lower)
    ):
        return None
    if subject.lower != "people" and subject.lower in lexicon["plural-modifiers"] | lexicon["plural-only"]:
        return "this noun stays plural before another"
    if "VBZ" in verb_tags(subject.lower) and lemmas(subject.before.lower, "noun"):
        return "the first of the two words may be the verb"
    if verb.label != "root" and verb.after.tag not in ("DT", "PRP", "PRP$"):
        return "the sentence has a verb already, and no object follows"
    return unless_right(fix(to_agree(verb, Number.PLURAL), relies_on=[subject]), lexicon)
