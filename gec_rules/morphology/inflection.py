"""Lemmas and inflected forms. A form that the dictionary lacks is None, never a guess."""

from functools import lru_cache

from gec_rules.morphology import dictionary

BE_FORMS = {"VB": "be", "VBP": "are", "VBZ": "is", "VBD": "was", "VBN": "been", "VBG": "being"}
BE_TAGS = {form: tag for tag, form in BE_FORMS.items()} | {
    "am": "VBP", "were": "VBD", "'m": "VBP", "'re": "VBP", "'s": "VBZ",
}  # fmt: skip
CLIPPED = {"'ve": "have", "'ll": "will", "'d": "would", "ca": "can", "wo": "will", "sha": "shall"}
VERB_COLUMNS = {"VBD": 0, "VBN": 1, "VBG": 2, "VBZ": 3}
CACHE_SIZE = 100_000


@lru_cache(CACHE_SIZE)
def lemma(word: str, tag: str) -> str:
    """The lemma of a lower-case word; the word itself if it is unknown."""
    if tag.startswith("VB") or tag == "MD":
        return CLIPPED.get(word) or (word if tag == "MD" else verb_lemma(word, tag) or word)
    if tag in ("NN", "NNS"):
        return noun_lemma(word, plural=tag == "NNS") or word
    return "not" if word == "n't" else word


@lru_cache(CACHE_SIZE)
def noun_lemma(word: str, plural: bool) -> str | None:
    known = dictionary.lemmas(word, "noun")
    if not known:
        prefix, hyphen, last = word.rpartition("-")
        inner = noun_lemma(last, plural) if hyphen else None
        return inner and f"{prefix}-{inner}"
    if plural:
        return next((candidate for candidate in known if candidate != word), word)
    return word if word in known else known[0]


@lru_cache(CACHE_SIZE)
def verb_lemma(word: str, tag: str = "") -> str | None:
    """The tag settles words such as `saw`, `found` and `lay`."""
    if word in BE_TAGS:
        return "be"
    known = dictionary.lemmas(word, "verb")
    if tag in ("VB", "VBP") and word in known and word not in ("saw", "found", "fell", "felt"):
        return word
    return next((candidate for candidate in known if candidate != word), known[0] if known else None)


@lru_cache(CACHE_SIZE)
def plural_of(noun: str) -> str | None:
    """The plural of a lemma; the same word for an invariant noun."""
    columns = dictionary.forms(noun, "noun")
    if columns and columns[0]:
        spellings = columns[0]
        return spellings[0] if noun + "s" not in spellings or spellings[0] != noun else noun + "s"
    prefix, hyphen, last = noun.rpartition("-")
    inner = plural_of(last) if hyphen and last not in ("law", "up", "in", "out", "off") else None
    return inner and f"{prefix}-{inner}"


def _spellings(verb: str, tag: str) -> list[str]:
    if verb == "be":
        return [BE_FORMS[tag]]
    columns = dictionary.forms(verb, "verb")
    if len(columns) < len(VERB_COLUMNS):
        return []
    if tag in ("VB", "VBP"):
        return [verb]
    own = columns[VERB_COLUMNS[tag]]
    if tag != "VBN" or not own:
        return own or (columns[0] if tag == "VBN" else [])
    # The dictionary lists `burnt` and `focussed` as the only participles; a regular past is one too.
    regular = [past for past in columns[0] if past.endswith("ed")]
    return regular + own if own[0].endswith(("t", "ed")) and columns[0][0] in regular else own + regular


@lru_cache(CACHE_SIZE)
def verb_form(verb: str, tag: str) -> str | None:
    """The form of a lemma for a Penn tag."""
    return next(iter(_spellings(verb, tag)), None)


@lru_cache(CACHE_SIZE)
def verb_tags(word: str) -> frozenset[str]:
    """Every tag that the spelling allows: `put` may be a base form, a past or a participle."""
    if word in BE_TAGS:
        return frozenset({BE_TAGS[word]})
    if word == "'ve":
        return frozenset({"VB", "VBP"})
    verbs = dictionary.lemmas(word, "verb")
    return frozenset(tag for tag in BE_FORMS for verb in verbs if word in _spellings(verb, tag))


def match_case(word: str, model: str) -> str:
    """`word` in the letter case and apostrophe of the word that it replaces."""
    if "’" in model:
        word = word.replace("'", "’")
    if model.isupper() and len(model) > 1:
        return word.upper()
    if model[1:] != model[1:].lower():  # iPhone, DVDs: keep the letters that both share
        shared = next(
            (at for at, pair in enumerate(zip(word, model.lower(), strict=False)) if len(set(pair)) > 1), None
        )
        shared = min(len(word), len(model)) if shared is None else shared
        return model[:shared] + word[shared:]
    return word[:1].upper() + word[1:] if model[:1].isupper() else word
