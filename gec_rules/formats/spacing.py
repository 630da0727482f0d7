"""From edits of tokens to edits of characters, spaced as people write."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from os.path import commonprefix

from gec_rules.edit import Edit, Splice
from gec_rules.formats.prose import spliced
from gec_rules.formats.source import RawText
from gec_rules.syntax.tokenizer import Word

CLINGS_LEFT = re.compile(r"[.,;:!?%)\]”…]+|n['’]t|['’](s|m|d|re|ve|ll)?|-", re.IGNORECASE)
CLINGS_RIGHT = re.compile(r"[(\[“‘$£€-]")
JOINS_BOTH_SIDES = re.compile(r"[-–—/]+")
APOSTROPHE = re.compile(r"(?<=\w)['’`´](?=\w)")
BEFORE_NOT = {"can": "ca", "will": "wo", "shall": "sha", "Can": "Ca", "Will": "Wo", "Shall": "Sha"}


def splices(raw: RawText, edits: Sequence[Edit]) -> Iterator[Splice]:
    """A splice for each of some edits that are in order. Offsets count within `raw.text`."""
    first = 0
    for last, edit in enumerate(edits, 1):
        if last == len(edits) or edits[last].start > edit.end:
            yield from _touching(raw, edits[first:last])
            first = last


def _touching(raw: RawText, edits: Sequence[Edit]) -> list[Splice]:
    """Each edit is spaced to stand alone, unless the text would then be spaced wrongly once all are made."""
    alone = [splice(raw, edit.start, edit.end, edit.replacement.split()) for edit in edits]
    if len(edits) == 1:
        return alone
    new = [word for edit in edits for word in edit.replacement.split()]
    joint = splice(raw, edits[0].start, edits[-1].end, new)
    are_apart = all(one.end <= other.start for one, other in pairwise(alone))
    if are_apart and spliced(raw.text, alone) == spliced(raw.text, [joint]):
        return alone
    shares, (start, _, text) = [], joint
    for edit in edits[:-1]:
        end = min(joint.end, max(start, raw.words[edit.end - 1].end)) if edit.end > edit.start else start
        letters = len("".join(edit.replacement.split()))
        share = re.match(rf"(?:\s*\S){{0,{letters}}}", text)
        assert share
        shares.append(Splice(start, end, share[0]))
        start, text = end, text[share.end() :]
    return [*shares, Splice(start, joint.end, text)]


def splice(raw: RawText, start: int, end: int, new: list[str]) -> Splice:
    """The replaced words, and only such space beside them as must change."""
    words, first, last = raw.words, start, end
    # Words that an edit repeats keep their spacing.
    while first < last and new and words[first].text == new[0]:
        first, new = first + 1, new[1:]
    while first < last and new and words[last - 1].text == new[-1]:
        last, new = last - 1, new[:-1]
    if new:
        left, right, text = _replacement(raw, first, last, new)
    elif first < last:
        left, right, text = _deletion(raw, first, last)
    else:
        left, right, text = words[last - 1].end, words[last - 1].end, ""
    if start == end:
        return Splice(left, right, text)
    wide_left, wide_right = min(left, words[start].start), max(right, words[end - 1].end)
    return Splice(wide_left, wide_right, raw.text[wide_left:left] + text + raw.text[right:wide_right])


def _deletion(raw: RawText, first: int, last: int) -> Splice:
    """It takes one side's space with it, and leaves a line's end."""
    start, end = raw.words[first].start, raw.words[last - 1].end
    before, after = _gap(raw, first), _gap(raw, last)
    is_last = last == len(raw.words)
    if _ends_line(after) or (after and first and not before and not _holds_next(raw, first - 1)):
        return Splice(start - len(before), end, "")
    if after or _ends_line(before):
        return Splice(start, end + len(after), "")
    if is_last or _holds_previous(raw, last):
        return Splice(start - len(before), end, "")
    return Splice(start, end, "" if before or not first or _holds_next(raw, first - 1) else " ")


def _replacement(raw: RawText, first: int, last: int, new: list[str]) -> Splice:
    words, old = raw.words, raw.words[first:last]
    has_previous, has_next = first > 0, last < len(words)
    before, after = _gap(raw, first), _gap(raw, last)
    closes = _closing_marks(words[:first], new)
    closes[-1] = closes[-1] or (new[-1] == '"' and not has_next)
    opens = [
        bool(CLINGS_RIGHT.fullmatch(word)) or (word == '"' and not closes[index])
        for index, word in enumerate(new)
    ]
    joins_previous = not has_previous or closes[0] or _holds_next(raw, first - 1)
    joins_next = not has_next or opens[-1] or _holds_previous(raw, last)
    inner = ["" if left or right else " " for left, right in zip(opens, closes[1:], strict=False)]
    written = [_gap(raw, index) for index in range(first + 1, last)]
    if len(written) == len(inner):
        inner = [space and (own or space) for space, own in zip(inner, written, strict=True)]
    leading = "" if joins_previous else before or " "
    if not old:
        trailing = "" if joins_next else (joins_previous and after) or " "
    else:
        trailing = "" if joins_next else after or " "
        if closes[0] and CLINGS_LEFT.fullmatch(old[0].text):
            leading = before  # some writers put a space before their marks
    gaps = _with_line_end([leading, *inner, trailing], [before, *written, after])
    text = "".join(
        gap + word for gap, word in zip(gaps, [*_as_written(raw, first, last, new), ""], strict=True)
    )
    start = words[first].start - len(before) if first < len(words) else words[-1].end
    end = words[last].start if has_next else words[-1].end
    if gaps[0] == before and (old or before):
        start, text = start + len(before), text[len(before) :]
    if gaps[-1] == after and end - len(after) >= start and (old or after):
        end, text = end - len(after), text[: len(text) - len(after)]
    return Splice(start, end, text)


def _with_line_end(gaps: list[str], written: list[str]) -> list[str]:
    """A line's end that stood among the old words moves to the last space among the new."""
    line_end = next(filter(_ends_line, written), None)
    spaces = [index for index, gap in enumerate(gaps) if gap]
    if line_end and spaces and not any(map(_ends_line, gaps)):
        inner = [index for index in spaces if 0 < index < len(gaps) - 1]
        gaps[(inner or spaces)[-1]] = line_end
    return gaps


