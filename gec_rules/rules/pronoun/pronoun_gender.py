from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.word_classes import backwards, is_person, quoted
from gec_rules.syntax.sentence import Token

WOMEN = words("she mother sister daughter aunt grandmother wife girl woman mum mom niece")
MEN = words("he father brother son uncle grandfather husband boy man dad nephew")


@rule(
    "pronoun-gender",
    "Pron",
    on="words",
    words="his her",
    confidence=0.55,
    reason="`his` and `her` follow the owner, not what is owned.",
    wrong={"My aunt lives with his husband .": "My aunt lives with her husband ."},
    right=["My aunt lives with her husband .", "She met Tom and his wife .", "She took his job ."],
)
def pronoun_gender(word: Token, lexicon: Lexicon) -> Outcome:
    others, spouses, new = (
        (WOMEN, ("husband", "boyfriend"), "her")
        if word.lower == "his"
        else (MEN, ("wife", "girlfriend"), "his")
    )
    if word.after.lower not in spouses:
        return None
    earlier = [own for own in backwards(word) if is_person(own) or own.is_name or own.tag == "PRP"]
    if len(earlier) != 1 or earlier[0].lower not in others:
        return "the owner may be someone else"
    return fix(
        replace(word, new),
        context=earlier,
        reason=f"The owner is {quoted(earlier[0])}, so the word is `{new}`.",
    )
