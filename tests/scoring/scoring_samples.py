"""Model-written sentences and helpers that the scorer's tests share."""

from scorer import Block, Gold, GoldEdit
from scorer.files.references import references_in

GOLD = """\
S He have two cat .
A 1 2|||SVA|||has|||REQUIRED|||-NONE-|||0
A 3 4|||Nn|||cats||kittens|||REQUIRED|||-NONE-|||0

S We discussed about the plan , briefly .
A 2 3|||Prep|||-NONE-|||REQUIRED|||-NONE-|||0

S The café opens at nine .

S She is engineer in Oslo .
A 2 2|||ArtOrDet|||an|||REQUIRED|||-NONE-|||0
"""
SYSTEM = """\
He has two cat .
We discussed the plan , briefly .
The café opens on nine .
She is an engineer in Oslo .
"""
SYSTEM_M2 = """\
S He have two cat .
A 1 2|||SVA|||has|||REQUIRED|||agreement|||0

S We discussed about the plan , briefly .
A 2 3|||Prep||||||REQUIRED|||preposition|||0

S The café opens at nine .
A 3 4|||Prep|||on|||REQUIRED|||preposition|||0

S She is engineer in Oslo .
A 2 2|||ArtOrDet|||an|||REQUIRED|||article|||0
"""


def edit(start, end, correction, kind="Other", **rest):
    return GoldEdit(start, end, () if correction is None else tuple(correction.split("||")), kind, **rest)


def block(sentence, *edits):
    return Block(tuple(sentence.split()), {0: edits})


def random_case(random, vocabulary="aab", longest=7):
    """A source, an output that is often near it, and gold edits that often use the output's words."""
    source = tuple(random.choices(vocabulary, k=random.randint(0, longest)))
    output = list(source) if random.random() < 0.8 else []
    for _ in range(random.randint(0, 4)):
        at = random.randint(0, len(output))
        output[at : at + random.randint(0, 2)] = random.choices(vocabulary, k=random.randint(0, 3))
    return source, tuple(output), random_edits(random, source, output)


def random_edits(random, source, output):
    edits = []
    for _ in range(random.randint(0, 5)):
        start = random.randint(0, len(source))
        end = min(len(source), start + random.choice([0, 0, 1, 1, 2, 3, 4]))
        places = [max(0, start + random.randint(-1, 1)) for _ in range(random.randint(1, 2))]
        corrections = tuple(" ".join(output[at : at + random.choice([0, 1, 1, 2, 3])]) for at in places)
        edits.append(GoldEdit(start, end, corrections, "Other", random.random() < 0.3))
    return tuple(edits + edits[: random.random() < 0.2])


def write_texts(folder):
    """GOLD as a source text and a reference."""
    blocks = Gold(GOLD).blocks
    texts = {
        "source.txt": [own.tokens for own in blocks],
        "ref.txt": [references_in(own)[0] for own in blocks],
    }
    for name, sentences in texts.items():
        (folder / name).write_text("".join(" ".join(tokens) + "\n" for tokens in sentences), "utf-8")
