"""Words and phrases that link a sentence to the last, or comment on it."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.orthography.conditions import Phrases
from gec_rules.rules.punctuation.conditions import ahead, is_finite, verb_of_subject_at
from gec_rules.syntax.sentence import Token

# Edited prose nearly always sets these off.
STRONG = Phrases("""
    however, moreover, furthermore, nevertheless, nonetheless, consequently, additionally, conversely,
    similarly, firstly, secondly, thirdly, lastly, finally, unfortunately, fortunately, luckily, sadly,
    surprisingly, interestingly, honestly, frankly, personally, meanwhile, besides, anyway, overall,
    therefore, in addition, in conclusion, in summary, in short, in brief, in contrast, by contrast,
    in other words, in fact, in general, in my opinion, in my view, in my experience, in my point of view,
    from my point of view, in our opinion, for example, for instance, on the other hand, on the one hand,
    on one hand, on the contrary, on the whole, as a result, as a consequence, as a conclusion,
    as a matter of fact, first of all, second of all, last of all, all in all, above all, to sum up,
    to conclude, to summarise, to summarize, to begin with, to start with, to be honest, to be frank,
    to be fair, to tell the truth, to tell you the truth, to my surprise, to my mind, summing up,
    generally speaking, frankly speaking, strictly speaking, by the way, what is more, what 's more,
    last but not least, needless to say, believe it or not, in any case, as you know, as we know,
    as we all know, as you can see, as far as i know, as far as i am concerned, as far as i 'm concerned,
    apart from that, in addition to this, in addition to that, despite this, in spite of this, even so
""")
# Writers differ over these, and teachers mostly ask for the comma.
WEAK = Phrases("""
    also, actually, nowadays, of course, indeed, thus, hence, otherwise, instead, likewise, accordingly,
    obviously, clearly, hopefully, basically, generally, currently, afterwards, initially, naturally,
    apparently, undoubtedly, definitely, certainly, ultimately, second, third, after that, after all,
    at first, at last, at the same time, in the end, in this way, in this case, in that case,
    for this reason, for that reason, for these reasons, because of this, because of that, for me, as for me,
    in particular, in the meantime, since then, besides that, besides this
""")
FIRST_WORDS = {*STRONG.by_first, *WEAK.by_first}

# By a linker's last word: the words that make it part of a longer phrase.
CARRIED_ON_BY = {
    "addition": ("to",), "contrast": ("to", "with"), "similarly": ("to",), "second": ("to",), "say": ("that",)
}  # fmt: skip
TAKE_NOUNS = words(
    "besides with this that second third first last overall general short brief particular whole"
)
TAKE_OBJECTS = words("know see conclude summarise summarize up honest fair")
OF_DEGREE = words("surprisingly similarly sadly clearly naturally generally")
OF_TIME = words("sometimes now today later often recently then usually still")


def linker_at(word: Token) -> list[Token]:
    """The words of a linker that starts here."""
    if word.lower not in FIRST_WORDS:
        return []
    parts = max(STRONG.at(word), WEAK.at(word), key=len)
    return parts if parts and _stands_alone(parts) else []


def is_strong(linker: list[Token]) -> bool:
    return STRONG.at(linker[0]) == linker


def past_linker(word: Token) -> Token:
    """The word after a linker and its comma; or this one, if no linker starts here."""
    linker = linker_at(word)
    after = linker[-1].after if linker else word
    return after.after if linker and after.text == "," else after


def _stands_alone(parts: list[Token]) -> bool:
    """The next word does not carry the phrase on, as in `however hard` or `as a result of`."""
    last, after = parts[-1], parts[-1].after
    if not after.is_word:
        return True
    if after.lower in ("of", "enough", "speaking", "though", "however", *CARRIED_ON_BY.get(last.lower, ())):
        return False
    if last.lower == "however":
        return not _means_no_matter_how(last)
    if last.lower in TAKE_NOUNS and parts[0].lower != "to":
        is_plural_subject = parts[0].lower == "in" and after.tag == "NNS" and after.after.tag in ("VBP", "MD")
        return is_plural_subject or (
            after.tag in ("PRP", "EX", "DT", "PRP$") and bool(verb_of_subject_at(after))
        )
    if last.lower in TAKE_OBJECTS:
        return bool(verb_of_subject_at(after)) or after.lower in ("in", "if", "when")
    if last.lower in OF_DEGREE and after.tag in ("JJ", "VBN", "RB"):
        return False
    return not is_finite(after) or after.after.lower in ("i", "you", "we", "n't", "not")


def _means_no_matter_how(however: Token) -> bool:
    """`however hard you try`, and not `however hard work pays` or `however many people agree`."""
    after, following = however.after, however.after.after
    if after.lower == "you" and verb_of_subject_at(after).lemma in ("do", "look", "choose", "decide"):
        return any(word.text == "," for word in ahead(after))
    is_amount = after.lower in ("much", "many", "little")
    if after.lower in OF_TIME or not (after.is_adjective or after.is_adverb or is_amount):
        return False
    return following.tag in ("PRP", "DT", "PRP$", "NNP", "EX", ",") or (
        is_amount and following.after.tag == "PRP"
    )
