"""The Narayana triangle, in which a cell shows the words and the paths that it counts."""

from functools import partial

from sigmastack.bijections.psi import psi
from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.path import small_path
from sigmastack.drawing.scene import Group, Scene, Text
from sigmastack.families.words import words_avoiding
from sigmastack.numbers import narayana
from sigmastack.objects.paths import DyckPath
from sigmastack_site.common.triangle import triangle
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.display import both_widths
from sigmastack_site.toolkit.figure import Figure, View

_LONGEST = 6


def dyck_tile(path: DyckPath, rows: int, caption: str) -> Scene:
    """Return a path of height at most `rows`, with its double rises dotted, over a caption."""
    unit = min(11, 76 / max(1, len(path)))
    base = rows * unit + 5
    outline = Group([small_path(path, unit, double_rises=True)], 40, base)
    return Scene(80, base + 22, [outline, Text(40, base + 12, caption, 13)], str(path))


class NarayanaTriangle(Figure):
    n = fields.number(4, "Length", 1, _LONGEST)
    k = fields.number(3, "Maximum", 1, lambda self: self.n)

    def view(self) -> View:
        n, k = self.n, self.k
        counts = triangle(
            "narayana",
            "Words that avoid 1221: length n down, maximum across",
            narayana,
            longest=_LONGEST,
            statistic="maximum",
            chosen=(n, k),
            choose=lambda n, k: {"n": n, "k": k},
        )
        words = [word for word in words_avoiding("1221").list(n) if max(word) == k]
        tiles = [dyck_tile(psi(word), k, str(word)) for word in words]
        told = f"Length {n}, maximum {k}: {len(words)} in all. Double rises in each path: {k - 1}."
        gallery = partial(
            gallery_scene, tiles, f"The words {', '.join(map(str, words))}, with paths"
        )
        return View(counts, both_widths(gallery, "narayana-paths", title=told), announce=told)


FIGURE = NarayanaTriangle
