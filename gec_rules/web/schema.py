"""What the JSON API takes and gives. Offsets count Unicode code points from 0."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Base64Bytes, BaseModel, ConfigDict, Field

MAX_LIST_ITEMS = 10_000


def quoted(text: str) -> str:
    """Rules cite words in backticks, which a learner should see as quotation marks."""
    return re.sub(r"`([^`]+)`", r"“\1”", text)


Reason = Annotated[str, AfterValidator(quoted)]


class Body(BaseModel):
    # A misspelt field would otherwise be dropped without a word.
    model_config = ConfigDict(extra="forbid")


class Key(Body):
    """Names a suggestion by where it starts and by its words in lower case."""

    model_config = ConfigDict(frozen=True)
    at: int = Field(ge=0)
    old: str
    new: str


class CheckRequest(Body):
    text: str
    min_confidence: float | None = Field(None, ge=0, le=1, description="By default, the server's own.")
    rejected: list[Key] = Field(
        [], max_length=MAX_LIST_ITEMS, description="Suggestions to leave out. A rival may take their place."
    )
    unusual: bool = Field(False, description="Also list the spans that ALEK finds unusual.")
    words: list[str] = Field([], max_length=MAX_LIST_ITEMS, description="Words to take as rightly spelt.")
    model_config = ConfigDict(json_schema_extra={"examples": [{"text": "She have many book."}]})


class Evidence(BaseModel):
    ngram: str
    weight: float


class Change(BaseModel):
    """Put `new` in place of `old`, which stands from `start` to `end`. Both include their spacing."""

    start: int
    end: int
    old: str
    new: str
    rule: str
    type: str
    reason: Reason
    evidence: list[Evidence]
    grounds: list[Reason] = Field(description="The evidence in words.")


class Remedy(BaseModel):
    """Changes to make together or not at all, in the text's order."""

    key: Key
    rule: str
    type: str
    reason: Reason
    confidence: float
    changes: list[Change]


class Suggestion(Remedy):
    """The best remedy for one fault. Its changes overlap no other suggestion's."""

    tree: int = Field(description="An index into `trees`.")
    doubt: float = Field(description="The chance that something is wrong here, whichever remedy is right.")
    alternatives: list[Remedy] = Field(description="The runners-up, best first.")
    unknown_word: str | None = Field(description="For a respelling, what to send in `words` to stop it.")
    by_votes: bool = Field(description="It would not be offered but for the feedback.")


class UnusualSpan(BaseModel):
    start: int
    end: int
    rule: str
    reason: Reason
    tree: int = Field(description="An index into `trees`.")


class SentenceTree(BaseModel):
    """Heads count from 0, and a root's is -1."""

    text: str = Field(description="The sentence as written.")
    words: list[str]
    tags: list[str]
    heads: list[int]
    labels: list[str]


class Check(BaseModel):
    corrected: str = Field(description="The text with every suggestion accepted.")
    suggestions: list[Suggestion]
    unusual: list[UnusualSpan]
    trees: list[SentenceTree]
    warnings: list[str] = Field(description="What was not checked, and why.")
    hidden_by_votes: int | None = Field(
        default=None, description="How many suggestions the feedback holds back, if any."
    )


class Example(BaseModel):
    wrong: str
    right: str


class RankedRule(BaseModel):
    name: str
    type: str
    reason: Reason
    examples: list[Example]
    rank: int = Field(description="1 is the most trusted.")
    confidence: float = Field(description="What the rule declares, moved by feedback.")
    accepted: int
    rejected: int


class RuleList(BaseModel):
    total: int
    rules: list[RankedRule]


class Vote(Body):
    rule: str
    verdict: Literal["accepted", "rejected"]


class FeedbackRequest(Body):
    votes: list[Vote] = Field(max_length=MAX_LIST_ITEMS)
    undo: bool = Field(False, description="Take these votes back.")


class RuleVotes(BaseModel):
    rule: str
    accepted: int
    rejected: int
    odds_factor: float = Field(description="What the odds of the rule's suggestions are multiplied by.")


class Essay(BaseModel):
    text: str
    warning: str | None = Field(default=None, description="Given if the encoding had to be guessed.")


class MarkedChange(BaseModel):
    """A suggestion's `Change` will do."""

    start: int
    end: int
    new: str
    type: str = ""
    reason: str = ""


class MarkedCopyRequest(Body):
    text: str
    changes: list[MarkedChange] = Field(max_length=MAX_LIST_ITEMS, description="In order, with no overlap.")
    format: Literal["html", "docx"]
    title: str = Field("Essay", max_length=300)
    document: Base64Bytes | None = Field(
        None, description="The Word file that `/api/open` read the text from. Its formatting is kept."
    )


class Status(BaseModel):
    signature: str
    min_confidence: float
    max_characters: int
    types: dict[str, str] = Field(description="The error types in plain words.")
    checked: list[str] = Field(description="The types that the loaded rules look for.")


class Problem(BaseModel):
    detail: str
