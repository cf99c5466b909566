"""The sortable permutations by length and left-to-right minima. A cell lists those it counts."""

from functools import cache, cached_property, partial

from sigmastack.bijections.atlas import images
from sigmastack.bijections.phi import phi
from sigmastack.drawing.gallery import gallery_scene, plot_tile
from sigmastack.drawing.scene import Group, Scene, Style
from sigmastack.families.chain import SORTABLE
from sigmastack.numbers import sortable_by_minima
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.triangle import triangle
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, clickable
from sigmastack_site.toolkit.display import both_widths, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Element, h

_LONGEST = 7
_PAGE = 24


def _tile(permutation: Permutation, *, chosen: bool) -> Scene:
    frame = Style("orange", "orangewash", 2.5) if chosen else Style("faint", "paper")
    tile = plot_tile(permutation, 64, squares=_minima(len(permutation))[permutation], frame=frame)
    press = clickable(str(permutation), {"p": permutation})
    return tile._replace(shapes=[Group(tile.shapes, attributes=press)])


@cache
def _minima(n: int) -> dict[Permutation, list[int]]:
    """Return each sortable permutation, in order, with the positions of its ltr-minima."""
    return {each: first_positions(phi(each)) for each in sorted(SORTABLE.list(n))}


def _triangle(n: int, minima: int) -> Element:
    return triangle(
        "minima",
        "Length n down, m ltr-minima across",
        sortable_by_minima,
        longest=_LONGEST,
        statistic="ltr-minima",
        chosen=(n, minima),
        choose=lambda n, m: {"n": n, "minima": m},
    )


class MinimaTriangle(Figure):
    n = fields.number(5, "Length", 1, _LONGEST)
    minima = fields.number(2, "ltr-minima", 1, lambda self: self.n)
    page = fields.number(
        1, "Page", 1, lambda self: -(-len(self.members) // _PAGE), restarts_with=("n", "minima")
    )
    p = fields.text(restarts_with=("n", "minima"))

    @cached_property
    def members(self) -> list[Permutation]:
        return [each for each, found in _minima(self.n).items() if len(found) == self.minima]

    def view(self) -> View:
        n, minima, members, page = self.n, self.minima, self.members, self.page
        pages = -(-len(members) // _PAGE)
        shown = members[(page - 1) * _PAGE : page * _PAGE]
        chosen = next((each for each in shown if str(each) == self.p), shown[0])
        tiles = [_tile(each, chosen=each == chosen) for each in shown]
        gallery = partial(gallery_scene, tiles, f"The permutations {', '.join(map(str, shown))}")
        title = f"n = {n}, m = {minima}: {len(members)} in all."
        found = images(chosen)
        path = f"the path {found['dyck']}" if found["dyck"] else "the empty path"
        told = f"{chosen} is the subset {found['repeated_maxima']} together with {path}."
        turning = row(
            button("Previous", {"page": max(1, page - 1)}, disabled=page == 1),
            h("span", f"Page {page} of {pages}"),
            button("Next", {"page": min(pages, page + 1)}, disabled=page == pages),
        )
        return View(
            _triangle(n, minima),
            both_widths(gallery, "minima-permutations", title=title),
            turning if pages > 1 else None,
            sentence(told),
            announce=f"{title} {told}",
            explore={"p": chosen},
        )


FIGURE = MinimaTriangle
