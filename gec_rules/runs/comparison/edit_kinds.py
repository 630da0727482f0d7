"""Which of ERRANT's types (Bryant et al., 2017) a change is, judged from tagged words and a dictionary."""

from collections.abc import Sequence
from os.path import commonprefix
from typing import NamedTuple

from rapidfuzz.distance import OSA

from gec_rules.morphology import dictionary
from gec_rules.morphology.inflection import CLIPPED, verb_lemma, verb_tags
from gec_rules.morphology.wordlists import words

_TAGS = {
    "NOUN": "NN NNS NNP NNPS", "VERB": "MD VB VBD VBG VBN VBP VBZ", "ADJ": "JJ JJR JJS AFX",
    "ADV": "RB RBR RBS WRB", "DET": "DT PDT WDT PRP$ WP$", "PREP": "IN", "PRON": "PRP WP EX", "CONJ": "CC",
    "PART": "RP TO POS",
}  # fmt: skip
CLASSES = {tag: name for name, tags in _TAGS.items() for tag in tags.split()}
OPEN_CLASSES = words("NOUN VERB ADJ ADV")
CONTRACTIONS = words("n't 's 're 've 'll 'm 'd")
AUXILIARIES = words("be am is are was were been being have has had having do does did") | CONTRACTIONS
AUXILIARY_REACH = 4
# How alike two spellings must be for one to be a slip for the other: if it is no word, and if it is one.
SLIP, SLIP_TO_A_WORD = 0.55, 0.7
STEM_LETTERS = 4


class Word(NamedTuple):
    text: str
    lower: str
    tag: str = ""
    is_auxiliary: bool = False
    follows_auxiliary: bool = False

    @property
    def word_class(self) -> str:
        return (
            CLASSES.get(self.tag, "OTHER")
            if any(map(str.isalnum, self.text)) or self.tag == "POS"
            else "PUNCT"
        )


Words = tuple[Word, ...]


def tagged(texts: Sequence[str], tags: Sequence[str]) -> Words:
    lowers = [text.lower().replace("’", "'") for text in texts]
    auxiliaries, helped = set(), set()
    for at, (lower, tag) in enumerate(zip(lowers, tags, strict=True)):
        if tag in ("MD", "TO") or (tag.startswith("VB") and lower in AUXILIARIES):
            ahead = range(at + 1, min(at + 1 + AUXILIARY_REACH, len(tags)))
            verb = next((own for own in ahead if tags[own] not in ("RB", "PRP")), at)
            has_verb = verb > at and tags[verb].startswith("VB")
            if has_verb:
                helped.add(verb)
            if tag == "MD" or (has_verb and tag != "TO"):
                auxiliaries.add(at)
    return tuple(
        Word(*word, at in auxiliaries, at in helped)
        for at, word in enumerate(zip(texts, lowers, tags, strict=True))
    )


def type_of(old: Words, new: Words) -> str:
    """With its operation, as in `M:DET`."""
    if old and new and (kind := _rearrangement(old, new)):
        return f"R:{kind}"
    # A word that only changes case follows from what is put before it.
    while old and new and old[-1].lower == new[-1].lower:
        old, new = old[:-1], new[:-1]
    operation = "M" if not old else "U" if not new else "R"
    while old and new and old[0].lower == new[0].lower:
        old, new = old[1:], new[1:]
    return f"{operation}:{_kind_of(old, new)}" if old or new else "UNK"


def _kind_of(old: Words, new: Words) -> str:
    if len(old) == len(new) == 1:
        return _of_one_word(old[0], new[0])
    if old and new:
        return _of_one_phrase(old, new) or _of_words(old + new)
    (word, *more) = old + new
    if not more and (kind := {"POS": "NOUN:POSS", "TO": "VERB:FORM"}.get(word.tag)):
        return kind
    return "CONTR" if not more and word.lower in CONTRACTIONS else _of_words(old + new)


def is_one_error(old: Words, new: Words) -> bool:
    """Whether a change of several words would mean nothing in parts."""
    if not old or not new:
        return True
    only_case = old[-1].lower == new[-1].lower and old[-1].text != new[-1].text and len(old + new) <= 4
    return only_case or bool(_rearrangement(old, new) or _of_one_phrase(old, new))


def are_akin(old: Word, new: Word) -> bool:
    """Whether one word is likely to stand for the other."""
    if old.word_class == new.word_class and old.word_class not in OPEN_CLASSES:
        return True
    return _likeness(old, new) >= SLIP or any(_share_lemma(old, new, own) for own in ("noun", "verb"))


def _rearrangement(old: Words, new: Words) -> str | None:
    before, after = ([word.lower for word in side] for side in (old, new))
    if "".join(before) == "".join(after):
        return "ORTH"
    return "WO" if sorted(before) == sorted(after) else None


