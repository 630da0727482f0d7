from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.patterns import ABSENT
from gec_rules.rules.preposition.conditions import change_preposition
from gec_rules.rules.preposition.preposition_features import preposition_features
from gec_rules.rules.preposition.preposition_signals import PrepositionSignals
from gec_rules.rules.preposition.preposition_wording import WORDING
from gec_rules.rules.preposition.spoiling import preposition_errors
from gec_rules.syntax.phrases import Attachment

CLASSES = (
    ABSENT, "of", "in", "to", "for", "on", "with", "at", "from", "by", "about", "as", "into", "during",
    "through", "over", "among", "between", "against", "towards", "around", "within", "under", "since",
)  # fmt: skip
INDEX = {word: index for index, word in enumerate(CLASSES)} | {"toward": CLASSES.index("towards")}
EVERY_CLASS = tuple(range(len(CLASSES)))


def _fix(attachment: Attachment, option: int) -> Outcome:
    change = change_preposition(attachment, CLASSES[option])
    return fix(change, context=[(attachment.preposition or attachment.first).before, attachment.object])


@choice(
    "preposition-choice",
    "Prep",
    on="attachments",
    classes=CLASSES,
    features=preposition_features,
    wording=WORDING,
    room=Room(70_000, 770_000, 3),
    signals=PrepositionSignals,
    spoil=preposition_errors,
    reason="Between these words, another preposition is usual, or none.",
    wrong={"It had a strong effect to the economy .": "It had a strong effect on the economy ."},
    right=["She handed her essay in to the teacher ."],
)
def preposition_choice(attachment: Attachment, lexicon: Lexicon) -> Choice | None:
    written = INDEX.get(attachment.preposition.lower or ABSENT)
    if written is None:
        return None
    return Choice(attachment.preposition or attachment.first, written, EVERY_CLASS, attachment, _fix)
