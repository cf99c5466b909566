"""The fewest candidates that meet every need. A need is the set, as an int, of those that do."""

from sigmastack.discovery.shadings import bits
from sigmastack.jobs import Job, Progress

_CHOOSING = Progress("Choosing the fewest patterns")


class Cover:
    """An exact search, to which needs can be added between one question and the next.

    >>> from sigmastack.jobs import finish
    >>> cover = Cover()
    >>> for need in 0b011, 0b110:
    ...     cover.add(need)
    >>> finish(cover.smallest())
    [1]
    """

    def __init__(self) -> None:
        self.needs: list[int] = []
        self._met_by: dict[int, int] = {}  # for each candidate, the set of needs that it meets

    def add(self, need: int) -> None:
        """Require one of these candidates."""
        for candidate in bits(need):
            self._met_by[candidate] = self._met_by.get(candidate, 0) | 1 << len(self.needs)
        self.needs.append(need)

    def smallest(self) -> Job[list[int]]:
        """Return a smallest cover."""
        cover = []
        for group in self._groups():
            room = 1
            while (found := (yield from self._search(group, -1, room))) is None:
                room += 1
            cover += found
        return cover

    def _groups(self) -> list[int]:
        """The needs that no other implies, in sets that have no candidate in common."""
        kept: list[int] = []
        groups: list[tuple[int, int]] = []
        for index, need in sorted(enumerate(self.needs), key=lambda each: each[1].bit_count()):
            if all(need & other != other for other in kept):
                kept.append(need)
                joined = [group for group in groups if group[1] & need]
                groups = [group for group in groups if not group[1] & need]
                reach = need | sum(candidates for _, candidates in joined)
                groups.append((1 << index | sum(needs for needs, _ in joined), reach))
        return [needs for needs, _ in groups]

    def _search(self, unmet: int, allowed: int, room: int) -> Job[list[int] | None]:
        if not unmet:
            return []
        yield _CHOOSING
        needs = sorted((self.needs[i] & allowed for i in bits(unmet)), key=int.bit_count)
        # Needs with no candidate in common take one each. If they fill the room, no other is used.
        apart: list[int] = []
        taken = 0
        for need in needs:
            if not need & taken:
                apart.append(need)
                taken |= need
        if len(apart) > room or not needs[0]:
            return None
        while len(apart) == room:
            before = taken
            for need in needs:
                helpers = [i for i, each in enumerate(apart) if each & need]
                if not helpers:
                    return None
                if len(helpers) == 1:
                    apart[helpers[0]] &= need
            allowed = taken = sum(apart)
            if taken == before:
                needs = sorted([*apart, *(need & taken for need in needs)], key=int.bit_count)
                break
        gains = {self._met_by[each] & unmet: each for each in reversed(bits(needs[0]))}
        tried: list[int] = []
        for gain in sorted(gains, key=int.bit_count, reverse=True):
            if all(gain & other != gain for other in tried):
                tried.append(gain)
                rest = yield from self._search(unmet ^ gain, allowed, room - 1)
                if rest is not None:
                    return [gains[gain], *rest]
            allowed &= ~(1 << gains[gain])
        return None
