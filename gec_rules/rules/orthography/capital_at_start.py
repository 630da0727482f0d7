from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, rewrite
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.orthography.conditions import capitalised
from gec_rules.syntax.sentence import Token

# A line that starts with one of these may carry on from the line before.
SAYING = words("asked said cried replied answered shouted whispered exclaimed enquired inquired")
CONTINUING = words("and or which who whose of with such like than etc is are were says")
CUTTING_MARKS = frozenset('"“”()/')


@rule(
    "capital-at-start",
    "Orth",
    on="spellings",
    confidence=0.85,
    reason="A sentence starts with a capital.",
    wrong={"the shop is closed .": "The shop is closed .", "where do you live ?": "Where do you live ?"},
    right=["iPhones are dear .", "x is the unknown .", "a ) Open the door ."],
)
def capital_at_start(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word, spellings = misfit.head, lexicon.spellings
    if not misfit.opens_sentence or not word.text.islower() or word.text == "i":
        return None
    first = word.text.partition("-")[0]
    is_clipped = word.after.lower == "n't"
    if not (first in spellings.common or first.title() in spellings.common or is_clipped):
        return "it may be a name in code, or misspelt"
    if word.after.text in (")", ".", "=", ":", "/") or (len(word.text) == 1 and word.text != "a"):
        return "it is a label or a symbol"
    last = misfit.sentence.tokens[-1]
    if last.text != "?" and word.lower in CONTINUING:
        return "it may carry on from the line before"
    if word.lower in SAYING and word.after.lower != "to":
        return "it may say who spoke the line before"
    # What is quoted or bracketed may be cut from a longer sentence.
    is_whole = last.text in (".", "?", "!") and not any(
        token.text in CUTTING_MARKS for token in misfit.sentence
    )
    return fix(
        rewrite(word, capitalised(word.text)),
        confidence=None if is_whole else 0.55,
        reason=f"`{word.text}` starts the sentence, so it takes a capital.",
    )


@rule(
    "capital-after-stop",
    "Orth",
    on="words",
    words=". ? !",
    confidence=0.55,
    reason="A sentence starts with a capital.",
    wrong={"We were late . the bus had gone .": "We were late . The bus had gone ."},
    right=['" Why ? " she asked .', "It costs approx . ten pounds ."],
)
def capital_after_stop(mark: Token, lexicon: Lexicon) -> Outcome:
    word, last = mark.after, mark.before
    if not word.text.islower() or word.text not in lexicon.spellings.common or not word.after.is_word:
        return None
    if len(last.text) < 2 or last.lower not in lexicon.spellings.common or last.lower in ("etc", "approx"):
        return "the stop may close an abbreviation"
    if mark.text != "." and (word.tag == "VBD" or word.after.tag == "VBD"):
        return "the words may say who spoke"
    reason = f"`{word.text}` starts a sentence, so it takes a capital."
    return fix(rewrite(word, capitalised(word.text)), context=[mark], reason=reason)
