"""The part of LanguageTool's HTTP protocol that editor plug-ins use."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import parse_qsl

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import PlainTextResponse

from gec_rules.web.annotated import Part, parts_of, prose_of
from gec_rules.web.checker import Checker
from gec_rules.web.guards import Limits
from gec_rules.web.matches import CATEGORIES, GRAMMAR, as_id, category_of, matches, rule_id
from gec_rules.web.rule_book import Entry, RuleBook
from gec_rules.web.schema import quoted
from gec_rules.web.wishes import RuleFilter, Wishes
from scorer.errors import InputError
from scorer.version import VERSION

COUNTRIES = ("US", "GB", "AU", "CA", "NZ", "ZA")
LANGUAGES = {"en": "English"} | {f"en-{country}": f"English ({country})" for country in COUNTRIES}
FORM = "application/x-www-form-urlencoded"
PICKY_SHARE = 0.5  # of the usual least confidence
SOFTWARE = {"name": "gec-rules", "version": VERSION, "buildDate": "", "premium": False}
CATEGORY_IDS = ", ".join(f"`{category.id}`" for category in (GRAMMAR, *CATEGORIES.values()))
FIELDS = {
    "language": "`auto`, or a code from `/v2/languages`.",
    "text": "The text to check.",
    "data": "In place of `text`: JSON with an `annotation` list of text and markup.",
    "level": "`picky` halves the least confidence.",
    "mode": "`textLevelOnly` gives no matches: every rule works within one sentence.",
    "disabledRules": "Rule ids, with commas between.",
    "disabledCategories": f"Any of {CATEGORY_IDS}.",
    "enabledRules": "Rule ids, with commas between.",
    "enabledCategories": f"Any of {CATEGORY_IDS}.",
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
        language, prose = _language(fields), prose_of(_parts(fields), limits.checked)
        threshold = checker.threshold * (PICKY_SHARE if fields.get("level") == "picky" else 1)
        wishes = Wishes(threshold, allows=_rule_filter(fields, checker.book))
        # The browser add-on asks in both modes, and shows both answers. Our rules all work within a sentence.
        found = await checker.check("" if fields.get("mode") == "textLevelOnly" else prose.text, wishes)
        reason = {"incompleteResultsReason": " ".join(found.warnings)} if found.warnings else {}
        return {
            "software": SOFTWARE | {"apiVersion": 1, "status": ""},
            "warnings": {"incompleteResults": bool(found.warnings), **reason},
            "language": language | {"detectedLanguage": language | {"confidence": 1.0}},
            "matches": list(matches(prose, found, checker.book)),
        }

    @routes.post("/maxtextlength", include_in_schema=False, response_class=PlainTextResponse)
    @routes.get("/maxtextlength", response_class=PlainTextResponse)
    async def max_text_length() -> str:
        """The most characters in a text."""
        return str(limits.max_characters)

    @routes.post("/configinfo", include_in_schema=False)
    @routes.get("/configinfo")
    async def config_info(request: Request) -> dict[str, Any]:
        """The size limit and the rules."""
        _language({"language": "en"} | await _fields(request))
        return {
            "software": SOFTWARE,
            "parameter": {"maxTextLength": limits.max_characters},
            "rules": [_rule_info(entry) for entry in checker.book.entries.values()],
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


def _parts(fields: Mapping[str, str]) -> list[Part]:
    if fields.get("text") and fields.get("data"):
        raise InputError("give the parameter 'text' or 'data', not both")
    if fields.get("data"):
        return parts_of(fields["data"])
    if "text" not in fields:
        raise InputError("the parameter 'text' or 'data' is missing")
    return [(fields["text"], None)]


def _rule_filter(fields: Mapping[str, str], book: RuleBook) -> RuleFilter:
    def listed(field: str) -> set[str]:
        return {as_id(name) for name in fields.get(field, "").split(",") if name.strip()}

    enabled, disabled = listed("enabledRules"), listed("disabledRules")
    enabled_kinds, disabled_kinds = listed("enabledCategories"), listed("disabledCategories")
    only_enabled = fields.get("enabledOnly", "").lower() in ("true", "yes")
    if only_enabled and not (enabled or enabled_kinds):
        raise InputError("enabledOnly needs enabledRules or enabledCategories")

    def allows(rule: str, error_type: str) -> bool:
        own = rule_id(book.entries[rule])
        if own in enabled or own in disabled:
            return own not in disabled
        kind = category_of(error_type).id
        return kind not in disabled_kinds and (kind in enabled_kinds or not only_enabled)

    return allows


def _rule_info(entry: Entry) -> dict[str, str]:
    category = category_of(entry.type)
    return {
        "ruleId": rule_id(entry),
        "description": quoted(entry.reason),
        "categoryId": category.id,
        "categoryName": category.name,
        "locQualityIssueType": category.issue_type,
    } | ({"isDictionaryBasedSpellingRule": "yes"} if entry.finds_unknown_words else {})
