"""Capitals inside a sentence, on words that are no names."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import QUOTATION_MARKS
from gec_rules.syntax.sentence import Token

GRAMMAR_WORDS = words(
    "the a an it he she we they you my your his her our their its this that these those there if when because "
    "but and or so which who where how what why in on at to for with from of is are was were am have has had do "
    "does did can could would should not very some many all me him them"
)
# Learners' own languages, or their timetables, give these capitals.
NEVER_NAMES = words(
    "summer winter spring autumn football soccer tennis basketball volleyball baseball badminton golf chess "
    "rugby hockey swimming skiing cycling yoga guitar piano violin breakfast lunch dinner pizza coffee tea "
    "morning afternoon evening weekend friend friends parents brother sister teacher teachers student students "
    "doctor nurse engineer lawyer dentist uncle aunt cousin dogs cats car cars bus bicycle computer computers money holiday holidays"
)
NAMING_VERBS = ("call", "name", "title", "entitle", "say", "ask", "click", "select", "choose", "press", "see")
MOST_SHARE = 0.3


def _has_lone_capital(word: Token, lexicon: Lexicon) -> bool:
    """A common word with a capital, inside a sentence whose other words near it have none."""
    before = word.before
    if not (before.is_word or before.text == ",") or word.lower not in lexicon.spellings.common:
        return False
    if not before.before and not before.text.isalpha():
        return False
    after = (
        word.after.after if word.after.lower in ("of", "and", "&", "-", "'s", "the", "for") else word.after
    )
    earlier = before.before if before.lower in ("of", "and", "the", "for") else before
    return not (
        after.text[:1].isdigit()
        or (after.text[:1].isupper() and after.text != "I")
        or (earlier.text[:1].isupper() and earlier.text != "I" and earlier.before)
    )


def _is_in_title(word: Token) -> bool:
    """It is quoted or said to be a name, or capitals are common in its sentence."""
    first = word
    while first.before and word.index - first.index < 25:
        first = first.before
        if first.text in QUOTATION_MARKS or (word.index - first.index < 3 and first.lemma in NAMING_VERBS):
            return True
    near, token = [], first.after
    while token and token.index < word.index + 10:
        if token.text.isalpha() and token.text != "I" and token is not word:
            near.append(token.text[0].isupper())
        token = token.after
    return sum(near) > max(1, len(near) / 4) or len(near) < 1


def _lowered(word: Token, confidence: float | None = None) -> Outcome:
    reason = f"`{word.lower}` is no name and does not start the sentence, so it needs no capital."
    return fix(rewrite(word, word.lower), confidence=confidence, reason=reason)


@rule(
    "needless-capital",
    "Orth",
    on="words",
    confidence=0.55,
    reason="A common word takes no capital inside a sentence.",
    wrong={"We must protect the Environment .": "We must protect the environment ."},
    right=["We saw the Tower of London .", 'I read " Little Women " twice .', "They asked Bill to come ."],
)
def needless_capital(word: Token, lexicon: Lexicon) -> Outcome:
    if (
        not word.text.istitle()
        or len(word.text) < 3
        or word.lower in GRAMMAR_WORDS
        or word.lower in NEVER_NAMES
    ):
        return None
    if not _has_lone_capital(word, lexicon):
        return None
    if (
        word.lower in ("sir", "madam")
        or word.is_name
        and word.label in ("nsubj", "dobj", "attr")
        and not word.children
        and word.tag == "NNP"
    ):
        return "it is used as a name"
    share = lexicon.capital_share(word.lower)
    if share > MOST_SHARE or word.lower in lexicon["capitalised"]:
        return "the word is often a name"
    if word.text in lexicon.spellings.common and (not share or word.is_name):
        return "the dictionary also has it as a name"
    if _is_in_title(word):
        return "it may be part of a title"
    before = word.before
    is_predicate = (
        word.is_adjective
        and not word.after.is_noun
        and before.lower in ("very", "so", "too", "really", "am", "is", "was")
    )
    is_verb = word.is_verb and before.lower in ("i", "we", "they", "he", "she", "can", "will", "n't")
    if is_predicate or is_verb:
        return _lowered(word, confidence=0.8)
    return _lowered(word, confidence=0.3 if word.tag in ("NN", "NNP") else None)


@rule(
    "capital-on-common-noun",
    "Orth",
    on="words",
    words=NEVER_NAMES,
    confidence=0.8,
    reason="Seasons, sports and other everyday things take no capital.",
    wrong={"We play Tennis in Summer .": "We play tennis in summer ."},
    right=["She saw the Winter Olympics .", "He joined the Football Association ."],
)
def capital_on_common_noun(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.text.istitle() or not _has_lone_capital(word, lexicon):
        return None
    if word.before.lower in ("dear", "good", ",") and not word.after.is_word or word.before.lower == "dear":
        return "it may be part of a greeting"
    return "it may be part of a title" if _is_in_title(word) else _lowered(word)


@rule(
    "capital-on-grammar-word",
    "Orth",
    on="words",
    words=GRAMMAR_WORDS,
    confidence=0.6,
    reason="A small word takes no capital inside a sentence.",
    wrong={"However , It was too late .": "However , it was too late ."},
    right=["She writes for The Times .", "He said , We are late .", "I got an A in maths ."],
)
def capital_on_grammar_word(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.text.istitle() or not _has_lone_capital(word, lexicon):
        return None
    before = word.before
    if word.text == "A" and before.text != "," or word.lower in ("he", "him", "his") and before.is_verb:
        return "it may be a grade, or speak of God"
    if _is_in_title(word):
        return "it may be part of a title or a quotation"
    earlier, has_verb = before, False
    while earlier and word.index - earlier.index < 25:
        has_verb, first, earlier = has_verb or earlier.is_verb, earlier, earlier.before
    if first.lower in ("dear", "hi", "hello"):
        return "a letter starts after its greeting"
    is_unfinished = before.tag in ("IN", "CC", "DT", "TO", "MD", "WRB") or before.lower in (
        "i",
        "so",
        "think",
    )
    if is_unfinished or (before.text == "," and (not has_verb or first.tag in ("IN", "WRB", "TO"))):
        return _lowered(word)
    return _lowered(word, confidence=0.25)  # a full stop may be missing instead
