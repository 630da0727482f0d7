from gec_rules.morphology.families import adverb_of
from gec_rules.morphology.inflection import verb_form
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DEGREES, is_break, phrase_end, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

MANNERS = words(
    "good bad careful careless quick slow beautiful fluent quiet perfect correct clear easy polite rude happy "
    "sad angry serious proper safe dangerous heavy regular frequent successful efficient effective patient "
    "gentle soft calm nervous immediate complete sudden silent terrible wonderful excellent different neat "
    "honest rapid constant accurate confident comfortable peaceful smooth independent automatic separate "
    "significant dramatic gradual brave fair normal natural poor loud nice sincere strong active brilliant"
)
# These take no adjective as a complement, with an object or without.
ACTIONS = words(
    "speak talk sing dance drive walk run write read play work study listen answer explain behave swim cook "
    "sleep rain snow smile laugh shout move learn understand pronounce eat breathe treat react respond "
    "communicate wait check finish solve perform type ride dress change increase decrease improve know do "
    "close open watch exercise practise practice pass arrive reply ask use fight teach travel spell"
)
SET_PHRASES = {
    ("do", "good"),
    ("play", "safe"),
    ("play", "fair"),
    ("play", "nice"),
    ("fight", "fair"),
    ("eat", "healthy"),
    ("run", "smooth"),
    ("arrive", "safe"),
    ("talk", "loud"),
    ("speak", "loud"),
    ("do", "bad"),
}


def _verb_before(first: Token) -> Token:
    """The verb that stands right before this word, or before a short object."""
    word = first.before
    for _ in range(4):
        if word.is_verb:
            return (
                word
                if first.before in (word, phrase_end(word.after)) or first.before.text.istitle()
                else NOTHING
            )
        word = word.before
    return NOTHING


@rule(
    "adverb-of-manner",
    "Wform",
    on="words",
    words=MANNERS,
    confidence=0.75,
    reason="How something is done is told by an adverb.",
    wrong={
        "He drives very careful .": "He drives very carefully .",
        "She speaks French good .": "She speaks French well .",
    },
    right=["The soup tastes good .", "She speaks good French .", "Music makes me happy ."],
)
def adverb_of_manner(word: Token, lexicon: Lexicon) -> Outcome:
    after = word.after
    if not (
        is_break(after)
        or after.tag in ("IN", "CC", "WRB", "TO")
        or after.lower in words("every enough today yesterday last now this")
    ):
        return None
    if after.lower in ("-", "of") or (
        after.lower in (",", "and", "or", "but") and after.after.is_adjective and word.head.is_noun
    ):
        return "the adjective may describe a later noun"
    first = word
    while first.before.lower in DEGREES or first.before.lower in ("more", "as"):
        first = first.before
    verb = _verb_before(first)
    if (
        verb.lemma not in ACTIONS
        or verb.label == "aux"
        or (verb.lemma, word.lower) in SET_PHRASES
        and first is word
    ):
        return None
    if first.before.lower.endswith(("thing", "one", "body")) or verb.before.tag == "DT":
        return "the adjective describes the word before it"
    if (
        verb.tag == "VBG"
        and not verb.child("aux")
        or verb.head.lemma in ("make", "find", "keep")
        and verb.label != "conj"
    ):
        return "the adjective may belong to an earlier verb"
    if word.lower == "loud" or (first.before.lower == "do" and word.after.lower == "than"):
        return None
    if verb.lemma == "do" and (
        verb.index < Clause(verb).subject.index or word.lower == "good" and first.before is not verb
    ):
        return None
    reason = f"{quoted(word)} tells how one {verb_form(verb.lemma, 'VBZ')}, so it takes the adverb's form."
    return fix(replace(word, adverb_of(word.lower), "RB"), context=[verb], reason=reason)
