"""Each rule's own examples, through the real parser."""

import pytest
from building import ROOT, command, corrected, tree

from gec_rules import Corrector
from gec_rules.rules.catalogue import built_in_rules

RULES = built_in_rules()
# Other parsers misread this sentence; ours was trained not to.
MISREAD = {
    "Many people uses it .": "Many/JJ/2/amod people/NNS/2/compound uses/NNS/-1/root it/PRP/2/dep ././2/punct"
}


@pytest.fixture(scope="module")
def alone(written):
    """A rule's result with no other rule beside it. A choice needs a threshold; a written rule does not."""
    weighed = Corrector(min_confidence=0.15)

    def result(rule, sentence):
        corrector = weighed if rule.classes else written
        kept, corrector.rules = corrector.rules, [rule]
        try:
            parsed = (
                tree(MISREAD[sentence])
                if sentence in MISREAD
                else corrector.parser.parse([sentence.split()])[0]
            )
            return " ".join(corrected(corrector, parsed).words)
        finally:
            corrector.rules = kept

    return result


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_rule_corrects_its_wrong_examples(rule, alone):
    assert rule.wrong
    assert {wrong: alone(rule, wrong) for wrong in rule.wrong} == rule.wrong


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_rule_is_silent_on_right_sentences(rule, alone):
    assert rule.right
    right = [*rule.right, *rule.wrong.values()]
    assert [alone(rule, sentence) for sentence in right] == right


def test_catalogue_is_up_to_date():
    assert (ROOT / "docs" / "rules.md").read_text(encoding="utf-8") == command("rules", "--markdown").text
