"""The picture of anything that a notebook shows or `save` writes."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from sigmastack.bijections.atlas import ATLAS, Images, size_of
from sigmastack.bijections.bijection import StepIterator
from sigmastack.bijections.split import Split
from sigmastack.drawing.grid import grid_scene
from sigmastack.drawing.mesh_board import mesh_board_scene
from sigmastack.drawing.pictures import picture
from sigmastack.drawing.run import MachineDrawing
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.sheets import captioned, sheet
from sigmastack.drawing.unfinished import unfinished_scene
from sigmastack.errors import InputError, LimitError
from sigmastack.numbers import natural
from sigmastack.objects.base import Combinatorial
from sigmastack.objects.patterns import MeshPattern
from sigmastack.objects.subset import Subset
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import step_sentence
from sigmastack.sorting.trace import Trace

MOST_ENTRIES = 100_000
MOST_FRAMES = 32
_LONGEST_MESH = 30
_MOST_TILES = 200
_TILE = 245


def scene_of(thing: object, step: int | None = None) -> Scene:
    """Return the picture of a thing or, for a trace or a map's steps, of one `step` of it."""
    if isinstance(thing, Trace | StepIterator):
        step = None if step is None else natural(step, "The step")
        return _trace(thing, step) if isinstance(thing, Trace) else _map_steps(thing, step)
    if step is not None:
        raise InputError("Only a trace, or the steps of a map, has a step to choose.")
    match thing:
        case Combinatorial():
            _limit(max(thing, default=0) if isinstance(thing, Subset) else size_of(thing))
            return picture(thing)
        case Grid():
            _limit(len(thing.permutation))
            return grid_scene(thing)
        case MeshPattern():
            _limit(len(thing), _LONGEST_MESH)
            return mesh_board_scene(thing)
        case Images():
            return _images(thing)
        case list() | tuple() if thing and not isinstance(thing[0], int):
            _limit(len(thing), _MOST_TILES)
            tiles = [captioned(scene_of(each), "", _name(each)) for each in thing]
            return sheet(tiles, "; ".join(tile.description for tile in tiles))
    hint = " Make an object of it first, as in Permutation(…)." * isinstance(thing, str | Sequence)
    raise InputError(f"There is no picture of a {type(thing).__name__}.{hint}")


def _limit(size: int, most: int = MOST_ENTRIES) -> None:
    if size > most:
        raise LimitError(f"The limit for this picture is {most:,} entries, not {size:,}.")


def _name(thing: object) -> str:
    return str(thing) if isinstance(thing, Combinatorial | MeshPattern) else ""


def _images(images: Images) -> Scene:
    length = len(images.get("rgf_12231", ()))
    _limit(length)
    tiles = [
        captioned(picture(image, length=length), ATLAS[key].title, str(image), _TILE)
        for key, image in images.items()
        if key in ATLAS
    ]
    return sheet(tiles, "The images of a sortable permutation")


def _trace(trace: Trace, step: int | None) -> Scene:
    _limit(len(trace) // 3)
    # A trace pickled by an earlier release knows only the patterns that forced a move.
    patterns = getattr(trace, "_patterns", None) or {
        each.pattern for each in trace if each.move == "transfer" and each.pattern
    }
    drawing = MachineDrawing(Machine(*patterns or [range(1, len(trace) + 3)]), trace._permutation)
    if step is not None:
        return drawing.scene(step)
    times = [*range(min(len(trace), MOST_FRAMES - 1)), len(trace)]
    tiles = []
    for index, time in enumerate(times):
        title = f"Step {time}" if time else "Start"
        if time > index:
            title += f", the last (steps {index} to {time - 1} are left out)"
        scene = drawing.scene(time, narrow=True)
        tiles.append(captioned(scene, title, step_sentence(trace, time)))
    return sheet(tiles, f"The run of the machine on {len(trace) // 3} entries, step by step")


def _map_steps(steps: StepIterator, step: int | None) -> Scene:
    direction, source = steps._direction, steps._source
    image = direction.apply(source)
    before, after = (each.word if isinstance(each, Split) else each for each in (source, image))
    _limit(size_of(before))

    def drawn(entries: Sequence[Any], finished: Any, marked: Sequence[int] = ()) -> Scene:
        return unfinished_scene(entries, finished, marked, size=_TILE - 5, height=170)

    if step == 0:
        return drawn(before, before)
    if step is not None:
        if (chosen := next(islice(direction.steps(source), step - 1, None), None)) is None:
            raise InputError(f"There is no step {step}: the map ends before it.")
        return drawn(chosen.partial, after, chosen.written)
    shown = list(islice(direction.steps(source), MOST_FRAMES - 1))
    is_cut = len(shown) == MOST_FRAMES - 1
    tiles = [captioned(drawn(before, before), "Start", _written(source), _TILE)]
    for number, each in enumerate(shown[: MOST_FRAMES - 2], 1):
        scene = drawn(each.partial, after, each.written)
        tiles.append(captioned(scene, f"Step {number}", each.sentence, _TILE))
    title = "Result (later steps are left out)" if is_cut else "Result"
    tiles.append(captioned(drawn(after, after), title, _written(image), _TILE))
    return sheet(tiles, f"A map from {direction.accepts}, step by step")


def _written(member: Any) -> str:
    return f"{member.word} with {member.positions}" if isinstance(member, Split) else str(member)
