"""A page that needs no other file: its style, script and data are all inside it."""

import json
from collections.abc import Iterable
from pathlib import Path


def single_page(template: Path, styles: Iterable[Path], scripts: Iterable[Path], data: object) -> str:
    # With no `<` left in it, no text can end the element that holds the data.
    encoded = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    page = template.read_text(encoding="utf-8")
    for marker, paths in (("/*style*/", styles), ("/*script*/", scripts)):
        page = page.replace(marker, "".join(path.read_text(encoding="utf-8") for path in paths), 1)
    return page.replace("/*data*/", encoded, 1)
