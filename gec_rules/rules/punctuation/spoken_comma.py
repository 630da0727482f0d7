"""Commas round answers, greetings, the names of those addressed, and question tags."""

from gec_rules.morphology.wordlists import words
from gec_rules.rules.declaration import rule
from gec_rules.rules.fixes import Outcome
from gec_rules.rules.lexicon import Lexicon
from gec_rules.rules.orthography.conditions import QUOTATION_MARKS, Phrases, quoted
from gec_rules.rules.punctuation.conditions import (
    AUXILIARIES,
    ONLY_SUBJECTS,
    SUBJECT_PRONOUNS,
    WH_WORDS,
    comma_before,
    is_main_clause,
    starts_command,
    starts_question,
    stretch_before,
    stretch_from,
    verb_of_subject_at,
)
from gec_rules.syntax.sentence import Sentence, Token

ANSWERS = words("yes no yeah well oh ok okay hello hi hey wow")
COURTESIES = Phrases(
    "thank you, thanks, thank you very much, thank you so much, goodbye, bye, good morning, good afternoon, "
    "good evening, good night, good luck, happy birthday, congratulations, well done, excuse me, sorry, "
    "how are you, see you soon, see you later, see you tomorrow, nice to meet you, "
    "come here, hurry up, be careful"
)
THANKED_FOR = words("help letter email message advice gift present time coming everything me us it")
ADDRESSES = words("sir madam mum mom dad everyone everybody guys")


def _starts_utterance(word: Token) -> bool:
    quote = word.before
    return not quote or (quote.text in QUOTATION_MARKS and word.text.istitle() and not quote.before.is_word)


def _end_of_name(word: Token) -> Token:
    while word.after.is_name and word.after.text.istitle():
        word = word.after
    return word


@rule(
    "comma-after-answer",
    "Punct",
    on="words",
    words=ANSWERS | {"excuse"},
    confidence=0.82,
    reason="A comma follows `yes`, `no` or a greeting at the start of a sentence.",
    wrong={
        "Yes I do .": "Yes , I do .",
        "No thank you .": "No , thank you .",
        "Hi how are you ?": "Hi , how are you ?",
    },
    right=["No cars are allowed .", "Well done !", "No one came ."],
)
def comma_after_answer(word: Token, lexicon: Lexicon) -> Outcome:
    last = word.after if word.lower == "excuse" and word.after.lower == "me" else word
    after = last.after
    if not _starts_utterance(word) or not after.is_word or last.lower == "excuse":
        return None
    is_plain = after.lower in SUBJECT_PRONOUNS or after.lower in ("that", "this", "my", "the", "our", "your")
    is_polite = word.lower in ("yes", "no") and after.lower in ("please", "thank", "thanks", "sir", "of")
    is_statement = is_plain and verb_of_subject_at(after)
    is_question = starts_question(after) or (after.lower in WH_WORDS and after.after.lower in AUXILIARIES)
    if is_polite or is_statement or is_question or starts_command(after):
        reason = f"A comma sets off {quoted(word.until(after))} from what follows."
        return comma_before(after, reason, 0.6 if word.lower in ("well", "oh") else None)
    return "the word may belong to the phrase after it"


@rule(
    "comma-after-name",
    "Punct",
    on="sentences",
    words="you i we please let",
    confidence=0.8,
    reason="A comma sets off the name of the person addressed.",
    wrong={
        "Maria can you help me ?": "Maria , can you help me ?",
        "Tom please sit down .": "Tom , please sit down .",
    },
    right=["Maria can help you .", "Tom is your friend ."],
)
def comma_after_name(sentence: Sentence, lexicon: Lexicon) -> Outcome:
    first = sentence.tokens[0]
    name = first.after if first.lower in ("hi", "hello", "hey", "dear") else first
    is_greeted = name is not first and name.text.istitle() and name.text != "I"
    if not (name.is_name or is_greeted or name.lower in ADDRESSES - {"everyone", "everybody"}):
        return None
    after = _end_of_name(name).after
    asks = starts_question(after) and sentence.tokens[-1].text == "?"
    if asks or starts_command(after) or (name is not first and after.lower in SUBJECT_PRONOUNS):
        return comma_before(after, f"`{name.text}` is the person addressed, so a comma follows.")
    return None


@rule(
    "comma-before-name",
    "Punct",
    on="words",
    words=COURTESIES.by_first,
    confidence=0.8,
    reason="A comma sets off the name of the person addressed.",
    wrong={"Thank you Maria .": "Thank you , Maria .", "How are you Tom ?": "How are you , Tom ?"},
    right=["She thanks Maria .", "Thank you for coming ."],
)
def comma_before_name(word: Token, lexicon: Lexicon) -> Outcome:
    parts = COURTESIES.at(word)
    if not parts or word.before.is_word:
        return None
    name = parts[-1].after
    if name.lower == "for" and word.lower in ("thank", "thanks"):
        name = stretch_from(name)[-1]
        if name.before.lower not in THANKED_FOR:
            return None
    is_addressed = (name.is_name and name.text.istitle()) or name.lower in ADDRESSES
    if not is_addressed or _end_of_name(name).after.is_word:
        return None
    if _end_of_name(name).after.text not in (".", "!", "?"):
        return "a letter may open so"
    return comma_before(name, f"`{name.text}` is addressed, so a comma goes first.")


@rule(
    "comma-before-tag",
    "Punct",
    on="words",
    words="?",
    confidence=0.9,
    reason="A comma goes before a question tag.",
    wrong={
        "It is cold is n't it ?": "It is cold , is n't it ?",
        "You do n't smoke do you ?": "You do n't smoke , do you ?",
    },
    right=["What time is it ?", "I wonder , where is he ?", "How old are you ?"],
)
def comma_before_tag(mark: Token, lexicon: Lexicon) -> Outcome:
    pronoun = mark.before
    is_negative = pronoun.before.lower == "n't"
    auxiliary = pronoun.before.before if is_negative else pronoun.before
    statement = stretch_before(auxiliary)
    if pronoun.lower not in SUBJECT_PRONOUNS or auxiliary.lower not in AUXILIARIES or not statement:
        return None
    first, last = statement[0], statement[-1]
    if first.lower in AUXILIARIES or any(word.lower in WH_WORDS for word in (first, *statement[-3:])):
        return "the whole sentence is a question"
    if not (is_main_clause(statement) or starts_command(first)) or last.tag in ("CC", "TO", "MD"):
        return "no statement goes before"
    has_subject = last.lower in ONLY_SUBJECTS or (pronoun.lower == "there" and first.lower != "there")
    if has_subject or (auxiliary.lemma in ("do", "have") and auxiliary.tag == "VB" and pronoun.lower == "it"):
        return "the words may be a verb and what follows it"
    if not is_negative and not any(word.lower in ("n't", "not", "never", "no", "let") for word in statement):
        return "a positive tag follows a negative statement"
    reason = f"{quoted(auxiliary.until(mark))} is a question tag, so a comma goes before it."
    return comma_before(auxiliary, reason)
