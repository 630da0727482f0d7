"""Penn tags for treebanks that have only universal tags, with or without features."""

from gec_rules.morphology.inflection import noun_lemma, verb_tags
from gec_rules.morphology.wordlists import words
from gec_rules.syntax.tree import Tree

PENN_TAGS = words(
    "CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG "
    "VBN VBP VBZ WDT WP WP$ WRB . , : `` '' -LRB- -RRB- $ # HYPH NFP ADD AFX GW XX"
)
MODALS = words("can could may might must shall should will would ca wo 'll 'd ought")
BY_UNIVERSAL_TAG = {
    "ADJ": "JJ", "ADP": "IN", "ADV": "RB", "CCONJ": "CC", "DET": "DT", "INTJ": "UH", "NUM": "CD",
    "PART": "RB",
    "PRON": "PRP", "PROPN": "NNP", "SCONJ": "IN", "SYM": "SYM", "PUNCT": ":",
}  # fmt: skip
BY_WORD = {
    "PRON": dict.fromkeys(words("who whom what"), "WP") | dict.fromkeys(words("this these those"), "DT")
    | {"which": "WDT", "that": "WDT", "whose": "WP$", "there": "EX"},
    "DET": {"which": "WDT", "what": "WDT"},
    "ADV": dict.fromkeys(words("how when where why"), "WRB") | {"most": "RBS", "more": "RBR"},
    "PART": {"to": "TO", "'s": "POS", "'": "POS"},
    "PUNCT": {".": ".", "?": ".", "!": ".", ",": ",", "(": "-LRB-", ")": "-RRB-", '"': "''", "-": "HYPH"},
}  # fmt: skip


def penn_tag(tree: Tree, index: int, universal: str, features: list[str]) -> str:
    word, label = tree.words[index].lower().replace("’", "'"), tree.labels[index]
    if universal in ("VERB", "AUX"):
        return "MD" if universal == "AUX" and word in MODALS else _verb_tag(tree, index, word, features)
    if universal == "NOUN":
        is_inflected = (noun_lemma(word, plural=False) or word) != word or word == "people"
        is_plural = "Number=Plur" in features or (is_inflected and "Number=Sing" not in features)
        return "NNS" if is_plural else "NN"
    if universal == "PROPN" and "Number=Plur" in features:
        return "NNPS"
    if universal == "PRON" and label.endswith("poss") and word != "whose":
        return "PRP$"
    if universal == "ADJ" and ("Degree=Sup" in features or "Degree=Cmp" in features):
        return "JJS" if "Degree=Sup" in features else "JJR"
    if label.endswith("prt"):
        return "RP"
    return BY_WORD.get(universal, {}).get(word) or BY_UNIVERSAL_TAG.get(universal, "FW")


def _verb_tag(tree: Tree, index: int, word: str, features: list[str]) -> str:
    verb = tree.heads[index] if tree.labels[index].startswith(("aux", "cop")) else index
    leaders = tree.children(verb, "aux", "aux:pass", "auxpass", "mark")
    follows_auxiliary = any(
        at < index and (tree.labels[at] != "mark" or tree.words[at].lower() == "to") for at in leaders
    )
    has_subject = any(tree.labels[at].startswith(("nsubj", "csubj")) for at in tree.children(verb))
    is_finite = "VerbForm=Fin" in features or (has_subject and not follows_auxiliary)
    if "Tense=Past" in features:
        order = ["VBD", "VBN"] if is_finite else ["VBN", "VBD"]
    else:
        order = ["VBG", "VBZ", *(("VBP", "VB", "VBD", "VBN") if is_finite else ("VB", "VBP", "VBN", "VBD"))]
    return next((tag for tag in order if tag in verb_tags(word)), "VBD" if is_finite else "VB")
