from gec_rules.morphology.inflection import verb_form
from gec_rules.morphology.wordlists import word_list
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome, fix, replace
from gec_rules.rules.frames import Frames
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.verb_form.conditions import may_not_be_be
from gec_rules.rules.word_classes import backwards, is_person
from gec_rules.syntax.sentence import Token

LINK = "@be|+feel|+get|+become|+look|+seem"
FEELING = Frames(
    f"{LINK} (@not) (RB) @degree _ !-",
    f"{LINK} (@not) (RB) a bit|little _ !NN|NNS|-",
    "i|you|he|she|we|they @be|+feel|+get (@not) (RB) _&!please !NN|NNS|-|@object|@article|@owner",
    "@person|NNP @be|+get (@not) (RB) _ about|by|with|to|that|of|in|at",
    "@be|+feel (@degree) JJ|VBN and _&worry|bore|tire|excite|confuse|disappoint|frighten|annoy $",
    "^|please|@not be _&!please about|by|if|$",
)
# Participles that learners take for plain adjectives, each with the words that show it.
STATES = {
    "locate": "in|on|at|near|between|next|close", "situate": "in|on|at|near|between", "base": "on",
    "suppose": "to", "allow": "to", "call": "NNP", "name": "NNP", "involve": "in", "relate": "to",
    "marry": "to|in|with|next|last|and|$", "divorce": "in|last|from", "use": "to|for|by|as|in",
    "make": "of|from|in|by", "crowd": "with|and|$", "finish": "$", "injure": "in|$", "addict": "to",
    "pollute": "by|and|$", "complicate": "and|to|$", "dress": "in", "prepare": "to|for", "lose": "in|$",
    "close": "today|tomorrow|until|during",
}  # fmt: skip
QUALITIES = ("talent", "experience", "educate", "organize", "organise", "motivate")
STATE = Frames(
    *(f"!there|@article @be|+get (@not) (RB) _&{verb} {after}" for verb, after in STATES.items()),
    f"@be (@not) very|too|so _&crowd|pollute|complicate|{'|'.join(QUALITIES)} !NN*",
    "@be (@not) (RB) _&close on NNP|NNPS|weekends $",
)
WORDS = word_list("feeling-verbs") | {*STATES, *QUALITIES}


@rule(
    "participle-as-adjective",
    "Vform",
    on="words",
    words=WORDS,
    confidence=0.88,
    reason="A verb that describes a feeling or a state, after `be` or `get`, is a participle.",
    wrong={
        "I was really surprise by the gift .": "I was really surprised by the gift .",
        "The match was very excite .": "The match was very exciting .",
        "The hotel is locate near the sea .": "The hotel is located near the sea .",
    },
    right=["It was a surprise to us .", "All you can do is relax .", "There is interest in the plan ."],
)
def participle_as_adjective(word: Token, lexicon: Lexicon) -> Outcome:
    is_feeling = word.lower in lexicon["feeling-verbs"]
    if (
        word not in (FEELING if is_feeling else STATE)
        or not word.text.islower()
        or may_not_be_be(word.before)
    ):
        return None
    earlier = list(backwards(word))[:8]
    if any(own.lemma == "do" and own.after.lower in ("is", "was") for own in earlier):
        return "a bare infinitive may follow `all` or `what` ... `do`"
    subject = next(
        (
            own
            for own in earlier
            if own.is_noun and own.lower != "bit" or own.tag == "PRP" or own.lower in ("this", "that")
        ),
        word,
    )
    feels = (
        is_person(subject)
        or subject.is_name
        or (subject.tag == "PRP" and subject.lower != "it")
        or subject is word
    )
    feels = feels or (subject.tag == "NNS" and subject.lemma not in lexicon["count-nouns"])
    causes_it = is_feeling and not feels and word.after.lower not in ("by", "about", "with", "of")
    if causes_it and word.lower in ("stress", "impress", "scare", "delight"):
        return "the adjective is another word of the family"
    tag = "VBG" if causes_it else "VBN"
    form = "talented" if word.lower == "talent" else verb_form(word.lower, tag)
    reason = f"`{word.text}` describes the subject here, so it is the participle `{form}`."
    return fix(replace(word, form, tag), context=[word.before], reason=reason)
