import signal
import socket
import sqlite3
from contextlib import closing

import httpx
import pytest

from gec_rules.cli.main import main
from gec_rules.installation import extras
from gec_rules.web.feedback import Feedback, Tally


@pytest.fixture
def database(tmp_path):
    return tmp_path / "feedback.sqlite"


@pytest.fixture
def refusal(database, capsys):
    def run(*flags):
        assert main(["serve", "--port", "0", "--feedback", str(database), *map(str, flags)]) == 2
        output = capsys.readouterr()
        assert not output.out and output.err.count("\n") == 1
        return output.err

    return run


def execute(database, statement):
    with closing(sqlite3.connect(database)) as connection, connection:
        connection.execute(statement)


def test_feedback_survives_a_kill_and_holds_no_essay(serve_process, database, capfd):
    process, address = serve_process("--feedback", database)
    assert address.startswith("http://127.0.0.1:")
    with httpx.Client(base_url=address, trust_env=False) as client:
        (suggestion,) = client.post("/api/check", json={"text": "Zenobia ate a apple."}).json()["suggestions"]
        client.post("/api/feedback", json={"votes": [{"rule": suggestion["rule"], "verdict": "rejected"}]})
    process.kill()
    process.wait()
    assert main(["serve", "--feedback", str(database), "--export-feedback"]) == 0
    assert capfd.readouterr().out == "rule,accepted,rejected,version\na-or-an,0,1,1\n"
    assert b"Zenobia" not in database.read_bytes() and b"apple" not in database.read_bytes()


def test_an_interrupt_stops_the_server_without_a_traceback(serve_process, database):
    process, address = serve_process("--feedback", database)
    assert httpx.get(f"{address}/api/status", trust_env=False).json()["max_characters"] == 50_000
    process.send_signal(signal.SIGINT)
    assert process.wait() == 130 and process.stderr.read() == "gec-rules: interrupted\n"


def test_a_busy_port(refusal):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is in use" in refusal("--port", port)


def test_a_missing_extra(refusal, monkeypatch):
    monkeypatch.setattr(extras, "find_spec", lambda name: None)
    assert 'pip install ".[web]"' in refusal()


def test_exporting_from_no_database_makes_none(refusal, database):
    assert "no feedback database" in refusal("--export-feedback") and not database.exists()


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("PRAGMA user_version = 2", "schema version 2; upgrade"),
        ("PRAGMA application_id = 7", "another program"),
        ("DROP TABLE feedback", "no such table"),
        ("INSERT INTO feedback VALUES ('a', 'many', 0)", "not a whole number"),
    ],
)
def test_a_database_that_we_cannot_read_is_left_as_it_is(refusal, database, statement, cause):
    Feedback(database)
    execute(database, statement)
    before = database.read_bytes()
    assert cause in refusal() and database.read_bytes() == before


def test_a_damaged_database(refusal, database):
    Feedback(database).record([("a-or-an", "accepted")])
    database.write_bytes(database.read_bytes()[:5000])
    assert "cannot use this feedback database" in refusal()
    database.write_text("An essay, and no database at all.")
    assert "not a database" in refusal()


def test_a_database_damaged_while_serving(start_editor, written_corrector, database):
    with start_editor(written_corrector) as client:
        database.write_text("An essay, and no database at all.")
        response = client.get("/api/rules")
    assert response.status_code == 503 and "not a database" in response.json()["detail"]


def test_counts_never_go_below_zero_and_names_stay_text_in_a_spreadsheet(database):
    feedback = Feedback(database)
    feedback.record([("=1+1", "accepted")])
    feedback.record([("=1+1", "rejected"), ("other", "accepted")], undo=True)
    assert feedback.as_csv().splitlines()[1:] == ["'=1+1,1,0,1"]


def test_votes_move_a_confidence_only_so_far():
    assert Tally(10, 0).moved(0.5) == pytest.approx(2 / 3)
    assert (Tally(10**6, 0).moved(0.5), Tally(0, 10**6).moved(0.5)) == (0.8, 0.2)
    assert (Tally(5, 0).moved(0), Tally(0, 5).moved(1)) == (0, 1)


def test_a_missing_phrase_table_or_model(refusal, tmp_path):
    assert "absent.tsv" in refusal("--profile", "rules", "--phrases", tmp_path / "absent.tsv")
    assert "absent" in refusal("--profile", "rules", "--alek", tmp_path / "absent")


@pytest.mark.parametrize(
    ("origin", "cause"),
    [("*", "any site"), ("https://*.docs.test", "no wildcard"), ("obsidian.md", "a scheme and a host")],
)
def test_an_origin_that_would_match_nothing_is_refused(refusal, origin, cause):
    assert cause in refusal("--allow-origin", origin)
