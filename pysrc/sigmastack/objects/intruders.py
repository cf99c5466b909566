"""What keeps an occurrence of a classical pattern from being one of a mesh pattern."""

from __future__ import annotations

from collections.abc import Sequence

from sigmastack.objects.patterns import MeshPattern, Occurrence


def intruders(mesh: MeshPattern, values: Sequence[int], found: Occurrence) -> list[int]:
    """The positions of the other entries that lie in a shaded box.

    >>> from sigmastack import MU, find
    >>> intruders(MU, [2, 4, 1, 3], find("132", "2413"))
    [3]
    """
    return [
        position
        for position, value in enumerate(values, 1)
        if position not in found.positions
        and (sum(i < position for i in found.positions), sum(v < value for v in found.values))
        in mesh.shaded
    ]
