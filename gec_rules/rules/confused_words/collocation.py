from gec_rules.morphology.inflection import verb_form, verb_tags
from gec_rules.morphology.wordlists import rows
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import OWNERS, in_question, phrase_end, quoted
from gec_rules.syntax.sentence import Token

VERBS = {
    (wrong, noun): right
    for right, wrongs, nouns in rows("collocations.tsv")
    for wrong in wrongs.split()
    for noun in nouns.split()
}
# Spelt out, so that the dictionary need not be read when the rules are loaded.
FORMS = (
    "do does did done doing make makes made making take takes took taken taking say says said saying "
    "speak speaks spoke commit commits committed put puts drive drives drove driving drink drinks drank "
    "eat ate"
)
BEFORE_COMPLEMENT = Frames("_ (@degree|much) JJ*|RBR|VB*|a|an|fun&!last|next", "_ of|-|worth|just")
MAY_BE_VERB = Frames("!of|@owner|hard|some|much _&work", "NN* _&break|walk|risk|change|care")


def _object(verb: Token) -> Token:
    first = verb.after
    if first.after.lower == "lot" or first.lower == "lots":
        first = first.after.after.after if first.lower == "a" else first.after.after
    elif first.lower in ("too", "so"):
        first = first.after
    is_best = first.lower in OWNERS and first.after.lower == "best" and not first.after.after.is_noun
    return first.after if is_best else phrase_end(first)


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
    noun = _object(verb)
    if not verb.is_verb or verb.label == "aux" or noun.is_name or (verb.lemma, noun.lemma) not in VERBS:
        return None
    if (noun in BEFORE_COMPLEMENT and (verb.lemma != "do" or noun.after.is_verb)) or (
        verb.lemma == "say" and noun.label != "dobj"
    ):
        return "the noun may be the subject of what follows"
    if noun in MAY_BE_VERB:
        return "the noun may be a verb"
    if verb.lemma == "do" and (verb.before.tag[:1] == "W" or (not verb.before and in_question(verb))):
        return "`do` may open a question"
    right, tags = VERBS[verb.lemma, noun.lemma], verb_tags(verb.lower)
    reason = f"{quoted(noun)} goes with `{right}`, not with `{verb.lemma}`."
    return fix(
        replace(verb, verb_form(right, verb.tag if verb.tag in tags else min(tags))),
        context=[noun],
        reason=reason,
    )
