from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.conditions import acts_as_verb, is_base_form, is_usual_after
from gec_rules.rules.word_classes import backwards
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

TO_IS_PREPOSITION = Frames(
    "+look (RB) forward _",
    "+get (RB) used _",
    "i|you|he|she|we @be (@not) (RB) used _",
)
# Here the preposition ends a phrase, and the verb after it has a subject further back.
STRANDED = Frames(
    "NN*|what|who|that|those @subject (RB|@modal|@be|+have) VB* (RB|JJ) _&!without|after|before|despite|by",
    "+come|+go|+log|+sign|+carry|+move|+hold|+turn|+get|+check _&on|in",
    "so|now|then _&on",
)


@rule(
    "gerund-after-preposition",
    "Vform",
    on="words",
    words="of in on at about by from with without after before despite besides to",
    confidence=0.82,
    reason="A verb after a preposition takes the -ing form.",
    wrong={
        "He left without say a word .": "He left without saying a word .",
        "We look forward to meet your family .": "We look forward to meeting your family .",
        "Wash your hands before to eat .": "Wash your hands before eating .",
    },
    right=[
        "She stepped forward to meet him .",
        "The people I work with like it .",
        "They are afraid of change .",
    ],
)
def gerund_after_preposition(preposition: Token, lexicon: Lexicon) -> Outcome:
    verb = preposition.after.after if preposition.after.lower == "not" else preposition.after
    if verb.lower == "to":
        return _infinitive_as_object(preposition, verb)
    if not is_base_form(verb):
        return None
    reason = f"After the preposition `{preposition.lower}`, the verb `{verb.text}` takes the -ing form."
    if preposition.lower == "to":
        cue = preposition.before
        if preposition in TO_IS_PREPOSITION and (verb.tag == "VB" or acts_as_verb(verb, lexicon)):
            is_noun = verb.lower in ("work", "school") and verb.after.tag == "."
            return (
                None
                if is_noun
                else fix(to_form(verb, "VBG"), relies_on=[preposition], confidence=0.92, reason=reason)
            )
        if cue.lower not in lexicon["to-gerund"] or cue.lower in (
            "due",
            "approach",
            "forward",
            "alternative",
            "committed",
        ):
            return None
        if cue.lower in ("object", "objects") and cue.before.tag != "PRP":
            return "`object` may be a noun"
    is_tagged_verb = verb.tag in ("VB", "VBP") and verb.text.islower() and verb.child("dobj")
    if not (acts_as_verb(verb, lexicon) or is_tagged_verb) or is_usual_after(preposition, verb, lexicon):
        return "the word may be a noun or an adjective"
    has_subject = Clause(verb.head if verb.label == "aux" else verb).own_subject
    if (
        (has_subject and has_subject.index < preposition.index)
        or preposition.label == "prt"
        or preposition in STRANDED
    ):
        return "the preposition belongs to the words before it"
    confidence = 0.6 if preposition.lower == "to" else None
    return fix(to_form(verb, "VBG"), relies_on=[preposition], confidence=confidence, reason=reason)


def _infinitive_as_object(preposition: Token, to: Token) -> Outcome:
    verb = to.after
    is_plain = preposition.lower in ("without", "before", "after") or preposition.before.lower == "instead"
    if not is_plain or verb.tag != "VB" or to.before is not preposition:
        return None
    is_adverb = any(word.lower in ("never", "ever") for word in backwards(preposition))
    if is_adverb or preposition.before.lemma in ("day", "night", "year", "week", "look", "do", "go", "long"):
        return "the preposition belongs to the words before it"
    reason = f"`{preposition.text}` takes an -ing form, not `to {verb.text}`."
    return fix(delete(to), to_form(verb, "VBG"), context=[preposition], reason=reason)
