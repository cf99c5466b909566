"""A labelled Motzkin path with the word that it spells underneath, letter below step."""

from collections.abc import Sequence
from typing import NamedTuple

from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import spoken
from sigmastack.drawing.scene import (
    Circle,
    Curves,
    Group,
    Lines,
    Point,
    Rect,
    Scene,
    Shape,
    Style,
    Text,
    entry,
)

MOST_STEPS = 10
_RADIUS = 12
_ARCS = 62


class Spelling(NamedTuple):
    """A word so far, and the letters that wait in its `store`, "stack" or "queue", oldest first."""

    store: str
    word: Sequence[int]
    waiting: Sequence[int]


def spelling_scene(
    steps: Sequence[str], spellings: Sequence[Spelling], *, narrow: bool = False
) -> Scene:
    """Return the steps, which need not end on the axis, over each word that they spell."""
    unit: float = 30 if narrow else 42
    ties = range(2, len(steps) + 2)
    width = (MOST_STEPS + 1) * unit + 10
    path = path_scene(steps, size=width, unit=unit, columns=MOST_STEPS, rows=3, origins=ties)
    unit = (path.width - 20) / MOST_STEPS
    shapes: list[Shape] = [Group(path.shapes, unit - 10, 0)]
    y = path.height + 18
    for spelling in spellings:
        shapes.append(Group(_word(spelling, unit), 0, y))
        shapes.append(Group(_store(spelling), 0, y + _ARCS + 14))
        y += _ARCS + 56
    words = " and ".join(f"{spoken(each.word)} with a {each.store}" for each in spellings)
    return Scene(unit + path.width - 10, y - 22, shapes, f"Steps {spoken(steps)} spell {words}")


def _word(spelling: Spelling, unit: float) -> list[Shape]:
    """Return the letters, with an arc from a first occurrence to each repeat but those of 1."""
    word = spelling.word

    def foot(index: int) -> Point:
        return (index + 0.5) * unit, _RADIUS

    arcs, loose_ends, letters = [], [], []
    for index, letter in enumerate(word):
        first = word.index(letter)
        (left, top), (right, _) = foot(first), foot(index)
        if first < index and letter > 1:
            low = top + 8 + 6 * (index - first)
            arcs.append(((left, top), (left, low), (right, low), (right, top)))
        if first == index and letter in spelling.waiting:
            loose_ends.append(
                ((left, top), (left, top + 16), (left, top + 30), (left + 16, top + 38))
            )
        shapes = _letter(letter, first=first == index)
        letters.append(Group(shapes, right, 0, entry(index + 1)))
    return [
        Curves(arcs, Style("blue", width=1.6)),
        Curves(loose_ends, Style("muted", width=1.4, dashed=True)),
        *letters,
    ]


def _letter(letter: int, *, first: bool) -> list[Shape]:
    if first:
        box = Rect(-_RADIUS, -_RADIUS, 2 * _RADIUS, 2 * _RADIUS, Style(fill="blue"), 3)
        return [box, Text(0, 0, str(letter), 13, "paper")]
    return [Circle(0, 0, _RADIUS, Style("muted", "paper")), Text(0, 0, str(letter), 13)]


def _store(spelling: Spelling) -> list[Shape]:
    """Return a stack, closed at the left, or a queue, open at both ends."""
    is_stack = spelling.store == "stack"
    left, right = 52, 56 + 28 * (MOST_STEPS // 2)
    upper, lower = [(right, -15), (left, -15)], [(left, 15), (right, 15)]
    shapes: list[Shape] = [
        Text(2, 0, spelling.store, 13, "ink", "start", bold=True),
        Lines([upper + lower] if is_stack else [upper, lower], Style("ink", width=1.4)),
    ]
    leaving = spelling.waiting[-1 if is_stack else 0] if spelling.waiting else None
    for place, letter in enumerate(spelling.waiting):
        style = Style("orange", "orangewash", 2) if letter == leaving else Style("muted", "paper")
        box: list[Shape] = [Rect(-12, -11, 24, 22, style, 4), Text(0, 0, str(letter), 13)]
        shapes.append(Group(box, left + 16 + 28 * place, 0))
    note = f"{leaving} is at the {'top' if is_stack else 'front'}" if leaving else "empty"
    return [*shapes, Text(right + 10, 0, note, 12, "muted", "start")]
