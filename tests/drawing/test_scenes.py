from xml.etree import ElementTree

import pytest

import sigmastack as ss
from sigmastack.drawing.grid import GridPlot
from sigmastack.drawing.palette import PALETTE
from sigmastack.drawing.path import path_scene
from sigmastack.drawing.plot import Plot
from sigmastack.drawing.run import MachineDrawing
from sigmastack.drawing.scene import Group, Lines, Rect, Scene, Style, Text, hatching
from sigmastack.drawing.svg import inline_svg, standalone_svg
from sigmastack.drawing.tex import tex_text
from sigmastack.drawing.tikz import tikz

PAPER = ss.Permutation.parse("13 14 15 10 12 6 7 8 11 9 3 1 4 5 2")
HOSTILE = "</text><script>&\\input{x}%\n"


def test_text_stays_text_in_svg():
    scene = Scene(9, 9, [Group([Text(0, 0, HOSTILE)], attributes={"title": HOSTILE})], HOSTILE)
    for svg in (inline_svg(scene), standalone_svg(scene)):
        texts = [node.text for node in ElementTree.fromstring(svg).iter() if "text" in node.tag]
        assert texts == [HOSTILE]


def test_text_stays_text_in_tikz():
    picture = tikz(Scene(9, 9, [Text(0, 0, HOSTILE)], HOSTILE))
    assert "\\input" not in picture
    assert picture.isascii()
    assert tex_text("ℓ₁ β⁻¹ 😀") == r"$\ell$$_{1}$ $\beta$$^{-}$$^{1}$ U+1F600"


def test_every_entry_is_drawn_inside_its_cell():
    grid = ss.Grid(PAPER)
    plot = GridPlot(grid)
    for (i, j), values in grid.cells.items():
        box = plot.cell(i, j, Style())
        for value in values:
            x, y = plot.at(PAPER.index(value) + 1, value)
            assert box.x < x < box.x + box.width
            assert box.y < y < box.y + box.height


def test_mu_is_shaded_as_the_paper_draws_it():
    plot = Plot([1, 3, 2]).shade_mesh(ss.MU, ss.find(ss.MU, "132"))
    corners = [(box.x, box.y + box.height) for box in plot.under if isinstance(box, Rect)]
    assert corners == [plot.at(0, 2), plot.at(2, 0), plot.at(2, 1)]


def test_hatching_stays_in_its_box():
    points = [point for stroke in hatching(10, 20, 50, 30, "red").strokes for point in stroke]
    assert points
    assert all(10 <= x <= 60 and 20 <= y <= 50 for x, y in points)


@pytest.mark.parametrize("narrow", [False, True])
@pytest.mark.parametrize("permutation", [PAPER, ss.SORTABLE.random(150, seed=2)])
def test_the_machine_accounts_for_every_entry_and_keeps_its_size(permutation, narrow):
    drawing = MachineDrawing(ss.Machine("132"), permutation)
    sizes = set()
    for time, step in enumerate(drawing.trace, 1):
        scene = drawing.scene(time, narrow=narrow)
        drawn = {int(s.shapes[1].text) for s in scene.shapes[1:] if isinstance(s, Group)}
        gaps = [int(s.text) for s in scene.shapes if isinstance(s, Text) and s.text[0] == "+"]
        assert len(drawn) + sum(gaps) == len(permutation)
        assert drawn >= {step.value, *step.blocker}
        sizes.add((scene.width, scene.height))
    assert len(sizes) == 1


@pytest.mark.parametrize("length", [0, 1, 15, 300])
def test_objects_draw_themselves_in_notebooks(length):
    permutation = ss.SORTABLE.random(length, seed=1)
    for subject in (permutation, *ss.images(permutation).values()):
        assert ElementTree.fromstring(subject._repr_svg_()).get("aria-label")


def luminance(colour):
    parts = [int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05


@pytest.mark.parametrize("scheme", [0, 1])
def test_text_colours_contrast_with_every_background(scheme):
    backgrounds = [name for name in PALETTE if name.endswith(("wash", "paper"))]
    for text in PALETTE.keys() - {*backgrounds, "faint"}:
        for background in backgrounds:
            low, high = sorted(luminance(PALETTE[name][scheme]) for name in (text, background))
            assert high / low >= 4.5, (text, background)


@pytest.mark.parametrize("write", [inline_svg, standalone_svg, tikz])
def test_a_stroke_with_no_points_draws_nothing(write):
    stroke, style = [(0, 0), (5, 5)], Style("ink")
    with_empty, without = (Scene(9, 9, [Lines(s, style)], "") for s in ([[], stroke], [stroke]))
    assert write(with_empty) == write(without)


@pytest.mark.parametrize("size", [310, 440])
def test_cell_names_are_legible_and_take_the_free_corner(size):
    plot = GridPlot(ss.Grid(PAPER), size=size).tint_cells()
    names = {name.subscript: name for name in plot.over[0].shapes}
    assert min(name.size for name in names.values()) >= 10
    _, middle = plot.at(PAPER.index(12) + 1, 11.5)
    assert names["2,2"].y > middle, "12 stands next to both upper corners"


@pytest.mark.parametrize("step", ["l0", "l1", "l2"])
def test_a_marked_level_step_keeps_the_stroke_of_its_kind(step):
    def parts(marked):
        scene = path_scene(["U", step, "D"], marked=marked, mark="green")
        return [shape for shape in scene.shapes if isinstance(shape, Group)][1].shapes

    stroke, ring, label = parts(marked=[2])
    assert [stroke, label] == parts(marked=[])
    assert ring.style.stroke == "green"
