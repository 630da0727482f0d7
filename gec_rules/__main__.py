import sys
from pathlib import Path

from gec_rules.cli.main import main
from gec_rules.installation.siblings import scorer_is_shadowed

if __name__ == "__main__":
    # `python -m` puts the working folder first, and pickling for --jobs would run a user's scorer.py there.
    if scorer_is_shadowed() and Path(sys.path[0]) == Path.cwd():
        del sys.path[0]
    raise SystemExit(main())
