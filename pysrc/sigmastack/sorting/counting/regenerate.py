"""Compute the published table afresh, measuring each count. For Linux and macOS."""

import json
import platform
import sys
from collections.abc import Iterable, Mapping
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from time import process_time

from sigmastack.jobs import finish
from sigmastack.sorting.counting.ascent_sequences import ascent_sequences_job
from sigmastack.sorting.counting.counts import basis_of, counting_job, merging_job
from sigmastack.sorting.counting.formulas import FORMULAS
from sigmastack.sorting.counting.table import Computation

if sys.platform != "win32":  # There it must still import, for `--help` and the tests.
    import resource

_MERGING = "merging states"

FORMULA_LENGTH = 100
MERGING_LENGTHS = {
    "123": 40,
    "132": 17,
    "213": 18,
    "231": 14,
    "312": 17,
    "321": 18,
    "21": 20,
    "132, 321": 22,
}


def regenerate(file: Path, formula_length: int, merging_lengths: Mapping[str, int]) -> None:
    """Count each machine by every method it has, and write the table only if they agree."""
    rows = {name: _row(name, formula_length, length) for name, length in merging_lengths.items()}
    ascents = finish(ascent_sequences_job(formula_length))
    table = {"hardware": _hardware(), "rows": rows, "ascent_counts": ascents}
    file.write_text(json.dumps(table, indent=1) + "\n", encoding="utf-8")


def _row(name: str, formula_length: int, merging_length: int) -> dict[str, object]:
    basis = basis_of(map(int, pattern) for pattern in name.split(", "))
    lengths = {FORMULAS[basis].method: formula_length} if basis in FORMULAS else {}
    lengths[_MERGING] = merging_length
    results = []
    for method, length in lengths.items():
        counts, run = _measure_apart(basis, method, length)
        print(f"{name}: {method} to {length}, {run.cpu_seconds} s, {run.peak_megabytes} MB")
        results.append((counts, run))
    published = results[0][0]
    if any(ours != theirs for ours, theirs in zip(published, counts, strict=False)):
        raise RuntimeError(f"The methods disagree for {name}: {published} against {counts}.")
    patterns = [pattern.letters for pattern in basis]
    return {
        "patterns": patterns,
        "runs": [run._asdict() for _, run in results],
        "counts": published,
    }


def _measure_apart(
    basis: Iterable[object], method: str, n: int
) -> tuple[tuple[int, ...], Computation]:
    """Measure in a new process, because the peak memory of a process never falls."""
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        return pool.submit(_measure, basis, method, n).result()


def _measure(basis: Iterable[object], method: str, n: int) -> tuple[tuple[int, ...], Computation]:
    start = process_time()
    counts = finish((merging_job if method == _MERGING else counting_job)(basis, n))
    seconds = process_time() - start
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return counts, Computation(method, n, round(seconds, 2), round(peak / 1e6))


def _hardware() -> str:
    processor = platform.machine()
    if (details := Path("/proc/cpuinfo")).exists():
        names = (line for line in details.read_text().splitlines() if line.startswith("model name"))
        processor = next(names, processor).split(": ")[-1]
    python = f"{platform.python_implementation()} {platform.python_version()}"
    return f"one core of {processor}, {platform.system()}, {python}"
