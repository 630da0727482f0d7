import sys
from pathlib import Path

# `surface` is shared with the script that recorded the release.
sys.path.append(str(Path(__file__).parent))
