"""One word written as two."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, is_hyphenated
from gec_rules.rules.word_classes import SUBJECTS
from gec_rules.syntax.sentence import Token

SPLIT = Phrases("""
    my self, your self, him self, her self, it self, one self, our selves, your selves, them selves, an other,
    every thing, any thing, some thing, every body, any body, some body, no body, every where, any where,
    some where, no where, else where, some how, with out, through out, now a days, further more,
    never the less, none the less, there fore, mean while, other wise, al though, how ever, what ever,
    when ever, who ever, which ever, what so ever, after wards, to wards, to morrow, to night, yester day,
    in stead, in deed, in side, out side, up stairs, down stairs, over seas, out doors, al ready, al ways,
    al most, to gether, may be, every day, some times, every one, some one, any one, more over, where as,
    any way, all ready, all though, all ways, to day, near by, on line, in to, with in, after noon
""")
ENTERING = words("go get put fall run jump walk change divide translate take look bump enter")
# Apart from these, a first part must be a noun or an adjective: a verb and its particle are rightly apart.
PREFIXES = words(
    "grand over under out up down back fore counter super mini micro multi inter non anti semi post pre"
)
LEAST_LOG_COUNT, LEAST_LEAD, CLEAR_LEAD = 2.5, 2.0, 3.5


def _is_one_word(phrase: str, before: Token, last: Token) -> bool:
    """Whether the neighbours rule out the sense that the words have apart."""
    after = last.after
    match phrase:
        case "may be":
            opens = not before or before.lower in (",", "and", "but", "or", "so", "because")
            return opens and (after.lower in SUBJECTS or (not before and after.is_word))
        case "every day":
            is_marked = before.tag in ("DT", "PRP$", "POS") or before.lower in ("in", "of", "for")
            return is_marked and before.lower != "that" and after.is_common_noun
        case "some times":
            is_object = before.tag in ("IN", "PRP$") or before.lemma == "spend"
            return not is_object and after.lower not in ("ago", "of", "when", "are")
        case "every one" | "some one":
            return not (after.lower == "of" or after.is_noun or after.is_adjective)
        case "any one":
            return after.is_verb or after.lower in ("else", "who", ".", "?", "can")
        case "more over" | "all though" | "in deed":
            return not before.is_word or before.lemma == "be"
        case "where as":
            return after.lower not in ("a", "many", "much", "soon", "long", "well", "you")
        case "any way":
            return not before and after.lower in (",", "i")
        case "all ready":
            return after.tag in ("VBN", "VBD")
        case "all ways":
            return before.lower in SUBJECTS and after.is_verb
        case "to day" | "to night":
            return before.lower not in ("day", "night", "morning") and not after.is_word
        case "near by":
            return not after.is_word or before.tag == "DT"
        case "on line":
            return after.tag != "CD" and before.lower != "line"
        case "in to":
            return last.tag == "IN" and before.lemma in ENTERING and after.tag != "VB"
        case "after noon":
            return before.lower in ("the", "good", "every", "an")
        case "with in":
            return after.tag == "CD"
        case "an other" | "in stead" | "out side":
            return True
    is_modifier = after.is_common_noun and last.label in ("compound", "amod")
    return not is_modifier and after.lower not in ("of", "esteem", "confidence")


def _joined(parts: list[Token], confidence: float | None = None) -> Outcome:
    first, *rest = parts
    start = first.text[:2] if first.lower == "all" else first.text
    text = start + "".join(part.text if first.text[1:].isupper() else part.lower for part in rest)
    return fix(
        rewrite(first, text), *map(delete, rest), confidence=confidence, reason=f"`{text}` is one word."
    )


@rule(
    "split-word",
    "Orth",
    on="words",
    words=SPLIT.by_first,
    confidence=0.88,
    reason="These words are written as one.",
    wrong={
        "I made it my self .": "I made it myself .",
        "Some times we walk .": "Sometimes we walk .",
        "May be he forgot .": "Maybe he forgot .",
        "It is part of our every day life .": "It is part of our everyday life .",
    },
    right=["It may be true .", "I ate every one of them .", "It hurt my self esteem .", "I run every day ."],
)
def split_word(word: Token, lexicon: Lexicon) -> Outcome:
    parts = SPLIT.at(word)
    if not parts or is_hyphenated(word, parts[-1]) or (parts[1].text.istitle() and not word.text.istitle()):
        return None
    if not _is_one_word(" ".join(part.lower for part in parts), word.before, parts[-1]):
        return "the words have their own senses here"
    return _joined(parts)


@rule(
    "split-compound",
    "Orth",
    on="words",
    confidence=0.8,
    reason="This compound is written as one word.",
    wrong={
        "We went to the super market .": "We went to the supermarket .",
        "I did my home work .": "I did my homework .",
    },
    right=["We saw a black bird there .", "They work out daily .", "The car park is full ."],
)
def split_compound(word: Token, lexicon: Lexicon) -> Outcome:
    after = word.after
    whole = word.lower + after.text
    if whole not in lexicon.spellings.common or len(after.text) < 3 or len(word.text) < 2:
        return None
    is_compound = after.is_common_noun and (word.is_noun or word.is_adjective or word.head is after)
    has_prefix = word.lower in PREFIXES and (after.is_common_noun or after.tag in ("VBN", "JJ"))
    is_determiner = word.tag in ("DT", "PRP$", "CD") or word.lower == "per"
    if not (is_compound or has_prefix) or is_determiner or is_hyphenated(word, after):
        return None
    together = lexicon.ngrams.log_count(whole)
    lead = together - max(1.0, lexicon.ngrams.log_count(word.lower, after.lower))
    if together < LEAST_LOG_COUNT or lead < LEAST_LEAD:
        return "edited text also has the words apart"
    may_describe = word.is_adjective and word.lower not in PREFIXES  # a green house is no greenhouse
    if may_describe and lexicon.ngrams.log_count(word.lower, after.lower):
        return "the adjective may describe the noun"
    is_clear = lead >= CLEAR_LEAD and word.head is after and not may_describe
    return _joined([word, after], None if is_clear else 0.45)
