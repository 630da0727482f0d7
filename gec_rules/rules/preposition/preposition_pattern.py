from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.patterns import ABSENT
from gec_rules.rules.preposition.conditions import change_preposition
from gec_rules.rules.readings import unless_right
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.phrases import Attachment

TIME_NOUNS = words(
    "time times day week month year morning afternoon evening night today tomorrow yesterday "
    "moment end beginning while second age "
    "hour minute future past summer winter spring autumn weekend monday tuesday wednesday thursday friday "
    "saturday sunday january february march april may june july august september october november december"
)
ADVERBIAL_NOUNS = words(
    "way lot bit fact example instance case general particular order addition detail course home person turn "
    "extent degree average purpose basis level scale part term reason sake"
)


@rule(
    "preposition-pattern",
    "Prep",
    on="attachments",
    confidence=0.72,
    reason="This word takes another preposition before its object, or none.",
    wrong={
        "The harvest depends of the weather .": "The harvest depends on the weather .",
        "We discussed about the plan .": "We discussed the plan .",
        "She listens music all day .": "She listens to music all day .",
        "The region is famous its cheese .": "The region is famous for its cheese .",
    },
    right=[
        "She handed her essay in to the teacher .",
        "We arrived last night .",
        "He was interested for a moment .",
        "It has an influence on prices .",
    ],
)
def preposition_pattern(attachment: Attachment, lexicon: Lexicon) -> Outcome:
    head, preposition, noun = attachment.head, attachment.preposition, attachment.object
    as_adjective = (
        head.tag == "VBN" and Clause(head).is_passive and lexicon.patterns.find_as_adjective(attachment)
    )
    pattern = as_adjective or lexicon.patterns.find(attachment)
    if pattern is None:
        return None
    if pattern.precision is None:
        if (
            noun.lemma in TIME_NOUNS
            or noun.lemma in ADVERBIAL_NOUNS
            or noun.tag == "CD"
            or attachment.first.tag == "CD"
        ):
            return "the phrase says when, how or how much"
        if (
            noun.lower in ("all", "least", "first", "last", "little")
            or not preposition
            and head.tag == "VBG"
            and Clause(head).is_bare
            and head.label != "pcomp"
        ):
            return "the phrase is no object of this word"
        if (preposition or attachment.first).before is not head:
            return "the phrase may belong to another word"
        if (
            head.is_verb
            and pattern.correction == ABSENT
            and (
                head.child("dobj")
                or head.tag == "VBN"
                and not Clause(head).verb_after("have")[0]
                or Clause(head).is_passive
                or head.label == "relcl"
            )
        ):
            return "the verb has its object already"
        if preposition.lower == "of" and head.before.lower in ("most", "least"):
            return "`of` belongs to the superlative"
        if preposition and not as_adjective and Clause(head).is_passive:
            return "a passive takes other prepositions"
        if (
            head.tag == "VB"
            and head.before.is_verb
            and head.before.lemma != "do"
            and lemmas(head.lower, "noun")
        ):
            return "the word may be a noun"
        if head.lemma == "hear" and noun.lower in ("radio", "news", "television", "tv", "phone"):
            return "the phrase says where"
        if any(word.lower == pattern.correction for word in (noun.after, *head.dependents("prep", "prt"))):
            return "the word has its usual preposition as well"
    elif pattern.precision < 0.3:
        return "the mined pattern is seldom right"
    wanted = "no preposition" if pattern.correction == ABSENT else f"`{pattern.correction}`"
    return unless_right(
        fix(
            change_preposition(attachment, pattern.correction),
            context=[head, noun],
            confidence=pattern.precision,
            reason=f"`{head.text}` takes {wanted} before `{noun.text}`.",
        ),
        lexicon,
    )
