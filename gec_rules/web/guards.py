"""What every request passes first: who may ask, and how much they may send."""

import logging
import re
from collections.abc import Sequence
from dataclasses import dataclass
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, PlainTextResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from gec_rules.web.uploads import MAX_UPLOAD_BYTES

# An emoji takes twelve bytes both in a form and in escaped JSON. The rest is for the other fields.
BYTES_PER_CHARACTER, SPARE_BYTES = 12, 400_000
ADD_ON_ORIGIN = re.compile(r"(?:chrome|moz|safari-web)-extension://[\w.-]+")
# The only kind that we repeat in advice, which the user will paste into a shell.
PLAIN_ORIGIN = re.compile(r"[a-z][a-z0-9+.-]{0,30}://[a-z0-9.-]{1,200}(?::[0-9]{1,5})?")
MOST_REPORTED_ORIGINS = 20
SAFETY_HEADERS = {
    "content-security-policy": (
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; "
        "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "cache-control": "no-cache",
}


@dataclass(frozen=True)
class Limits:
    """`hosts` are names for this server besides `localhost`. `origins` are sites that may use `/v2`."""

    max_characters: int
    hosts: Sequence[str] = ()
    origins: Sequence[str] = ()

    def checked(self, text: str) -> str:
        """The text, if it is short enough. Half an emoji becomes U+FFFD, which keeps every offset."""
        if len(text) > self.max_characters:
            raise HTTPException(
                413, f"the text has {len(text):,} characters, and the limit is {self.max_characters:,}"
            )
        return re.sub("[\ud800-\udfff]", "\ufffd", text)

    def body_bytes(self, path: str) -> int:
        for_text = BYTES_PER_CHARACTER * self.max_characters + SPARE_BYTES
        if path == "/api/marked-copy":  # a file in Base64, and changes with their reasons
            return 4 * for_text + MAX_UPLOAD_BYTES * 4 // 3
        return max(for_text, MAX_UPLOAD_BYTES) if path == "/api/open" else for_text


def refusal(path: str, status: int, cause: str) -> Response:
    """LanguageTool's clients show an error only if it is plain text."""
    if path.startswith("/v2/"):
        return PlainTextResponse(f"Error: {cause}".encode(errors="replace"), status)
    return JSONResponse({"detail": cause.encode(errors="replace").decode()}, status)


class Guard:
    def __init__(self, app: ASGIApp, limits: Limits) -> None:
        self.app, self.limits = app, limits
        self._reported: set[str] = set()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        headers, path = Headers(scope=scope), scope["path"]
        origin = headers.get("origin", "")
        is_guest = path.startswith("/v2/") and (
            origin in self.limits.origins or bool(ADD_ON_ORIGIN.fullmatch(origin))
        )
        most, received = self.limits.body_bytes(path), 0
        too_large = HTTPException(
            413,
            f"the request is over {most:,} bytes; a text may have {self.limits.max_characters:,} characters",
        )

        async def counted_receive() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > most:  # a chunked body states no length
                raise too_large
            return message

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                shared = {"access-control-allow-origin": origin, "vary": "origin"} if is_guest else {}
                MutableHeaders(scope=message).update(SAFETY_HEADERS | shared)
            await send(message)

        app = self.app
        if not self._is_own_name(headers.get("host", "")):
            app = refusal(path, 403, "this server is not known by that name; add it with --allow-host")
        elif not is_guest and _is_from_another_site(headers, scope["method"]):
            app = refusal(path, 403, self._turned_away(origin, path))
        elif is_guest and scope["method"] == "OPTIONS":
            app = _preflight_answer(headers)
        elif int(headers.get("content-length", 0)) > most:
            app = refusal(path, 413, too_large.detail)
        await app(scope, counted_receive, send_with_headers)

    def _turned_away(self, origin: str, path: str) -> str:
        """Why. A browser keeps the answer from the page that asked, so the terminal is told too, once."""
        if not path.startswith("/v2/"):
            return "another site's page may not use this server; --allow-origin opens only /v2"
        if not PLAIN_ORIGIN.fullmatch(origin):
            return "another site's page may not use this server, unless --allow-origin names it"
        cause = f"{origin} may not use this server; if you trust it, restart with --allow-origin {origin}"
        if origin not in self._reported and len(self._reported) < MOST_REPORTED_ORIGINS:
            self._reported.add(origin)
            logging.getLogger("gec_rules").warning("%s", cause)
        return cause

    def _is_own_name(self, host: str) -> bool:
        """A site can point a name of its own at this machine, and so pass for our page. An address can't."""
        name = re.sub(r":\d+$", "", host).strip("[]").lower()
        try:
            ip_address(name)
        except ValueError:
            return name in ("localhost", *map(str.lower, self.limits.hosts))
        return True


def _preflight_answer(asked: Headers) -> Response:
    allowed = {
        "access-control-allow-methods": "GET, POST",
        "access-control-allow-headers": asked.get("access-control-request-headers", "content-type"),
        "access-control-allow-private-network": "true",
        "access-control-max-age": "600",
    }
    return Response(status_code=204, headers=allowed)


def _is_from_another_site(headers: Headers, method: str) -> bool:
    if "origin" in headers:
        return headers["origin"].partition("://")[2] != headers["host"]
    return method not in ("GET", "HEAD") and headers.get("sec-fetch-site") in ("cross-site", "same-site")
