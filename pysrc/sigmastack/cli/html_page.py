"""The page that `explain --html` writes: it has no script, and needs no other file."""

from collections.abc import Iterable
from itertools import chain, repeat
from typing import Any

from sigmastack.bijections.atlas import ATLAS, images, parent_name
from sigmastack.drawing.grid import grid_scene
from sigmastack.drawing.html import Child, Element, Markup, h, to_html
from sigmastack.drawing.palette import stylesheet
from sigmastack.drawing.pictures import picture
from sigmastack.drawing.plot import DETAIL_LIMIT, occurrence_scene
from sigmastack.drawing.ribbon import ribbon_scene
from sigmastack.drawing.run import MachineDrawing
from sigmastack.drawing.scene import Scene
from sigmastack.drawing.svg import inline_svg
from sigmastack.objects.patterns import MU
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack.sorting.narration import (
    TRACE_COLUMNS,
    machine_name,
    spaced,
    step_sentence,
    trace_rows,
    verdict,
)

_STYLE = """
body{max-width:70rem;margin:2rem auto;padding:0 1rem;font:1rem/1.5 system-ui,sans-serif}
article+article{margin-top:4rem}svg{max-width:100%;height:auto}p,dd{overflow-wrap:anywhere}
dl{display:grid;grid-template-columns:max-content 1fr;gap:.2rem 1rem}dd{margin:0}
[data-verdict]{font-size:1.15rem;font-weight:600}
.table{overflow-x:auto}table{border-collapse:collapse;white-space:nowrap}
th,td{padding:.1rem .8rem;border-bottom:1px solid #ddd;text-align:left}
.cards{display:grid;grid-template-columns:repeat(auto-fill,minmax(18rem,1fr));gap:1.5rem}
"""
# A row for each of 3n steps, each with n entries, is of no use to a reader of a longer run.
_LONGEST_TABULATED = 200


def html_page(
    permutations: Iterable[Permutation], machine: Machine, notes: Iterable[str] = ()
) -> str:
    """Return the verdict, the run, the grid and the images of each permutation, under its note."""
    head = h(
        "head",
        h("meta", charset="utf-8"),
        h("meta", name="viewport", content="width=device-width, initial-scale=1"),
        h("title", f"The {machine_name(machine)}"),
        h("style", Markup(stylesheet() + _STYLE)),
    )
    articles = [
        h("article", h("p", note) if note else None, _article(machine, each))
        for each, note in zip(permutations, chain(notes, repeat("")), strict=False)
    ]
    return "<!doctype html>\n" + to_html(h("html", head, h("body", h("main", articles)), lang="en"))


def _drawn(scene: Scene) -> Element:
    return h("div", Markup(inline_svg(scene)))


def _article(machine: Machine, permutation: Permutation) -> Child:
    is_sorted, between = machine.sorts(permutation), machine.first_pass(permutation)
    grid = Grid(permutation)
    found: dict[str, Any] = {"rgf_12231": grid.word}
    has_images = is_sorted and machine == MACHINE_132
    if has_images:
        found = dict(images(permutation))
    cells = "; ".join(f"({i}, {j}): {spaced(values)}" for (i, j), values in grid.cells.items())
    mark = "sortable" if is_sorted else "unsortable"
    return [
        h("p", verdict(machine, permutation), data_verdict=mark),
        h(
            "dl",
            [h("dt", "Input"), h("dd", str(permutation)), h("dt", "First pass")],
            h("dd", str(between), data_image="first_pass", data_value=spaced(between)),
            [h("dt", "Output"), h("dd", str(machine.output(permutation)))],
        ),
        _run(machine, permutation),
        None if is_sorted else _witnesses(machine, permutation, between),
        h("h2", "The grid"),
        _drawn(grid_scene(grid, size=440)),
        _drawn(ribbon_scene(grid)) if len(permutation) > DETAIL_LIMIT else None,
        h(
            "dl",
            [h("dt", "ltr-minima"), h("dd", spaced(grid.minima))],
            [h("dt", "Core"), h("dd", spaced(grid.core))],
            [h("dt", "Nonempty cells"), h("dd", cells or "none")],
        ),
        h("h2", "The images"),
        h("div.cards", [_card(*each, len(permutation)) for each in found.items()]),
        not has_images and h("p", "The other images exist only for 132-sortable permutations."),
    ]


def _run(machine: Machine, permutation: Permutation) -> Child:
    drawing = MachineDrawing(machine, permutation)
    trace = drawing.trace
    # The first forced move shows the most in a single picture.
    time = next((time for time, step in enumerate(trace, 1) if step.blocker), 0)
    shown = 7 if len(permutation) <= _LONGEST_TABULATED else 3
    rows = (row[:shown] for row in trace_rows(trace, range(1, len(trace) + 1)))
    header = h("tr", [h("th", name, scope="col") for name in TRACE_COLUMNS[:shown]])
    table = h("table", header, [h("tr", [h("td", cell) for cell in row]) for row in rows])
    return [
        h("h2", "The machine"),
        _drawn(drawing.scene(time)),
        h("p", f"Step {time}. " if time else None, step_sentence(trace, time)),
        h("div.table", table),
    ]


def _witnesses(machine: Machine, permutation: Permutation, between: Permutation) -> Child:
    found = machine.witnesses(permutation)
    assert found is not None
    cards = [("The first pass", occurrence_scene(between, found.first_pass), found.first_pass)]
    if found.input:
        shaded = MU if found.input.pattern == "μ" else None
        cards.insert(
            0, ("The input", occurrence_scene(permutation, found.input, shaded), found.input)
        )
    drawn = [
        h("div", h("b", title), _drawn(scene), h("p", f"{each}."), data_witness=each.pattern)
        for title, scene, each in cards
    ]
    return [h("h2", "Why it is not sorted"), h("div.cards", drawn)]


def _card(key: str, image: Any, length: int) -> Child:
    node = ATLAS[key]
    if node.parent is None:
        return None
    title = h("p", h("b", node.title), f", from {parent_name(node.key)} by {node.via}")
    drawn = _drawn(picture(image, length=length))
    return h("div", title, drawn, h("p", str(image)), data_image=key, data_value=spaced(image))
