"""What to type in Python when a request is too large for a page."""

from __future__ import annotations

from sigmastack.sorting.machine import Machine


def native_call(machine: Machine, call: str) -> str:
    """The call of one of the machine's methods, written out.

    >>> print(native_call(Machine("132, 321"), "count(40)"))
    sigmastack.Machine("132", "321").count(40)
    """
    patterns = ", ".join(f'"{pattern}"' for pattern in machine.patterns)
    return f"sigmastack.Machine({patterns}).{call}"
