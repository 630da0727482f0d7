from gec_rules.rules.agreement.conditions import disagreement
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Fix, Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import pairings_of
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import NounPhrase
from gec_rules.syntax.sentence import NOTHING


@rule(
    "subject-verb",
    "SVA",
    on="clauses",
    confidence=0.7,
    reason="A verb agrees in number and person with its subject.",
    wrong={
        "He go to work early .": "He goes to work early .",
        "The price of these books are high .": "The price of these books is high .",
        "Where does your two brothers live ?": "Where do your two brothers live ?",
        "My aunt and her son lives here .": "My aunt and her son live here .",
        "They was late .": "They were late .",
        "A number of people has left .": "A number of people have left .",
    },
    right=[
        "The doctor recommended that he stay in bed .",
        "If she were here , we would ask her .",
        "We nurses work long shifts .",
        "Would this solve the problem ?",
        "The team are playing well .",
        "Ten miles is a long way .",
    ],
)
def subject_verb(clause: Clause, lexicon: Lexicon) -> Outcome:
    subject = clause.own_subject or clause.first_verb.child("nsubj")  # parsers may hang it on the auxiliary
    if clause.is_existential or subject.is_verb or (clause.subject or subject) is not subject:
        return None
    outcome = disagreement(clause, subject, lexicon)
    if not isinstance(outcome, Fix):
        return outcome
    verb = clause.first_verb
    if len(clause.head.dependents("nsubj", "csubj")) > 1:
        return "the clause seems to have two subjects"
    if subject.index > verb.index and clause.head.lemma != "be" and not clause.auxiliaries:
        return "the subject seems to follow its verb"
    if subject.lower in ("that", "one") and clause.head.label != "root" and verb.tag != "VBZ":
        return "`that` may stand for an earlier plural"
    if subject.is_name and subject.child("appos", "compound").tag in ("NNS", "NNPS"):
        return "the name may be plural"
    complement = clause.head.child("attr")
    if verb.tag != "VBP" and subject.child("conj") and complement.tag == "NN":
        return "a singular complement shows that the joined subjects name one thing"
    if verb.tag != "VBP" and subject.is_name and subject.child("conj").child("poss").is_name:
        return "the joined names may both be owners"
    is_rare_plural = subject.tag == "NNS" and not subject.before and lexicon.noun(subject.lemma).seen < 300
    if is_rare_plural and complement.tag == "NN":
        return "the subject may be a name"
    phrase = NounPhrase(subject)
    if (
        subject.tag == "NN"
        and phrase.is_bare
        and lexicon.noun(subject.lemma).is_count
        and not subject.child("conj")
    ):
        return "a bare count noun is more likely to have lost its plural"
    short_relative = subject.child("relcl") if verb.index - subject.index <= 5 else NOTHING
    is_confirmed = any(pairing.subject is subject for pairing in pairings_of(verb))
    is_distant = not is_confirmed and any(
        word.tag in (",", "``", "''")
        or (word.is_verb and short_relative not in (word, word.head))
        or (word.tag == "CC" and word.head is not subject)
        for word in subject.after.until(verb)
    )
    return outcome._replace(confidence=0.35) if is_distant and not outcome.confidence else outcome
