"""Time the editor's server, and check its answers under load. It starts a server of its own on loopback.

python benchmarks/editor_speed.py [--essays N] [--clients N] [--profile P]
"""

import argparse
import math
import os
import platform
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx

from gec_rules import Corrector
from gec_rules.cli.options import positive
from scorer.errors import InputError, exit_status
from scorer.tables.layout import as_text

ESSAY_WORDS = 500
# Model-written, with learners' errors. A name and a number make each use of one a new sentence.
SENTENCES = [
    "{name} have studied english for {number} month, and she can speaks it well enough for her job.",
    "According to {name}, there is {number} reasons why government should spend more on transport.",
    "When {name} arrived in the city, the {number} students in her class were prepairing for exams.",
    "One of the most important thing that {name} learned in {number} weeks is that work change us.",
    "{name} is interested on history, so he has read {number} books and wants to becoming a teacher.",
    "Although a poll by {name} covered only {number} families, it gives us a lot of informations.",
    "The committee that {name} leads has published {number} reports, none of which has had much effect.",
    "If {name} had saved {number} dollars every week, she could have bought a apartment near the libary.",
]
NAMES = ["Ana", "Chen", "Farid", "Hana", "Ivan", "Kofi", "Lena", "Mei", "Omar", "Priya", "Sven", "Yuki"]


def essays() -> Iterator[str]:
    """No sentence comes twice, so the server's memory of recent sentences is no help."""
    chance, sentences, number = random.Random(0), [], 1
    while True:
        number += 1
        sentences.append(chance.choice(SENTENCES).format(name=chance.choice(NAMES), number=number))
        if sum(len(sentence.split()) for sentence in sentences) >= ESSAY_WORDS:
            yield " ".join(sentences)
            sentences = []


@contextmanager
def own_server(profile: str) -> Iterator[tuple[httpx.Client, int]]:
    with tempfile.TemporaryDirectory() as folder:
        flags = ["--port", "0", "--profile", profile, "--feedback", str(Path(folder, "feedback.sqlite"))]
        command = [sys.executable, "-m", "gec_rules", "serve", *flags]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            try:
                address = process.stdout and re.search(r"http://\S+", process.stdout.readline())
                if not address:
                    raise InputError("the server did not start")
                with httpx.Client(base_url=address[0], trust_env=False, timeout=60) as client:
                    yield client, process.pid
            finally:
                process.terminate()


def timed(client: httpx.Client, text: str, unusual: bool = False, status: int = 200) -> tuple[float, str]:
    """Milliseconds, and the corrected text."""
    start = time.perf_counter()
    response = client.post("/api/check", json={"text": text, "unusual": unusual})
    elapsed = 1000 * (time.perf_counter() - start)
    if response.status_code != status:
        raise InputError(f"the server answered {response.status_code}: {response.text[:200]}")
    return elapsed, response.json().get("corrected", "")


def at_once(client: httpx.Client, texts: list[str]) -> list[tuple[float, str]]:
    start = threading.Barrier(len(texts))

    def ask(text: str) -> tuple[float, str]:
        start.wait()
        return timed(client, text)

    with ThreadPoolExecutor(len(texts)) as pool:
        return list(pool.map(ask, texts))


def cpu_milliseconds(pid: int) -> float:
    """What the server has used so far. Unlike the clock, this is not slowed by other programs. Linux only."""
    path = Path(f"/proc/{pid}/stat")
    if not path.exists():
        return math.nan
    user, system = path.read_text(encoding="utf-8").rpartition(")")[2].split()[11:13]
    return 1000 * (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")


def measure(arguments: argparse.Namespace) -> int:
    supply, runs = essays(), range(arguments.essays)
    rows = [["case", "median ms", "slowest ms", "mean server CPU ms"]]
    with own_server(arguments.profile) as (client, pid):

        def case(name: str, requests: Callable[[], list[tuple[float, str]]]) -> list[tuple[float, str]]:
            before, answers = cpu_milliseconds(pid), requests()
            times, cpu = [own for own, _ in answers], (cpu_milliseconds(pid) - before) / len(answers)
            rows.append([name, *(f"{own:.0f}" for own in (statistics.median(times), max(times), cpu))])
            return answers

        for _ in range(3):
            timed(client, next(supply), unusual=True)
        texts, crowd = [next(supply) for _ in runs], [next(supply) for _ in range(arguments.clients)]
        case("a new 500-word essay", lambda: [timed(client, text) for text in texts])
        case("the same, after changing a sentence", lambda: [timed(client, f"So {text}") for text in texts])
        case("a new essay, with unusual spans", lambda: [timed(client, next(supply), True) for _ in runs])
        case("a text over the limit (413)", lambda: [timed(client, "a " * 50_000, status=413) for _ in runs])
        answers = case(f"{len(crowd)} clients at once, each", lambda: at_once(client, crowd))
    corrector = Corrector(arguments.profile)
    right = sum(
        answer == corrector.correct(text).text != text
        for text, (_, answer) in zip(crowd, answers, strict=True)
    )
    print(as_text(rows))
    print(f"{right} of {len(crowd)} clients got what Corrector.correct gives for their own essay")
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(corrector.signature)
    return int(right < len(crowd))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--essays", type=positive, default=20, metavar="N", help="essays in each case")
    parser.add_argument("--clients", type=positive, default=20, metavar="N", help="clients at once")
    parser.add_argument("--profile", default="full", metavar="P")
    sys.exit(exit_status("editor_speed", lambda: measure(parser.parse_args())))
