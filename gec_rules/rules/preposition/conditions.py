"""What the preposition rules share."""

from gec_rules.rules.fixes import Change, delete, insert, replace
from gec_rules.rules.patterns import ABSENT
from gec_rules.syntax.phrases import Attachment


def change_preposition(attachment: Attachment, word: str) -> Change | None:
    """Insert, replace or delete, so that the object has this preposition or none."""
    if not attachment.preposition:
        return insert(word, attachment.first, "IN", attachment.object)
    return delete(attachment.preposition) if word == ABSENT else replace(attachment.preposition, word)
