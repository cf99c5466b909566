"""Every labelled Motzkin path of one length; or those with no ℓ₁, each with its two words."""

from collections.abc import Sequence
from functools import partial

from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.ones import delete_ones
from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.scene import Group, Rect, Scene, Shape, Style, Text
from sigmastack.families.chain import MOTZKIN
from sigmastack.numbers import catalan, sortable_count
from sigmastack.objects.paths import MotzkinPath
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, switch
from sigmastack_site.toolkit.display import both_widths, sentence, with_subscripts
from sigmastack_site.toolkit.figure import Figure, View

_LINE = 16
_LENGTHS = {"all": range(1, 5), "no-l1": range(2, 6)}


def motzkin_tile(path: MotzkinPath, captions: Sequence[str], *, stressed: bool = False) -> Scene:
    """Return a labelled Motzkin path over a few lines of text, in a frame if it is `stressed`."""
    drawn = path_scene(path, unit=28 if len(path) < 4 else 17, rows=max(1, len(path) // 2))
    top = drawn.height + 6
    width, height = drawn.width, top + _LINE * len(captions)
    shapes: list[Shape] = [Rect(0, 0, width, height, Style("orange", width=1.5), 6)] * stressed
    shapes += [Group(drawn.shapes, 0, 3)]
    shapes += [
        Text(width / 2, top + line * _LINE + 3, text, 13) for line, text in enumerate(captions)
    ]
    return Scene(width, height, shapes, str(path))


def _tile_with_words(path: MotzkinPath) -> Scene:
    by_stack, by_queue = (str(delete_ones(spell(path)).word) for spell in (beta, beta_queue))
    return motzkin_tile(path, [by_stack, by_queue], stressed=by_stack != by_queue)


class MotzkinGallery(Figure):
    labels = fields.choice("all", "Labels", _LENGTHS)
    n = fields.choice(
        "3", "Length", lambda self: {str(n): f"n = {n}" for n in _LENGTHS[self.labels]}
    )

    def view(self) -> View:
        labels, n = self.labels, int(self.n)
        paths = sorted(MOTZKIN.list(n), key=lambda path: (path.heights, path))
        if labels == "all":
            tiles = [motzkin_tile(path, []) for path in paths]
            told = (
                f"There are {len(tiles)} labelled paths of length {n}, "
                f"and {sortable_count(n + 1)} sortable permutations of length {n + 1}."
            )
        else:
            tiles = [_tile_with_words(path) for path in paths if "l1" not in path]
            told = (
                f"There are {len(tiles)} paths of length {n} with no ℓ₁, "
                f"and the Catalan number for n = {n} is {catalan(n)}."
            )
        description = with_subscripts(f"The paths {'; '.join(tile.description for tile in tiles)}")
        return View(
            controls(switch(self, "n")),
            both_widths(partial(gallery_scene, tiles, description), "motzkin-paths"),
            sentence(told),
            announce=told,
        )


FIGURE = MotzkinGallery
