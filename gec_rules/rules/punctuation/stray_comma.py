"""Commas between words that belong together."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.punctuation.conditions import (
    REPORTING,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    ahead,
    behind,
    has_finite_verb,
    is_finite,
    is_main_clause,
    past_adverbs,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
    without,
)
from gec_rules.rules.punctuation.linkers import linker_at
from gec_rules.syntax.sentence import Token

ASKING = words("know wonder ask understand explain tell decide remember sure idea check imagine")
SPEECH = words("say ask reply add write answer explain continue cry note tell think shout argue")
NEED_WHAT_FOLLOWS = words("because although if unless whereas when")


def _governor(mark: Token) -> Token:
    """The word before the comma, or the verb whose pronoun that is."""
    word = mark.before
    return (
        word.before
        if word.lower in ("me", "you", "him", "her", "us", "them") and word.before.is_verb
        else word
    )


def _is_aside(mark: Token) -> bool:
    """The comma closes a short comment, such as `I think` or `as you know`."""
    stretch = stretch_before(mark)
    is_inner = (
        bool(stretch)
        and stretch[0].before.text == ","
        and len(stretch) < 5
        and has_finite_verb(behind(stretch[0]))
    )
    return not stretch or is_inner or any(word.lower == "as" for word in stretch[-5:])


@rule(
    "comma-before-that",
    "Punct",
    on="words",
    words=",",
    confidence=0.85,
    reason="No comma parts a verb from the clause that completes it.",
    wrong={
        "She said , that she was tired .": "She said that she was tired .",
        "I do n't know , where he lives .": "I do n't know where he lives .",
    },
    right=["It is true , I think , that he left .", "You know , that is odd .", "Tell me , where is he ?"],
)
def comma_before_that(mark: Token, lexicon: Lexicon) -> Outcome:
    after, governor = mark.after, _governor(mark)
    if after.text == "that":
        is_pronoun = (
            is_finite(past_adverbs(after.after))
            or after.tag == "DT"
            and after.after.lower not in SUBJECT_PRONOUNS
        )
        is_clause = not is_pronoun and has_finite_verb(ahead(after))
        is_governed = governor.lemma in REPORTING or governor.lower in (
            "so",
            "fact",
            "important",
            "idea",
            "opinion",
        )
        completes = is_clause and (is_governed or governor.lemma == "be")
    elif after.text in WH_WORDS or after.text in ("if", "whether"):
        rest = list(ahead(after))
        is_direct = (
            starts_question(after) or rest[-1].after.text == "?" and not verb_of_subject_at(after.after)
        )
        is_opening = after.text in ("if", "when") and (
            any(word.text == "," for word in rest) or sum(map(is_finite, rest)) > 1
        )
        is_comment = (
            governor.before.lower == "you"
            and governor.lower == "know"
            and governor.before.before.lower != "do"
        )
        completes = (
            governor.lemma in ASKING
            and after.text != "which"
            and not (is_direct or is_opening or is_comment or governor.tag == "VBN")
        )
    else:
        return None
    if not completes:
        return None
    if _is_aside(mark):
        return "the comma closes an aside"
    return without(mark, f"The `{after.text}` clause completes `{governor.text}`, so no comma parts them.")


@rule(
    "comma-before-defining",
    "Punct",
    on="words",
    words=",",
    confidence=0.45,
    reason="No comma goes before a clause that says which one is meant.",
    wrong={"I like people , who tell the truth .": "I like people who tell the truth ."},
    right=["I met Tom , who was tired .", "It rained , that is all ."],
)
def comma_before_defining(mark: Token, lexicon: Lexicon) -> Outcome:
    noun, pronoun = mark.before, mark.after
    if pronoun.text not in ("that", "who", "which", "where") or any(
        word.text == "," for word in behind(mark)[-6:]
    ):
        return None
    is_vague = noun.lower in words(
        "people person those someone somebody anyone everyone something everything anything all thing things"
    )
    if pronoun.text == "that":
        is_defining = (
            (noun.is_common_noun or is_vague)
            and pronoun.after.lower not in ("is", "'s", "was", "way", "means")
            and pronoun.tag != "DT"
        )
    else:
        is_defining = is_vague and noun.lower != "all" and noun.before.tag not in ("PRP$", "JJ", "CD")
    if not is_defining:
        return None
    is_sure = pronoun.text == "that" and pronoun.after.lower in SUBJECT_PRONOUNS and len(behind(mark)) < 10
    reason = f"The `{pronoun.text}` clause says which `{noun.text}` is meant, so no comma goes before it."
    return without(mark, reason, 0.8 if is_sure else None)


@rule(
    "comma-after-conjunction",
    "Punct",
    on="words",
    words=NEED_WHAT_FOLLOWS | {"that", "but", "and", "as"},
    confidence=0.8,
    reason="No comma parts a conjunction from its own clause.",
    wrong={
        "Although , it was late , we went on .": "Although it was late , we went on .",
        "I left because , I was tired .": "I left because I was tired .",
    },
    right=["I left because , sadly , I was ill .", "After that , we left .", "But , he said , it was late ."],
)
def comma_after_conjunction(word: Token, lexicon: Lexicon) -> Outcome:
    mark, first = word.after, word.after.after
    if mark.text != "," or not first.is_word:
        return None
    if word.lower == "as":
        is_example = word.before.lower == "such" and not linker_at(first)[0]
        return without(mark, "No comma parts `such as` from its examples.") if is_example else None
    if word.lower == "that" and any(
        token.lower in ("having", "when", "after", "if") for token in stretch_before(word)
    ):
        return "`that` may be a pronoun"
    if word.lower == "that" and (
        _governor(word).lemma not in REPORTING or word.label != "mark" and word.tag != "IN"
    ):
        return "`that` may be a pronoun"
    stretch, verb = stretch_from(first), verb_of_subject_at(first)
    if not verb or not is_main_clause(stretch) or linker_at(first)[0]:
        return "the comma opens an aside"
    if (
        stretch[-1].lemma in REPORTING
        and len(stretch) < 4
        or stretch[-1].after.text == ","
        and len(stretch) < 3
    ):
        return "the comma opens an aside"
    if word.lower == "although" and not word.before and not any(token.text == "," for token in ahead(first)):
        return "`however` may be meant"
    is_loose = word.lower in ("but", "and")
    return without(mark, f"No comma parts `{word.text}` from its own clause.", 0.4 if is_loose else None)


@rule(
    "comma-after-subject",
    "Punct",
    on="words",
    words=",",
    confidence=0.8,
    reason="No comma parts a subject from its verb.",
    wrong={"The people in my town , are friendly .": "The people in my town are friendly ."},
    right=["My aunt , a nurse , is here .", "It is late , said Tom .", "Tom , are you there ?"],
)
def comma_after_subject(mark: Token, lexicon: Lexicon) -> Outcome:
    verb = past_adverbs(mark.after)
    if not is_finite(verb) or not mark.before.is_word or not mark.after.text.islower():
        return None
    left = stretch_before(mark)
    if left[0].before:
        parts, _ = linker_at(behind(mark)[0])
        if not parts or parts[-1].after.after is not left[0] or parts[0].before:
            return "the comma may close an aside"
    if starts_question(verb) or verb.lemma in SPEECH or list(ahead(verb))[-1].after.text == "?":
        return "the verb's subject may follow it"
    first = left[0]
    if first.tag in ("IN", "RB", "UH", "CC", "WRB", "VB", "TO", "VBN") or first.lower in ("please", "dear"):
        return "the words before it are no subject"
    opened = sum(word.tag[:1] == "W" or word.lower == "that" and word.tag != "DT" for word in left)
    opened += sum(word.lower in SUBJECT_PRONOUNS and word.before.is_noun for word in left)
    if sum(map(is_finite, left)) > opened or not any(
        word.is_noun or word.tag in ("PRP", "VBG", "WP") for word in left
    ):
        return "the words before it are a clause"
    if (
        verb.lower == "do"
        and verb.after.lower in ("n't", "not")
        or verb.tag == "VBP"
        and len(left) < 3
        and left[-1].is_name
    ):
        return "someone may be addressed"
    rest = list(ahead(verb))[1:]
    may_be_participle = verb.tag == "VBD" and verb.lower not in ("was", "were", "had", "did")
    if (
        verb.tag == "VBD"
        and any(word.text == "," for word in rest)
        or may_be_participle
        and has_finite_verb(rest)
        or left[0].lower == "today"
    ):
        return "the comma may open an aside"
    # Some writers mark the end of a long subject on purpose.
    is_plain = len(left) < 8 and not opened and not may_be_participle
    return without(
        mark, f"No comma parts the verb `{verb.text}` from its subject.", None if is_plain else 0.4
    )


@rule(
    "comma-after-reporting",
    "Punct",
    on="words",
    words="think hope believe sure suppose guess",
    confidence=0.6,
    reason="No comma parts a verb from the clause that completes it.",
    wrong={"I hope , you are well .": "I hope you are well ."},
    right=["This , I think , is wrong .", "I think , however , he is right ."],
)
def comma_after_reporting(verb: Token, lexicon: Lexicon) -> Outcome:
    mark, left = verb.after, stretch_before(verb)
    if mark.text != "," or not verb_of_subject_at(mark.after) or not 0 < len(left) < 5:
        return None
    if _is_aside(mark) or left[0].before.text == "," or not any(word.lower in ("i", "we") for word in left):
        return "the comma closes an aside"
    is_sure = left[0].lower == "i" and not left[0].before
    return without(
        mark, f"The clause completes `{verb.text}`, so no comma parts them.", 0.8 if is_sure else None
    )
