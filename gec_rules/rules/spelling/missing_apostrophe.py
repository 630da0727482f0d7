from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.misfits import Misfit
from gec_rules.rules.spelling.conditions import respell
from gec_rules.syntax.sentence import Token

# Each ending, with the words that it may follow.
HOSTS = {
    "n't": words("do does did is are was were has have had could would should must need ca wo"),
    "'m": words("i"),
    "'ve": words("i you we they could would should"),
    "'re": words("you they"),
    "'ll": words("you they it that"),
    "'d": words("you they"),
    "'s": words("that what there here he she who where"),
}
CONTRACTIONS = {
    host + ending.replace("'", ""): f"{'I' if host == 'i' else host} {ending}"
    for ending, hosts in HOSTS.items()
    for host in hosts
}
CONTRACTIONS |= {"oclock": "o'clock", "musnt": "must n't", "dosent": "does n't", "dosnt": "does n't"}
# Some tokenisers have split the ending off already.
ENDINGS = {ending.replace("'", ""): ending for ending in HOSTS}


def contraction(word: Token) -> str | None:
    ending = ENDINGS.get(word.lower)
    return ending if ending and word.before.lower in HOSTS[ending] else CONTRACTIONS.get(word.lower)


@rule(
    "missing-apostrophe",
    "Spell",
    on="spellings",
    reason="A contraction has an apostrophe where letters are left out.",
    confidence=0.92,
    wrong={"We didnt see it .": "We did n't see it .", "I do nt know .": "I do n't know ."},
    right=["Send me an IM later ."],
)
def missing_apostrophe(misfit: Misfit, lexicon: Lexicon) -> Outcome:
    word = misfit.head
    text = contraction(word)
    if not text:
        return None
    if word.text.isupper() and not word.after.text.isupper():
        return "in capitals, it may be an abbreviation"
    return fix(respell(misfit, text), reason=f"“{text.replace(' ', '')}” is written with an apostrophe.")


@rule(
    "word-for-contraction",
    "Spell",
    on="words",
    words="cant wont lets ill",
    reason="Before a verb, this word is a contraction, and has an apostrophe.",
    confidence=0.88,
    wrong={"I cant swim .": "I ca n't swim .", "Lets go home .": "Let 's go home ."},
    right=["She lets go of the rope .", "He rose early , as was his wont ."],
)
def word_for_contraction(word: Token, lexicon: Lexicon) -> Outcome:
    text = {"cant": "ca n't", "wont": "wo n't", "lets": "let 's", "ill": "I 'll"}[word.lower]
    if word.lower in ("lets", "ill") and (word.before.is_word or not word.after.is_word):
        return "inside a sentence, it is a word of its own"
    if word.before.tag in ("DT", "PRP$", "JJ") and word.before.label != "nsubj":
        return "here it is a noun"
    count, after = lexicon.ngrams.log_count, word.after.lower
    if word.after.is_word and count(text.split()[-1], after) <= count(word.lower, after):
        return "the next word does not go with the contraction"
    return fix(replace(word, text, "MD" if "n't" in text else ""), context=[word.after])
