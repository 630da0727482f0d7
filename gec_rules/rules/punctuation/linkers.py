"""Words and phrases that link a sentence to the last, or comment on it."""

from gec_rules.rules.orthography.conditions import Phrases
from gec_rules.rules.punctuation.conditions import ahead, verb_of_subject_at
from gec_rules.syntax.sentence import Token

# Edited prose nearly always sets these off.
SET_OFF = (
    "however, moreover, furthermore, nevertheless, nonetheless, consequently, additionally, conversely, similarly, "
    "firstly, secondly, thirdly, lastly, finally, unfortunately, fortunately, luckily, sadly, surprisingly, "
    "interestingly, honestly, frankly, personally, meanwhile, besides, anyway, overall, therefore, "
    "in addition, in conclusion, in summary, in short, in brief, in contrast, by contrast, in other words, in fact, "
    "in general, in my opinion, in my view, in my experience, in my point of view, from my point of view, "
    "in our opinion, for example, for instance, on the other hand, on the one hand, on one hand, on the contrary, "
    "on the whole, as a result, as a consequence, as a conclusion, as a matter of fact, first of all, second of all, "
    "last of all, all in all, above all, to sum up, to conclude, to summarise, to summarize, to begin with, "
    "to start with, to be honest, to be frank, to be fair, to tell the truth, to tell you the truth, to my surprise, "
    "to my mind, summing up, generally speaking, frankly speaking, strictly speaking, by the way, what is more, "
    "what 's more, last but not least, needless to say, believe it or not, in any case, as you know, as we know, "
    "as we all know, as you can see, as far as i know, as far as i am concerned, as far as i 'm concerned, "
    "apart from that, in addition to this, in addition to that, despite this, in spite of this, even so"
)
# Writers differ over these, and teachers mostly ask for the comma.
OFTEN_SET_OFF = (
    "also, actually, nowadays, of course, indeed, thus, hence, otherwise, instead, likewise, accordingly, obviously, clearly, "
    "hopefully, basically, generally, currently, recently, eventually, suddenly, afterwards, initially, naturally, "
    "apparently, undoubtedly, definitely, certainly, ultimately, first, second, third, next, later, today, "
    "after that, after all, at first, at last, at the same time, in the end, in this way, in this case, "
    "in that case, for this reason, for that reason, for these reasons, because of this, because of that, "
    "for me, as for me, in particular, in the meantime, these days, one day, since then, besides that, besides this"
)
STRONG, WEAK = Phrases(SET_OFF), Phrases(OFTEN_SET_OFF)
FIRST_WORDS = {*STRONG.by_first, *WEAK.by_first}
_ADVERBS_OF_DEGREE = ("surprisingly", "similarly", "sadly", "clearly", "naturally", "generally", "recently")


def linker_at(word: Token) -> tuple[list[Token], bool]:
    """The words of a linker that starts here, and whether it is one that needs its comma."""
    strong, weak = STRONG.at(word), WEAK.at(word)
    parts = max(strong, weak, key=len)
    return (parts, parts is strong) if parts and _stands_alone(parts) else ([], False)


def _stands_alone(parts: list[Token]) -> bool:
    """The next word does not carry the phrase on, as in `however hard` or `as a result of`."""
    last, after = parts[-1], parts[-1].after
    if not after.is_word:
        return True
    if after.lower in ("of", "enough", "speaking", "though", "however", "ago") or last.lower == after.lower:
        return False
    if after.lower == "to":
        return last.lower not in ("addition", "contrast", "similarly", "next", "contrary", "second", "first")
    if after.lower == "with" and last.lower == "contrast" or after.lower == "that" and last.lower == "say":
        return False
    if last.lower == "however":
        if verb_of_subject_at(after).lemma in ("do", "look", "choose", "decide") and after.lower == "you":
            return not any(word.text == "," for word in ahead(after))
        is_degree = after.is_adjective or after.is_adverb or after.lower in ("much", "many", "little")
        return not (is_degree and _is_concession(after))
    if last.lower in ("besides", "with", "all", "this", "that", "these") and after.lower not in ("i", "we"):
        return (
            bool(verb_of_subject_at(after))
            and (after.tag in ("PRP", "EX", "DT", "PRP$") or last.lower == "all")
            or (parts[0].lower in ("first", "all", "to") and last.lower != "this")
        )
    if last.lower in (
        "first",
        "second",
        "third",
        "next",
        "later",
        "today",
        "overall",
        "general",
        "short",
        "brief",
        "particular",
        "whole",
        "last",
        "day",
    ):
        return (
            after.tag in ("PRP", "EX", "DT", "PRP$")
            and bool(verb_of_subject_at(after))
            or last.lower == "today"
            and bool(verb_of_subject_at(after))
        )
    if last.lower in _ADVERBS_OF_DEGREE and after.tag in ("JJ", "VBN", "RB"):
        return False
    if last.lower in ("know", "see", "conclude", "summarise", "summarize", "up", "honest", "fair"):
        return bool(verb_of_subject_at(after)) or after.lower in ("in", "if", "when")
    return after.tag not in ("VBZ", "VBD", "VBP", "MD") or after.after.lower in (
        "i",
        "you",
        "we",
        "n't",
        "not",
    )


def _is_concession(degree: Token) -> bool:
    """`however hard you try`, and not `however hard work pays` or `however many people agree`."""
    following = degree.after
    if degree.lower in (
        "sometimes",
        "now",
        "today",
        "later",
        "often",
        "recently",
        "then",
        "usually",
        "still",
    ):
        return False
    return following.tag in ("PRP", "DT", "PRP$", "NNP", "EX", ",") or (
        degree.lower in ("much", "many", "little") and following.after.tag == "PRP"
    )
