"""The JSON API, which the editor's page uses too."""

from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from gec_rules.web.checker import Checker
from gec_rules.web.guards import Limits
from gec_rules.web.rule_book import TYPE_NAMES
from gec_rules.web.schema import Check, CheckRequest, Essay, FeedbackRequest, Problem, RuleList, Status
from gec_rules.web.uploads import read_essay

REFUSALS: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Problem, "description": "Refused, with the cause"}
}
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
        )

    @routes.post("/check")
    async def check(asked: CheckRequest) -> Check:
        """Suggest corrections. Offsets count Unicode code points."""
        threshold = checker.threshold if asked.min_confidence is None else asked.min_confidence
        return await checker.check(limits.checked(asked.text), threshold, set(asked.rejected), asked.unusual)

    @routes.post("/open", openapi_extra={"requestBody": FILE_BODY})
    async def open_file(request: Request) -> Essay:
        """Read the text of a plain-text or `.docx` file, sent as the body."""
        essay = await run_in_threadpool(read_essay, await request.body())
        limits.checked(essay.text)
        return essay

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

    @routes.get("/feedback.csv", response_class=Response, responses={200: {"content": {"text/csv": {}}}})
    def export_feedback() -> Response:
        """Every rule's counts."""
        # The byte-order mark makes Excel read UTF-8.
        content = feedback.as_csv().encode("utf-8-sig")
        return Response(
            content, 200, {"content-disposition": "attachment; filename=feedback.csv"}, "text/csv"
        )

    return routes
