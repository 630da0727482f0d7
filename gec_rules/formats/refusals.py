"""Source code and structured data, which would only be damaged if they were corrected as prose."""

import re
from collections.abc import Sequence

KINDS = {
    "source code": (
        "py pyi js mjs jsx ts tsx vue java kt scala c h cc cpp hpp cs go rs rb php pl lua r jl swift sh bash "
        "zsh ps1 bat sql css scss hs sty cls"
    ),
    "JSON": "json geojson",
    "a Jupyter notebook": "ipynb",
    "XML": "xml svg xsd xsl plist tmx xliff",
    "YAML": "yaml yml",
    "a file of settings": "toml ini cfg conf properties lock",
    "a BibTeX file": "bib",
    "reStructuredText": "rst",
    "AsciiDoc": "adoc asciidoc",
    "an Org file": "org",
    "a file of subtitles": "srt vtt",
    "a patch": "diff patch",
}
BY_SUFFIX = {f".{suffix}": kind for kind, suffixes in KINDS.items() for suffix in suffixes.split()}
BY_START = {
    "source code": re.compile(r"#!/|<\?php"),
    "XML": re.compile(r"<\?xml|<([\w:]+)[^<>]*>\s*<[\w:]+[^<>]*>"),
    "JSON": re.compile(r'(?:\[\s*)*\{\s*"[^"\n]*"\s*:|\[\s*"[^"\n]*"\s*(?:,\s*"|\]\s*$)'),
    "a BibTeX file": re.compile(r"@\w+\{[^\s,]+,"),
    "a patch": re.compile(r"diff --git |--- \S.*\n\+\+\+ "),
    "a file of subtitles": re.compile(r"WEBVTT|\d+\n[\d:,]+ --> "),
}
# The kind that most lines are like.
BY_LINES = {
    "source code": re.compile(
        r"[{}\])]+[;,]?$|.*(?:\{|\);|\w\(.*\):?)$|[\w.\[\] ]{1,40} [-+*:]?= \S|//|/\*|#include"
        r"|import [\w.]+(?: as \w+)?;?$|from [\w.]+ import |(?:def|class) \w+[(:]|return\b.*[^.!?]$"
        r"|(?:if|elif|for|while) .*:$|(?:else|try):$|SELECT .* FROM "
    ),
    "a file of settings": re.compile(r"\[[\w.]+\]$|(?:- )?[a-z_][\w.-]*(?::$|: \S|=\S)"),
}


def unread_kind(suffix: str, lines: Sequence[str]) -> str | None:
    """What the file is, by its name's ending or by its first lines, stripped; None if it may be prose."""
    if suffix in BY_SUFFIX:
        return BY_SUFFIX[suffix]
    opening = "\n".join(lines[:5])
    if kind := next((kind for kind, start in BY_START.items() if start.match(opening)), None):
        return kind
    if any(line.startswith(("```", "~~~")) for line in lines):  # prose that fences its code off
        return None
    lines = [line[:300] for line in lines if not line.startswith("#")]
    for kind, pattern in BY_LINES.items():
        like = sum(bool(pattern.match(line)) and not line.endswith((".", "?", "!")) for line in lines)
        if like > max(len(lines) / 2, kind != "source code"):
            return kind
    return None
