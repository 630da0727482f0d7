"""One word written as two."""

from collections.abc import Callable

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import Phrases, is_hyphenated, joined
from gec_rules.syntax.sentence import Token

SUBJECTS = words("i you he she it we they there")
ALWAYS = (
    "my self, your self, him self, her self, it self, one self, our selves, your selves, them selves, an other, "
    "every thing, any thing, some thing, every body, any body, some body, no body, every where, any where, "
    "some where, no where, else where, some how, with out, through out, now a days, now adays, nowa days, "
    "further more, never the less, none the less, there fore, mean while, other wise, al though, "
    "how ever, what ever, when ever, where ever, who ever, which ever, what so ever, after wards, to wards, "
    "to morrow, to night, yester day, in stead, in deed, in side, out side, up stairs, down stairs, over seas, "
    "out doors, any ways, al ready, al ways, al most, to gether"
).replace(" where ever,", "")


def _heads_no_phrase(first: Token, last: Token) -> bool:
    """Not `my self esteem`, `every body part` or `any thing that is red`'s like."""
    after = last.after
    is_modifier = (
        after.is_common_noun
        and last.label in ("compound", "amod")
        or after.tag == "VBG"
        and last.lower == "self"
    )
    return (
        not is_modifier
        and after.lower not in ("of", "esteem", "confidence")
        or last.lower in ("stead", "side", "other")
    )


def _is_adverb_maybe(first: Token, last: Token) -> bool:
    before, after = first.before, last.after
    opens = not before or before.lower in (",", "and", "but", "or", "so", "because")
    return opens and (after.lower in SUBJECTS - {"there"} or (not before and after.is_word))


def _modifies_noun(first: Token, last: Token) -> bool:
    is_marked = first.before.tag in ("DT", "PRP$", "POS") or first.before.lower in ("in", "of", "for")
    return is_marked and first.before.lower != "that" and last.after.is_common_noun


DEPENDING: dict[str, Callable[[Token, Token], bool]] = {
    "may be": _is_adverb_maybe,
    "every day": _modifies_noun,
    "some times": lambda first, last: (
        first.before.tag not in ("IN", "PRP$")
        and first.before.lemma != "spend"
        and last.after.lower not in ("ago", "of", "when", "are")
    ),
    "every one": lambda first, last: (
        last.after.lower != "of" and not last.after.is_noun and not last.after.is_adjective
    ),
    "some one": lambda first, last: last.after.lower != "of" and not last.after.is_common_noun,
    "any one": lambda first, last: last.after.is_verb or last.after.lower in ("else", "who", ".", "?", "can"),
    "more over": lambda first, last: not first.before.is_word,
    "where as": lambda first, last: (
        last.after.lower not in ("a", "many", "much", "soon", "long", "well", "you")
    ),
    "any way": lambda first, last: not first.before and (last.after.text == "," or last.after.lower == "i"),
    "all ready": lambda first, last: last.after.tag in ("VBN", "VBD"),
    "all though": lambda first, last: not first.before.is_word,
    "all ways": lambda first, last: first.before.lower in SUBJECTS and last.after.is_verb,
    "to day": lambda first, last: first.before.lower not in ("day", "night") and not last.after.is_word,
    "near by": lambda first, last: not last.after.is_word or first.before.tag == "DT",
    "on line": lambda first, last: last.after.tag != "CD" and first.before.lower != "line",
    "in to": lambda first, last: (
        last.tag == "IN" and first.before.lemma in ENTERING and last.after.tag != "VB"
    ),
    "with in": lambda first, last: last.after.tag == "CD",
}
ENTERING = words("go get put fall run jump walk change divide translate take look bump enter")
PHRASES = Phrases([*ALWAYS.split(","), *DEPENDING])
# A verb and its particle, or an adverb and an adjective, are rightly apart.
OPEN_STARTS = words(
    "over under out up down back fore counter super mini micro multi inter non anti semi post pre dis"
)
LEAST_LOG_COUNT, LEAST_LEAD, CLEAR_LEAD = 2.5, 2.0, 3.5


@rule(
    "split-word",
    "Orth",
    on="words",
    words=PHRASES.by_first,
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
    parts = PHRASES.at(word)
    if not parts or is_hyphenated(word, parts[-1]) or (parts[1].text.istitle() and not word.text.istitle()):
        return None
    phrase = " ".join(part.lower for part in parts)
    if not DEPENDING.get(phrase, _heads_no_phrase)(word, parts[-1]):
        return "the words have their own senses here"
    if phrase.startswith("all "):
        text = word.text[:2] + parts[1].text
        return fix(rewrite(word, text), delete(parts[1]), reason=f"`{text}` is one word.")
    return joined(parts)


@rule(
    "split-compound",
    "Orth",
    on="words",
    confidence=0.45,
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
    has_prefix = word.lower in OPEN_STARTS and (after.is_common_noun or after.tag in ("VBN", "JJ"))
    if (
        not (is_compound or has_prefix)
        or word.lower == "per"
        or word.tag in ("DT", "PRP$", "CD")
        or is_hyphenated(word, after)
    ):
        return None
    together = lexicon.ngrams.log_count(whole)
    lead = together - max(1.0, lexicon.ngrams.log_count(word.lower, after.lower))
    if together < LEAST_LOG_COUNT or lead < LEAST_LEAD:
        return "edited text also has the words apart"
    outcome = joined([word, after])
    is_sure = lead >= CLEAR_LEAD and word.head is after
    return outcome._replace(confidence=0.8) if is_sure else outcome
