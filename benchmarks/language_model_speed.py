"""The `lm` profile's speed on the five types beside another checkout's, in CPU time on one thread.

The two take turns on the same sentences of dev, so that other work on the machine slows both alike.
"""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path
from random import Random

from corpora import DEV, FILES

from gec_rules.formats.reading import read_sentences
from gec_rules.workers.ordered import batched

SENTENCES_IN_A_TURN = 25
TIMER = """
import json, sys, time
from gec_rules import Corrector
corrector = Corrector("lm", select=["ArtOrDet", "Prep", "Nn", "SVA", "Vform"])
corrector.correct("She have a cat.")
for line in sys.stdin:
    started = time.process_time()
    corrector.correct_tokens(json.loads(line))
    print(time.process_time() - started, flush=True)
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, metavar="DATA")
    parser.add_argument("other", type=Path, metavar="CHECKOUT")
    parser.add_argument("--sentences", type=int, default=150)
    arguments = parser.parse_args()
    dev = [own.words for name in DEV for file in FILES[name] for own in read_sentences(arguments.data / file)]
    sample = Random(0).sample(dev, arguments.sentences)
    checkouts = [arguments.other.resolve(), Path(__file__).resolve().parents[1]]
    timers = [
        subprocess.Popen(
            [sys.executable, "-c", TIMER],
            cwd=checkout,
            env=os.environ | {"OMP_NUM_THREADS": "1"},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        for checkout in checkouts
    ]
    seconds = [0.0, 0.0]
    for turn in batched(sample, SENTENCES_IN_A_TURN):
        for number, timer in enumerate(timers):
            assert timer.stdin and timer.stdout
            print(json.dumps(turn), file=timer.stdin, flush=True)
            seconds[number] += float(timer.stdout.readline())
    tokens = sum(map(len, sample))
    for checkout, timer, spent in zip(checkouts, timers, seconds, strict=True):
        timer.communicate()
        print(f"{checkout}: {tokens / spent:.0f} tokens/s")
    print(f"{tokens:,} tokens; {seconds[0] / seconds[1]:.1f} times as fast")


if __name__ == "__main__":
    main()
