"""The part of LanguageTool's HTTP protocol that editor plug-ins use."""

import re
from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any
from urllib.parse import parse_qsl

from fastapi import APIRouter, HTTPException, Request

from gec_rules.edit import Splice
from gec_rules.web.annotated import Annotated
from gec_rules.web.checker import Checker
from gec_rules.web.guards import Limits
from gec_rules.web.rule_book import PHRASE_TYPE, TYPE_NAMES
from gec_rules.web.schema import Change, Suggestion
from gec_rules.web.wishes import RuleFilter
from scorer.errors import InputError
from scorer.version import VERSION

COUNTRIES = ("US", "GB", "AU", "CA", "NZ", "ZA")
LANGUAGES = {"en": "English"} | {f"en-{country}": f"English ({country})" for country in COUNTRIES}
FORM = "application/x-www-form-urlencoded"
PICKY_SHARE = 0.5  # of the usual least confidence
CONTEXT_CHARACTERS = 40
FIELDS = {
    "language": "`auto`, or a code from `/v2/languages`.",
    "text": "The text to check.",
    "data": "In place of `text`: JSON with an `annotation` list of text and markup.",
    "level": "`picky` halves the least confidence.",
    "disabledRules": "Rule ids, with commas between.",
    "disabledCategories": "`GRAMMAR`, `COLLOCATIONS` or both.",
    "enabledRules": "Rule ids, with commas between.",
    "enabledCategories": "`GRAMMAR`, `COLLOCATIONS` or both.",
    "enabledOnly": "`true` runs only the enabled rules and categories.",
}
FORM_SCHEMA = {
    "type": "object",
    "required": ["language"],
    "properties": {name: {"type": "string", "description": text} for name, text in FIELDS.items()},
}


def router(checker: Checker, limits: Limits) -> APIRouter:
    routes = APIRouter(prefix="/v2", tags=["LanguageTool"])

    @routes.get("/languages")
    async def languages() -> list[dict[str, str]]:
        """The varieties of English that may be named. All are checked alike."""
        return [{"name": name, "code": "en", "longCode": code} for code, name in LANGUAGES.items()]

    @routes.get("/check", include_in_schema=False)
    @routes.post("/check", openapi_extra={"requestBody": {"content": {FORM: {"schema": FORM_SCHEMA}}}})
    async def check(request: Request) -> dict[str, Any]:
        """Check a text as LanguageTool does. Offsets and lengths count UTF-16 units."""
        fields = await _fields(request)
        language, given = _language(fields), _text(fields)
        text = Annotated(limits.checked(given.whole), limits.checked(given.plain), given.places)
        threshold = checker.threshold * (PICKY_SHARE if fields.get("level") == "picky" else 1)
        found = await checker.check(text.plain, threshold, allows=_rule_filter(fields))
        return {
            "software": {"name": "gec-rules", "version": VERSION, "buildDate": "", "apiVersion": 1}
            | {"premium": False, "status": ""},
            "warnings": {"incompleteResults": bool(found.warnings)},
            "language": language | {"detectedLanguage": language | {"confidence": 1.0}},
            "matches": list(_matches(text, found.suggestions, [tree.words for tree in found.trees])),
        }

    return routes


async def _fields(request: Request) -> dict[str, str]:
    kind = request.headers.get("content-type", "").lower()
    if kind.startswith(("application/json", "multipart/")):
        raise HTTPException(415, f"send the fields as {FORM}")
    try:
        encoded = (request.scope["query_string"] + b"&" + await request.body()).decode()
        return dict(parse_qsl(encoded, keep_blank_values=True, errors="strict"))
    except UnicodeDecodeError:
        raise InputError("the fields are not valid UTF-8") from None


def _language(fields: Mapping[str, str]) -> dict[str, Any]:
    if "language" not in fields:
        raise InputError("the parameter 'language' is missing; give 'en-US' or 'auto'")
    asked = [fields["language"]]
    if asked == ["auto"]:
        asked = [*fields.get("preferredVariants", "").split(","), "en-US"]
    codes = {code.lower(): code for code in LANGUAGES}
    code = next(filter(None, (codes.get(name.strip().lower()) for name in asked)), None)
    if code is None:
        raise InputError(f"cannot check the language {asked[0][:20]!r}; choose from {', '.join(LANGUAGES)}")
    return {"name": LANGUAGES[code], "code": code}


