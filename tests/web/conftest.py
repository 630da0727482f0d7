import re
import subprocess
import sys
import threading
from contextlib import contextmanager

import httpx
import pytest
from playwright.sync_api import expect

from gec_rules import Corrector
from gec_rules.web import server
from gec_rules.web.app import create_app
from gec_rules.web.checker import Checker
from gec_rules.web.feedback import Feedback
from gec_rules.web.guards import Limits

expect.set_options(timeout=30_000)  # a busy machine is no failure
# Rules of our own, so that these tests do not hang on the built-in rules' confidences.
OWN_RULES = """
from gec_rules import delete, fix, insert, replace, rule

def swap(name, old, new, confidence, needs=None):
    @rule(name, "Nn", on="words", reason="A test.", confidence=confidence)
    def check(word, lexicon):
        if word.lower == old and (needs is None or word.before.lower == needs):
            change = replace(word, new, word.tag) if new else delete(word)
            return fix(change, relies_on=[word.before] if needs else [])
    return check

cause = swap("t-cause", "ox", "oxen", 0.95)
follower = swap("t-follower", "pulls", "pull", 0.6, needs="oxen")
rival = swap("t-rival", "ox", "bull", 0.7)
opening = swap("t-opening", "the", "", 0.8)
doubtful = swap("t-doubtful", "carts", "wagons", 0.45)

@rule("t-gap", "ArtOrDet", on="words", reason="A test.", confidence=0.9)
def gap(word, lexicon):
    return fix(insert("our", word)) if word.lower == "moon" and word.before.lower != "our" else None
"""


@contextmanager
def _serving(checker):
    limits = Limits(5000, ["school.test"], ["https://docs.test"])
    running = server.server_for(create_app(checker, limits))
    with server.listen("127.0.0.1", 0) as listener:
        thread = threading.Thread(target=running.run, args=([listener],))
        address = server.address_of(listener)
        thread.start()
        try:
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                yield client
        finally:
            running.should_exit = True
            thread.join()


@pytest.fixture(scope="session")
def written_corrector():
    return Corrector("rules", select=["five", "Spell", "Orth"])


@pytest.fixture
def start_editor(tmp_path):
    """Serves a corrector on loopback with empty feedback, and gives a client for it."""
    return lambda corrector, **files: _serving(
        Checker(corrector, Feedback(tmp_path / "feedback.sqlite"), **files)
    )


@pytest.fixture(scope="session")
def _shared_editor(written_corrector, tmp_path_factory):
    feedback = Feedback(tmp_path_factory.mktemp("editor") / "feedback.sqlite")
    with _serving(Checker(written_corrector, feedback)) as client:
        yield client, feedback


@pytest.fixture
def editor(_shared_editor):
    """A client for a server with the written rules and no feedback so far."""
    client, feedback = _shared_editor
    feedback.reset()
    return client


@pytest.fixture(scope="session")
def own_corrector(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "oxen.py"
    path.write_text(OWN_RULES, encoding="utf-8")
    return Corrector("rules", rules=[path], select=["t-*"])


@pytest.fixture
def own_editor(start_editor, own_corrector):
    with start_editor(own_corrector) as client:
        yield client


@pytest.fixture
def serve_process():
    """Starts `gec-rules serve`, and gives the process and the address that it printed."""
    started = []

    def start(*flags):
        command = [
            sys.executable,
            "-m",
            "gec_rules",
            "serve",
            "--port",
            "0",
            "--profile",
            "rules",
            *map(str, flags),
        ]
        started.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True))
        address = re.search(r"http://\S+", started[-1].stdout.readline())
        assert address, started[-1].stderr.read()
        return started[-1], address[0]

    yield start
    for process in started:
        process.kill()
        process.communicate()
