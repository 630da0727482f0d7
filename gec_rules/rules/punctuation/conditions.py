"""Where clauses start and end. A missing mark misleads the parser, so these also read the words in order."""

from collections.abc import Iterable, Iterator

from gec_rules.morphology.wordlists import words
from gec_rules.rules.fixes import Change, Outcome, delete, fix, insert
from gec_rules.rules.orthography.conditions import QUOTATION_MARKS
from gec_rules.syntax.clauses import FINITE_TAGS, Clause
from gec_rules.syntax.sentence import NOTHING, Token

ONLY_SUBJECTS = words("i he she we they")
SUBJECT_PRONOUNS = ONLY_SUBJECTS | words("it you there")
SUBORDINATORS = words(
    "if when whenever although though while whilst because since as after before once unless until whereas "
    "whether wherever"
)
WH_WORDS = words("what where when why how who whom whose which")
COORDINATORS = words("and but or so yet")
AUXILIARIES = words(
    "am is are was were do does did have has had can could will would shall should may might must ca wo"
)
CLITICS = words("'s 're 'll 've 'd")
# Verbs and adjectives after which a clause can stand without `that`.
REPORTING = words("""
    think believe know say tell hope feel guess suppose mean realise realize find hear see notice remember
    forget wish bet imagine admit agree decide promise understand seem show suggest recommend expect assume
    claim discover learn explain insist swear doubt reckon prove ensure consider argue figure suspect pretend
    mention fear sure glad afraid sorry happy certain clear true obvious possible likely lucky aware surprised
    confident
""")
BREAKS = frozenset((";", ":", "(", ")", "[", "]", ".", "?", "!", "--", "—", "–", "...", "…")) | (
    QUOTATION_MARKS - {"'", "’"}
)
LONGEST_REACH = 60  # words; it keeps the time linear in a sentence's length


def ahead(word: Token) -> Iterator[Token]:
    """This word and those after it, as far as the next mark that is stronger than a comma."""
    last = word.index + LONGEST_REACH
    while word and word.text not in BREAKS and word.index < last:
        yield word
        word = word.after


def mark_after(word: Token) -> Token:
    """The next mark that is stronger than a comma."""
    for token in ahead(word):
        word = token.after
    return word


def behind(word: Token) -> list[Token]:
    """The words before this one, in order, from the last mark that is stronger than a comma."""
    found: list[Token] = []
    word = word.before
    while word and word.text not in BREAKS and len(found) < LONGEST_REACH:
        found.append(word)
        word = word.before
    return found[::-1]


def stretch_from(word: Token) -> list[Token]:
    """This word and those after it, up to any mark."""
    found = []
    for token in ahead(word):
        if token.text == ",":
            break
        found.append(token)
    return found


def stretch_before(word: Token) -> list[Token]:
    """The words between the last mark and this one."""
    found = behind(word)
    return found[max((at + 1 for at, token in enumerate(found) if token.text == ","), default=0) :]


def past_adverbs(word: Token) -> Token:
    while word.is_adverb or word.lower in ("all", "both"):
        word = word.after
    return word


def verb_of_subject_at(word: Token) -> Token:
    """The finite verb whose subject starts at this word, if one does."""
    if word.lower in SUBJECT_PRONOUNS:
        verb = past_adverbs(word.after)
        if word.lower in ONLY_SUBJECTS and (verb.is_verb or verb.tag == "MD" or verb.lower == "like"):
            return verb
        if verb.lower in CLITICS or (word.lower == "there" and verb.lower in AUXILIARIES):
            return verb
    node = word
    while node and node.leftmost is word:
        if node.label in ("nsubj", "expl", "csubj") and node.head.index > node.index:
            clause = Clause(node.head)
            is_finite = clause.is_finite and clause.first_verb.index > node.index
            return clause.first_verb if is_finite and word.tag[:1] != "W" else NOTHING
        node = node.head
    return NOTHING


def main_verb(verb: Token) -> Token:
    return verb.head if verb.label == "aux" else verb


def is_finite(word: Token) -> bool:
    return word.tag in FINITE_TAGS


def has_finite_verb(tokens: Iterable[Token]) -> bool:
    return any(is_finite(word) or (word.is_verb and word.before.lower in ONLY_SUBJECTS) for word in tokens)


def is_subordinator(word: Token) -> bool:
    return (
        word.lower in SUBORDINATORS or word.lower in WH_WORDS or word.label == "mark" and word.lower != "so"
    )


def is_introduced(start: Token) -> bool:
    """The word before a clause's subject ties the clause to something else."""
    before = start.before
    while before.is_adverb and before.lower not in COORDINATORS | SUBORDINATORS and before.before:
        before = before.before
    if before.lower in ("me", "him", "her", "us", "them", "you") and before.before.lemma in (
        "tell",
        "promise",
    ):
        return True
    if before.lower == "that":
        return before.before.tag != "IN" and before.before.lemma != "do"
    return (
        before.lower in COORDINATORS
        or is_subordinator(before)
        or before.lemma in REPORTING
        or before.lower in ("than", "like", "case", "till", "nor")
        or (before.before.lower in ("how", "what", "which", "whose", "whatever") and not before.is_verb)
    )


def is_main_clause(stretch: list[Token]) -> bool:
    """The words have a subject and its verb before any word that would make a clause depend on another."""
    for word in stretch:
        if verb_of_subject_at(word):
            return verb_of_subject_at(word).index <= stretch[-1].index
        if is_subordinator(word) and (word.label != "prep" or not word.child("pobj")) or is_finite(word):
            return False
    return False


def past_question_words(word: Token) -> Token:
    """The word after `where`, `how old` or `what kind of music`; or this one, if it is no question word."""
    if word.lower not in WH_WORDS:
        return word
    reach = 3 if word.lower in ("how", "what", "which", "whose") else 0
    word = word.after
    while reach and (word.is_noun or word.is_adjective or word.is_adverb or word.lower == "of"):
        word, reach = word.after, reach - 1
    return word


def past_not(auxiliary: Token) -> Token:
    return auxiliary.after.after if auxiliary.after.lower == "n't" else auxiliary.after


def starts_question(word: Token) -> bool:
    """An auxiliary stands before a pronoun, perhaps after a question word."""
    verb = past_question_words(word)
    return (verb.lower in AUXILIARIES or verb.lower == "'s") and past_not(verb).lower in SUBJECT_PRONOUNS


def starts_command(word: Token) -> bool:
    if word.lower == "please":
        return word.after.is_word and word.before.lower not in ("to", "you")
    return word.lower == "let" and word.after.lower == "'s"


def comma_before(word: Token, reason: str, confidence: float | None = None) -> Outcome:
    return fix(comma(word), context=[word.before], reason=reason, confidence=confidence)


def comma(before: Token) -> Change:
    return insert(",", before, ",")


def without(mark: Token, reason: str, confidence: float | None = None) -> Outcome:
    return fix(delete(mark), context=[mark.before, mark.after], reason=reason, confidence=confidence)
