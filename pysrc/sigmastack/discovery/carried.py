"""Which statistics of a map's source equal which of its image, up to a constant."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from sigmastack.bijections.atlas import ATLAS
from sigmastack.bijections.bijection import Bijection, Carried
from sigmastack.bijections.split import DELETED, MAXIMUM_LEFT, Split
from sigmastack.errors import DomainError, InputError, LimitError
from sigmastack.families.chain import MOTZKIN, SORTABLE
from sigmastack.families.family import Family
from sigmastack.families.words import words_avoiding
from sigmastack.jobs import Job, Progress, finish
from sigmastack.numbers import natural
from sigmastack.objects.paths import MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.statistics import STATISTICS, Statistic
from sigmastack.objects.word import RGF

LONGEST_SOURCE = 11
BROWSER_LIMIT = 9

#: Every map of the chain and its inverse, by name.
MAPS: dict[str, Bijection[Any, Any]] = {
    way.name: way for node in ATLAS.values() for step in node.maps for way in (step, step.inverse)
}

_OF_BETA = dict.fromkeys(
    [("up_or_l0_steps", "maximum"), ("l0_steps", "singletons"), ("l1_steps", "ones")], "5.9"
)
# For each map, the pairs that the preprint states or uses, and the key of the statement.
_IN_THE_PAPER: dict[str, dict[tuple[str, str], str]] = {
    "phi": {("ltr_minima", "maximum"): "4.9"},
    "psi": {("maximum", "double_rises"): "5.3"},
    "delete_ones": {("maximum", "maximum"): "5.4", ("ones", "deleted"): "5.4"},
    "beta": _OF_BETA,
    "beta_queue": _OF_BETA,
    "to_av321": {("maximum", "ltr_maxima"): "5.11"},
    "alpha": {("maximum", "maximum"): "5.13", ("repeated_maxima", "deleted"): "5.13"},
    "gamma": {("maximum", "maximum"): "5.17"},
}


class CarriedFinding(NamedTuple):
    """A `Carried` that held up to the length `tested`.

    Its `standing` is "Proved" if the paper states it, or uses it as part of the map's definition,
    at the statement whose number is `source`. Otherwise it is "Guess".

    >>> from sigmastack import guess_carried, psi
    >>> guess_carried(psi)[0]
    <Proved: largest letter → double rises + 1 (5.3 in the paper)>
    """

    carried: Carried
    standing: str
    source: str
    tested: int

    def __str__(self) -> str:
        grounds = f"{self.source} in the paper" if self.source else f"up to length {self.tested}"
        return f"{self.standing}: {self.carried} ({grounds})"

    def __repr__(self) -> str:
        return f"<{self}>"


def _statistics(member: Any) -> list[Statistic]:
    if not isinstance(member, Split):
        return list(STATISTICS[type(member)].values())
    of_the_word = (
        Statistic(key, f"{title} of what is left", Split, lambda split, f=measure: f(split.word))  # type: ignore[misc]
        for key, title, _, measure in STATISTICS[RGF].values()
        if key != MAXIMUM_LEFT.key
    )
    return [MAXIMUM_LEFT, DELETED, *of_the_word]


def _candidates(forward: Bijection[Any, Any], n: int) -> Iterator[Any]:
    """Objects of length n, among which is all that the map takes bijectively."""
    families: dict[type, Family[Any]] = {
        Permutation: SORTABLE,
        RGF: words_avoiding(),
        MotzkinPath: MOTZKIN,
    }
    return families[forward._direction.accepts.kind].list(n)


def carried_job(bijection: Bijection[Any, Any], n: int) -> Job[list[CarriedFinding]]:
    """Do the work of `guess_carried`."""
    if not isinstance(bijection, Bijection) or bijection.name not in MAPS:
        raise InputError(f"Expected one of the library's maps: {', '.join(MAPS)}.")
    if (n := natural(n)) > LONGEST_SOURCE:
        raise LimitError(f"The limit is length {LONGEST_SOURCE}: every object is looked at.")
    forward = MAPS[bijection.name.removesuffix(".inverse")]
    statistics: list[list[Statistic]] = []
    shifts: dict[tuple[int, int], int] = {}
    first, varying = list[int](), set[int]()
    for length in range(n + 1):
        report = Progress(f"Applying the map at length {length} of {n}", 4.0 ** (length - n - 1))
        for source in _candidates(forward, length):
            yield report
            image = None
            with suppress(DomainError):
                image = forward(source)
            if image is None or not (source or image):
                continue
            statistics = statistics or [_statistics(source), _statistics(image)]
            before = [each.measure(source) for each in statistics[0]]
            after = [each.measure(image) for each in statistics[1]]
            if not first:
                first = before
                shifts = {(i, j): b - a for i, a in enumerate(before) for j, b in enumerate(after)}
            varying.update(i for i, value in enumerate(before) if value != first[i])
            shifts = {(i, j): s for (i, j), s in shifts.items() if after[j] - before[i] == s}
    found = []
    for (i, j), shift in shifts.items():
        a, b = statistics[0][i], statistics[1][j]
        key = _IN_THE_PAPER.get(forward.name, {}).get((a.key, b.key), "")
        carried = Carried(a, b, shift) if bijection is forward else Carried(b, a, -shift)
        if i in varying:
            found.append(CarriedFinding(carried, "Proved" if key else "Guess", key, n))
    return sorted(found, key=lambda each: not each.source)


def guess_carried(bijection: Bijection[Any, Any], up_to: int = 7) -> list[CarriedFinding]:
    """Return the named statistics that a map carries to each other, up to a constant.

    Every object up to a length of at most 11 is tried; for an inverse, that is the length of the
    image. A statistic that stays constant is left out. Those that the paper proves come first.

    >>> from sigmastack import phi
    >>> print(*guess_carried(phi), sep="\\n")
    Proved: left-to-right minima → largest letter (4.9 in the paper)
    Guess: entries no smaller than the first → occurrences of 1 (up to length 7)
    Guess: descents → ascents (up to length 7)
    """
    return finish(carried_job(bijection, up_to))
