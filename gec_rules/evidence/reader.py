"""From an edit's confidence on learners' text to a reader's doubt about text that is mostly right.

The numbers are in log odds, and were chosen by scores on development text, clean and not.
"""

from collections.abc import Mapping

from gec_rules.engine.proposal import Proposal
from gec_rules.evidence.calibration import is_firm
from gec_rules.evidence.terms import Record
from scorer.files.error_types import FIVE_TYPES

# Names and rare words mislead the parser and the counts alike. One fault makes another likelier.
FOR_ALL, TERMS = -0.62, {"hard_words": -0.66, "other_reading": -1.0, "faults_elsewhere": 0.25}
# A firm rule is as good as its record on clean text, and as its tree, which is surer in a short sentence.
FOR_FIRM, FIRM_TERMS, FOR_SHORTNESS, LEAST_SHORTNESS = 0.4, {"alarms": -0.2}, 1.1, -0.2
# A rule that mends many errors meets many places, and may raise more alarms for that.
FOR_RECALL = 0.9
# Annotators mend these in many ways, or let them pass, more often than the rules misjudge them.
FOR_FIRM_OF_OTHER_TYPES = 0.55


def reader_shift(proposal: Proposal, record: Record | None) -> float:
    def summed(slopes: Mapping[str, float]) -> float:
        return sum(slope * proposal.terms[name] for name, slope in slopes.items())

    shift = FOR_ALL + summed(TERMS)
    if not (is_firm(proposal) or proposal.is_respelling):
        return shift
    shift += FOR_FIRM + summed(FIRM_TERMS) + FOR_SHORTNESS * max(LEAST_SHORTNESS, -proposal.terms["length"])
    shift += FOR_RECALL * (record.recall or 0) if record else 0
    return shift + FOR_FIRM_OF_OTHER_TYPES * (proposal.rule.error_type not in (*FIVE_TYPES, "Spell"))
