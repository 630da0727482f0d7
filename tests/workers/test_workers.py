"""One job, several jobs and Dask give the same bytes; a stop leaves nothing half-written."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest
from building import ESSAYS, command

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
# A user's rule that lets a test act at a known point in the middle of the work.
TRAP = """\
import os, pathlib, time
from gec_rules import rule

@rule("trap", "Other", on="words", reason="For a test.")
def trap(word, lexicon):
    mark = pathlib.Path({mark!r})
    if word.lower == "scotland" and not mark.exists():
        mark.write_text(str(os.getpid()))
        {action}
"""


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    path = tmp_path_factory.mktemp("workers") / "many.conll"
    path.write_bytes(ESSAYS.read_bytes() * 15)
    return path


@pytest.fixture(scope="module")
def alone(corpus):
    return command("correct", corpus, "--to", "jsonl", "--beta", 1).text


def trap(folder, action):
    (folder / "trap.py").write_text(TRAP.format(mark=str(folder / "mark"), action=action))
    return "--rules", folder / "trap.py"


def test_two_jobs(corpus, alone):
    assert command("correct", corpus, "--to", "jsonl", "--beta", 1, "--jobs", 2).text == alone != ""


@pytest.fixture(scope="module")
def scheduler():
    from distributed import LocalCluster

    with LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster:
        yield cluster.scheduler_address


def test_dask_with_a_worker_killed_on_the_way(corpus, alone, scheduler, tmp_path):
    flags = (
        "--to",
        "jsonl",
        "--beta",
        1,
        "--scheduler",
        scheduler,
        *trap(tmp_path, "os.kill(os.getpid(), 9)"),
    )
    assert command("correct", corpus, *flags).text == alone
    assert int((tmp_path / "mark").read_text()) != os.getpid()


def test_dask_parses_and_counts_for_training(scheduler, tmp_path):
    from gec_rules.syntax.parser import Parser
    from gec_rules.training.corpus import parse_corpus
    from gec_rules.training.packs import Workshop
    from gec_rules.training.tallies import sum_tallies, tally_shard

    (tmp_path / "native.txt").write_text("The cat sat on a mat.\n" * 50)
    shop = Workshop(Parser(), tmp_path, jobs=scheduler)
    (shard,) = parse_corpus([tmp_path / "native.txt"], shop.parser, tmp_path, scheduler)
    uses = sum_tallies(shop.each("counting", tally_shard, [(shard, tmp_path / "tally.npz")]))
    assert uses["noun"]["mat"] == {"a": 48}


def test_a_killed_worker_is_one_message_and_no_output(corpus, tmp_path):
    flags = ("--jobs", 2, "--out", tmp_path / "out.txt", *trap(tmp_path, "os.kill(os.getpid(), 9)"))
    assert command("correct", corpus, *flags).fails_with("a worker process was killed")
    assert {path.name for path in tmp_path.iterdir()} == {"trap.py", "mark"}


@pytest.mark.parametrize("stop, status", [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)])
def test_a_stop_keeps_the_old_output_and_leaves_no_process(stop, status, corpus, tmp_path):
    (tmp_path / "out.txt").write_text("old")
    flags = (
        "--jobs",
        2,
        "--profile",
        "rules",
        "--out",
        tmp_path / "out.txt",
        *trap(tmp_path, "time.sleep(600)"),
    )
    process = psutil.Popen(
        [sys.executable, "-m", "gec_rules", "correct", corpus, *map(str, flags)], stderr=subprocess.PIPE
    )
    while not (tmp_path / "mark").exists():
        assert process.poll() is None
        time.sleep(0.05)
    children = process.children(recursive=True)
    process.send_signal(stop)
    assert b"Traceback" not in process.communicate(timeout=60)[1] and process.returncode == status
    assert [own for own in psutil.wait_procs(children, timeout=10)[1] if own.status() != "zombie"] == []
    assert children and (tmp_path / "out.txt").read_text() == "old"


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_one_message(corpus):
    assert command("correct", corpus, "--profile", "rules", "--out", "/dev/full").fails_with("No space left")


def test_a_write_that_fails_leaves_no_run(tmp_path):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    run = [
        sys.executable,
        "-B",
        "-m",
        "gec_rules",
        "run",
        ESSAYS,
        "--profile",
        "rules",
        "--out",
        tmp_path / "run",
    ]
    process = subprocess.run(run, preexec_fn=limit, capture_output=True, text=True)
    assert (process.returncode, process.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
