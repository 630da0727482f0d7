"""Train the four baselines on wi/, fce/ and native/, and print their papers' measures on dev.

python benchmarks/methods.py DATA [--only METHOD...] [--cache DIR] [--save DIR]
"""

import argparse
import multiprocessing
import os
import sys
from importlib import import_module
from pathlib import Path

METHODS = ("phrases", "lattice", "alek", "patterns")


def measure(method: str, arguments: argparse.Namespace) -> None:
    from methods_bench import Bench

    from gec_rules.installation.folders import default_cache
    from scorer.errors import exit_status

    bench = Bench(arguments.data, arguments.cache or default_cache(), arguments.save)
    sys.exit(exit_status("methods.py", lambda: import_module(f"methods_{method}").report(bench)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that holds wi/, fce/ and native/")
    parser.add_argument("--only", nargs="+", choices=METHODS, default=METHODS)
    parser.add_argument("--cache", type=Path, help="where parses are kept (default: ~/.cache/gec-rules)")
    parser.add_argument("--save", type=Path, help="keep the trained models in this folder")
    arguments = parser.parse_args()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for method in arguments.only:
        # A process for each, so that its time and peak memory are its own.
        process = multiprocessing.get_context("spawn").Process(target=measure, args=(method, arguments))
        process.start()
        process.join()
        if process.exitcode:
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
