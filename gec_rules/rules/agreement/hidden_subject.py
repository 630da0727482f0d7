from gec_rules.morphology.dictionary import lemmas
from gec_rules.morphology.inflection import verb_lemma, verb_tags
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Change, Outcome, fix, to_agree, to_form
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.surface import (
    TIME_NOUNS,
    VERB_TAGS,
    Pairing,
    first_word,
    opens_object,
    pairings,
)
from gec_rules.rules.word_classes import SUBJECTS, is_person, onwards
from gec_rules.syntax.agreement import SINGULAR_PRONOUNS, Number
from gec_rules.syntax.clauses import Clause
from gec_rules.syntax.sentence import Sentence, Token

OPENING_PHRASES = (
    "first of all", "after all", "above all", "of course", "in fact", "in addition", "in my opinion",
    "for example", "in the end", "at first", "in general", "in conclusion", "as a result",
)  # fmt: skip


@rule(
    "hidden-subject",
    "SVA",
    on="sentences",
    confidence=0.65,
    reason="A verb agrees with its subject, even where it looks like a noun or stands far from it.",
    wrong={
        "My dog like long walks .": "My dog likes long walks .",
        "The girls who met Paul is waiting outside .": "The girls who met Paul are waiting outside .",
        "The waiter sneeze .": "The waiter sneezes .",
    },
    right=[
        "The girls who met Paul are waiting outside .",
        "A man like him would never lie .",
        "The bus stop .",
        "Learning languages takes time .",
    ],
)
def hidden_subject(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    """Reads the sentence's opening without the tree, for the clauses that the parser got wrong."""
    tokens = sentence.tokens
    if len(tokens) < 3 or tokens[-1].lower != "." or not tokens[0].text[0].isupper():
        return None
    first = _after_opening_phrase(tokens)
    found = list(pairings(first))
    if not found or any(pairing.agrees and _is_plausible(pairing, found, lexicon) for pairing in found):
        return None
    is_guess = found[-1].verb.tag not in VERB_TAGS and found[0].verb.lower != "like"
    if is_guess and any(pairing.agrees for pairing in found):
        return None
    pairing = next((own for own in reversed(found) if _is_plausible(own, found, lexicon)), None)
    if pairing is None or pairing.number is None:
        return None
    subject, number, verb = pairing.subject, pairing.number, pairing.verb
    clause = Clause(verb.head if verb.label == "aux" else verb)
    if verb.is_verb and clause.own_subject is subject and len(clause.head.dependents("nsubj")) == 1:
        return None  # the tree shows it too, and `subject-verb` decides
    if subject is first and not (
        subject.is_name or subject.tag in ("PRP", "NNS") or subject.lower in SINGULAR_PRONOUNS
    ):
        return "the first word may be an imperative, or have lost its plural"
    if (
        subject is first
        and subject.is_name
        and (len(subject.text) < 3 or verb_tags(subject.lower) or lemmas(subject.lower, "adv"))
    ):
        return "the first word may not be a name"
    if any(_is_main_verb(word, verb) for word in onwards(verb)):
        return "a later word may be the subject's verb"
    if any(word.tag == "CC" or word.lower in SUBJECTS for word in first.after.until(verb)):
        return "another word may be the subject"
    if subject.after is not verb and not _is_plainly_described(subject, verb):
        return "the words between the subject and the verb are unclear"
    if verb.tag not in VERB_TAGS and verb.after.tag == "IN" and verb.after.after.tag == "VBG":
        return "the word may be a noun"
    if any(
        word.lower in ("as", "than", "most")
        for word in subject.until(verb)
        if word.after is verb or word.tag == "IN"
    ):
        return "another clause may start before the verb"
    if "majority" in (first.after.lower, subject.lower) or subject.lemma in TIME_NOUNS:
        return "the subject takes either number, or says when"
    return fix(
        _agreeing(verb, number),
        relies_on=[subject],
        reason=f"The subject is `{subject.text}`, and the verb `{verb.text}` must agree with it.",
    )


def _is_plainly_described(subject: Token, verb: Token) -> bool:
    """By a short relative clause, or by phrases with no verb in them."""
    between = list(subject.after.until(verb))
    if len(between) > 10 or (verb.tag not in VERB_TAGS and not verb.after.is_word):
        return False
    if between[0].lower in ("who", "that", "which"):
        return verb.lower != "like" and verb.before.lower not in ("who", "that", "which")
    has_verb = any(word.is_verb for word in between)
    return not has_verb and (between[0].tag == "IN" and verb.lower != "like" or between[-1].is_adverb)


def _after_opening_phrase(tokens: list[Token]) -> Token:
    for length in (3, 2):
        if " ".join(word.lower for word in tokens[:length]) in OPENING_PHRASES and tokens[length:]:
            return tokens[length].after if tokens[length].lower == "," else tokens[length]
    return tokens[0]


def _is_plausible(pairing: Pairing, rivals: list[Pairing], lexicon: Lexicon) -> bool:
    """A word that was not tagged as a verb is one only if nothing else is, and it behaves like one."""
    word = pairing.verb
    if word.tag in VERB_TAGS:
        return True
    if any(rival.verb.tag in VERB_TAGS for rival in rivals):
        return False
    if any(own.lower == "'s" and own.after.tag == "VBG" for own in first_word(word).until(word)):
        return False
    if word.lower == "like":
        return word.after.lower not in ("that", "this", "no") or word.after.after.is_word
    if word.lower in ("open", "close", "start", "end", "finish") and word.after.lower == "at":
        return word.after.after.tag == "CD" or word.after.after.lower in ("noon", "midnight")
    as_verb = lexicon.verb(verb_lemma(word.lower) or "").seen
    as_noun = lexicon.noun(word.lemma).seen if lemmas(word.lower, "noun") else 0
    has_object = opens_object(word.after) or word.after.tag in ("DT", "NNP")
    if has_object:
        return word.is_noun and as_verb >= 0.05 * as_noun
    if is_person(word.before) and word.after.lower == ".":
        return word.is_noun and as_verb >= 0.05 * as_noun
    is_compound = lexicon.ngrams.log_count(word.before.lower, word.lower) > 0
    return word.is_noun and as_verb >= (0.25 if word.after.lower == "." else 1) * as_noun and not is_compound


def _is_main_verb(word: Token, verb: Token) -> bool:
    if word.tag not in VERB_TAGS or word.before.tag == "TO":
        return False
    if verb.tag not in VERB_TAGS:
        return True
    is_own_complement = verb.label == "aux" and verb.head is word or verb.lemma == "do" and word.tag == "VB"
    is_subordinate = any(
        own.tag in ("WP", "WDT", "WRB", "CC") or own.label == "mark" for own in verb.until(word)
    )
    return not (is_own_complement or is_subordinate)


def _agreeing(verb: Token, number: Number) -> Change | None:
    return (
        to_agree(verb, number)
        if verb.is_verb
        else to_form(verb, "VBZ" if number is Number.SINGULAR else "VBP")
    )