def _text(fields: Mapping[str, str]) -> Annotated:
    if fields.get("text") and fields.get("data"):
        raise InputError("give the parameter 'text' or 'data', not both")
    if fields.get("data"):
        return Annotated.of_data(fields["data"])
    if "text" not in fields:
        raise InputError("the parameter 'text' or 'data' is missing")
    return Annotated.of_text(fields["text"])


def _id(name: str) -> str:
    return re.sub(r"[\s,:→-]+", "_", name.strip()).upper()


def _category(error_type: str) -> str:
    return "COLLOCATIONS" if error_type == PHRASE_TYPE else "GRAMMAR"


def _rule_filter(fields: Mapping[str, str]) -> RuleFilter:
    def listed(field: str) -> set[str]:
        return {_id(name) for name in fields.get(field, "").split(",") if name.strip()}

    enabled, disabled = listed("enabledRules"), listed("disabledRules")
    enabled_kinds, disabled_kinds = listed("enabledCategories"), listed("disabledCategories")
    only_enabled = fields.get("enabledOnly", "").lower() in ("true", "yes")
    if only_enabled and not (enabled or enabled_kinds):
        raise InputError("enabledOnly needs enabledRules or enabledCategories")

    def allows(rule: str, error_type: str) -> bool:
        if _id(rule) in enabled | disabled:
            return _id(rule) not in disabled
        kind = _category(error_type)
        return kind not in disabled_kinds and (kind in enabled_kinds or not only_enabled)

    return allows


def _matches(
    text: Annotated, suggestions: list[Suggestion], sentences: list[list[str]]
) -> Iterator[dict[str, Any]]:
    units = [0, *accumulate(1 + (letter > "\uffff") for letter in text.whole)]
    taken = 0
    for suggestion in suggestions:
        splice = _one_splice(text, suggestion)
        # One that lies between another's changes comes up at the next check.
        if splice is None or splice.start < taken:
            continue
        start, taken, new = splice
        first, length = max(0, start - CONTEXT_CHARACTERS), units[taken] - units[start]
        yield {
            "message": " ".join(
                dict.fromkeys([suggestion.reason, *(own.reason for own in suggestion.changes)])
            ),
            "shortMessage": TYPE_NAMES.get(suggestion.type, suggestion.type).capitalize(),
            "offset": units[start],
            "length": length,
            "replacements": [{"value": new}],
            "context": {
                "text": re.sub(r"\s", " ", text.whole[first : taken + CONTEXT_CHARACTERS]),
                "offset": units[start] - units[first],
                "length": length,
            },
            "sentence": " ".join(sentences[suggestion.tree]),
            "type": {"typeName": "Other"},
            "rule": {
                "id": _id(suggestion.rule),
                "description": suggestion.reason,
                "issueType": "grammar",
                "category": {"id": _category(suggestion.type), "name": _category(suggestion.type).title()},
            },
            "ignoreForIncompleteSentence": False,
            "contextForSureMatch": 0,
        }


def _one_splice(text: Annotated, suggestion: Suggestion) -> Splice | None:
    """A match has one span, so it runs from the first change to the last, and keeps what lies between."""
    placed = [_placed(text, change) for change in suggestion.changes]
    splices = [splice for splice in placed if splice is not None]
    if len(splices) < len(placed):
        return None
    start = end = splices[0].start
    new = ""
    for splice in splices:
        new, end = new + text.whole[end : splice.start] + splice.text, splice.end
    if start < end:
        return Splice(start, end, new)
    # Plug-ins cannot underline an empty span, so an insertion takes in the word that it goes with.
    at = suggestion.changes[0].start
    if new.startswith(" "):
        span = text.span(at - _word_length(text.plain[:at][::-1]), at)
        return span and Splice(*span, text.whole[slice(*span)] + new)
    span = text.span(at, at + _word_length(text.plain[at:]))
    return span and Splice(*span, new + text.whole[slice(*span)])


def _placed(text: Annotated, change: Change) -> Splice | None:
    if change.start < change.end:
        span = text.span(change.start, change.end)
        return span and Splice(*span, change.new)
    is_after_word = change.new.startswith(" ")
    span = text.span(change.start - is_after_word, change.start - is_after_word + 1)
    return span and Splice(span[is_after_word], span[is_after_word], change.new)


def _word_length(text: str) -> int:
    word = re.match(r"\w+", text)
    return word.end() if word else 1
