from gec_rules.morphology.inflection import verb_form, verb_tags
from gec_rules.morphology.wordlists import rows
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DEGREES, OWNERS, in_question, phrase_end, quoted
from gec_rules.syntax.sentence import Token

VERBS = {
    (wrong, noun): right
    for right, wrongs, nouns in rows("collocations.tsv")
    for wrong in wrongs.split()
    for noun in nouns.split()
}
FORMS = {verb_form(verb, tag) or verb for verb, _ in VERBS for tag in ("VB", "VBZ", "VBD", "VBN", "VBG")}


@rule(
    "collocation",
    "Wci",
    on="words",
    words=FORMS,
    confidence=0.7,
    reason="This noun goes with another verb.",
    wrong={
        "He made his homework .": "He did his homework .",
        "We did a big mistake .": "We made a big mistake .",
    },
    right=["Music makes homework easier .", "Do mistakes matter ?", "They made the party fun ."],
)
def collocation(verb: Token, lexicon: Lexicon) -> Outcome:
    first = verb.after
    if first.lower == "a" and first.after.lower == "lot" or first.lower == "lots":
        first = first.after.after.after if first.lower == "a" else first.after.after
    elif first.lower in ("too", "so"):
        first = first.after
    noun = (
        first.after
        if first.lower in OWNERS and first.after.lower == "best" and not first.after.after.is_noun
        else phrase_end(first)
    )
    if not verb.is_verb or (verb.lemma, noun.lemma) not in VERBS:
        return None
    after = noun.after.after if noun.after.lower in DEGREES | {"much"} else noun.after
    is_causative = (
        (after.is_adjective or after.tag == "RBR")
        and after.lower not in ("last", "next")
        or after.is_verb
        or after.lower in ("more", "less", "a", "an", "so", "fun")
    )
    if (
        is_causative
        and (verb.lemma == "make" or after.tag in ("VB", "VBP"))
        or verb.label == "aux"
        or noun.after.lower in ("of", "-")
    ):
        return "the noun may be the subject of what follows"
    if verb.lemma == "make" and noun.after.lower in ("or", "and") and noun.is_name:
        return None
    if verb.lemma == "do" and (verb.before.tag[:1] == "W" or not verb.before and in_question(verb)):
        return "`do` may open a question"
    if verb.lemma == "say" and noun.label != "dobj" or noun.lemma == "picture" and verb.lemma == "do":
        return None
    right = VERBS[verb.lemma, noun.lemma]
    tags = verb_tags(verb.lower)
    tag = verb.tag if verb.tag in tags else min(tags)
    reason = f"{quoted(noun)} goes with `{right}`, not with `{verb.lemma}`."
    return fix(replace(verb, verb_form(right, tag)), context=[noun], reason=reason)
