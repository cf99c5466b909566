"""A row of the benchmark table, and its verdict."""

import os
import platform
import re
from datetime import date
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

HEADER = "| Work | Ours | Beside | Ratio | Target | Result |\n|---|--:|---|--:|---|---|"


class Row(NamedTuple):
    work: str
    ours: str
    beside: str
    ratio: str
    target: str
    met: bool

    def __str__(self):
        return f"| {' | '.join(self[:-1])} | {'met' if self.met else '**missed**'} |"


def figures(number):
    """Three significant figures, without an exponent."""
    return f"{float(f'{number:.3g}'):,g}"


def duration(seconds):
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{figures(seconds * scale)} {unit}"


def size(count):
    return f"{figures(count / 1e3)} kB" if count < 1e6 else f"{figures(count / 1e6)} MB"


def faster(work, ours, peer, theirs, *, times):
    ratio = theirs / ours
    beside = f"{peer}: {duration(theirs)}"
    target = f"≥ {times}× faster"
    return Row(work, duration(ours), beside, f"{figures(ratio)}× faster", target, ratio >= times)


def at_most(work, ours, peer, theirs, *, times, unit=duration):
    ratio = ours / theirs
    beside = f"{peer}: {unit(theirs)}"
    return Row(work, unit(ours), beside, f"{figures(ratio)}×", f"≤ {times}×", ratio <= times)


def within(work, ours, *, seconds):
    return Row(work, duration(ours), "", "", f"< {duration(seconds)}", ours < seconds)


def hardware():
    details = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    return (
        f"Measured on {date.today()}: {named[1] if named else platform.machine()}, "
        f"{os.cpu_count()} cores, {platform.system()}, Python {platform.python_version()}, "
        f"Permuta {version('permuta')}."
    )