def _closing_marks(earlier: Sequence[Word], new: list[str]) -> list[bool]:
    """A straight quotation mark closes if an odd number of them came before."""
    quotes, closes = sum(word.text == '"' for word in earlier), []
    for word in new:
        closes.append(quotes % 2 == 1 if word == '"' else bool(CLINGS_LEFT.fullmatch(word)))
        quotes += word == '"'
    return closes


def _as_written(raw: RawText, first: int, last: int, new: list[str]) -> list[str]:
    """With the text's own apostrophe, and with the breaks that the old words had inside them."""
    old = raw.words[first:last]
    own = APOSTROPHE.search(raw.text, max(0, old[0].start - 1), old[-1].end) if old else None
    following = [*new[1:], raw.words[last].text if last < len(raw.words) else ""]
    spelt = [
        re.sub("['’]", own[0] if own else raw.apostrophe, word)
        if next_word not in ("n't", "n’t")
        else BEFORE_NOT.get(word, word)
        for word, next_word in zip(new, following, strict=True)
    ]
    if len(old) == len(new):
        return [
            _with_breaks(raw.text[word.start : word.end], word.text, text)
            for word, text in zip(old, spelt, strict=True)
        ]
    if old:
        spelt[-1] = _with_breaks(raw.text[old[-1].start : old[-1].end], old[-1].text, spelt[-1])
    return spelt


def _with_breaks(written: str, read: str, new: str) -> str:
    """Soft and line-end hyphens stay where the new word begins or ends as the old one did."""
    if len(written) == len(read):
        return new
    places, position = [], 0
    for letter in read:
        found = written.find(letter, position)
        position = (position if found < 0 else found) + 1
        places.append(position - 1)
    head = len(commonprefix([read.lower(), new.lower()]))
    tail = len(commonprefix([read[head:][::-1], new[head:][::-1]]))
    for index in reversed(range(1, len(read))):
        at = index if index <= head else index + len(new) - len(read)
        if (index <= head or index >= len(read) - tail) and 0 < at < len(new):
            new = new[:at] + written[places[index - 1] + 1 : places[index]] + new[at:]
    return new


def _gap(raw: RawText, index: int) -> str:
    """The space before a word, within its sentence."""
    return raw.text[raw.words[index - 1].end : raw.words[index].start] if 0 < index < len(raw.words) else ""


def _ends_line(gap: str) -> bool:
    return "\n" in gap or "\r" in gap


def _is_mark(word: Word) -> bool:
    return not word.verbatim and not any(map(str.isalnum, word.text))


def _opens(raw: RawText, word: Word) -> bool:
    before, after = raw.text[max(0, word.start - 1) : word.start], raw.text[word.end : word.end + 1]
    if CLINGS_RIGHT.fullmatch(word.text):
        return True
    if word.text not in "'’" and CLINGS_LEFT.fullmatch(word.text):
        return False
    return not before.strip() or before in "([" or (after.isalnum() and not before.isalnum())


def _holds_next(raw: RawText, index: int) -> bool:
    """It is written against the next word, and belongs there: an opening bracket or quotation mark."""
    word = raw.words[index]
    if index + 1 == len(raw.words) or _gap(raw, index + 1) or not _is_mark(word):
        return False
    return bool(JOINS_BOTH_SIDES.fullmatch(word.text)) or _opens(raw, word)


def _holds_previous(raw: RawText, index: int) -> bool:
    word = raw.words[index]
    if not index or _gap(raw, index):
        return False
    if JOINS_BOTH_SIDES.fullmatch(word.text):
        return True
    if not _is_mark(word):
        return word.verbatim or bool(CLINGS_LEFT.fullmatch(word.text))
    return not _opens(raw, word) or (word.text in "([" and not _is_mark(raw.words[index - 1]))
