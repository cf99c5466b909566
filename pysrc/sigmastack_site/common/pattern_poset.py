"""All the patterns of a permutation, and which of them a machine sorts."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial

from sigmastack.claims.definitions import deletions
from sigmastack.drawing.scene import Group, Lines, Point, Rect, Scene, Shape, Style, Text
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.narration import machine_name
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, sigma_field
from sigmastack_site.toolkit.display import both_widths, outcome
from sigmastack_site.toolkit.figure import Figure, View

_EXAMPLES = {
    "123": "4132",
    "132": "2413",
    "213": "4132",
    "231": "361425",
    "312": "3142",
    "321": "45231",
}
_LEVEL = 54
_HALF_HEIGHT = 12


def poset_scene(
    shorter: Mapping[Permutation, Sequence[Permutation]],
    members: Collection[Permutation],
    *,
    narrow: bool = False,
) -> Scene:
    """Return the keys of `shorter` in rows by length. A link from member to non-member is red."""
    width = 345 if narrow else 560
    centres: dict[Permutation, Point] = {}
    y = _HALF_HEIGHT + 2
    for length in sorted({len(pattern) for pattern in shorter}, reverse=True):
        level = sorted(pattern for pattern in shorter if len(pattern) == length)
        lines = -(-len(level) // (width // (_box_width(level[0]) + 3)))
        for line in range(lines):
            part = level[line::lines]
            pitch = min(width / len(part), 90)
            for index, pattern in enumerate(part):
                centres[pattern] = (width / 2 + (index - (len(part) - 1) / 2) * pitch, y)
            y += _LEVEL if line == lines - 1 else 2 * _HALF_HEIGHT + 6

    links: dict[bool, list[list[Point]]] = {False: [], True: []}
    for upper, lowers in shorter.items():
        for lower in lowers:
            (x, top), (far_x, bottom) = centres[upper], centres[lower]
            leaks = upper in members and lower not in members
            links[leaks].append([(x, top + _HALF_HEIGHT), (far_x, bottom - _HALF_HEIGHT)])
    shapes: list[Shape] = [
        Lines(links[False], Style("faint")),
        Lines(links[True], Style("red", width=3)),
        *(Group(_box(pattern, pattern in members), *at) for pattern, at in centres.items()),
    ]
    listed = ", ".join(f"{p} {'sorted' if p in members else 'not sorted'}" for p in centres)
    return Scene(width, max(1, y - _LEVEL + _HALF_HEIGHT + 2), shapes, f"Patterns: {listed}")


def _box_width(pattern: Permutation) -> int:
    return 8 * len(pattern) + 24


def _box(pattern: Permutation, member: bool) -> list[Shape]:
    width = _box_width(pattern)
    style = Style("green", "greenwash") if member else Style("red", "redwash")
    return [
        Rect(-width / 2, -_HALF_HEIGHT, width, 2 * _HALF_HEIGHT, style, 6),
        Text(0, 0, f"{'✓' if member else '✗'} {pattern}", 12),
    ]


def _patterns(permutation: Permutation) -> dict[Permutation, list[Permutation]]:
    """Return each nonempty pattern, longest first, with those that are one entry shorter."""
    shorter: dict[Permutation, list[Permutation]] = {}
    level = {permutation} if permutation else set()
    while level:
        shorter |= {p: sorted(set(filter(None, deletions(p)))) for p in sorted(level)}
        level = {lower for upper in level for lower in shorter[upper]}
    return shorter


class PatternPoset(Figure):
    p = fields.typed(Permutation, "2413", limit=6)
    sigma = fields.machine("132")

    def view(self) -> View:
        permutation, machine = self.p, self.sigma
        shorter = _patterns(permutation)
        members = set(filter(machine.sorts, shorter))
        leaks = [(p, q) for p in shorter if p in members for q in shorter[p] if q not in members]
        name = machine_name(machine)
        words = f"No line leads down from a tick to a cross here, for the {name}."
        if leaks:
            upper, lower = leaks[0]
            words = (
                f"The {name} sorts {upper} but not its pattern {lower}: it does not sort a class."
            )
        examples = {f"σ = {s}": {"sigma": s, "p": p} for s, p in _EXAMPLES.items()}
        return View(
            controls(field(self, "p"), sigma_field(self)),
            chips(self, examples),
            both_widths(partial(poset_scene, shorter, members), "patterns"),
            outcome("bad" if leaks else "plain", words),
            announce=words,
            explore={"p": permutation, "sigma": self.texts["sigma"]},
        )


FIGURE = PatternPoset
