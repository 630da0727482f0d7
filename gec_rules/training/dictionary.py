"""Builds `lexicons/dictionary/` from SCOWL's lists as Debian packs them.

apt-get install wamerican wbritish wamerican-large wbritish-large
python -m gec_rules.training.dictionary /usr/share/dict
"""

import gzip
import sys
from pathlib import Path

from gec_rules.morphology.spellings import FOLDER, VARIETIES


def _read(path: Path) -> set[str]:
    """Possessives and contractions are left out, since the tokeniser splits them."""
    words = path.read_text(encoding="utf-8").split()
    return {word for word in words if "'" not in word and (len(word) > 1 or word in "aI")}


def build_dictionary(source: Path, target: Path = FOLDER) -> None:
    american, british = (_read(source / f"{name}-english") for name in VARIETIES)
    large_american, large_british = (_read(source / f"{name}-english-large") for name in VARIETIES)
    lists = {
        "common": american | british,
        "rare": (large_american | large_british) - american - british,
        "american": american - british,
        "british": british - american,
    }
    target.mkdir(exist_ok=True)
    for name, words in lists.items():
        (target / f"{name}.txt.gz").write_bytes(gzip.compress("\n".join(sorted(words)).encode(), mtime=0))


if __name__ == "__main__":
    build_dictionary(Path(sys.argv[1]))
