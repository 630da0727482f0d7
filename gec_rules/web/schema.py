"""What the JSON API takes and gives. Offsets count Unicode code points from 0."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

MAX_LIST_ITEMS = 10_000
# Rules cite words in backticks, which a learner should see as quotation marks.
Reason = Annotated[str, AfterValidator(lambda text: re.sub(r"`([^`]+)`", r"“\1”", text))]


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


class Suggestion(BaseModel):
    """Changes to make together or not at all, in the text's order. They overlap no other suggestion's."""

    key: Key
    rule: str
    type: str
    reason: Reason
    confidence: float
    changes: list[Change]
    tree: int = Field(description="An index into `trees`.")


class UnusualSpan(BaseModel):
    start: int
    end: int
    rule: str
    reason: Reason
    tree: int = Field(description="An index into `trees`.")


class SentenceTree(BaseModel):
    """Heads count from 0, and a root's is -1."""

    words: list[str]
    tags: list[str]
    heads: list[int]
    labels: list[str]


class Check(BaseModel):
    corrected: str = Field(description="The text with every suggestion accepted.")
    suggestions: list[Suggestion]
    unusual: list[UnusualSpan]
    trees: list[SentenceTree]
    warnings: list[str]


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


class Essay(BaseModel):
    text: str
    warning: str | None = Field(default=None, description="Given if the encoding had to be guessed.")


class Status(BaseModel):
    signature: str
    min_confidence: float
    max_characters: int
    types: dict[str, str] = Field(description="The error types in plain words.")


class Problem(BaseModel):
    detail: str
