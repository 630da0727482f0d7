"""Capitals inside a sentence, on words that are no names."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import QUOTATION_MARKS
from gec_rules.syntax.sentence import Token

GRAMMAR_WORDS = words("""
    the a an it he she we they you my your his her our their its this that these those there if when because
    but and or so which who where how what why in on at to for with from of is are was were am have has had do
    does did can could would should not very some many all me him them
""")
EVERYDAY_NOUNS = words("""
    summer winter spring autumn football soccer tennis basketball volleyball baseball badminton golf chess
    rugby hockey swimming skiing cycling yoga guitar piano violin breakfast lunch dinner pizza coffee tea
    morning afternoon evening weekend friend friends parents brother sister uncle aunt cousin teacher teachers
    student students doctor nurse engineer lawyer dentist dogs cats car cars bus bicycle computer computers
    money holiday holidays restaurant restaurants hotel supermarket cinema kitchen bedroom village
""")
BEFORE_PREDICATE = words("very so too really am is was")
BEFORE_VERB = words("i we they he she can will n't")
NAMING_VERBS = words("call name title entitle say ask click select choose press see")
WITHIN_NAMES = words("of and & - 's the for")
MOST_SHARE, REACH = 0.3, 25


def _has_lone_capital(word: Token, lexicon: Lexicon) -> bool:
    """A common word with a capital, inside a sentence, and with no capital or number beside it."""
    before, after = word.before, word.after
    if not word.text.istitle() or word.lower not in lexicon.spellings.common:
        return False
    if not (before.is_word or before.text == ",") or not (before.before or before.text.isalpha()):
        return False
    earlier = before.before if before.lower in WITHIN_NAMES else before
    if after.text == "." and after.after:  # an abbreviation, as in `Fig. 2`
        return False
    later = after.after if after.lower in WITHIN_NAMES else after
    neighbours = [later, earlier] if earlier.before else [later]
    return not later.text[:1].isdigit() and not any(map(_has_capital, neighbours))


def _has_capital(word: Token) -> bool:
    return word.text[:1].isupper() and word.text != "I"


def _words_before(word: Token) -> list[Token]:
    """The nearest first."""
    found: list[Token] = []
    while word.before and len(found) < REACH:
        word = word.before
        found.append(word)
    return found


def _lowered(word: Token, confidence: float | None = None) -> Outcome:
    earlier = _words_before(word)
    if any(own.text in QUOTATION_MARKS for own in earlier) or any(
        own.lemma in NAMING_VERBS for own in earlier[:2]
    ):
        return "it may be quoted, or be a title"
    others, later = earlier[:-1], word.after
    while later and later.index < word.index + 10:
        others.append(later)
        later = later.after
    others = [own for own in others if own.text.isalpha()]
    if not others or sum(map(_has_capital, others)) > max(1, len(others) / 4):
        return "it may be part of a heading"
    reason = f"`{word.lower}` is no name and does not start the sentence, so it needs no capital."
    return fix(rewrite(word, word.lower), confidence=confidence, reason=reason)


def _is_predicate(word: Token) -> bool:
    if word.is_verb:
        return word.before.lower in BEFORE_VERB
    return word.is_adjective and word.before.lower in BEFORE_PREDICATE and not word.after.is_noun


def _may_be_name(word: Token, lexicon: Lexicon) -> bool:
    share = lexicon.capital_share(word.lower)
    is_listed = word.text in lexicon.spellings.common and (word.is_name or not share)
    is_bare = word.tag == "NNP" and word.label in ("nsubj", "dobj", "attr") and not word.children
    is_known = word.lower in lexicon["capitalised"] or word.lower in ("sir", "madam")
    return share > MOST_SHARE or is_listed or is_bare or is_known


@rule(
    "capital-on-predicate",
    "Orth",
    on="words",
    words=BEFORE_PREDICATE | BEFORE_VERB,
    confidence=0.8,
    reason="A verb or an adjective takes no capital inside a sentence.",
    wrong={"We were very Tired after the walk .": "We were very tired after the walk ."},
    right=["His wife is Polish .", "My name is Brown ."],
)
def capital_on_predicate(before: Token, lexicon: Lexicon) -> Outcome:
    word = before.after
    if not _has_lone_capital(word, lexicon) or not _is_predicate(word):
        return None
    return "it may be a name" if _may_be_name(word, lexicon) else _lowered(word)


@rule(
    "capital-on-common-noun",
    "Orth",
    on="words",
    words=EVERYDAY_NOUNS,
    confidence=0.8,
    reason="Seasons, sports, jobs and other everyday things take no capital.",
    wrong={"We often go skiing in Winter .": "We often go skiing in winter ."},
    right=["She saw the Winter Olympics .", "Thank you , Doctor .", "I stayed with Aunt Mary ."],
)
def capital_on_common_noun(word: Token, lexicon: Lexicon) -> Outcome:
    if not _has_lone_capital(word, lexicon):
        return None
    is_addressed = word.before.text == "," and not word.after.is_word
    return (
        "it may be part of a greeting"
        if is_addressed or word.before.lower in ("dear", "good")
        else _lowered(word)
    )


@rule(
    "needless-capital",
    "Orth",
    on="words",
    confidence=0.55,
    reason="A common word takes no capital inside a sentence.",
    wrong={"We must protect the Environment .": "We must protect the environment ."},
    right=[
        "We saw the Tower of London .",
        'I read " Little Women " twice .',
        "They asked Bill to come .",
        "It is shown in Fig . 2 .",
    ],
)
def needless_capital(word: Token, lexicon: Lexicon) -> Outcome:
    if (
        not word.text.istitle()
        or len(word.text) < 3
        or word.lower in GRAMMAR_WORDS
        or word.lower in EVERYDAY_NOUNS
    ):
        return None
    if not _has_lone_capital(word, lexicon) or _is_predicate(word):
        return None
    if _may_be_name(word, lexicon):
        return "it may be a name"
    return _lowered(word, 0.3 if word.tag in ("NN", "NNP") else None)


@rule(
    "capital-on-grammar-word",
    "Orth",
    on="words",
    words=GRAMMAR_WORDS,
    confidence=0.68,
    reason="A small word takes no capital inside a sentence.",
    wrong={"However , It was too late .": "However , it was too late ."},
    right=["She writes for The Times .", "He said , We are late .", "I got an A in maths ."],
)
def capital_on_grammar_word(word: Token, lexicon: Lexicon) -> Outcome:
    if not word.text.istitle() or not _has_lone_capital(word, lexicon) or _is_predicate(word):
        return None
    before, earlier = word.before, _words_before(word)
    if (word.text == "A" and before.is_word) or (word.lower in ("he", "him", "his") and before.is_verb):
        return "it may be a grade, or speak of God"
    if earlier[-1].lower in ("dear", "hi", "hello"):
        return "a letter starts after its greeting"
    is_unfinished = before.tag in ("IN", "CC", "DT", "TO", "MD", "WRB") or before.lower in ("so", "think")
    is_opening = earlier[-1].tag in ("IN", "WRB", "TO") or not any(own.is_verb for own in earlier)
    if before.label == "prep" and word.tag == "PRP$" and word.lower != "his":
        return _lowered(word, 0.8)
    # Elsewhere it is as likely that a full stop is missing.
    return _lowered(word, None if is_unfinished or (before.text == "," and is_opening) else 0.33)
