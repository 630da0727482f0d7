from gec_rules.rules.declaration import PAPER, rule
from gec_rules.rules.fixes import Outcome, fix
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.preposition.conditions import change_preposition
from gec_rules.syntax.phrases import Attachment


@rule(
    "paper-preposition",
    "Prep",
    on="attachments",
    confidence=0.5,
    profiles=PAPER,
    reason="The head word, the preposition and its dependent's tag match a pattern of a known error.",
    wrong={"It depends of the weather .": "It depends on the weather ."},
    right=["It depends on the weather ."],
)
def paper_preposition(attachment: Attachment, lexicon: Lexicon) -> Outcome:
    pattern = lexicon.patterns.find(attachment) if attachment.preposition else None
    return pattern and fix(
        change_preposition(attachment, pattern.correction), context=[attachment.head, attachment.object]
    )
