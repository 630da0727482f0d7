import re
import subprocess
import sys
import threading
from contextlib import contextmanager

import httpx
import pytest
import uvicorn

from gec_rules import Corrector
from gec_rules.web import server
from gec_rules.web.app import create_app
from gec_rules.web.checker import Checker
from gec_rules.web.feedback import Feedback
from gec_rules.web.guards import Limits


@contextmanager
def _serving(checker):
    limits = Limits(5000, ["school.test"], ["https://docs.test"])
    running = uvicorn.Server(uvicorn.Config(create_app(checker, limits), log_config=None, lifespan="off"))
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
    return Corrector("rules")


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
    for rule, tally in feedback.tallies().items():
        feedback.record(
            [(rule, "accepted")] * tally.accepted + [(rule, "rejected")] * tally.rejected, undo=True
        )
    return client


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
