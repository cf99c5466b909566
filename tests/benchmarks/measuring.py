"""Time and memory of a call."""

import gc
import tracemalloc
from statistics import median
from time import perf_counter


def seconds(call):
    gc.collect()
    start = perf_counter()
    call()
    return perf_counter() - start


def medians(*calls, repeats=9):
    """The median time of each call. They take turns, so that a busy moment slows them all."""
    rounds = [[seconds(call) for call in calls] for _ in range(repeats)]
    return [median(times) for times in zip(*rounds, strict=True)]


def peak_bytes(call):
    gc.collect()
    tracemalloc.start()
    call()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak
