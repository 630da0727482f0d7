"""NUCLE's markup, which is not XML: it has many roots, and a bare `&` or `<` in the text."""

import re
from collections.abc import Iterable, Iterator
from html import escape
from typing import Any

from scorer.errors import InputError
from scorer.files.m2 import GoldEdit

TAG = re.compile(
    r"(</?(?:DOC|TEXT|TITLE|P|ANNOTATION|MISTAKE|TYPE|CORRECTION|COMMENT|REFERENCE)(?:\s[^<>]*)?/?>)"
)
PROLOGUE = re.compile(r"\s*<[?!][^>]*>\s*$")
CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
Element = Any


def elements(lines: Iterable[str], name: str, root: str) -> Iterator[Element]:
    """Each top-level element, dropped from memory once it has been used."""
    from lxml import etree

    parser = etree.XMLPullParser(["end"], tag=root, resolve_entities=False, no_network=True, load_dtd=False)
    parser.feed("<FILE>")
    seen = has_text = False
    try:
        for line in lines:
            has_text = has_text or bool(line.strip())
            parser.feed(_as_xml(line))
            for _, element in parser.read_events():
                seen = True
                yield element
                element.getparent().remove(element)
        parser.feed("</FILE>")
        parser.close()
    except etree.XMLSyntaxError as error:
        cause = re.sub(r", line \d+, column \d+", "", error.msg).replace(" and FILE", " is never closed")
        raise InputError(f"broken markup: {cause}", name, error.lineno) from None
    if has_text and not seen:
        raise InputError(f"has no <{root}> element", name, 1)


def _as_xml(line: str) -> str:
    """Everything but NUCLE's own tags is text, so no entity is ever expanded."""
    if PROLOGUE.match(line):
        return "\n"
    parts = TAG.split(CONTROL.sub(" ", line.lstrip("\ufeff").rstrip("\r\n")))
    return (
        "".join(part if index % 2 else escape(part, quote=False) for index, part in enumerate(parts)) + "\n"
    )


def attribute(element: Element, key: str, name: str) -> str:
    value = element.get(key)
    if value is None:
        raise InputError(f"<{element.tag}> has no {key}", name, element.sourceline)
    return str(value).strip()


def number(element: Element, key: str, name: str) -> int:
    value = attribute(element, key, name)
    if not (value.isascii() and value.isdigit()):
        raise InputError(f"{key} must be a whole number, not {value[:40]!r}", name, element.sourceline)
    return int(value)


def child_text(mistake: Element, tag: str, name: str) -> str:
    text = mistake.findtext(tag)
    if text is None:
        raise InputError(f"<MISTAKE> has no <{tag}>", name, mistake.sourceline)
    for entity, character in (("lt", "<"), ("gt", ">"), ("quot", '"'), ("apos", "'"), ("amp", "&")):
        text = text.replace(f"&{entity};", character)
    return " ".join(text.split())


def format_mistake(attributes: dict[str, object], edit: GoldEdit) -> str:
    pairs = " ".join(f'{key}="{escape(str(value))}"' for key, value in attributes.items())
    correction = escape("||".join(edit.corrections), quote=False)
    content = f"<TYPE>{escape(edit.type, quote=False)}</TYPE>\n<CORRECTION>{correction}</CORRECTION>"
    return f"<MISTAKE {pairs}>\n{content}\n</MISTAKE>\n"
