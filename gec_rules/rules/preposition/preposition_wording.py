"""A preposition's place, in words."""

from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.preposition.preposition_features import predicate_above
from gec_rules.rules.wording import Wording, named, neighbours, place_between, quoted, what_is_usual
from gec_rules.syntax.phrases import Attachment


def _reason(attachment: Attachment, made: Fix) -> str:
    before = (attachment.preposition or attachment.first).before
    return what_is_usual(place_between(before, attachment.object), made)


def _clue(attachment: Attachment, part: str, lexicon: Lexicon) -> str | None:
    before = (attachment.preposition or attachment.first).before
    match part:
        case "verb":
            predicate = predicate_above(before)
            return named("adjective" if predicate.is_adjective else "verb", predicate)
        case "object":
            return named("object", attachment.object)
        case "modifier":
            return f"{quoted(attachment.object.before)} before the object"
        case "next":
            return "what follows the object"
        case "word's governor":
            return named("earlier word", before.head)
        case "earlier preposition":
            return named(part, before.head)
    return neighbours(before, attachment.first, "left" if part in ("word", "class", "classes") else part)


WORDING = Wording(_clue, _reason)
