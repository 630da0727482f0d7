"""A missed edit made general: what it does to which words, and the cues that might call for it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gec_rules.morphology.inflection import noun_lemma, plural_of, verb_form, verb_lemma
from gec_rules.morphology.wordlists import words as word_set

CONTENT_TAGS = ("NN", "VB", "JJ", "RB")
EMPTY_WORDS = word_set("be have do not") | {""}
FORMS = {
    "NNS": "plural", "NN": "singular", "VB": "base form", "VBZ": "-s form", "VBG": "-ing form",
    "VBD": "past tense", "VBN": "past participle",
}  # fmt: skip


class Words(NamedTuple):
    """A sentence in columns. `head` and `object` have the lemmas of each word's head and object."""

    text: list[str]
    lower: list[str]
    lemma: list[str]
    tag: list[str]
    head: list[str]
    object: list[str]


class Condition(NamedTuple):
    """The word so far from the pattern's first has this value. Past the sentence's edge, values are empty."""

    offset: int
    column: str
    value: str


Cue = tuple[Condition, ...]


class Step(NamedTuple):
    """`action` is a helper of `fix`, or `inflect`, whose text is a tag."""

    offset: int
    action: str
    text: str = ""


class Change(NamedTuple):
    anchor: int
    conditions: tuple[Condition, ...]
    steps: tuple[Step, ...]


class Pattern(NamedTuple):
    """`words` has a condition for each word that the steps replace."""

    words: tuple[Condition, ...]
    cue: Cue
    steps: tuple[Step, ...]

    @property
    def old(self) -> str:
        named = {own.offset: own.value for own in self.cue if own.column == "lower"}
        return " ".join(named.get(own.offset, own.value) for own in self.words)

    @property
    def new(self) -> str:
        texts = [FORMS[step.text] if step.action == "inflect" else step.text for step in self.steps]
        return " ".join(filter(None, texts))

    @property
    def unless(self) -> list[Condition]:
        """Where one of these holds, the words to be put in are there already."""
        _, action, text = self.steps[0]
        if action not in ("insert", "append"):
            return []
        new, gap = text.lower().split(), int(action == "append")
        found = Condition(gap - 1, "lower", new[-1]), Condition(gap, "lower", new[0])
        named = {own.offset for own in self.cue if own.column in ("lemma", "lower")}
        return [own for own in found if own.offset not in named]

    def placed(self) -> dict[str, list[str]]:
        """The cue's values by their place: `left` or `right` of the change, or as its `head` or `object`."""
        gap = int(self.steps[0].action == "append")
        places: dict[str, list[str]] = {"left": [], "right": [], "head": [], "object": []}
        for offset, column, value in sorted(self.cue):
            if column in places:
                places[column].append(value)
            elif not 0 <= offset < len(self.words):
                places["left" if offset < gap else "right"].append(value)
        return places

    def __str__(self) -> str:
        """As in `apply [to → for] (object: job)`. `^` and `$` are the sentence's edges."""
        places = self.placed()
        parts = [own or "^" for own in places["left"]] + [f"[{self.old} → {self.new}]"]
        parts += [own or "$" for own in places["right"]]
        return " ".join(
            [*parts, *(f"({name}: {own})" for name in ("head", "object") for own in places[name])]
        )


def change_of(words: Words, start: int, end: int, text: str) -> Change | None:
    """None for an edit that changes nothing."""
    old, new = words.text[start:end], text.split()
    # The corrector moves a sentence's first capital by itself.
    if start == 0 and new and " ".join(old).lower() != text.lower():
        old = [word if word == "I" else word.lower() for word in old]
        new[0] = new[0] if new[0] == "I" else new[0].lower()
    while old and new and old[-1] == new[-1]:
        old, new = old[:-1], new[:-1]
    while old and new and old[0] == new[0]:
        old, new, start = old[1:], new[1:], start + 1
    if not old and not new:
        return None
    if start == len(words.text):
        return Change(start - 1, (), (Step(0, "append", " ".join(new)),))
    column = "text" if " ".join(old).lower() == " ".join(new).lower() else "lower"
    conditions = [Condition(at, column, getattr(words, column)[start + at]) for at in range(len(old))]
    last = len(old) - 1
    if old and new and (tag := _form(words, start + last, new[-1].lower())):
        conditions[last] = Condition(last, "tag", words.tag[start + last])
        return Change(start, tuple(conditions), (*_steps(old[:-1], new[:-1]), Step(last, "inflect", tag)))
    return Change(start, tuple(conditions), tuple(_steps(old, new)))


