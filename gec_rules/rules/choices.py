"""How a choice is declared: a rule that only lists options, with all that a pack needs to weigh them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from gec_rules.rules.context import Context
from gec_rules.rules.declaration import WEIGHED, Check, Choice, Rule, rule
from gec_rules.rules.fixes import Change, Fix, Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.spoilers import Spoil
from gec_rules.rules.wording import Wording
from gec_rules.syntax.sentence import Token

# A signal's value where it does not apply.
MISSING = -99.0
_LABELS = "nsubj dobj pobj attr conj appos npadvmod root ccomp advcl relcl acl xcomp pcomp csubj aux"
_TAGS = " . , CC IN TO MD VB RB JJ NN PR DT CD WD PO"  # the first is the sentence's edge
_LABEL_CODES = {label: code for code, label in enumerate(_LABELS.split(" "))}
_TAG_CODES = {tag: code for code, tag in enumerate(_TAGS.split(" "))}


def label_code(word: Token) -> int:
    return _LABEL_CODES.get(word.label, -1)


def tag_code(word: Token) -> int:
    return _TAG_CODES.get(word.tag[:2], -1)


class Room(NamedTuple):
    """Slots in a pack for features with a weight for every class, and for those with only a few."""

    dense: int
    sparse: int = 0
    sparse_classes: int = 0


@dataclass(slots=True, eq=False)
class Site:
    """A rule's choice, with what the evidence made of it: a log probability for each class."""

    rule: Rule
    choice: Choice
    context: Context | None = None
    scores: Any = None
    known_share: float = 0.0
    suspicion: float = 0.0  # the best other option's margin over what was written

    @property
    def model(self) -> "Model":
        assert self.rule.model
        return self.rule.model

    def features(self) -> list[str]:
        assert self.context
        return self.model.features(self.choice.view, self.context)


class Scene(NamedTuple):
    """What a choice's signals may read beyond their own site."""

    lexicon: Lexicon
    sites: Sequence[Site]

    def site_of(self, choice_rule: Rule, word: Token) -> Site | None:
        return next((own for own in self.sites if own.choice.word is word and own.rule is choice_rule), None)


def option_fix(changes: Sequence[Change | None], **grounds: Any) -> Outcome:
    """Without one of its changes, an option would only repeat another."""
    return fix(*changes, **grounds) if all(changes) else "the dictionary has no such form"


def kind_by_action(made: Fix) -> str:
    change = made.changes[0]
    if len(made.changes) > 1:
        return "several"
    return {"NN": "singular", "NNS": "plural"}.get(change.tag, change.action)


class Model(NamedTuple):
    """What a choice has beyond a rule; `choice` describes each part."""

    features: Callable[[Any, Context], list[str]]
    room: Room
    signals: Any
    spoil: Spoil | None
    kind: Callable[[Fix], str]
    reader_bar: float
    wording: Wording | None


def choice(
    name: str,
    error_type: str,
    *,
    on: str,
    classes: tuple[str, ...],
    features: Callable[[Any, Context], list[str]],
    room: Room,
    reason: str,
    wrong: Mapping[str, str],
    right: Sequence[str],
    signals: Any = None,
    spoil: Spoil | None = None,
    kind: Callable[[Fix], str] = kind_by_action,
    reader_bar: float = 0.0,
    wording: Wording | None = None,
    words: Iterable[str] = (),
) -> Callable[[Check], Rule]:
    """Declare a choice. The function says where it arises, by returning a `Choice` among the `classes`.

    `features` describes that place without giving away what is written there. A pack's weights are tied
    to them: add features freely, but never change what one means.
    `signals` is a NamedTuple class with a method `of(site, option, scene)`. Forests read its fields by name.
    `spoil` puts this choice's errors into clean text, for the forest to learn from.
    `kind` sorts the fixes into a few kinds, each with its own offset on the scale of confidences.
    `reader_bar` is a higher threshold for readers, where much that the choice proposes is a matter of taste.
    `wording` tells its reason and its features to a reader.
    """
    declare = rule(
        name, error_type, on=on, reason=reason, wrong=wrong, right=right, profiles=WEIGHED, classes=classes,
        words=words,
    )  # fmt: skip
    return lambda check: replace(
        declare(check), model=Model(features, room, signals, spoil, kind, reader_bar, wording)
    )
