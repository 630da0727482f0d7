from random import Random

from gec_rules.morphology.wordlists import words
from gec_rules.rules.choices import Room, choice
from gec_rules.rules.declaration import Choice
from gec_rules.rules.fixes import Fix, Outcome, delete, fix, insert
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.comma_features import OPENERS, comma_features
from gec_rules.rules.punctuation.comma_signals import CommaSignals
from gec_rules.rules.punctuation.comma_wording import WORDING
from gec_rules.rules.spoilers import Errors
from gec_rules.syntax.sentence import Token

CLASSES = ("no comma", "comma")
ENDS_NO_PHRASE = words("DT PRP$ IN TO MD POS CC WDT WP WRB EX HYPH `` -LRB- : , $ ADD")
LINKS = words("however though course all example instance addition")
NEEDS_COMMA_OFTEN = (OPENERS - {"that", "what", "how", "why"}) | words(
    "i we he she they there such like especially including for however too please then not even etc etc."
)
OPENS_SUBJECT = words("DT PRP PRP$ NNP NNS NN JJ VBG RB CD")


def _may_have_comma(last: Token, word: Token) -> bool:
    """Few gaps ever do, and the others are not worth weighing."""
    if not last.is_word or (last.tag in ENDS_NO_PHRASE and last.lower not in LINKS and last.index):
        return False
    if word.lower in NEEDS_COMMA_OFTEN or last.lower in LINKS:
        return word.is_word
    if last.index == 0:
        return last.tag in ("RB", "UH", "IN", "JJ") and word.tag in OPENS_SUBJECT
    if word.tag in ("DT", "PRP", "PRP$"):
        return not last.is_verb or word.label == "nsubj" or word.head.label == "nsubj"
    ends_phrase = (last.is_noun or last.tag == "CD") and last.label != "compound"
    ends_phrase |= last.is_adverb and word.is_noun
    return word.tag in OPENS_SUBJECT and ends_phrase


def _fix(word: Token, option: int) -> Outcome:
    if option:
        reason = f"A comma is usual between “{word.before.text}” and “{word.text}” here."
        return fix(insert(",", word, ","), context=[word.before], reason=reason)
    reason = f"No comma is needed between “{word.before.before.text}” and “{word.text}” here."
    return fix(delete(word.before), context=[word], reason=reason)


def _kind(made: Fix) -> str:
    change = made.changes[0]
    word = change.token
    if change.action == "delete":
        return "delete"
    if word.lower in ("and", "or"):
        return "before and"
    if word.lower in ("but", "so", "yet"):
        return "before but"
    if word.lower in OPENERS:
        return "before a relative" if word.tag[0] == "W" else "before a conjunction"
    subject = word if word.label in ("nsubj", "expl") else word.head
    if subject.label in ("nsubj", "expl"):
        return "after opening words" if word.index < 4 else "before a subject"
    return "elsewhere"


def _errors(word: Token, lexicon: Lexicon, random: Random) -> Errors:
    if word.text == "," and word.after.is_word:
        return [(0.2, "Punct", [delete(word)])]
    is_tempting = word.before.is_word and _may_have_comma(word.before, word)
    return [(0.006, "Punct", [insert(",", word, ",")])] if is_tempting else []


@choice(
    "comma-choice",
    "Punct",
    on="words",
    classes=CLASSES,
    features=comma_features,
    wording=WORDING,
    room=Room(450_000),
    signals=CommaSignals,
    spoil=_errors,
    kind=_kind,
    reader_bar=0.75,
    reason="Between these words, edited text usually has a comma, or none.",
    wrong={"If it rains tomorrow we will stay in .": "If it rains tomorrow , we will stay in ."},
    right=["We bought bread and cheese for the trip ."],
)
def comma_choice(word: Token, lexicon: Lexicon) -> Choice | None:
    last = word.before
    has_comma = last.text == ","
    if not _may_have_comma(last.before if has_comma else last, word):
        return None
    return Choice(word, has_comma, (0, 1), word, _fix)
