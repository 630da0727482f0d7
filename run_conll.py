"""A shared-task run: the same as `gec-rules run`."""

import sys

from gec_rules.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main(["run", *sys.argv[1:]]))
