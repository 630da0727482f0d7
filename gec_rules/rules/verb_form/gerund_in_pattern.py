from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, replace, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import Clause

AMOUNT = "(a|too|so|all) (lot|lots|much|many|most) (of) (@owner|CD|the|more|some) (free|whole)"
# The frames in which `to` gives way to each preposition, or to none.
PATTERNS = {
    "": Frames(
        "@be (@not) (RB) worth|busy _",
        "+give up _&to smoke|drink|eat|play",
        f"+spend|+waste {AMOUNT} time|hours|day|evening _",
        "+have (some|no|a) (lot) (of) trouble|difficulty|difficulties|fun _",
        "it @be no use _",
        "can|ca|could @not help _&to laugh|cry|think|smile|feel|wonder",
        "+feel like _",
        "would|do you mind _",
    ),
    "of": Frames("@be (@not) (RB) capable|incapable|fond _", "+accuse @object _"),
    "in": Frames("+succeed _", "there @be no point _"),
    "on": Frames("+insist _"),
    "at": Frames("i|he|she|we|they @be (@not) (@degree) good|bad _&to !go|have|be|know|see|hear"),
    "from": Frames("+prevent|+discourage|+prohibit (@article|@owner) @object|NN|NNS _"),
    "for": Frames("+apologise|+apologize _&to be", "+thank you _&to help|invite|send|write|come|give|be"),
}
WORDS = words(
    "worth busy up spend spends spent spending waste wasted wastes trouble difficulty difficulties fun "
    "use help like mind capable incapable fond accused succeed succeeded succeeds point insist "
    "insisted insists good bad prevent prevents prevented discourage discouraged prohibit prohibited "
    "prohibits apologise apologize apologised apologized thank"
)
TOO = Frames("too|enough JJ _")


@rule(
    "gerund-in-pattern",
    "Vform",
    on="clauses",
    words=WORDS,
    confidence=0.8,
    reason="`Worth`, `spend time`, `succeed in` and the like take an -ing form, not an infinitive.",
    wrong={
        "The castle is worth to visit .": "The castle is worth visiting .",
        "She succeeded to open the box .": "She succeeded in opening the box .",
        "The rain prevented us to leave .": "The rain prevented us from leaving .",
    },
    right=["He is too busy to come .", "She succeeded to the throne .", "It is good to see you ."],
)
def gerund_in_pattern(clause: Clause, lexicon: Lexicon) -> Outcome:
    to, verb = clause.to, clause.to.after
    if verb.tag != "VB" or to in TOO:
        return None
    preposition = next((word for word, frames in PATTERNS.items() if to in frames), None)
    if preposition is None:
        return None
    pattern = f"`{preposition}` and an -ing form" if preposition else "an -ing form"
    return fix(
        replace(to, preposition, "IN") if preposition else delete(to),
        to_form(verb, "VBG"),
        context=[to.before],
        reason=f"These words take {pattern}, not `to {verb.text}`.",
    )
