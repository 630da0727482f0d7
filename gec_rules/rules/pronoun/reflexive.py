from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import quoted
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import NOTHING, Token

REFLEXIVES = {
    "i": "myself",
    "you": "yourself",
    "he": "himself",
    "she": "herself",
    "we": "ourselves",
    "they": "themselves",
}
OWN_OBJECTS = {"i": "me", "we": "us"}
TO_ONESELF = words(
    "hurt cut enjoy introduce wash ask consider teach burn burnt prepare protect express look see dress blame"
)
TO_EACH_OTHER = words("see meet love know help call understand")
# With these, a plain pronoun of the third person means the subject too.
SURELY_ONESELF = Frames("+enjoy _&him|her|them at|very|.|^|in", "+look at _&him|her in the mirror")


def _doer(verb: Token) -> Token:
    """The verb's subject, or the one that it shares with a verb such as `want`."""
    clause = Clause(verb)
    if verb.before.lower == "me" and verb.before.before.lower == "let":
        return verb.before
    if (
        clause.to
        and clause.to.before is verb.head
        and verb.head.lemma in ("want", "like", "need", "have", "try")
    ):
        clause = Clause(verb.head)
    subject = clause.own_subject
    return NOTHING if subject.child("conj") or subject.index > verb.index else subject


def _is_of_other_person(word: Token, person: str) -> bool:
    is_object = word.label == "dobj" or word.before.lower == "by"
    return is_object and word.lower[:4] != REFLEXIVES[person][:4] and (person, word.lower) != ("we", "myself")


@rule(
    "reflexive",
    "Pron",
    on="words",
    words=[*REFLEXIVES.values(), "me", "us", "him", "her"],
    confidence=0.6,
    reason="An object that is the subject itself is a reflexive pronoun of the same person.",
    wrong={
        "I hurt me yesterday .": "I hurt myself yesterday .",
        "We enjoyed themselves .": "We enjoyed ourselves .",
    },
    right=["She hurt me .", "I took it with me .", "I told them to behave themselves ."],
)
def reflexive(word: Token, lexicon: Lexicon) -> Outcome:
    verb = word.before.before if word.before.lower in ("by", "at") else word.before
    if not verb.is_verb or verb.lemma == "be" or word.after.lower in ("and", "or") or Clause(verb).is_passive:
        return None
    subject = _doer(verb)
    person = "i" if subject.lower == "me" else subject.lower
    if person not in REFLEXIVES:
        return None
    if word.lower.endswith(("self", "selves")):
        is_wrong = _is_of_other_person(word, person)
    elif word.lower in ("him", "her"):
        is_wrong = (person, word.lower) in (("he", "him"), ("she", "her")) and word in SURELY_ONESELF
    elif OWN_OBJECTS.get(person) != word.lower or word.after.is_verb or word.after.tag in ("DT", "CD"):
        return None
    elif word.lower == "us" and verb.lemma in TO_EACH_OTHER:
        return fix(
            replace(word, "each other"),
            context=[subject],
            reason="What each does to the other takes `each other`.",
        )
    else:
        is_wrong = verb.lemma in TO_ONESELF
    reason = f"The object is {quoted(subject)} again, so the pronoun is `{REFLEXIVES[person]}`."
    return fix(replace(word, REFLEXIVES[person]), context=[subject], reason=reason) if is_wrong else None
