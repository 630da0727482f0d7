from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert, to_form
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.conditions import acts_as_verb, is_base_form
from gec_rules.rules.word_classes import OBJECTS
from gec_rules.syntax.sentence import Token

FRAMES = Frames(
    "_&+want|+need|+decide|+hope|+plan|+try|+forget|+learn|+wish&VB*",
    "_&+promise|+refuse|+manage|+afford|+agree&VB*",
    "_&+like|+love|+hate|+prefer|+begin|+start&VB*",
    "_&able|unable|ought|supposed",
    "@be (@not) _&allowed",
    "@be (@not) _&going !home|shopping",
    "in _&order",
    "+know|+learn|+teach|+show (@object) _&how",
    "it @be (@not) (@degree) _&important|easy|difficult|hard|necessary",
    "it @be (@not) (@degree) _&possible|impossible|better|nice|dangerous",
    "@be (@degree) _&happy|glad|ready|pleased",
    "+want|+ask|+tell|+allow|+advise|+invite|+encourage _&@object&!it|her",
    "+force|+teach|+persuade|+expect|+remind _&@object&!it|her",
    "would|'d like _&@object&!it|her",
    "@subject (do|does|did) (@not) _&have|has|had go|do|get|make|take|leave|buy|pay|wear|write|tell|wait",
)
WORDS = OBJECTS | words(
    "want wants wanted need needs needed decide decides decided hope hopes hoped plan plans planned planning "
    "try tries tried trying forget forgets forgot learn learned learnt learning promise promised refuse "
    "refuses refused manage managed afford agree agreed wish like likes liked love loves hate hates prefer "
    "prefers began start started able unable ought supposed allowed going order how important easy "
    "difficult hard necessary possible impossible better nice dangerous happy glad ready pleased have has had"
)
NEVER_BEFORE_NOUN = words("decide able unable ought supposed")
MOSTLY_VERBS = words("talk swim dance walk run stay visit try drive cry")
# The first verb ends a clause of its own, or is a modal.
ENDS_CLAUSE = Frames(
    "NN*|what|whatever|all|as|if|when|whenever|where (that) @subject (@modal|do|@be) (@not) _&VB*",
    "must _&needs",
    "_&how do",
    "_&+need|+like|+want help !@object|@owner|@article",
    "who|that (@subject) (RB) _&VB*&!+want|+need|+try|+decide",
    "@not|no|only _&need",
    "_&need not",
    "_ please|let|thank",
    "_&@object have|do|be|need|know|think|want",
)


@rule(
    "missing-to",
    "Vform",
    on="words",
    words=WORDS,
    confidence=0.8,
    reason="`Want`, `able`, `easy` and many other words are joined to a following verb by `to`.",
    wrong={
        "I would like visit your country .": "I would like to visit your country .",
        "It is important learn languages .": "It is important to learn languages .",
        "She told me close the door .": "She told me to close the door .",
    },
    right=["I need help with this .", "The people I like live here .", "They want change ."],
)
def missing_to(word: Token, lexicon: Lexicon) -> Outcome:
    verb = word.after
    is_plain_verb = (
        verb.tag == "VB"
        and is_base_form(verb)
        and (
            word.lemma in NEVER_BEFORE_NOUN or (verb.label == "xcomp" and lexicon.noun(verb.lower).bare < 0.2)
        )
    )
    is_plain_verb = is_plain_verb or (
        word.lemma in ("need", "want") and verb.lower in MOSTLY_VERBS and not verb.after.is_noun
    )
    if not (verb.text.islower() and (acts_as_verb(verb, lexicon) or is_plain_verb) and word in FRAMES):
        return None
    is_condition = (
        word.before.before.lower in ("if", "when")
        and word.lemma in ("want", "need")
        and verb.label == "xcomp"
    )
    if word in ENDS_CLAUSE and not is_condition:
        return "the second verb may belong to another clause"
    cue = word.before if word.lower in OBJECTS else word
    if (
        word.lemma in ("like", "love", "hate")
        and word.before.lower not in ("would", "'d")
        and cue is word
        and word.before.before.lower not in ("would", "'d")
    ):
        reason = f"After `{cue.text}`, the verb `{verb.text}` takes the -ing form, or `to`."
        return fix(to_form(verb, "VBG"), context=[cue], confidence=0.75, reason=reason)
    reason = f"After `{cue.text}`, the verb `{verb.text}` needs `to`."
    return fix(insert("to", verb, "TO"), relies_on=[verb], context=[cue], reason=reason)
