"""How often each rule was accepted and rejected, in SQLite. Only rule names and counts are kept."""

import os
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from scorer.errors import InputError
from scorer.tables.layout import as_csv

SCHEMA_VERSION = 1
APPLICATION_ID = int.from_bytes(b"GECf")
# Each rule starts with this many votes on either side, so that one reader's click moves it only a little.
PRIOR_VOTES = 10
MAX_ODDS_FACTOR = 4


class FeedbackError(InputError):
    """The database cannot be read or written."""


class Tally(NamedTuple):
    accepted: int = 0
    rejected: int = 0

    @property
    def odds_factor(self) -> float:
        factor = (self.accepted + PRIOR_VOTES) / (self.rejected + PRIOR_VOTES)
        return min(max(factor, 1 / MAX_ODDS_FACTOR), MAX_ODDS_FACTOR)

    def moved(self, confidence: float) -> float:
        """The confidence with its odds scaled by the votes."""
        if self.accepted == self.rejected:
            return confidence
        weight = confidence * self.odds_factor
        return weight / (weight + (1 - confidence))


def default_path() -> Path:
    home = os.environ.get("XDG_DATA_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".local/share"
    return Path(home, "gec-rules", "feedback.sqlite")


class Feedback:
    """Each call has its own connection and transaction, so threads and servers can share the file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        if path.is_dir():
            raise FeedbackError("is a folder; name a file for the feedback", path)
        path.parent.mkdir(parents=True, exist_ok=True)
        with self._transaction() as database:
            self._prepare(database)
        self.tallies()

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            with closing(sqlite3.connect(self.path)) as database, database:
                yield database
        except sqlite3.Error as error:
            raise self._unusable(str(error)) from None

    def _unusable(self, cause: str) -> FeedbackError:
        return FeedbackError(
            f"cannot use this feedback database ({cause}); move it away or name another with --feedback",
            self.path,
        )

    def _prepare(self, database: sqlite3.Connection) -> None:
        def value(query: str) -> object:
            return database.execute(query).fetchone()[0]

        database.execute("BEGIN IMMEDIATE")
        if not value("SELECT count(*) FROM sqlite_master") and not value("PRAGMA user_version"):
            database.execute(
                "CREATE TABLE feedback "
                "(rule TEXT PRIMARY KEY, accepted INTEGER NOT NULL, rejected INTEGER NOT NULL)"
            )
            database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
            database.execute(f"PRAGMA user_version = {SCHEMA_VERSION}")
        if value("PRAGMA application_id") != APPLICATION_ID:
            raise self._unusable("it belongs to another program")
        if (version := value("PRAGMA user_version")) != SCHEMA_VERSION:
            raise FeedbackError(
                f"this feedback has schema version {version}; upgrade gec-rules to read it", self.path
            )
        if value("PRAGMA quick_check") != "ok":
            raise self._unusable("it is damaged")

    def record(self, votes: Iterable[tuple[str, str]], undo: bool = False) -> None:
        """Count each (rule, verdict), or take it back. All are on disk when this returns."""
        step = -1 if undo else 1
        rows = [
            (rule, step * (verdict == "accepted"), step * (verdict == "rejected")) for rule, verdict in votes
        ]
        with self._transaction() as database:
            database.executemany("INSERT OR IGNORE INTO feedback VALUES (?, 0, 0)", [row[:1] for row in rows])
            database.executemany(
                "UPDATE feedback SET accepted = max(0, accepted + ?), rejected = max(0, rejected + ?) "
                "WHERE rule = ?",
                [(accepted, rejected, rule) for rule, accepted, rejected in rows],
            )
            database.execute("DELETE FROM feedback WHERE accepted = 0 AND rejected = 0")

    def reset(self, rule: str | None = None) -> None:
        """Forget one rule's votes, or all."""
        with self._transaction() as database:
            database.execute("DELETE FROM feedback WHERE :rule IS NULL OR rule = :rule", {"rule": rule})

    def tallies(self) -> dict[str, Tally]:
        with self._transaction() as database:
            rows = database.execute("SELECT rule, accepted, rejected FROM feedback ORDER BY rule").fetchall()
        if not all(isinstance(count, int) and count >= 0 for row in rows for count in row[1:]):
            raise self._unusable("a count is not a whole number")
        return {rule: Tally(*counts) for rule, *counts in rows}

    def as_csv(self) -> str:
        rows = [(rule, *tally, SCHEMA_VERSION) for rule, tally in self.tallies().items()]
        return as_csv([("rule", "accepted", "rejected", "version"), *rows])
