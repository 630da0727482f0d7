"""Listening on a port and running the application there."""

import errno
import gc
import os
import socket

import uvicorn
from starlette.types import ASGIApp

from scorer.errors import InputError


def listen(host: str, port: int) -> socket.socket:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (socket.gaierror, UnicodeError):
        raise InputError(f"cannot listen on {host!r}: it is no address or name of this machine") from None
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(f"port {port} is in use; choose another with --port") from None
        raise InputError(f"cannot listen on {host}, port {port}: {os.strerror(error.errno or 0)}") from None
    # Without this, an answer's body waits 40 ms for its header to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def server_for(app: ASGIApp) -> uvicorn.Server:
    config = uvicorn.Config(
        app,
        # Java's client, and so LTeX, offers an upgrade to HTTP/2 with each request. httptools would drop
        # such a request's body. h11 keeps it, but warns each time.
        http="h11",
        ws="none",
        log_level="error",
        log_config=None,
        access_log=False,  # a LanguageTool client may put the essay in the address
        lifespan="off",
        timeout_graceful_shutdown=5,
    )
    return uvicorn.Server(config)


def run(app: ASGIApp, listener: socket.socket) -> None:
    gc.freeze()  # or each full collection walks the models and dictionaries, in the middle of a request
    server_for(app).run([listener])
