"""One job, several jobs and Dask give the same bytes; a stop leaves nothing half-written."""

import json
import os
import shutil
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
    from gec_rules.training.tallies import sum_tallies, tally_shard
    from gec_rules.training.workshop import Workshop

    (tmp_path / "native.txt").write_text("The cat sat on a mat.\n" * 50)
    shop = Workshop(Parser(), tmp_path, jobs=scheduler)
    (shard,) = parse_corpus([tmp_path / "native.txt"], shop.parser, tmp_path, scheduler)
    uses = sum_tallies(shop.each("counting", tally_shard, [(shard, tmp_path / "tally.npz")]))
    assert uses["noun"]["mat"] == {"a": 48}


SWAP = """\
from gec_rules import fix, replace, rule

@rule("swap", "Other", on="words", reason="For a test.")
def swap(word, lexicon):
    return fix(replace(word, {new!r})) if word.lower in lexicon["pets"] else None
"""


def test_dask_follows_a_change_to_a_rule_file_or_a_word_list(corpus, scheduler, tmp_path):
    def replacements(old, new):
        (tmp_path / "swap.py").write_text(SWAP.format(new=new))
        (tmp_path / "pets.txt").write_text(old)
        files = ("--rules", tmp_path / "swap.py", "--words", f"pets={tmp_path / 'pets.txt'}")
        flags = ("--profile", "rules", "--select", "swap", "--to", "jsonl", "--scheduler", scheduler)
        edits = map(json.loads, command("correct", corpus, *files, *flags).text.splitlines())
        return {(edit["original"].lower(), edit["replacement"].lower()) for edit in edits}

    for old, new in (("and", "but"), ("and", "yet"), ("for", "yet")):
        assert replacements(old, new) == {(old, new)}


@pytest.mark.parametrize("theirs, message", [("sheep", "has a different my.txt"), (None, "has no my.txt")])
def test_a_worker_with_other_files_is_refused(theirs, message, scheduler, tmp_path, monkeypatch):
    from distributed import Client

    for name, text in (("ours", "advice"), ("theirs", theirs)):
        (tmp_path / name).mkdir()
        if text:
            (tmp_path / name / "my.txt").write_text(text)
    with Client(scheduler, set_as_default=False) as client:
        client.run(os.chdir, tmp_path / "theirs")
    monkeypatch.chdir(tmp_path / "ours")
    flags = ("--profile", "rules", "--words", "mass-nouns=my.txt", "--scheduler", scheduler)
    assert command("correct", ESSAYS, *flags).fails_with("the Dask worker at tcp://127.0.0.1", message)


def test_a_parcel_changes_with_any_file_and_is_refused_by_another_installation(tmp_path):
    from gec_rules import Corrector, InputError
    from gec_rules.rules.lexicon import DEFAULT_PACK
    from gec_rules.workers.parcel import parcel_of

    pack, table = shutil.copytree(DEFAULT_PACK, tmp_path / "pack"), tmp_path / "patterns.tsv"
    table.write_text("")
    task = Corrector("rules", pack=pack, patterns=table).correct
    parcels = [parcel_of(task)]
    assert parcel_of(task) == parcels[0] and parcels[0].opened("here")
    for path in (table, pack / "countability.tsv"):
        path.write_text("# changed\n")
        parcels.append(parcel_of(task))
    assert len(set(parcels)) == 3 and parcel_of(len) != parcel_of(len)
    with pytest.raises(InputError, match="has another copy of gec-rules"):
        parcels[-1]._replace(installation="older").opened("here")
    with pytest.raises(InputError, match="has loaded gec-rules:.*, not lm:other"):
        parcel_of(Corrector("rules").correct)._replace(signatures=("lm:other",)).opened("here")


def test_a_lost_scheduler_is_one_message_and_no_output(corpus, tmp_path):
    def dask(*arguments):
        run = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
        own = ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", tmp_path / "scheduler.json"]
        return subprocess.Popen([*run, *own], stderr=subprocess.DEVNULL)

    def wait_for(name):
        while not ((tmp_path / name).exists() and (tmp_path / name).read_text()):
            assert all(process.poll() is None for process in processes)
            time.sleep(0.05)

    processes = [dask("scheduler", "--port", "0"), dask("worker", "--no-nanny", "--nthreads", "1")]
    try:
        wait_for("scheduler.json")
        address = json.loads((tmp_path / "scheduler.json").read_text())["address"]
        flags = ("--profile", "rules", "--scheduler", address, "--out", tmp_path / "out.txt")
        run = [
            sys.executable,
            "-m",
            "gec_rules",
            "correct",
            corpus,
            *flags,
            *trap(tmp_path, "time.sleep(600)"),
        ]
        processes.append(client := subprocess.Popen(run, stderr=subprocess.PIPE, text=True))
        wait_for("mark")
        processes[0].kill()
        assert (
            client.communicate(timeout=120)[1] == f"gec-rules: error: lost the Dask scheduler at {address}\n"
        )
        assert client.returncode == 2 and not (tmp_path / "out.txt").exists()
    finally:
        for process in processes:
            process.kill()
            process.wait()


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
