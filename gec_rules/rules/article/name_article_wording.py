"""A name, in words."""

from gec_rules.rules.article.article_number_wording import article_in_words, modifiers_of
from gec_rules.rules.fixes import Fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.wording import Wording, neighbours, quoted
from gec_rules.syntax.phrases import NounPhrase


def _reason(phrase: NounPhrase, made: Fix) -> str:
    name = quoted(*modifiers_of(phrase), phrase.head)
    return f"Here, the name {name} usually takes {article_in_words(made.changes[0])}."


def _clue(phrase: NounPhrase, part: str, lexicon: Lexicon) -> str | None:
    match part:
        case "name":
            return f"the name {quoted(*modifiers_of(phrase), phrase.head)}"
        case "first word":
            return f"other names that start with {quoted(phrase.first)}"
        case "last word":
            return f"other names that end in {quoted(phrase.head)}"
        case "last word's class":
            return f"other names that end in words like {quoted(phrase.head)}"
        case "spelling":
            return "the way the name is spelt"
    return neighbours((phrase.article or phrase.first).before, phrase.head.after, part)


WORDING = Wording(_clue, _reason)
