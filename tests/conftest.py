import os
import shutil
import signal
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"
# Test workers share the cores, as `--jobs` do.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# A shell's background job ignores Ctrl-C, and so would the processes that the tests interrupt.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def shared():
    """The folder of corpora beside the checkout. Their licences keep them out of it."""
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the corpora in ../shared/data, which are not part of the project")
    return SHARED


@pytest.fixture(scope="session")
def browser():
    """Playwright driving the system's own Chromium."""
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("needs Chromium on PATH")
    from playwright.sync_api import sync_playwright

    quiet = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path, args=quiet)
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def written():
    """The written rules, with every proposal applied."""
    from gec_rules import Corrector

    return Corrector("rules", min_confidence=0)


@pytest.fixture(scope="session")
def five():
    """The same for the five types alone, which leave a sentence's marks as they are."""
    from gec_rules import Corrector

    return Corrector("rules", min_confidence=0, coverage="five")


@pytest.fixture(scope="session")
def full():
    """The default corrector."""
    from gec_rules import Corrector

    return Corrector()