def _of_one_phrase(old: Words, new: Words) -> str | None:
    """One word in two forms, of which one takes helping words."""
    if len(old) == len(new) == 1:
        return None
    only_helpers = all(word.is_auxiliary or word.tag == "TO" for word in old[:-1] + new[:-1])
    if only_helpers and _share_lemma(old[-1], new[-1], "verb"):
        return "VERB:FORM" if any(word.tag == "TO" for word in old + new) else "VERB:TENSE"
    if max(len(old), len(new)) > 2:
        return None
    if "POS" in (old[-1].tag, new[-1].tag) and _likeness(old[0], new[0]) >= SLIP:
        return "NOUN:POSS"
    if {old[0].lower, new[0].lower} & {"more", "most"} and _share_lemma(old[-1], new[-1], "adj"):
        return "ADJ:FORM"
    return None


def _of_words(changed: Words) -> str:
    if all(word.is_auxiliary for word in changed):
        return "VERB:TENSE"
    classes = {word.word_class for word in changed}
    return "VERB" if classes == {"VERB", "PART"} else classes.pop() if len(classes) == 1 else "OTHER"


def _of_one_word(old: Word, new: Word) -> str:
    classes = {old.word_class, new.word_class}
    if "POS" in (old.tag, new.tag):
        return "NOUN:POSS"
    if CLIPPED.get(old.lower) == new.lower or (len(classes) == 1 and {old.lower, new.lower} & CONTRACTIONS):
        return "CONTR"
    if len(classes) == 1 and old.word_class not in OPEN_CLASSES:
        return new.word_class
    if old.lower.isalpha() and old.word_class in OPEN_CLASSES and not _is_word(old):
        return _of_non_word(old, new)
    if new.word_class in OPEN_CLASSES and (kind := _of_inflection(old, new)):
        return kind
    if old.is_auxiliary and new.is_auxiliary:
        return "VERB:TENSE"
    if classes <= OPEN_CLASSES and _share_stem(old, new):
        return "MORPH"
    if len(classes) == 1:
        return new.word_class
    if classes in ({"PART", "PREP"}, {"DET", "PRON"}):
        return "PART" if "PART" in classes else "DET" if new.tag == "PRP$" else "PRON"
    if {old.tag, new.tag} == {"CD", "DT"}:
        return "DET"
    if (old.lower + new.lower).isalpha() and _likeness(old, new) >= SLIP_TO_A_WORD:
        return "SPELL"
    return new.word_class if classes <= OPEN_CLASSES else "OTHER"


def _of_non_word(old: Word, new: Word) -> str:
    """A regular ending on a word that takes none is an inflection; other near misses are spelling."""
    for word_class, endings in (("noun", ("s", "es")), ("verb", ("ed", "d"))):
        regular = {lemma + ending for lemma in dictionary.lemmas(new.lower, word_class) for ending in endings}
        if new.word_class == word_class.upper() and old.lower in regular:
            return f"{new.word_class}:INFL"
    return "SPELL" if _likeness(old, new) >= SLIP or len(old.lower) <= STEM_LETTERS else new.word_class


def _of_inflection(old: Word, new: Word) -> str | None:
    """The corrected sentence is the better tagged, so its word decides between noun and verb."""
    if new.word_class == "NOUN" and (old.lower + "s" == new.lower or _share_lemma(old, new, "noun")):
        return "NOUN:NUM"
    if new.word_class == "ADJ" and _share_lemma(old, new, "adj"):
        return "ADJ:FORM"
    if "MD" in (old.tag, new.tag) or new.word_class != "VERB" or not _share_lemma(old, new, "verb"):
        return None
    tags = {new.tag, old.tag if old.tag in verb_tags(old.lower) else min(verb_tags(old.lower), default="")}
    if {old.lower, new.lower} == {"was", "were"}:
        return "VERB:SVA"
    if (old.follows_auxiliary and new.follows_auxiliary) or tags & {"VBG", "VBN"}:
        return "VERB:FORM"
    return (
        "VERB:TENSE"
        if "VBD" in tags
        else "VERB:SVA"
        if "VBZ" in tags or "am" in (old.lower, new.lower)
        else "VERB:FORM"
    )


def _is_word(word: Word) -> bool:
    return word.is_auxiliary or dictionary.is_known(word.lower)


def _share_lemma(old: Word, new: Word, word_class: str) -> bool:
    if word_class == "verb" and verb_lemma(old.lower) == verb_lemma(new.lower) == "be":
        return True
    return not set(dictionary.lemmas(old.lower, word_class)).isdisjoint(
        dictionary.lemmas(new.lower, word_class)
    )


def _share_stem(old: Word, new: Word) -> bool:
    shared = len(commonprefix([old.lower, new.lower]))
    return shared >= max(STEM_LETTERS, min(len(old.lower), len(new.lower)) - 3)


def _likeness(old: Word, new: Word) -> float:
    return OSA.normalized_similarity(old.lower, new.lower)
