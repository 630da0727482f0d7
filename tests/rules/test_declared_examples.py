"""Each rule's own examples, as `gec-rules rules --test` runs them."""

import pytest
from building import ROOT, command

from gec_rules.rules.catalogue import built_in_rules
from gec_rules.runs.debugging.examples import failures_of


@pytest.mark.parametrize("rule", built_in_rules(), ids=lambda rule: rule.name)
def test_rule_corrects_its_wrong_examples_and_is_silent_on_right_ones(rule, full):
    assert rule.wrong and rule.right
    assert failures_of(rule, full) == []


def test_catalogue_is_up_to_date():
    assert (ROOT / "docs" / "rules.md").read_text(encoding="utf-8") == command("rules", "--markdown").text
