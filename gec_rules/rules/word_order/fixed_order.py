from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import FINITE_BE, MODALS, OBJECTS, OWNERS
from gec_rules.rules.word_order.moving import moved_back
from gec_rules.syntax.sentence import Token

SWAPS = {
    "`enough` stands after an adjective.": Frames(
        "@be|@not _&enough JJ|VBN&!@comparative $|to|for", "VB* _&enough fast|well|hard|quickly $|to|for"
    ),
    "`enough` stands before a noun.": Frames("+have|+get _&money|time|food|space|experience enough .|^"),
    "`all` and `both` stand before a possessive.": Frames("_&@owner&!her all|both NNS|life|family|money"),
    "A pronoun stands between a verb and its particle.": Frames(
        "+pick|+wake|+give|+throw|+put|+take|+turn|+switch|+try|+fill|+call _&up|away|back "
        "it|them|me|him|us|you $|IN|to|early|tomorrow",
        "+turn|+switch|+take|+try _&off|on it|them .|^|!|?",
    ),
    "`not` stands after the first auxiliary.": Frames(
        "@subject|NN* _&not can|will|should|must|could|would|am|is|are|was|were",
        "@modal _&be|have not VBN|JJ&!@adv",
    ),
    "`such` stands before `a`.": Frames("_&a such JJ NN"),
    "`first`, `last` and `next` stand before a number.": Frames(
        "the|@owner _&two|three|four|five first|last|next NNS"
    ),
}


# Asked first, since the first words are so common.
SECOND_WORDS = OBJECTS | MODALS | FINITE_BE | words("enough all both not such first last next")


@rule(
    "fixed-order",
    "WO",
    on="words",
    words=OWNERS
    | words("enough up away back off on not be have a money time food space experience two three four five"),
    confidence=0.7,
    reason="These two words stand in the other order.",
    wrong={
        "He is not enough old to drive .": "He is not old enough to drive .",
        "I will pick up you at six .": "I will pick you up at six .",
    },
    right=["We have enough old books .", "She walked up it ."],
)
def fixed_order(word: Token, lexicon: Lexicon) -> Outcome:
    if word.after.lower not in SECOND_WORDS and word.lower != "enough":
        return None
    reason = next((reason for reason, frames in SWAPS.items() if word in frames), None)
    return fix(*moved_back(word, word.after), reason=reason) if reason else None
