"""From the avoiders of each of the nine patterns of Remark 5.9 to the labelled Motzkin paths.

>>> list(to_motzkin("12331")([1, 2, 3, 3, 2]))
['l0', 'U', 'D', 'l1']
"""

from collections.abc import Iterator
from functools import cache
from typing import Any

from sigmastack.bijections.atlas import Route, follow, route
from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.bijection import Bijection, Direction, MapStep, carried
from sigmastack.bijections.domains import (
    MOTZKIN_PATHS,
    Domain,
    check_nonempty,
)
from sigmastack.bijections.regrow import AVOIDERS, FORMS, regrow
from sigmastack.bijections.trade import trade
from sigmastack.errors import InputError, excerpt
from sigmastack.objects.paths import MotzkinPath
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

_FROM_12321 = route("rgf_12321", "motzkin")
ROUTES: dict[str, Route] = {
    "12323": (beta.inverse,),
    "12332": (beta_queue.inverse,),
    "12331": (trade, beta_queue.inverse),
    "12321": _FROM_12321,
    **{other: (regrow(other, "12321"), *_FROM_12321) for other in FORMS if other != "12321"},
}
"""The maps that lead from each pattern's words to the paths."""


def _along(accepts: Domain[Any], maps: Route) -> Direction[Any, Any]:
    def steps(member: Any) -> Iterator[MapStep]:
        subset = Subset()
        for step in maps:
            member, subset = follow((step,), member, subset)
            yield MapStep(step.name, f"Apply {step.symbol}.", member)

    return Direction(accepts, lambda member: follow(maps, member, Subset())[0], steps)


@cache
def to_motzkin(pattern: str) -> Bijection[RGF, MotzkinPath]:
    """The bijection from R_(n+1)(pattern) to the paths of length n. Each step is a whole map.

    >>> [step.rule for step in to_motzkin("12331").steps([1, 2, 1])]
    ['trade', 'beta_queue.inverse']
    """
    if pattern not in ROUTES:
        raise InputError(f"“{excerpt(str(pattern))}” is not one of {', '.join(ROUTES)}.")
    maps = ROUTES[pattern]
    words = AVOIDERS.get(pattern) or maps[0]._direction.accepts
    nonempty = Domain(words.name, RGF, lambda word: check_nonempty(words.admit(word)))
    return Bijection(
        f"to_motzkin_{pattern}",
        f"R({pattern}) → paths",
        maps[0].source if len(maps) == 1 else "ours, for Remark 5.9",
        _along(nonempty, maps),
        _along(MOTZKIN_PATHS, tuple(step.inverse for step in reversed(maps))),
        carries=(carried((RGF, "maximum"), (MotzkinPath, "up_or_l0_steps"), -1),),
    )
