"""Which sentences of a learner corpus stand for wrong English, and which for right."""

from collections.abc import Sequence
from pathlib import Path

from gec_rules.methods.common.pairs import Pair, trees_for
from gec_rules.syntax.parser import Parser
from gec_rules.syntax.tree import Tree

# A corpus with a smaller share of right sentences has had them taken out.
LEAST_RIGHT_SHARE = 0.1


def default_against(corpora: Sequence[list[Pair]]) -> str:
    are_right = [pair.wrong == pair.right for pairs in corpora for pair in pairs]
    return "own" if sum(are_right) >= LEAST_RIGHT_SHARE * len(are_right) else "corrections"


def wrong_and_right(
    corpora: Sequence[list[Pair]], against: str, parser: Parser, cache: Path
) -> tuple[list[Tree], list[Tree]]:
    """The right ones are those that needed no change (`own`), or else the wrong ones' `corrections`."""
    wrong: list[Tree] = []
    right: list[Tree] = []
    for pairs in corpora:
        for pair, tree in zip(pairs, trees_for((pair.wrong for pair in pairs), parser, cache), strict=True):
            if pair.wrong != pair.right:
                wrong.append(tree)
            elif against == "own":
                right.append(tree)
        if against == "corrections":
            right += trees_for((pair.right for pair in pairs if pair.wrong != pair.right), parser, cache)
    return wrong, right
