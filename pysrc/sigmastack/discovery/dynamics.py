"""The first pass as a map from the permutations of one length to themselves."""

from collections import Counter
from math import factorial
from typing import NamedTuple

from sigmastack.jobs import Job, Progress
from sigmastack.objects.patterns.batches import all_of_length
from sigmastack.sorting.machine import Machine

HEADINGS = ("n", "Most preimages", "Periodic points", "Most steps to one")


class Dynamics(NamedTuple):
    """The most preimages of one permutation, how many are on cycles, and the most steps to one."""

    length: int
    most_preimages: int
    periodic_points: int
    most_steps: int


def dynamics_job(machine: Machine, n: int) -> Job[Dynamics]:
    """Apply the first pass to every permutation of length n, and return the four figures.

    >>> from sigmastack.jobs import finish
    >>> finish(dynamics_job(Machine("21"), 4))
    Dynamics(length=4, most_preimages=14, periodic_points=1, most_steps=3)
    """
    text = f"Mapping the first pass at length {n}"
    image: dict[bytes, bytes] = {}
    patterns = machine._as_patterns()
    for batch in all_of_length(n):
        yield Progress(text, len(image) / factorial(n))
        image.update(zip(map(bytes, batch), map(bytes, batch.first_passes(patterns)), strict=True))
    preimages = Counter(image.values())
    # The images of the images, and so on, shrink until only the cycles are left.
    reached, following, steps = len(image), set(preimages), 0
    while len(following) < reached:
        reached, following, steps = len(following), {image[each] for each in following}, steps + 1
        yield Progress(text, 1.0)
    return Dynamics(n, max(preimages.values()), reached, steps)
