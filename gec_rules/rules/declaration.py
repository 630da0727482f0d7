"""How a rule is declared. Tests, the catalogue and `gec-rules rules` all read this one declaration."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from gec_rules.edit import ERROR_TYPES
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.syntax.clauses import clauses
from gec_rules.syntax.phrases import attachments, noun_phrases
from gec_rules.syntax.sentence import Sentence, Token
from scorer.errors import InputError

if TYPE_CHECKING:
    from gec_rules.rules.choices import Model

VIEWS: dict[str, Callable[[Sentence], Sequence[Any]]] = {
    "words": lambda sentence: sentence.tokens,
    "noun phrases": noun_phrases,
    "clauses": clauses,
    "attachments": attachments,
    "sentences": lambda sentence: [sentence],
    # These are found before the sentence is parsed, by `engine/respelling.py`.
    "spellings": lambda sentence: (),
}
WRITTEN = ("rules", "full", "lm")
WEIGHED = ("full", "lm")
PAPER = ("sidorov2013",)


class Choice(NamedTuple):
    """A place where several forms are possible. Evidence, and not the rule, decides among them.

    `written` and `options` are indices into the rule's `classes`, and `fix` makes an option's changes.
    """

    word: Token
    written: int
    options: tuple[int, ...]
    view: Any
    fix: Callable[[Any, int], Outcome]


Check = Callable[[Any, Lexicon], Outcome | Choice]


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    error_type: str
    check: Check
    on: str
    reason: str
    confidence: float
    wrong: Mapping[str, str] = field(default_factory=dict)
    right: Sequence[str] = ()
    profiles: tuple[str, ...] = WRITTEN
    classes: tuple[str, ...] = ()
    words: frozenset[str] = frozenset()
    model: "Model | None" = None


def rule(
    name: str,
    error_type: str,
    *,
    on: str,
    reason: str,
    confidence: float = 0.7,
    wrong: Mapping[str, str] | None = None,
    right: Sequence[str] = (),
    profiles: tuple[str, ...] = WRITTEN,
    classes: tuple[str, ...] = (),
    words: Iterable[str] = (),
) -> Callable[[Check], Rule]:
    """Declare a rule, which is called with each of a sentence's `on` and with the lexicon.

    `wrong` maps tokenised sentences to their corrections, and `right` lists ones to leave alone.
    With `words`, it is called only for sentences that have one of them, in lower case.
    """
    if not re.fullmatch(r"[\w.-]+", name):
        raise InputError(f"a rule's name has only letters, digits, dots and hyphens, unlike {name!r}")
    if on not in VIEWS:
        raise InputError(f"rule {name}: `on` must be one of {', '.join(map(repr, VIEWS))}, not {on!r}")
    if not re.fullmatch(r"[\w:-]+", error_type):
        raise InputError(f"rule {name}: the error type must be a short name such as {', '.join(ERROR_TYPES)}")
    if not 0 <= confidence <= 1:
        raise InputError(f"rule {name}: the confidence must be from 0 to 1, not {confidence}")
    if not isinstance(wrong or {}, Mapping) or isinstance(right, str):
        raise InputError(f"rule {name}: `wrong` maps sentences to their corrections, and `right` is a list")
    if not all(isinstance(text, str) for text in (*(wrong or {}), *(wrong or {}).values(), *right)):
        raise InputError(f"rule {name}: each example is a sentence in quotation marks")
    triggers = frozenset(map(str.lower, words.split() if isinstance(words, str) else words))
    return lambda check: Rule(
        name, error_type, check, on, reason, confidence, wrong or {}, right, profiles, classes, triggers
    )


def views(sentence: Sentence, kind: str) -> Sequence[Any]:
    if kind not in sentence.memo:
        sentence.memo[kind] = VIEWS[kind](sentence)
    found: Sequence[Any] = sentence.memo[kind]
    return found


def focus(view: Any) -> tuple[Token, ...]:
    """The words that a rule looks at when it is given this view. The first stands for them all."""
    if isinstance(view, Token):
        return (view,)
    if isinstance(view, Sentence):
        return (view.tokens[-1],)
    parts = ("preposition", "head", "first", "determiner", "to", "first_verb")
    found = [getattr(view, part, None) for part in parts] + list(getattr(view, "auxiliaries", ()))
    if hasattr(view, "preposition"):
        found = [view.preposition or view.first]
    return tuple(dict.fromkeys(word for word in found if word))
