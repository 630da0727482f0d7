"""The one error that users are meant to see, and how commands report it."""

import os
import sys
from collections.abc import Callable


class InputError(ValueError):
    """Bad input or settings. The message names the file, the line and the cause, where known."""

    def __init__(self, cause: str, file: object = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause, self.file, self.line = cause, file, line

    def __str__(self) -> str:
        if self.file is None:
            return self.cause
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause}"


def exit_status(program: str, command: Callable[[], int | None]) -> int:
    """Run a command, turning the failures that are no bug of ours into one line and a status."""
    try:
        status = command() or 0
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        # Python flushes standard output again on exit, and would complain there.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        print(f"{program}: interrupted", file=sys.stderr)
        return 130
    except InputError as error:
        message = str(error)
    except OSError as error:
        message = f"{error.filename}: {error.strerror}" if error.filename else error.strerror or str(error)
    print(f"{program}: error: {message}", file=sys.stderr)
    return 2
