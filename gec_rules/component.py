"""`nlp.add_pipe("gec_rules")`. spaCy imports this module for every pipeline, so it loads little."""

from collections.abc import Callable

from spacy.language import Language
from spacy.tokens import Doc

DEFAULTS: dict[str, object] = {
    "profile": "full", "min_confidence": None, "beta": None, "pack": None, "reparse": False,
    "task": None, "select": [], "ignore": [], "words": {},
}  # fmt: skip


@Language.factory("gec_rules", default_config=DEFAULTS, assigns=["doc._.gec_edits", "doc._.gec_corrected"])
def make_component(
    nlp: Language,
    name: str,
    profile: str,
    min_confidence: float | None,
    beta: float | None,
    pack: str | None,
    reparse: bool,
    task: str | None = None,
    select: list[str] | str | None = None,
    ignore: list[str] | str | None = None,
    words: dict[str, str] | None = None,
) -> Callable[[Doc], Doc]:
    from gec_rules.corrector import Corrector
    from gec_rules.formats.spacy_docs import DocCorrector

    settings = {
        "min_confidence": min_confidence,
        "beta": beta,
        "pack": pack,
        "reparse": reparse,
        "task": task,
    }
    lists = {"select": select or (), "ignore": ignore or (), "words": words or {}}
    return DocCorrector(Corrector(profile, **settings, **lists))
