from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import FREQUENCIES, LINKING_VERBS, is_break, quoted
from gec_rules.rules.word_order.moving import in_order, moved_back
from gec_rules.syntax.sentence import Token

BEFORE_OBJECT = "DT|PRP$|PRP|NN*&!every|this|that|all"
AFTER_MAIN_VERB = Frames(
    f"PRP|NN*|MD|@not VB|VBP|VBZ|VBD _&always|never|usually|seldom|rarely {BEFORE_OBJECT}",
    "PRP|NN*|MD|@not VB|VBP|VBZ|VBD _&always|usually|seldom|rarely "
    "IN|TO|RP|VBG|late|early|home|loudly|quickly|slowly|well|fast|hard",
    "PRP|NN* VB|VBP|VBZ|VBD _&never IN|RP|late|early|home&!to|again",
    "PRP go|goes|come|comes|went _&never to",
    f"PRP|NN* VB|VBP|VBZ|VBD _&often|sometimes|also|already|still {BEFORE_OBJECT}",
    "PRP VBP|VBZ _&often|sometimes to @article|NN*",
    "+have VBN _&always|never|already|just DT|PRP$|PRP|NN*|to",
)
AFTER_SECOND_AUXILIARY = Frames("MD|+have be|been _&always|never|also")
BEFORE_SUBJECT = Frames("$|@link _&always|never @subject VBP|VBZ|VBD|MD&!'m|'s|'re|'ve|'ll|'d !@not")
BEFORE_AUXILIARY = Frames(
    "@subject|NN* _&always|never|also|usually|often|already "
    "am|is|are|was|were|can|will|should|must|could|would !$|@not|CC",
    "@subject|NN* _&always|never|also|already have|has|had VBN !$",
)
LAST = Frames("@subject am|is|are|was|were JJ _&always|never|usually .|^")


def _before_auxiliary(adverb: Token) -> Outcome:
    verb = adverb.after
    if verb.after.lower in ("be", "been") and is_break(verb.after.after):
        return "the adverb stands before a stressed auxiliary"
    if adverb.lower == "never" and verb.lower not in ("am", "is", "are"):
        return "`never` may stand before an auxiliary, to stress it"
    is_plain = verb.lower in ("am", "is", "are") or (
        verb.lower in ("can", "will", "should", "must") and adverb.lower in ("also", "always")
    )
    is_sure = is_plain and (adverb.before.tag == "PRP" or adverb.lower in ("always", "never"))
    reason = f"{quoted(adverb)} stands after {quoted(verb)}."
    return fix(*moved_back(adverb, verb), reason=reason, confidence=0.6 if is_sure else 0.3)


@rule(
    "adverb-place",
    "WO",
    on="words",
    words=FREQUENCIES | words("also already still just"),
    confidence=0.75,
    reason="An adverb such as `always` stands before the main verb, but after `be` or the first auxiliary.",
    wrong={
        "She drinks always tea .": "She always drinks tea .",
        "He always is late .": "He is always late .",
        "We also can swim .": "We can also swim .",
    },
    right=["He is always late .", "Yes , he always is .", "I still ca n't swim ."],
)
def adverb_place(adverb: Token, lexicon: Lexicon) -> Outcome:
    before, after = adverb.before, adverb.after
    if after.tag == "TO" and adverb.lower == "never":
        return "`never` belongs to the infinitive"
    is_main_verb = before.is_verb and before.label != "aux" and not before.child("ccomp")
    is_linking = before.lemma in LINKING_VERBS - {"get", "stay"} and before.lower != "been"
    if is_main_verb and not is_linking and adverb in AFTER_MAIN_VERB:
        return fix(
            *moved_back(before, adverb),
            reason=f"{quoted(adverb)} stands before the main verb {quoted(before)}.",
        )
    if adverb in AFTER_SECOND_AUXILIARY or adverb in LAST:
        return fix(
            *moved_back(before, adverb),
            reason=f"{quoted(adverb)} stands right after {quoted(before.before)}.",
        )
    if adverb in BEFORE_SUBJECT:
        verb = after.after
        order = [after, verb, adverb] if verb.lemma == "be" or verb.label == "aux" else [after, adverb]
        return fix(*in_order(order), reason=f"{quoted(adverb)} stands after the subject.")
    return _before_auxiliary(adverb) if adverb in BEFORE_AUXILIARY else None
