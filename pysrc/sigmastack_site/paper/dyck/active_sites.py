"""Grow a word of R(1221), its Dyck path, or both at once, by choosing active sites."""

from collections.abc import Mapping
from typing import NamedTuple

from sigmastack.bijections import domains
from sigmastack.bijections.psi import psi
from sigmastack.drawing.path import PathLayout
from sigmastack.drawing.plot import Plot, spoken
from sigmastack.drawing.scene import (
    Circle,
    Dots,
    Group,
    Lattice,
    Scene,
    Style,
    Text,
    entry,
)
from sigmastack.errors import InputError
from sigmastack.families.trees import active_sites, word_children
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.word import RGF
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.member_field import member_field
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import button, clickable, controls, field
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LONGEST = 9
_last_descent = STATISTICS[DyckPath]["last_descent"]


class SiteButton(NamedTuple):
    label: str
    attributes: Mapping[str, str]


def _disc(site: SiteButton, x: float, y: float) -> Group:
    ring = Circle(0, 0, 12, Style("green", "greenwash", 1.8))
    return Group([ring, Text(0, 0, site.label, 13, "green", bold=True)], x, y, site.attributes)


def word_sites_scene(word: RGF, sites: Mapping[int, SiteButton], *, size: float) -> Scene:
    """Return the word's plot, with a disc for each letter that may come next."""
    least, most, column = min(sites), max(sites), len(word) + 1
    plot = Plot(word, size=size, columns=max(7, column), rows=max(5, most)).rule()
    if least > 1:
        plot.forbid(column - 0.5, 0.5, column + 0.5, least - 0.5)
    plot.points(squares=first_positions(word), origins=[None] * len(word))
    plot.over += [_disc(site, *plot.at(column, letter)) for letter, site in sites.items()]
    return plot.scene(f"The word {spoken(word)}, which any of {least} to {most} may follow")


def path_sites_scene(path: DyckPath, sites: Mapping[int, SiteButton], *, size: float) -> Scene:
    """Return the path, with a disc at each height of its last descent."""
    columns, rows = max(12, len(path)), max(4, *path.heights)
    across = (size - 28) / columns
    up = max(across, 21)  # keeps the discs apart on a long path

    layout = PathLayout(path, Lattice(14, 14 + rows * up, across, up))
    shapes = [layout.area(), layout.rules(range(rows + 1), columns), layout.outline()]
    discs = [_disc(site, *layout.at(len(path) - height, height)) for height, site in sites.items()]
    description = f"The path {path}, with {len(sites)} places for a peak on its last descent"
    return Scene(
        size, 28 + rows * up, [*shapes, Dots(layout.points, 2.4, "ink"), *discs], description
    )


def _told(word: RGF, show: str) -> str:
    sites = active_sites(word)
    descent = _last_descent(psi(word))
    told = {
        "word": f"Here t = {sites[0]} and M = {max(word)}, so the next letter may be anything "
        f"from {sites[0]} to {sites[-1]}: {len(sites)} active sites.",
        "path": f"The last descent has length {descent}, so there are {descent + 1} places "
        "for a new peak.",
        "both": f"The word has {len(sites)} active sites, and the last descent of its path has "
        f"{descent + 1} points.",
    }[show]
    return told + " The figure is full: undo, or start again." * (len(word) == _LONGEST)


def _nonempty(word: RGF, _: Figure) -> RGF:
    if not word:
        raise InputError("The tree starts from the word 1.", suggestion="1")
    return word


class ActiveSites(Figure):
    can_undo = True

    p = fields.refined(member_field(domains.R_1221, "123142", "Word", limit=_LONGEST), _nonempty)
    show = fields.choice("word", "Show", ("word", "path", "both"))

    def page_name(self) -> str:
        return f"active-sites-{self.show}"

    def view(self) -> View:
        show, word, path = self.show, self.p, psi(self.p)
        by_letter: dict[int, SiteButton] = {}
        by_height: dict[int, SiteButton] = {}
        for child in word_children(word):
            letter, height = child[-1], _last_descent(psi(child)) - 1
            mark = "+" if show == "path" else str(letter)
            for sites, key, label in (
                (by_letter, letter, f"Append {letter}"),
                (by_height, height, f"{mark}: a peak at height {height}"),
            ):
                grow = clickable(label, {"p": child}) if len(word) < _LONGEST else {}
                sites[key] = SiteButton(mark, {**grow, **entry(letter)})
        size = 290 if show == "both" else 340
        pictures = {
            "word": diagram(word_sites_scene(word, by_letter, size=size), "word", subject=word),
            "path": diagram(path_sites_scene(path, by_height, size=size), "path", subject=path),
        }
        told = _told(word, show)
        return View(
            controls(
                field(self, "p") if show != "path" else None,
                button("Start again", {"p": 1}, disabled=len(word) == 1),
            ),
            row(picture for side, picture in pictures.items() if show in (side, "both")),
            sentence(told),
            announce=told,
            explore={"from": "dyck", "p": path}
            if show == "path"
            else {"from": "rgf_1221", "p": word},
        )


FIGURE = ActiveSites
