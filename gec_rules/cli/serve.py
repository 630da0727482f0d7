import argparse
import re
from pathlib import Path

from gec_rules.cli import options
from gec_rules.installation import extras
from scorer.errors import InputError

DEFAULT_PORT = 8081  # where LanguageTool's plug-ins look for a local server
DEFAULT_MAX_CHARACTERS = 50_000


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(f"expected a port from 0 to 65535, not {text!r}")
    return int(text)


def _origin(text: str) -> str:
    """As a browser would send it."""
    if "*" in text:
        raise InputError(
            "--allow-origin takes no wildcard: any site that you visit could then use this server. "
            "Name each origin, such as app://obsidian.md"
        )
    origin = re.sub(r"^(http://.*):80$|^(https://.*):443$", r"\1\2", text.rstrip("/").lower())
    if not re.fullmatch(r"[a-z][\w+.-]*://[^/?#\s]+|null", origin):
        raise InputError(
            f"--allow-origin takes a scheme and a host with no path, such as app://obsidian.md, not {text!r}"
        )
    return origin


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--port", type=_port, default=DEFAULT_PORT, metavar="N", help="0 picks one (default: %(default)s)")
    add("--host", default="127.0.0.1", metavar="ADDRESS", help="where to listen (default: %(default)s)")
    add("--allow-host", action="append", default=[], metavar="NAME", help="a further name for this server")
    add(
        "--allow-origin",
        action="append",
        default=[],
        metavar="ORIGIN",
        help="a site or app that may use /v2, such as app://obsidian.md",
    )
    add(
        "--max-characters",
        type=options.positive,
        default=DEFAULT_MAX_CHARACTERS,
        metavar="N",
        help="the longest text to check (default: %(default)s)",
    )
    add("--phrases", type=Path, metavar="TABLE", help="a table of phrase rules to suggest from and search")
    add("--alek", type=Path, metavar="DIR", help="an ALEK model for unusual spans (default: built in)")
    add("--feedback", type=Path, metavar="FILE", help="the feedback database (default: in your data folder)")
    add("--export-feedback", action="store_true", help="print the feedback as CSV, and start no server")
    options.add_settings(parser)


def run(arguments: argparse.Namespace) -> None:
    from gec_rules.web.feedback import Feedback, default_path

    database = arguments.feedback or default_path()
    if arguments.export_feedback:
        if not database.exists():
            raise InputError("there is no feedback database here", database)
        options.emit([Feedback(database).as_csv()])
        return
    extras.require("web", "the editor")
    from gec_rules.web import server
    from gec_rules.web.app import create_app
    from gec_rules.web.checker import Checker
    from gec_rules.web.guards import Limits

    origins = [_origin(origin) for origin in arguments.allow_origin]
    limits = Limits(arguments.max_characters, [arguments.host, *arguments.allow_host], origins)
    with server.listen(arguments.host, arguments.port) as listener:
        feedback = Feedback(database)
        checker = Checker(options.corrector_from(arguments), feedback, arguments.phrases, arguments.alek)
        app = create_app(checker, limits)
        print(f"The editor is at {server.address_of(listener)} (Ctrl+C stops it)", flush=True)
        server.run(app, listener)
