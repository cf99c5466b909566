"""Every Dyck path or Motzkin path of one size."""

from functools import partial

from sigmastack.claims.listings import dyck_paths, motzkin_paths
from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.path import path_scene
from sigmastack.numbers import catalan, motzkin
from sigmastack.objects.paths import LatticePath
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, slider, switch
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LARGEST = 5
_KINDS = {"dyck": "Dyck", "motzkin": "Motzkin"}


class PathGallery(Figure):
    kind = fields.choice("dyck", "Kind of path", _KINDS)
    n = fields.number(4, "Size", 1, _LARGEST)

    def view(self) -> View:
        kind, size = self.kind, self.n
        is_dyck = kind == "dyck"
        paths: list[LatticePath] = [
            *(dyck_paths(size) if is_dyck else motzkin_paths(size, ("l0",)))
        ]
        measure, numbers = ("semilength", "Catalan") if is_dyck else ("length", "Motzkin")
        count = catalan if is_dyck else motzkin
        tallest = max(max(path.heights) for path in paths)
        tiles = [path_scene(p, size=108, rows=tallest, labelled=False) for p in paths]
        title = f"{len(paths)} {_KINDS[kind]} path{'s' * (len(paths) > 1)} of {measure} {size}"
        terms = ", ".join(str(count(n)) for n in range(9))
        words = f"{title}. From {measure} 0, the {numbers} numbers are {terms}, …"
        return View(
            controls(
                switch(self, "kind"),
                slider(self, "n", f"{measure.capitalize()} {size}"),
            ),
            both_widths(partial(gallery_scene, tiles, f"The {title}"), "paths"),
            sentence(words),
            announce=words,
        )


FIGURE = PathGallery
