from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.sentence import Token

# Pasts whose participle is another word.
PARTICIPLES = dict(
    pair.split(":")
    for pair in words(
        "arose:arisen ate:eaten became:become began:begun blew:blown broke:broken came:come chose:chosen "
        "did:done drank:drunk drew:drawn drove:driven fell:fallen flew:flown forgave:forgiven "
        "forgot:forgotten froze:frozen gave:given grew:grown hid:hidden knew:known ran:run rang:rung "
        "rode:ridden rose:risen sang:sung sank:sunk saw:seen shook:shaken spoke:spoken stole:stolen "
        "swam:swum swore:sworn threw:thrown took:taken tore:torn went:gone woke:woken wore:worn "
        "wrote:written"
    )
)
AFTER_HAVE = Frames(
    "has|have|'ve|having (@not) (RB) _",
    "^|WRB|WP has|have (@not) @subject (RB) _",
)
AFTER_HAD = Frames("^|@link|, (@article|@owner) @subject|NN* had (@not) (RB) _")
AFTER_BE = Frames(
    "@be|+get (@not) (RB) _&!broke|did by|in|on|at|from|to|$", "it|NN|NNS @be (RB) _&broke by|into"
)
BEFORE_NOUN = Frames(
    "@article|@owner&!her|his (JJ) _&!saw|rose|woke|fell|spoke|stole|did|drove NN|NNS|JJ",
    "@article _&stole|spoke NN|NNS",
)
AFTER_RELATIVE = Frames(
    "NN*|all|what|everything (that|which) @subject has|have|@be (RB) _", "do|does|did|to @not|@subject have _"
)


@rule(
    "past-for-participle",
    "Vform",
    on="words",
    words=PARTICIPLES,
    confidence=0.95,
    reason="After `have` or `be`, and before a noun, an irregular verb takes its participle, not its past.",
    wrong={
        "The town has grew quickly .": "The town has grown quickly .",
        "Have you ever ate sushi ?": "Have you ever eaten sushi ?",
        "They found the hid door .": "They found the hidden door .",
    },
    right=["The money we had went on rent .", "He is broke .", "We need a saw blade ."],
)
def past_for_participle(verb: Token, lexicon: Lexicon) -> Outcome:
    if not verb.text.islower() or verb.after.lower == "-":
        return None
    if verb.lower == "rose" and (verb.after.is_noun or verb.before.lemma != "have"):
        return "`rose` may be a noun"
    if verb in AFTER_HAVE or verb in AFTER_HAD:
        confidence = None
    elif verb in BEFORE_NOUN or (verb in AFTER_BE and verb.lower not in ("went", "came", "became", "fell")):
        confidence = 0.85
    else:
        return None
    if verb.before.lemma in ("have", "be") and verb in AFTER_RELATIVE:
        return "the auxiliary may end a relative clause"
    participle = PARTICIPLES[verb.lower]
    reason = f"`{verb.text}` is the past tense; the participle is `{participle}`."
    return fix(replace(verb, participle, "VBN"), context=[verb.before], confidence=confidence, reason=reason)
