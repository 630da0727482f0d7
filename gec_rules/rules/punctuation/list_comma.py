from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import comma
from gec_rules.syntax.sentence import Token

# Two words of one of these kinds hardly ever make a compound.
KINDS = (
    words("red blue green yellow black white orange purple pink brown grey gray"),
    words(
        "football tennis basketball volleyball baseball golf rugby hockey badminton swimming running cycling"
    ),
    words(
        "bread milk butter cheese rice sugar flour salt pepper meat fish tea coffee water juice pasta eggs"
    ),
    words("maths math physics chemistry biology history geography music science"),
    words("mother father brother sister uncle aunt grandmother grandfather"),
    words("piano guitar violin drums flute"),
    words("monday tuesday wednesday thursday friday saturday sunday"),
    words("english french german spanish italian chinese japanese russian arabic portuguese korean"),
)
MAKE_COMPOUNDS = words(
    "clothes sports sales arts games goods news kids women men children systems services savings"
)
OF_DEGREE = words(
    "extra super pretty dark light bright pale deep real dead little much more less most fast long"
)


def _are_alike(one: Token, other: Token, last: Token, lexicon: Lexicon) -> bool:
    """They are items of a list that ends with `last`, and the first does not describe the second."""
    if not (one.text.isalpha() and other.text.isalpha()) or one.lower == other.lower:
        return False
    if any(one.lower in kind and other.lower in kind for kind in KINDS):
        return not lexicon.ngrams.log_count(one.lower, other.lower) or any(
            {one.lower, other.lower, last.lower} <= kind for kind in KINDS
        )
    if lexicon.ngrams.log_count(one.lower, other.lower):
        return False
    if one.text.istitle() and other.text.istitle():
        return (
            all(word.lower in lexicon["capitalised"] and word.is_name for word in (one, other, last))
            and not one.lower.endswith(("an", "ish", "ese"))
            or all(word.lower in lexicon["names-without-the"] for word in (one, other))
        )
    if one.tag == "NNS" and one.lower not in MAKE_COMPOUNDS:
        return other.tag == "NNS" and last.tag == "NNS" and one.text.islower()
    if (
        one.tag == "VBG"
        and other.tag in ("VBG", "NN")
        and one.before.lemma in ("like", "love", "enjoy", "are", "as")
    ):
        return other.lower.endswith("ing") and last.lower.endswith("ing") and one.lemma != "go"
    is_predicate = one.before.lemma in ("be", "very") and not last.after.is_noun
    return is_predicate and one.tag == other.tag == last.tag == "JJ" and one.lower not in OF_DEGREE


@rule(
    "comma-in-list",
    "Punct",
    on="words",
    words="and or",
    confidence=0.8,
    reason="Commas part the items of a list.",
    wrong={
        "We bought apples pears and grapes .": "We bought apples , pears and grapes .",
        "The flat is small noisy and cold .": "The flat is small , noisy and cold .",
    },
    right=["We sell sports cars and vans .", "It is dark blue and white .", "I had apple juice and toast ."],
)
def comma_in_list(conjunction: Token, lexicon: Lexicon) -> Outcome:
    item = conjunction.before.before if conjunction.before.text == "," else conjunction.before
    last, changes = conjunction.after, []
    while len(changes) < 8:
        if _are_alike(item.before, item, last, lexicon):
            changes.append(comma(item))
            item = item.before
        elif _follows_like_phrase(item, last):
            changes.append(comma(item.before))
            item = item.before.before
        else:
            break
    if not changes:
        return None
    return fix(
        *changes,
        context=[conjunction],
        reason=f"The list that starts with `{item.text}` needs commas between its items.",
    )


def _follows_like_phrase(noun: Token, last: Token) -> bool:
    """As in `a pen a book and a bag`."""
    article, earlier = noun.before, noun.before.before
    articles = {word.lower for word in (article, earlier.before, last)}
    if not (noun.is_common_noun and earlier.is_common_noun and articles <= {"a", "an"}):
        return False
    is_rate = noun.lower in ("day", "week", "month", "year", "hour", "lot", "bit", "little")
    return not is_rate and earlier.before.before.lemma not in (
        "give",
        "offer",
        "show",
        "tell",
        "make",
        "send",
        "call",
        "ask",
        "teach",
    )
