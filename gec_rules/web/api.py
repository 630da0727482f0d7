"""The JSON API, which the editor's page uses too."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from gec_rules.web.checker import Checker
from gec_rules.web.guards import Limits
from gec_rules.web.marked_copy import MEDIA_TYPES, marked_copy
from gec_rules.web.rule_book import TYPE_NAMES
from gec_rules.web.schema import (
    Check,
    CheckRequest,
    Essay,
    FeedbackRequest,
    MarkedCopyRequest,
    Problem,
    RuleList,
    RuleVotes,
    Status,
)
from gec_rules.web.uploads import read_essay
from gec_rules.web.wishes import Wishes

REFUSALS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Problem, "description": "Refused, with the cause"}
}
MARKED_COPIES: dict[int | str, dict[str, Any]] = {200: {"content": {own: {} for own in MEDIA_TYPES.values()}}}
FILE_BODY = {"content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}}


def router(checker: Checker, limits: Limits) -> APIRouter:
    routes = APIRouter(prefix="/api", tags=["Editor"], responses=REFUSALS)
    book, feedback = checker.book, checker.feedback

    @routes.get("/status")
    async def status() -> Status:
        """What the server runs, and its limits."""
        return Status(
            signature=checker.signature,
            min_confidence=checker.threshold,
            max_characters=limits.max_characters,
            types=TYPE_NAMES,
            checked=book.types,
        )

    @routes.post("/check", response_model_exclude_none=True)
    async def check(asked: CheckRequest) -> Check:
        """Suggest corrections. Offsets count Unicode code points."""
        threshold = checker.threshold if asked.min_confidence is None else asked.min_confidence
        wishes = Wishes(threshold, set(asked.rejected), words=frozenset(map(str.lower, asked.words)))
        return await checker.check(limits.checked(asked.text), wishes, asked.unusual)

    @routes.post("/open", openapi_extra={"requestBody": FILE_BODY})
    async def open_file(request: Request) -> Essay:
        """Read the text of a plain-text or `.docx` file, sent as the body."""
        essay = await run_in_threadpool(read_essay, await request.body())
        limits.checked(essay.text)
        return essay

    @routes.post("/marked-copy", response_class=Response, responses=MARKED_COPIES)
    def download_marked_copy(asked: MarkedCopyRequest) -> Response:
        """A text with the given changes and their reasons: a page to print, or Word's tracked changes."""
        asked.text = limits.checked(asked.text)
        headers = {"content-disposition": f"attachment; filename=marked.{asked.format}"}
        return Response(marked_copy(asked), 200, headers, MEDIA_TYPES[asked.format])

    @routes.get("/rules")
    def rules(
        q: Annotated[str, Query(max_length=200, description="Keywords, all of which must occur.")] = "",
        offset: Annotated[int, Query(ge=0)] = 0,
        limit: Annotated[int, Query(ge=1, le=500)] = 100,
    ) -> RuleList:
        """Search the rules and the phrase table, by rank."""
        return book.search(q, feedback.tallies(), offset, limit)

    @routes.post("/feedback", status_code=204)
    def give_feedback(given: FeedbackRequest) -> None:
        """Count accepted and rejected suggestions for their rules."""
        # Only our own names are stored, so no essay text can get into the database.
        if unknown := [vote.rule for vote in given.votes if vote.rule not in book.entries]:
            raise HTTPException(422, f"no rule is called {unknown[0][:80]!r}")
        feedback.record(((vote.rule, vote.verdict) for vote in given.votes), given.undo)

    @routes.get("/feedback")
    def show_feedback() -> list[RuleVotes]:
        """The votes so far, those with most effect first."""
        rows = [
            RuleVotes(rule=rule, odds_factor=round(tally.odds_factor, 2), **tally._asdict())
            for rule, tally in feedback.tallies().items()
        ]
        return sorted(rows, key=lambda row: min(row.odds_factor, 1 / row.odds_factor))

    @routes.delete("/feedback", status_code=204)
    def reset_feedback(rule: Annotated[str | None, Query(description="By default, all.")] = None) -> None:
        """Forget the votes."""
        feedback.reset(rule)

    @routes.get("/feedback.csv", response_class=Response, responses={200: {"content": {"text/csv": {}}}})
    def export_feedback() -> Response:
        """Every rule's counts."""
        # The byte-order mark makes Excel read UTF-8.
        content = feedback.as_csv().encode("utf-8-sig")
        return Response(
            content, 200, {"content-disposition": "attachment; filename=feedback.csv"}, "text/csv"
        )

    return routes
