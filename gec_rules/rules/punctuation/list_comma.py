from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import comma
from gec_rules.syntax.sentence import Token

# Two words of one of these kinds hardly ever make a compound.
KINDS = (
    words("red blue green yellow black white orange purple pink brown grey gray"),
    words("football tennis basketball volleyball baseball golf rugby hockey swimming running cycling"),
    words("bread milk butter cheese rice sugar flour salt pepper meat fish tea coffee water pasta eggs"),
    words(
        "apples bananas oranges fruit vegetables potatoes tomatoes onions bread milk cheese rice meat eggs"
    ),
    words("maths math physics chemistry biology history geography music science"),
    words("mother father brother sister uncle aunt grandmother grandfather"),
    words("piano guitar violin drums flute"),
    words("monday tuesday wednesday thursday friday saturday sunday"),
    words("english french german spanish italian chinese japanese russian arabic portuguese korean"),
)
MAKE_COMPOUNDS = words("clothes sports sales arts games goods news kids women men children systems savings")
OF_DEGREE = words("extra super pretty dark light bright pale deep real dead little much more less most fast")
NO_ITEMS = words("day week month year hour lot bit little")
TAKE_TWO_OBJECTS = words("give offer show tell make send call ask teach")
MOST_ITEMS = 8


def _are_alike(one: Token, other: Token, last: Token, lexicon: Lexicon) -> bool:
    """They are items of a list that ends with `last`, and the first does not describe the second."""
    pair = {one.lower, other.lower}
    if len(pair) < 2 or not (one.text.isalpha() and other.text.isalpha()):
        return False
    kinds = [kind for kind in KINDS if pair <= kind]
    if any(last.lower in kind for kind in kinds):
        return True
    is_alike = bool(kinds) or _have_one_form(one, other, last, lexicon)
    count = lexicon.ngrams.log_count
    return is_alike and count(one.lower, other.lower) <= count(one.lower, ",", other.lower)


def _have_one_form(one: Token, other: Token, last: Token, lexicon: Lexicon) -> bool:
    if one.text.istitle():
        is_adjective = one.lower.endswith(("ian", "can", "ean", "ish", "ese", "ch"))
        return not is_adjective and all(word.lower in lexicon["capitalised"] for word in (one, other))
    if one.tag == other.tag == last.tag == "NNS":
        verb = one.before.before if one.before.tag in ("DT", "PRP$") else one.before
        return one.lower not in MAKE_COMPOUNDS and verb.lemma not in TAKE_TWO_OBJECTS
    if all(word.lower.endswith("ing") for word in (one, other, last)):
        return one.lemma != "go" and one.before.lemma in ("like", "love", "enjoy", "be", "as")
    is_predicate = one.before.lemma in ("be", "very") and not last.after.is_noun
    return is_predicate and one.tag == other.tag == last.tag == "JJ" and one.lower not in OF_DEGREE


def _follows_like_phrase(noun: Token, last: Token) -> bool:
    """As in `a pen a book and a bag`."""
    article, earlier = noun.before, noun.before.before
    if not all(word.lower in ("a", "an") for word in (article, earlier.before, last)):
        return False
    are_things = noun.is_common_noun and earlier.is_common_noun and noun.lower not in NO_ITEMS
    return are_things and earlier.before.before.lemma not in TAKE_TWO_OBJECTS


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
    last = conjunction.after
    commas: list[Change] = []
    while len(commas) < MOST_ITEMS:
        if _are_alike(item.before, item, last, lexicon):
            commas.append(comma(item))
            item = item.before
        elif _follows_like_phrase(item, last):
            commas.append(comma(item.before))
            item = item.before.before
        else:
            break
    if not commas:
        return None
    reason = f"The list that starts with `{item.text}` needs commas between its items."
    return fix(*commas, context=[conjunction], reason=reason)
