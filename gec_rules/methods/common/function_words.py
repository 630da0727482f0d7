"""English closed-class words, in the groups that grammar tells apart. The lists are model-written."""

from gec_rules.morphology.wordlists import words

PREPOSITIONS = words(
    "about above across after against along among around at before behind below between beyond by despite "
    "down during except for from in inside into near of off on onto out outside over per since through "
    "throughout to toward towards under until up upon with within without"
)
GROUPS = {
    "indefinite": words("a an"),
    "definite": words("the"),
    "singular": words("this each every another either neither"),
    "plural": words("these those many several few both"),
    "mass": words("much less"),
    "quantity": words("all some any no enough such other"),
    "degree": words("more most very too so"),
    "third": words("he she"),
    "subject": words("i we they"),
    "it": words("it"),
    "you": words("you"),
    "object": words("me him us them"),
    "reflexive": words("myself yourself himself herself itself ourselves yourselves themselves"),
    "possessive": words("my your his her its our their"),
    "be": words("be am is are was were been being 'm 're"),
    "have": words("have has had having 've"),
    "do": words("do does did"),
    "modal": words("can could may might must shall should will would ca wo 'll 'd"),
    "negative": words("not n't"),
    "preposition": PREPOSITIONS,
    "joining": words("and or but nor"),
    "clause": words("although though because if unless whether while whereas as than"),
    "that": words("that"),
    "question": words("who whom whose which what when where why how"),
    "there": words("there"),
}
GROUP_OF = {word: group for group, members in GROUPS.items() for word in members}


def plain(word: str) -> str:
    return word.lower().replace("’", "'")


def function_group(word: str, tag: str) -> str | None:
    """The group of a lower-case word, unless it is a noun here: "a can", "the US"."""
    return None if tag.startswith("NN") else GROUP_OF.get(word)
