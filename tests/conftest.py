from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of corpora beside the checkout. Their licences keep them out of it."""
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the corpora in ../shared/data, which are not part of the project")
    return SHARED
