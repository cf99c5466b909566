"""Stacks in series, as the literature draws them: input on the right, output on the left."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import (
    CachedGroup,
    Curves,
    Lines,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    arrowhead,
    entry,
)

_ROW = 28
_RAIL = 36
_MOST_DEPTH = 12
_LEAST_ROW = 12
_AROUND_STACK = _RAIL + 26 + 36


class Stack(NamedTuple):
    name: str
    rule: str
    entries: Sequence[int]  # bottom to top


class _Gap(NamedTuple):
    """Entries left out for lack of room."""

    hidden: int


#: An entry or a gap, the name of its place, its centre and its height.
_Slot = tuple[int | _Gap, str, float, float, float]


def stacks_scene(
    waiting: Sequence[int],
    stacks: Sequence[Stack],
    output: Sequence[int],
    *,
    depth: int,
    positions: Mapping[int, int],
    moved: int | None = None,
    blocking: Collection[int] = (),
    narrow: bool = False,
    room: tuple[int, int] | None = None,
) -> Scene:
    """Draw one moment of a run. The first stack is the one nearest the input.

    `depth` is the most that a stack ever holds, so that the frame keeps its size during the run.
    `positions` gives each value's position in the input. `narrow` folds the rows to fit a phone.
    With `room`, a width and a height, the frame has that size whatever the input.
    """
    length = len(positions)
    pitch = 27 if length < 100 else 38
    well = 72 if narrow or room else 88
    if room:
        pitch -= 2
        depth = max(2, min(depth, (room[1] - _AROUND_STACK) // _LEAST_ROW))
        level_height = min(_ROW, (room[1] - _AROUND_STACK) / depth)
        columns = (room[0] - well * len(stacks) - 4) // 2 // pitch
        narrow, floor = columns < 5, room[1] - 36
    else:
        depth, level_height = max(2, min(depth, _MOST_DEPTH)), _ROW
        columns = max(2, min(length, (108 if narrow else 405) // pitch))
        floor = _RAIL + 26 + depth * _ROW
    rows = max(1, min(-(-length // columns), max(depth + 1, 5) if narrow else 3))
    if room:
        rows = min(rows, (floor - _RAIL) // _ROW)
    side = columns * pitch + 2
    width = 2 * side + well * len(stacks)
    centres = [width - side - well * (index + 0.5) for index in range(len(stacks))]

    def queue(items: Sequence[int | _Gap], place: str, left: float) -> Iterator[_Slot]:
        for index, item in enumerate(items):
            row, column = divmod(index, columns)
            yield item, place, left + (column + 0.5) * pitch, _RAIL + row * _ROW, 24

    places = columns * rows
    slots = [
        *queue(_fit(waiting[::-1], places, blocking)[::-1], "input", width - side + 1),
        *queue(_fit(output, places, blocking), "output", 1),
    ]
    for stack, x in zip(stacks, centres, strict=True):
        for level, item in enumerate(_fit(stack.entries, depth, blocking)):
            y = floor - 2 - (level + 0.5) * level_height
            slots.append((item, stack.name, x, y, level_height * 6 / 7))
    wells = tuple((stack.name, stack.rule, x) for stack, x in zip(stacks, centres, strict=True))
    frame = _frame(width, side, rows, wells, pitch / 2 + 4, floor, well)
    shapes = [frame, *_tokens(slots, pitch, positions, moved, blocking)]
    contents = "".join(f" {s.name}, from the bottom: {spoken(s.entries)}." for s in stacks)
    description = f"Input: {spoken(waiting)}.{contents} Output: {spoken(output)}."
    return Scene(width, max(floor + 36, _RAIL + rows * _ROW), shapes, description)


@lru_cache(maxsize=16)
def _frame(
    width: float,
    side: float,
    rows: int,
    wells: Sequence[tuple[str, str, float]],
    half: float,
    floor: float,
    span: float,
) -> Shape:
    """All that stands still. Each of the `wells` is a stack's name, its rule and its x."""
    shapes: list[Shape] = [
        Text(width - side + 3, 9, "input", 12, "muted", "start"),
        Text(3, 9, "output", 12, "muted", "start"),
    ]
    for left in 0, width - side:
        shapes.append(Rect(left, _RAIL - 15, side, rows * _ROW + 2, Style(fill="wash"), 6))
    for name, rule, x in wells:
        shapes += _well(name, rule, x, half, floor, span)
    return CachedGroup(shapes)


def _well(name: str, rule: str, x: float, half: float, floor: float, span: float) -> list[Shape]:
    lip, reach = _RAIL + 15, span / 2
    left = [(x - reach, lip), (x - half, lip), (x - half, floor)]
    right = [(2 * x - point_x, y) for point_x, y in reversed(left)]
    way_in, way_out = (
        (
            (x + side * (reach - 8), _RAIL),
            (x + side * 10, _RAIL),
            (x + side * 7, _RAIL),
            (x + side * 7, lip - 2),
        )
        for side in (1, -1)
    )
    return [
        Lines([left + right], Style("ink", width=1.5)),
        Curves([way_in, way_out], Style("muted", width=1.1)),
        arrowhead((x + 7, _RAIL), (x + 7, lip + 3), "muted"),
        arrowhead((x, _RAIL), (x - reach + 4, _RAIL), "muted"),
        Text(x, floor + 13, name, 11, "muted"),
        Text(x, floor + 27, rule, min(11, 1.9 * span / (len(rule) + 1)), bold=True),
    ]


def _fit(entries: Sequence[int], room: int, keep: Collection[int]) -> list[int | _Gap]:
    """The last entries and those to keep, with gaps in place of the rest, in `room` slots."""
    if len(entries) <= room:
        return list(entries)
    kept = {entries.index(value) for value in keep if value in entries}
    for tail in range(room - 1, 0, -1):
        items: list[int | _Gap] = []
        previous = -1
        for index in sorted(kept.union(range(len(entries) - tail, len(entries)))):
            if index > previous + 1:
                items.append(_Gap(index - previous - 1))
            items.append(entries[index])
            previous = index
        if len(items) <= room:
            return items
    return _fit(entries, room, ())


def _tokens(
    slots: Sequence[_Slot],
    pitch: float,
    positions: Mapping[int, int],
    moved: int | None,
    blocking: Collection[int],
) -> list[Shape]:
    tokens: dict[int, Shape] = {}
    gaps: list[Shape] = []
    for slot in slots:
        item, _, x, y, _ = slot
        if isinstance(item, _Gap):
            gaps.append(Text(x, y, f"+{item.hidden}", 10, "muted"))
        else:
            tokens[item] = _token(slot, positions[item], pitch, item == moved, item in blocking)
    # In order of value, so that the page keeps each entry's element and can move it smoothly.
    return [tokens[value] for value in sorted(tokens)] + gaps


@lru_cache(maxsize=512)
def _token(slot: _Slot, position: int, pitch: float, moved: bool, blocks: bool) -> Shape:
    value, place, x, y, height = slot
    colour: Colour = "red" if blocks else "orange" if moved else "muted"
    style = Style(colour, colour if moved else "paper", 2.2 if blocks else 1)
    # Blocking entries are round, so that their colour is not the only sign.
    box = Rect(1.5 - pitch / 2, -height / 2, pitch - 3, height, style, height / 2 if blocks else 4)
    size = min(13, height - 0.5, 1.3 * box.width / len(str(value)))
    label = Text(0, 0, str(value), size, "paper" if moved else "ink")
    motion = {"data-key": f"entry{value}", "data-place": place, "data-rail": str(_RAIL)}
    return CachedGroup([box, label], x, y, entry(position) | motion)
