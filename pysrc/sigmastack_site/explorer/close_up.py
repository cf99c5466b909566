"""The chosen image, large: it can be edited, and its map followed a step at a time."""

from functools import cache, lru_cache
from typing import Any, NamedTuple

from sigmastack.bijections.atlas import ATLAS, follow, parent_name
from sigmastack.bijections.bijection import MapStep
from sigmastack.bijections.split import Split
from sigmastack.drawing.arcs import arcs_scene, subset_scene
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot, occurrence_scene
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.unfinished import unfinished_scene
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, LatticePath
from sigmastack.objects.patterns import find
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import listed
from sigmastack_site.explorer.subject import Subject
from sigmastack_site.explorer.values import whole_button
from sigmastack_site.toolkit.controls import acting, field, stepper
from sigmastack_site.toolkit.display import diagram, sentence, tokens
from sigmastack_site.toolkit.figure import Figure
from sigmastack_site.toolkit.markup import Child, h, part, remembered

_WIDTH, _HEIGHT = 380, 190
#: Longer images are edited by typing, and their maps are not stepped through.
_MOST_BY_HAND = 40
_FITS_THE_FIELD = 30
#: The chapter and the statement that make each image a bijection.
_THEOREMS = {
    "rgf_12231": ("growth", "Theorem 4.9"),
    "partition": ("growth", "Theorem 4.9"),
    "rgf_12321": ("gamma", "Theorem 5.17"),
    "repeated_maxima": ("permutations", "Theorem 5.12"),
    "rgf_1221": ("permutations", "Proposition 5.11"),
    "dyck": ("dyck", "Theorem 5.3"),
    "av321": ("permutations", "Proposition 5.11"),
    "rgf_12332": ("dyck", "Corollary 5.4"),
    "motzkin": ("motzkin", "Remark 5.7"),
    "rgf_12323": ("motzkin", "Theorem 5.6"),
    "rgf_1212": ("motzkin", "Remark 5.8"),
    "rgf_12312": ("permutations", "Remark 5.14"),
    "av312": ("permutations", "Remark 5.14"),
}
_INVITATIONS = {DyckPath: "Press a peak or a valley to flip it.", Subset: "Press a position."}


class _MapMoment(NamedTuple):
    """A step of one of the maps that make an image, with what that map reads and writes."""

    step: MapStep
    source: Any
    result: Any


@lru_cache(maxsize=2)
def map_steps(subject: Subject, key: str) -> list[_MapMoment]:
    """Return the steps that make an image, or none if it is too long or does not exist."""
    if not 0 < len(subject.permutation) <= _MOST_BY_HAND or key not in subject.images:
        return []
    node, stages = ATLAS[key], []
    member = subject.images[node.parent or ""]
    subset = subject.images.get("repeated_maxima", Subset())
    for bijection in node.maps:
        takes_pair = bijection._direction.accepts.kind is Split
        result, _ = follow((bijection,), member, subset)
        steps = bijection.steps(Split(subset, member) if takes_pair else member)
        stages += [_MapMoment(step, member, result) for step in steps]
        member = result
    return stages


@cache
def _flip_button(vertex: int, next_step: str) -> dict[str, str]:
    turn = "peak" if next_step == "D" else "valley"
    return acting(f"Flip the {turn} at {vertex}", "flip", vertex)


def _finished(subject: Subject, key: str) -> Scene:
    image, ties, length = subject.images[key], subject.origins(key), len(subject.permutation)
    by_hand = length <= _MOST_BY_HAND
    if isinstance(image, LatticePath):
        turns = range(1, len(image) if by_hand and isinstance(image, DyckPath) else 0)
        handles = {i: _flip_button(i, image[i]) for i in turns if image[i - 1] != image[i]}
        return path_scene(image, size=_WIDTH, height=_HEIGHT, origins=ties, handles=handles)
    if isinstance(image, Subset):
        switches = {
            i: acting(f"Position {i}", "toggle", i) | {"aria-pressed": str(i in image).lower()}
            for i in range(1, length + 1 if by_hand else 0)
        }
        return subset_scene(image, length, size=_WIDTH, attributes=switches)
    if isinstance(image, SetPartition):
        return arcs_scene(image, size=_WIDTH)
    plot = Plot(image, size=_WIDTH, height=_HEIGHT, unit=26).rule()
    squares = first_positions(image) if isinstance(image, RGF) else ()
    return plot.points(squares=squares, origins=ties).scene()


