"""The comparisons that many checks share. Each keeps yielding, so that a run can be stopped."""

from collections import Counter
from collections.abc import Callable, Generator, Iterable
from typing import Any

from sigmastack.claims.claim import Cases, Verdict
from sigmastack.claims.listings import words
from sigmastack.objects.notation.small_digits import subscript
from sigmastack.sorting.counting.counts import merging_job


def is_bijection[A, B](
    name: str, apply: Callable[[A], B], domain: Iterable[A], target: Iterable[B], target_name: str
) -> Cases:
    """Each object of the domain is a case; then nothing in the target may be left over."""
    source_of: dict[B, A | None] = {}
    for image in target:
        source_of[image] = None
        yield None
    for source in domain:
        image = apply(source)
        if image not in source_of:
            yield f"{name} sends {source} to {image}, which is not in {target_name}."
        elif source_of[image] is not None:
            yield f"{name} sends both {source_of[image]} and {source} to {image}."
        else:
            source_of[image] = source
            yield True
    for image, found in source_of.items():
        yield f"{name} misses {image}, which is in {target_name}." if found is None else None


def tally[A](
    objects: Iterable[A], statistic: Callable[[A], Any]
) -> Generator[Verdict, None, Counter[Any]]:
    """Count the objects by a statistic; each is a case."""
    counts: Counter[Any] = Counter()
    for item in objects:
        counts[statistic(item)] += 1
        yield True
    return counts


def size(objects: Iterable[object]) -> Generator[Verdict, None, int]:
    """Count the objects; each is a case."""
    counts = yield from tally(objects, lambda _: None)
    return counts.total()


def has_size(name: str, objects: Iterable[object], expected: int) -> Cases:
    """The listing is as long as a formula says."""
    found = yield from size(objects)
    if found != expected:
        yield f"The size of {name} is {found}, and the formula gives {expected}."


def has_distribution[A](
    description: str, objects: Iterable[A], statistic: Callable[[A], int], expected: dict[int, int]
) -> Cases:
    """For each value k, as many objects take it as a formula says. `description` has a {k}."""
    found = yield from tally(objects, statistic)
    for k in sorted({*found, *expected}):
        if found[k] != expected.get(k, 0):
            yield (
                f"The number of {description.format(k=k)} is {found[k]}, "
                f"and the formula gives {expected.get(k, 0)}."
            )


def has_maxima(n: int, pattern: str, expected: dict[int, int]) -> Cases:
    """For each k, as many words of R_n(pattern) have maximum k as a formula says."""
    description = f"words of R{subscript(n)}({pattern}) with maximum {{k}}"
    return has_distribution(description, words(n, pattern), max, expected)


def machine_count(sigma: str, n: int) -> Generator[Verdict, None, int]:
    """|Sort_n(σ)|, from the states of the machine and with no formula."""
    job = merging_job([sigma], n)
    try:
        while True:
            next(job)
            yield None
    except StopIteration as end:
        count: int = end.value[n]
        return count
