from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, append, fix
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import backwards, quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Token

NEEDS_OBJECT = Frames(
    "^|and|but|because|so|, i|we|they|he|she (really|did|do|does) (@not) _ (very) (much) .|^|!",
    "^|and|but|because|so|, i|we|they|he|she (really) _ a lot .|^|!|,|because",
    "+hope you (will|'ll) _&like .|^|!",
)
BEFORE_IF = Frames("would|'d (really|greatly) _&appreciate if")
BEFORE_ADJECTIVE = Frames(
    "_&find|finds|found|makes|make|made (very|more) "
    "difficult|hard|easy|easier|possible|impossible|interesting|harder (for) (@object) to @base"
)


@rule(
    "missing-object",
    "Pron",
    on="words",
    words=words(
        "like liked likes love loved enjoy enjoyed hate recommend appreciate find finds found make makes made"
    ),
    confidence=0.65,
    reason="This verb needs an object, even if it is only `it`.",
    wrong={
        "We saw the film and we enjoyed very much .": "We saw the film and we enjoyed it very much .",
        "I find difficult to sleep .": "I find it difficult to sleep .",
    },
    right=["It is the film that we enjoyed .", "Come when you like ."],
)
def missing_object(verb: Token, lexicon: Lexicon) -> Outcome:
    if verb.lemma in ("find", "make"):
        is_missing = (
            verb in BEFORE_ADJECTIVE and verb.label not in ("relcl", "acl") and not Clause(verb).is_passive
        )
    else:
        is_missing = verb in NEEDS_OBJECT or verb in BEFORE_IF
    if (
        not is_missing
        or any(word.lower in ("what", "which", "whom", "who", "whatever") for word in backwards(verb))
        or verb.head.label == "relcl"
    ):
        return None
    return fix(append("it", verb, "PRP"), context=[verb], reason=f"{quoted(verb)} needs an object.")
