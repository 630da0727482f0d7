"""Three label schemes come in, and one goes on to the rules. docs/trees.md describes it."""

from gec_rules.morphology.wordlists import words
from gec_rules.syntax.schemes import common, spacy_labels, stanford, universal
from gec_rules.syntax.tree import Scheme, Tree

CONVERTERS = {"stanford": stanford.convert, "spacy": spacy_labels.convert, "ud": universal.convert}
UD_ONLY = words("obj obl nmod:poss nsubj:pass aux:pass acl:relcl compound:prt flat fixed")
STANFORD_ONLY = words("nn num rcmod possessive complm partmod infmod tmod mwe")
SPACY_ONLY = words("ROOT relcl dative oprd")
NOT_UD = words("prep pobj dobj poss attr acomp")


def guess_scheme(labels: list[str], usual: Scheme) -> Scheme:
    """A format has its usual scheme, but tools write any labels into any format."""
    found = set(labels)
    if found & UD_ONLY and not found & NOT_UD:
        return "ud"
    if found & STANFORD_ONLY or ("cop" in found and found & NOT_UD):
        return "stanford"
    if found & SPACY_ONLY or (usual == "ud" and found & NOT_UD):
        return "ud" if "cop" in found else "spacy"
    return usual


def unify(tree: Tree) -> Tree:
    if tree.scheme == "unified":
        return tree
    unified = tree.copy()
    CONVERTERS[tree.scheme](unified)
    common.finish(unified)
    unified.scheme = "unified"
    return unified
