from itertools import islice

from gec_rules.morphology.families import adverb_of
from gec_rules.morphology.inflection import verb_form
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import DEGREES, backwards, phrase_end, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

MANNERS = words(
    "good bad careful careless quick slow beautiful fluent quiet perfect correct clear easy polite rude "
    "happy sad angry serious proper safe dangerous heavy regular frequent successful efficient effective "
    "patient gentle soft calm nervous immediate complete sudden silent terrible wonderful excellent "
    "different neat honest rapid constant accurate confident comfortable peaceful smooth independent "
    "automatic separate significant dramatic gradual brave fair normal natural poor nice sincere strong "
    "active brilliant sweet loud warm anxious proud noisy graceful impatient incorrect reckless thorough "
    "precise steady sharp strange"
)
# These take no adjective as a complement, with an object or without.
ACTIONS = words(
    "speak talk sing dance drive walk run write read play work study listen answer explain behave swim cook "
    "sleep rain snow smile laugh shout move learn understand pronounce eat breathe treat react respond "
    "communicate wait check finish solve perform type ride dress change increase decrease improve know do "
    "close open watch exercise practise practice pass arrive reply ask use fight teach travel spell hear "
    "cry whisper knock greet welcome thank follow describe express complete handle cross climb draw think "
    "recover adapt function operate compete train prepare plan organize organise manage spend choose act"
)
SET_PHRASES = Frames(
    "+do _&good|bad",
    "+do more _ than",
    "+play|+fight (it) _&safe|fair|nice",
    "+cry|+shout|+talk|+speak|+sing|+play|+laugh (it) (@degree) _&loud",
    "+arrive _&safe",
    "+think|+act ~ _&!careful|quick|serious|clear",
    "+dress|+sleep (@degree) _&warm|sharp",
)
ENDS_PHRASE = Frames("_ $|IN|CC|WRB|TO|every|enough|today|yesterday|last|now|this|all&!-|of", "_ RP DT")


def _verb_before(first: Token) -> Token:
    """The verb that stands right before this word, or before a short object."""
    verb = next((word for word in islice(backwards(first), 5) if word.is_verb), NOTHING)
    start = verb.after.after if verb.after.lower in ("at", "to") else verb.after
    is_near = first.before is verb or phrase_end(start).index in (first.index - 1, first.index)
    return verb if is_near or (start is first.before and start.text.istitle()) else NOTHING


@rule(
    "adverb-of-manner",
    "Wform",
    on="words",
    words=MANNERS,
    confidence=0.7,
    reason="How something is done is told by an adverb.",
    wrong={
        "He drives very careful .": "He drives very carefully .",
        "She speaks French good .": "She speaks French well .",
    },
    right=["The soup tastes good .", "She speaks good French .", "Music makes me happy ."],
)
def adverb_of_manner(word: Token, lexicon: Lexicon) -> Outcome:
    first, after = word, word.after
    while first.before.lower in DEGREES or first.before.lower in ("more", "as"):
        first = first.before
    verb = _verb_before(first)
    is_glance = verb.lemma == "look" and verb.after.lower == "at" and verb.after.after.tag == "PRP"
    if (
        not (verb.lemma in ACTIONS or is_glance)
        or verb.label == "aux"
        or word not in ENDS_PHRASE
        or word in SET_PHRASES
    ):
        return None
    if after.lower in (",", "and", "or", "but") and (
        word.head.is_noun and word.head.index > word.index or verb.lemma == "ask" and first.before is verb
    ):
        return "the adjective may describe a later noun"
    if (
        first.before.lower.endswith(("thing", "one", "body"))
        or verb.before.tag == "DT"
        or (first.before.tag in ("DT", "PRP$", "IN", "JJ") and not first.before.text.istitle())
    ):
        return "the adjective belongs to the word before it"
    is_complement = verb.head.lemma in ("make", "find", "keep") and verb.label != "conj"
    if is_complement or (verb.tag in ("VBG", "VBN") and not verb.child("aux")):
        return "the adjective may belong to an earlier verb"
    if verb.index < Clause(verb).subject.index or (
        verb.lemma == "do" and first.before.tag == "PRP" and first.before.lower != "it"
    ):
        return None
    reason = f"{quoted(word)} tells how one {verb_form(verb.lemma, 'VBZ')}, so it takes the adverb's form."
    return fix(replace(word, adverb_of(word.lower), "RB"), context=[verb], reason=reason)
