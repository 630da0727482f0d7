"""Counts of how words are used in native text, and the readable tables made from them."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from gec_rules.rules.declaration import views
from gec_rules.syntax.sentence import Sentence
from gec_rules.training.corpus import training_trees
from scorer.files.atomic import atomic_path

LEAST_SEEN, MOST_FACTS = 20, 1_500_000
HEADER = "# Counted by `gec-rules train` in the native text that manifest.json names and credits.\n"
Tally = dict[str, Counter[str]]


def tally_shard(job: tuple[Path, Path]) -> Path:
    """Count the uses of one shard's words into a cache file."""
    shard, target = job
    if not target.exists():
        uses = Counter(use for sentence in map(Sentence, training_trees(shard)) for use in _uses(sentence))
        with atomic_path(target) as scratch:
            scratch.write_text(json.dumps(uses))
    return target


def _uses(sentence: Sentence) -> Iterable[str]:
    """Each fact as `table word use`."""
    yield from (f"word {token.lower} seen" for token in sentence)
    for phrase in views(sentence, "noun phrases"):
        if phrase.is_ordinary:
            determiner = "a" if phrase.is_indefinite else "the" if phrase.article else "other"
            form = "plural" if phrase.is_plural else "bare" if phrase.is_bare else determiner
            # Joined nouns often share a determiner, and would look bare.
            if phrase.head.label != "conj":
                yield f"noun {phrase.head.lemma} {form}"
    for clause in views(sentence, "clauses"):
        verb, complement = clause.head, clause.head.child("xcomp")
        uses = {
            "seen": True,
            "object": clause.object,
            "passive": clause.is_passive,
            "progressive": verb.tag == "VBG" and clause.auxiliaries,
            "infinitive": verb.after.lower == "to" and verb.after.head is complement,
            "gerund": complement is verb.after and complement.tag == "VBG",
        }
        yield from (f"verb {verb.lemma} {use}" for use, holds in uses.items() if holds)
    for attachment in views(sentence, "attachments"):
        if (
            attachment.preposition
            and attachment.preposition.before is attachment.head
            and not attachment.head.is_name
        ):
            head = f"{attachment.head.lemma}/{attachment.head_class}"
            yield f"preposition {head} {attachment.preposition.lower}"


def sum_tallies(files: Iterable[Path]) -> dict[str, Tally]:
    total: Counter[str] = Counter()
    for path in files:
        total.update(json.loads(path.read_text()))
        if len(total) > MOST_FACTS:  # those seen once so far hardly ever reach a table
            total = Counter({fact: count for fact, count in total.items() if count > 1})
    tables: dict[str, Tally] = defaultdict(lambda: defaultdict(Counter))
    for fact, count in total.items():
        if count > 1 and fact.count(" ") == 2:
            table, word, use = fact.split(" ")
            tables[table][word][use] = count
    return tables


def write_tables(tables: dict[str, Tally], folder: Path) -> None:
    nouns = _rows(tables["noun"], ("plural", "a", "the", "bare"))
    verbs = _rows(tables["verb"], ("object", "passive", "progressive", "infinitive", "gerund"))
    governed = (
        [
            *word.split("/"),
            str(uses.total()),
            ", ".join(f"{own} {100 * count / uses.total():.0f}" for own, count in _commonest(uses)),
        ]
        for word, uses in sorted(tables["preposition"].items())
        if uses.total() >= LEAST_SEEN and word.replace("/", "", 1).isalpha()
    )
    for name, columns, rows in (
        (
            "countability",
            "noun\tseen\t% plural\t% singular with a\t% singular with the\t% bare singular",
            nouns,
        ),
        ("complements", "verb\tseen\t% object\t% passive\t% progressive\t% infinitive\t% gerund", verbs),
        ("governed-prepositions", "word\tclass\tseen\tthe prepositions that follow it, in %", governed),
    ):
        text = f"{HEADER}# {columns}\n" + "".join("\t".join(row) + "\n" for row in rows)
        (folder / f"{name}.tsv").write_bytes(text.encode())


def _commonest(uses: Counter[str]) -> list[tuple[str, int]]:
    return [(use, count) for use, count in uses.most_common(5) if count >= 0.03 * uses.total()]


def _rows(table: Tally, columns: tuple[str, ...]) -> Iterable[list[str]]:
    for word, uses in sorted(table.items()):
        seen = uses["seen"] or uses.total()
        if seen >= LEAST_SEEN and word.replace("-", "").isalpha():
            yield [word, str(seen), *(f"{100 * uses[column] / seen:.0f}" for column in columns)]
