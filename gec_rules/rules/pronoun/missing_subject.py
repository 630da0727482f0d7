from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, insert
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import SUBJECTS, TIMES, in_question, is_break, past_adverbs, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

OPENER = Frames(
    "because|if|although|since|unless _",
    "even though _",
    "!VB*|a|the|and|or when|while _",
    "$|@link i|we think|believe|hope|guess _",
)
AT_START = Frames(
    "^ _",
    "^ so|but|also|sometimes|however|nowadays|maybe (,) _",
    "^ in @owner opinion|country|city|town (,) _",
    "^ in|for me|NNP|summer|winter (,) _",
    "^ furthermore|moreover|finally|unfortunately|therefore|besides|actually|first|firstly , _",
)
JUDGEMENT = Frames("_ (@not) (RB) (RB) JJ|JJR to|that|for|if|when", "_ (@not) a|an (@degree) JJ NN")
QUALITY = Frames("_ (@not) (RB) (RB) JJ|JJR !NN*|JJ", "_ (@not) (RB) JJ @time")
WEATHER = Frames(
    "^|and|but|, (today|yesterday|now|outside) _ (@not) raining|snowing",
    "^ outside|here _ (@degree) cold|hot|warm",
)
EXISTENCE = Frames("_ many|lots|no|several|some NNS|of", "_ a lot of")
AFTER_THAT = Frames(
    "+think|+believe|+hope|+know|+say|+feel|+realize|+realise|sure that _ (@not) (RB) JJ|JJR to|that"
)
AFTER_PAUSE = Frames(",|but|so _&is")
OF_PEOPLE = words("young tired hungry late ill sick little busy happy afraid angry")
NOT_AFTER = SUBJECTS | words("there this that these those")


def _lost_subject(verb: Token) -> str:
    """The pronoun that a clause inside a sentence is likeliest to have lost."""
    main = Clause(verb.head).subject if verb.label == "advcl" else NOTHING
    if verb.lower == "am":
        return "I"
    if verb.lower in ("are", "were"):
        return "there" if verb in EXISTENCE else "they"
    if main.lower in ("i", "he", "she") and past_adverbs(verb.after).lower in OF_PEOPLE:
        return "I" if main.lower == "i" else main.lower
    return "it"


def _insertion(verb: Token) -> tuple[str, float]:
    """The missing subject, if there is one, and how sure that is."""
    if verb in OPENER:
        return _lost_subject(verb), 0.55 if verb.lower in ("are", "were") else 0.7
    is_singular = verb.lower in ("is", "was")
    follows_quotation = verb.before.lower in ('"', "``", "“") and verb.before.before
    if verb in AT_START and not follows_quotation:
        if verb.lower == "am" or (
            verb.lower in ("are", "were") and verb in EXISTENCE and verb.before.lower != "so"
        ):
            return _lost_subject(verb), 0.65
        if is_singular and (verb in JUDGEMENT or verb in QUALITY):
            return "it", 0.7
    if is_singular and verb in WEATHER:
        return "it", 0.7
    is_unsure = verb in AFTER_THAT or (verb in AFTER_PAUSE and verb in JUDGEMENT and not Clause(verb).subject)
    return ("it", 0.48) if is_unsure else ("", 0.0)


@rule(
    "missing-subject",
    "Pron",
    on="words",
    words="is was am are were seems rains snows depends takes means",
    confidence=0.7,
    reason="A clause needs a subject, even if it is only `it`.",
    wrong={
        "We stayed in because was cold .": "We stayed in because it was cold .",
        "Is important to sleep well .": "It is important to sleep well .",
    },
    right=["Is it important to sleep ?", "I think that is right .", "When is the party ?"],
)
def missing_subject(verb: Token, lexicon: Lexicon) -> Outcome:
    if (
        verb.before.tag in ("PRP", "NN", "NNS", "EX")
        and verb.before.label == "nsubj"
        and verb.before.lemma not in TIMES
    ):
        return None
    pronoun, confidence = _insertion(verb)
    after = verb.after.after if verb.after.lower in ("not", "n't") else verb.after
    if (
        not pronoun
        or after.lower in NOT_AFTER
        or (is_break(after) and verb.lower not in ("rains", "snows"))
        or after.tag == "MD"
    ):
        return None
    if in_question(verb) and verb.before.lower not in ("because", "if", "although"):
        return "the subject may follow the verb"
    reason = f"{quoted(verb)} has no subject."
    return fix(insert(pronoun, verb, "PRP"), context=[verb.before], confidence=confidence, reason=reason)
