from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, delete, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import TIMES, TWO_OBJECTS, backwards, is_person, quoted, stretch
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import is_plural
from gec_rules.syntax.sentence import Token

NO_GAP = words(
    "fact idea reason way news hope feeling chance belief sign proof place thing opinion impression "
    "problem possibility evidence"
)


@rule(
    "doubled-object",
    "Pron",
    on="words",
    words="it them him her",
    confidence=0.65,
    reason="A relative clause does not repeat its noun as a pronoun.",
    wrong={"This is the book that I bought it .": "This is the book that I bought ."},
    right=["I like the way that you do it .", "It is such a good book that I bought it ."],
)
def doubled_object(pronoun: Token, lexicon: Lexicon) -> Outcome:
    verb = pronoun.before
    if pronoun.label != "dobj" or pronoun.head is not verb or verb.label != "relcl":
        return None
    noun, subject = verb.head, Clause(verb).own_subject
    link = subject.leftmost.before
    if noun.head.label == "advcl" or noun.head.label == "pcomp":
        return "the clause may be the main one"
    if not subject or subject.tag in ("WP", "WDT") or subject.lower == "that":
        return None
    if not (link is noun or (link.lower in ("that", "which", "who", "whom") and link.before is noun)):
        return None
    if noun.lemma in TIMES | NO_GAP or any(word.lower in ("so", "such") for word in backwards(noun)):
        return "the clause needs no gap"
    fits = (
        is_plural(noun)
        if pronoun.lower == "them"
        else not is_plural(noun) and is_person(noun) == (pronoun.lower != "it")
    )
    if not (fits and noun.is_common_noun) or (verb.lemma in TWO_OBJECTS and pronoun.lower != "it"):
        return None
    if verb.child("xcomp", "ccomp") or any(
        word.tag in ("IN", "TO") and not word.children for word in stretch(pronoun)
    ):
        return "the gap may come later"
    return fix(
        delete(pronoun), context=[noun], reason=f"{quoted(noun)} is already the object of {quoted(verb)}."
    )
