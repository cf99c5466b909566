"""Which of a reader's values have pictures, and what those are."""

from typing import NamedTuple

from sigmastack.bijections.bijection import StepIterator
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.subjects import scene_of
from sigmastack.errors import excerpt
from sigmastack.objects.base import Combinatorial
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.subset import Subset
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.trace import Trace
from sigmastack_site.toolkit.display import diagram, long_text
from sigmastack_site.toolkit.fields import PAGE_LIMIT
from sigmastack_site.toolkit.markup import Element, h

_LARGEST_MESH = _LONGEST_RUN = 30


class Drawable(NamedTuple):
    """An object that has a picture, and what to call it."""

    title: str
    subject: object


def _has_picture(value: object) -> bool:
    match value:
        case SetPartition():
            return sum(map(len, value)) <= PAGE_LIMIT
        case Subset():
            return max(value, default=0) <= PAGE_LIMIT
        case Combinatorial():
            return len(value) <= PAGE_LIMIT
        case Grid():
            return len(value.permutation) <= PAGE_LIMIT
        case MeshPattern():
            return len(value.pattern) <= _LARGEST_MESH
        case Trace():
            return len(value) <= 3 * _LONGEST_RUN
    return isinstance(value, Scene | StepIterator)


def drawables(value: object) -> list[Drawable]:
    """Return the value itself, or the items of a collection if every one of them has a picture."""
    if _has_picture(value):
        return [Drawable(type(value).__name__, value)]
    if isinstance(value, dict) and all(map(_has_picture, value.values())):
        return [Drawable(excerpt(str(key), 40), item) for key, item in value.items()]
    if isinstance(value, list | tuple | set | frozenset) and all(map(_has_picture, value)):
        return [Drawable(type(item).__name__, item) for item in value]
    return []


def card(drawable: Drawable, name: str) -> Element:
    """Return the picture, with the object written under it."""
    title, subject = drawable
    scene = subject if isinstance(subject, Scene) else scene_of(subject)
    written = subject.permutation if isinstance(subject, Grid) else subject
    text = long_text(str(written)) if isinstance(written, Combinatorial | MeshPattern) else None
    copied = subject if isinstance(subject, Combinatorial) else None
    return h("div.ss-card", diagram(scene, name, title=title, subject=copied), text)
