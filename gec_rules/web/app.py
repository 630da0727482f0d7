"""The web application: pages, both APIs, and one way of saying what went wrong."""

import mimetypes
from importlib.util import find_spec
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from gec_rules.web import api, languagetool
from gec_rules.web.checker import Checker
from gec_rules.web.feedback import FeedbackError
from gec_rules.web.guards import Guard, Limits, refusal
from scorer.errors import InputError
from scorer.version import VERSION

STATIC = Path(__file__).parent / "static"
TREE_SCRIPT = Path(__file__).parents[1] / "runs" / "report" / "tree.js"


def create_app(checker: Checker, limits: Limits) -> FastAPI:
    # Windows may have scripts registered as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app = FastAPI(title="gec-rules", version=VERSION, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, limits=limits)
    for kind in (HTTPException, RequestValidationError, InputError, ClientDisconnect):
        app.add_exception_handler(kind, _explain)
    app.include_router(api.router(checker, limits))
    app.include_router(languagetool.router(checker, limits))
    has_swagger = find_spec("fastapi_offline") is not None

    @app.get("/", include_in_schema=False)
    async def editor() -> Response:
        return FileResponse(STATIC / "index.html")

    @app.get("/docs", include_in_schema=False)
    async def openapi_page() -> Response:
        if not has_swagger:
            raise HTTPException(
                501, 'this page needs the extra "web". In the checkout, run: pip install ".[web]"'
            )
        return FileResponse(STATIC / "openapi.html")

    @app.get("/static/tree.js", include_in_schema=False)
    async def tree_script() -> Response:
        return FileResponse(TREE_SCRIPT)

    app.mount("/static", StaticFiles(directory=STATIC))
    if has_swagger:
        app.mount("/swagger", StaticFiles(packages=[("fastapi_offline", "static")]))
    return app


async def _explain(request: Request, error: Exception) -> Response:
    path = request.scope["path"]
    if isinstance(error, HTTPException):
        response = refusal(path, error.status_code, error.detail)
        response.headers.update(error.headers or {})
        return response
    if isinstance(error, RequestValidationError):
        return refusal(path, 422, _first_fault(error))
    return refusal(path, 503 if isinstance(error, FeedbackError) else 400, str(error))


def _first_fault(error: RequestValidationError) -> str:
    """The field and the cause. FastAPI's own answer would send the whole essay back with them."""
    fault = error.errors()[0]
    if fault["type"] == "json_invalid":
        return f"the body is not valid JSON: {fault['ctx']['error']} at character {fault['loc'][-1]}"
    if len(fault["loc"]) == 1:
        return "the body must be a JSON object, sent with Content-Type: application/json"
    return f"{'.'.join(map(str, fault['loc'][1:]))[:80]}: {fault['msg']}"
