"""The chain from a permutation to a Dyck path, on one example, with a chapter's map marked."""

from typing import Any

from sigmastack.bijections.atlas import ATLAS, images
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.svg import inline_svg
from sigmastack.objects.paths import LatticePath
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field
from sigmastack_site.toolkit.display import tokens
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import Child, Element, Markup, h

_KEYS = ("permutation", "rgf_12231", "rgf_12321", "rgf_1221", "dyck")
#: The maps between them: each one's symbol, what it does, and its chapter.
_LINKS = {
    "phi": ("φ", "number the strips", "growth"),
    "gamma": ("γ", "swap letters", "gamma"),
    "alpha": ("α", "delete, lower", "permutations"),
    "psi": ("ψ", "insert peaks", "dyck"),
}


def _thumbnail(subject: Any, records: list[int]) -> Scene:
    if isinstance(subject, LatticePath):
        return path_scene(subject, size=100, unit=12, labelled=False)
    plot = Plot(subject, size=84, height=60, unit=10).rule()
    return plot.points(squares=records, origins=[None] * len(subject)).scene()


def _object(name: str, scene: Scene, *value: Child, here: bool) -> Element:
    return h(
        "div.ss-stage.ss-here" if here else "div.ss-stage",
        Markup(inline_svg(scene)),
        h("b", name),
        h("span.ss-stage-value", value),
    )


class ChainMap(Figure):
    at = fields.choice("all", "Map", (*_LINKS, "beta", "all"))
    p = sortable_field("63812457", limit=9, label="Running example")

    def view(self) -> View:
        at, grid = self.at, self.p
        found = {**images(grid.permutation), "permutation": grid.permutation}
        subset = h("small.ss-subset", f" with {found['repeated_maxima']}")
        links = list(_LINKS)
        chain: list[Child] = []
        for index, key in enumerate(_KEYS):
            subject = found[key]
            records = first_positions(subject) if index else list(grid.minima_positions)
            here = at == "all" or at in links[max(0, index - 1) : index + 1]
            scene = _thumbnail(subject, records)
            chain.append(
                _object(ATLAS[key].title, scene, str(subject), index > 2 and subset, here=here)
            )
            for link in links[index : index + 1]:
                symbol, does, chapter = _LINKS[link]
                chain.append(
                    h(
                        "a.ss-link",
                        h("b", symbol),
                        h("small", does),
                        link == at and h("small.ss-you", "you are here"),
                        href=f"{self.context.root}paper/{chapter}/",
                        aria_current="page" if link == at else None,
                    )
                )
        motzkin = h(
            "p.ss-off-chain",
            h("small.ss-you", "you are here"),
            " The word avoiding 1221 and the subset make the labelled Motzkin path ",
            tokens(found["motzkin"]),
            f", which β turns into {found['rgf_12323']}.",
        )
        return View(
            h("div.ss-chain-map", chain),
            at == "beta" and motzkin,
            controls(field(self, "p")),
            announce=". ".join(f"{ATLAS[key].title}: {spoken(found[key])}" for key in _KEYS),
        )


FIGURE = ChainMap