def _steps(old: Sequence[str], new: Sequence[str]) -> Iterator[Step]:
    if not old and new:
        yield Step(0, "insert", " ".join(new))
    texts = new if len(new) == len(old) else [" ".join(new), *[""] * len(old)]
    for offset, (word, text) in enumerate(zip(old, texts, strict=False)):
        # `replace` keeps the old word's case, which would undo a change of case.
        action = "rewrite" if word != word.lower() or word == text.lower() != text else "replace"
        yield Step(offset, action if text else "delete", text)


def _form(words: Words, at: int, new: str) -> str | None:
    """The tag of the form that turns the word into `new`, if one does."""
    old, tag = words.lower[at], words.tag[at]
    if old == new:
        return None
    if tag in ("NN", "NNS"):
        return "NNS" if plural_of(old) == new else "NN" if noun_lemma(old, True) == new else None
    verb = verb_lemma(old, tag) if tag.startswith("VB") else None
    if verb in (None, "be"):
        return None
    has_auxiliary = not {"be", "have"}.isdisjoint(words.lemma[max(0, at - 3) : at])
    forms = ("VB", "VBZ", "VBG", *(("VBN", "VBD") if has_auxiliary else ("VBD", "VBN")))
    return next((form for form in forms if verb_form(verb, form) == new), None)


def cues_for(words: Words, change: Change, error_type: str) -> list[tuple[Cue, bool]]:
    """Each cue, and whether it is as telling as a content word. The likeliest to hold elsewhere is first."""
    anchor, size = change.anchor, len(change.conditions)
    gap = int(change.steps[0].action == "append")

    def at(offset: int, column: str = "lemma") -> Condition:
        is_inside = 0 <= anchor + offset < len(words.text)
        return Condition(offset, column, getattr(words, column)[anchor + offset] if is_inside else "")

    def is_content(own: Condition) -> bool:
        is_word = own.column in ("head", "object") or at(own.offset, "tag").value.startswith(CONTENT_TAGS)
        return own.column != "tag" and is_word and own.value not in EMPTY_WORDS

    earlier, before, after = at(gap - 2), at(gap - 1), at(gap + size)
    before_tag, after_tag = at(gap - 1, "tag"), at(gap + size, "tag")
    head, target = at(0, "head"), at(0, "object")
    cues: list[Cue] = [(before,), (after,), (before, after), (earlier, before)]
    if size == 1:
        in_tree = [own for own in ((target,), (head,), (head, target)) if all(part.value for part in own)]
        # A preposition goes with the word before it; a verb or an adjective, with its noun.
        cues = [*in_tree, *cues] if is_content(at(0)) else [*cues[:2], *in_tree, *cues[2:]]
    if change.steps[-1].action == "inflect":
        itself = at(size - 1, "lower")
        cues = [(before, itself), (before,), (itself,), *cues]
    cues += [(before, after_tag), (before_tag, after), (before_tag, after_tag), (before_tag,), (after_tag,)]
    if gap:  # what is missing at the end is missing only there
        cues = [(*(own for own in cue if own.offset < gap), after) for cue in cues]
    telling = set(filter(is_content, {own for cue in cues for own in cue}))
    found = [(cue, not telling.isdisjoint(cue)) for cue in dict.fromkeys(cues)]
    found.sort(key=lambda pair: (not pair[1], not pair[1] and pair[0] != (before, after)))
    if not size:
        return found
    needs_no_cue = change.steps[-1].action != "inflect" and (error_type in ("Spell", "Orth") or size > 1)
    return [((), True), *found] if needs_no_cue else [*found, ((), False)]
