"""Moving the capital when an edit adds or removes a sentence's first word."""

from dataclasses import replace

from gec_rules.edit import Edit
from gec_rules.morphology.dictionary import is_known
from gec_rules.syntax.sentence import Sentence, Token

OPENING_MARKS = ('"', "``", "“", "‘", ":", "(", ".", "!", "?")


def recased(sentence: Sentence, edits: list[Edit]) -> list[Edit]:
    """The same edits, in the same order. One grows by a word if that word's case must change."""
    edits = edits[:]
    for position, edit in enumerate(edits):
        if edit.start == len(sentence) or (position and edits[position - 1].start == edit.start):
            continue
        token = sentence.tokens[edit.start]
        if edit.start == edit.end and token.text.isupper() and _is_shouted(token):
            edits[position] = replace(edit, replacement=edit.replacement.upper())
        elif token.text[0].isupper() and _opens_sentence(token):
            if not edit.replacement:
                _recase_next(sentence, edits, position, capital=True)
            elif edit.replacement[0].islower() and edit.replacement != edit.original.lower():
                edits[position] = replace(edit, replacement=_capitalised(edit, token))
                if edit.start == edit.end and _is_plain_word(token):
                    _recase_next(sentence, edits, position, capital=False)
    return edits


def _capitalised(edit: Edit, token: Token) -> str:
    first, _, rest = edit.replacement.partition(" ")
    return f"{first.capitalize()} {rest.lower() if _is_plain_word(token) else rest}".strip()


def _is_shouted(token: Token) -> bool:
    neighbours = [word.text for word in (token.before, token, token.after) if word.text.isalpha()]
    return len(neighbours) > 1 and all(map(str.isupper, neighbours))


def _opens_sentence(token: Token) -> bool:
    return token.before.lower in OPENING_MARKS or not (token.before.is_word or token.before.before.is_word)


def _is_plain_word(token: Token) -> bool:
    return not token.is_name and token.text[1:].islower() and is_known(token.lower.partition("-")[0])


def _recase_next(sentence: Sentence, edits: list[Edit], position: int, capital: bool) -> None:
    def cased(text: str) -> str:
        return (text[:1].upper() if capital else text[:1].lower()) + text[1:]

    edit = edits[position]
    for later in range(position + 1, len(edits)):
        if edits[later].start != edit.end:
            break
        if capital or edits[later].end > edits[later].start:
            edits[later] = replace(edits[later], replacement=cased(edits[later].replacement))
            return
        position, edit = later, edits[later]
    word = sentence.tokens[edit.end].text if edit.end < len(sentence) else ""
    if cased(word) != word and word[1:] == word[1:].lower() and not {"/", "@", "."} & set(word):
        original, replacement = f"{edit.original} {word}".strip(), f"{edit.replacement} {cased(word)}".strip()
        edits[position] = replace(edit, end=edit.end + 1, replacement=replacement, original=original)
