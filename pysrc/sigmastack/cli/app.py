"""Run a command, and turn whatever stops it into a message and an exit code."""

import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from sigmastack.cli.options import parser
from sigmastack.cli.terminal import Status, warn
from sigmastack.errors import InputError


class _Terminated(BaseException):
    """SIGTERM arrived, as from `timeout` or a batch queue."""


def _terminate(*_: object) -> None:
    raise _Terminated


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command line and return its exit code.

    >>> main(["explain", "2413", "--brief"])  # doctest: +NORMALIZE_WHITESPACE
    2413 The 132-machine sorts 2413.
    0
    """
    for name in ("stdin", "stdout", "stderr"):
        if getattr(sys, name) is None:  # the caller closed it
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_RDWR), "r+", encoding="utf-8"))
    earlier = None
    with suppress(ValueError):  # Only the main thread can take signals.
        earlier = signal.signal(signal.SIGTERM, _terminate)
    try:
        return int(_run(arguments))
    except _Terminated:
        warn("Stopped by SIGTERM.")
        return Status.TERMINATED
    except BrokenPipeError:
        # Python flushes standard output as it exits, and would complain about the pipe again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return Status.BROKEN_PIPE
    except KeyboardInterrupt:
        warn("Stopped.")
        return Status.INTERRUPTED
    except InputError as error:
        warn(str(error))
    except OSError as error:
        warn(f"{error.filename or 'The output'} cannot be written: {error.strerror}.")
    except MemoryError:
        warn("There is not enough memory to go further.")
    finally:
        if earlier is not None:
            signal.signal(signal.SIGTERM, earlier)
    return Status.BAD_INPUT


def _run(arguments: Sequence[str] | None) -> Status:
    options = parser().parse_args(arguments)
    if options.command is None:
        parser().print_help(sys.stderr)
        return Status.BAD_INPUT
    status: Status = import_module(f"sigmastack.cli.{options.command}").run(options)
    return status