def _unfinished(subject: Subject, key: str, stage: _MapMoment) -> Scene:
    step, image = stage.step, subject.images[key]
    if isinstance(image, Subset):
        so_far = [position for position in image if position <= step.read[0]]
        return subset_scene(so_far, len(subject.permutation), size=_WIDTH, marked=step.read)
    return unfinished_scene(step.partial, stage.result, step.written, size=_WIDTH, height=_HEIGHT)


@remembered
def _title(key: str, root: str) -> Child:
    chapter, name = _THEOREMS[key]
    address = f"{root}paper/{chapter}/#statement-{name.split()[1].replace('.', '-')}"
    return [h("b", ATLAS[key].title), " · ", h("a", name, href=address)]


@part
def _picture(subject: Subject, key: str, time: int, root: str) -> Child:
    stage = map_steps(subject, key)[time - 1] if time else None
    scene = _unfinished(subject, key, stage) if stage else _finished(subject, key)
    return diagram(scene, key, title=_title(key, root), subject=subject.images[key])


def close_up(figure: Figure, subject: Subject, key: str, time: int) -> tuple[Child, str]:
    """Return the panel after `time` steps of the image's map, and what it says."""
    node, image, stages = ATLAS[key], subject.images[key], map_steps(subject, key)
    source: Child = None
    if time:
        stage = stages[time - 1]
        told = stage.step.sentence
        # A swap reads the word as the swaps before it have left it.
        swapping = stage.step.rule == "swap" and time > 1
        read = stages[time - 2].step.partial if swapping else stage.source
        source = h("span.ss-source.ss-marks-orange", tokens(read, marked=stage.step.read))
    else:
        told = f"From the {parent_name(key)}, by {node.via}. "
        if len(subject.permutation) > _MOST_BY_HAND:
            told += f"Maps are shown step by step up to length {_MOST_BY_HAND}."
        else:
            invitation = _INVITATIONS.get(type(image), "Type another, and the rest follows.")
            told += invitation if stages or not image else "Here the map has nothing to do."
    whole = whole_button(image, "All") if len(str(image)) > _FITS_THE_FIELD else None
    return [
        _picture(subject, key, time, figure.context.root),
        h("div.ss-edit", field(figure, "draft", blank=image, action="retype"), whole),
        h("div.ss-map-steps", h("b", node.via), stepper(figure, "map")),
        sentence(source, told),
    ], told


@part
def first_pass_close_up(subject: Subject, root: str) -> Child:
    """Where there are no images, the panel shows what the second stack has to sort."""
    between = subject.first_pass
    ties, found = subject.positions(between), find("231", between)
    if found:
        scene = occurrence_scene(between, found, size=276, origins=ties)
        told = f"{listed(found.values)} form 231, which the second stack cannot sort."
    else:
        scene = Plot(between, size=276).rule().points(origins=ties).scene()
        told = "It avoids 231, so the second stack puts it in order."
    drawn = diagram(scene, "first-pass", title=h("b", "The first pass"), subject=between)
    return [drawn, h("p.ss-sentence", told, _in_grid(subject, root), data_witness=found and "231")]


def _in_grid(subject: Subject, root: str) -> Child:
    """What the red in the grid means, unless the verdict says so already."""
    if not (found := subject.forbidden) or subject.machine == MACHINE_132:
        return None
    address = f"{root}beyond/bases/#statement-{found.key}"
    ours: Child = [", by ", h("a", "our own unreviewed proof", href=address)]
    said = f" In the grid, {listed(found.occurrence.values)} form a forbidden pattern"
    return [said, ours if found.key.startswith("basis-") else None, "."]
