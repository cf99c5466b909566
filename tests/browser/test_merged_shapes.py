"""Shapes that a page gets as one element stand where they would as separate ones."""

import pytest

import sigmastack as ss
from sigmastack.drawing.grid import grid_scene
from sigmastack.drawing.scene import Boxes, Group, Symbols
from sigmastack.drawing.svg import inline_svg

# The middle and the baseline of each character of a name, and which points of a lattice are tinted.
MEASURE = """async (html) => {
  for (const style of ["italic", "normal"]) {
    await document.fonts.load(`${style} 14px "Source Serif 4 Variable"`);
  }
  const holder = document.createElement("div");
  holder.style.textRendering = "geometricPrecision";
  holder.innerHTML = html;
  document.body.append(holder);
  const characters = [...holder.querySelectorAll("text[font-style]")].flatMap((text) =>
    [...text.textContent].map((character, at) => {
      const [start, end] = [text.getStartPositionOfChar(at), text.getEndPositionOfChar(at)];
      return [character, (start.x + end.x) / 2, start.y];
    }),
  );
  const cells = [...holder.querySelectorAll(".f-bluewash")];
  const steps = Array.from({ length: 80 }, (_, i) => 7 * i + 0.33);
  const points = steps.flatMap((x) => steps.map((y) => new DOMPoint(x, y)));
  const tinted = points.map((point) => cells.some((cell) => cell.isPointInFill(point)));
  holder.remove();
  return [characters, tinted];
}"""


@pytest.mark.parametrize(
    "text", ["13 14 15 10 12 6 7 8 11 9 3 1 4 5 2", "14 13 11 10 9 8 7 6 5 4 3 1 15 2 12"]
)
def test_a_grids_names_and_cells_stand_as_they_would_apart(page, text):
    merged = grid_scene(ss.Grid(text), size=480)
    shapes = [Group(*s) if isinstance(s, Boxes | Symbols) else s for s in merged.shapes]
    page.goto("manual/hosting/")
    (characters, tinted), (wanted, wanted_tinted) = (
        page.evaluate(MEASURE, inline_svg(scene))
        for scene in (merged, merged._replace(shapes=shapes))
    )
    assert any(tinted)
    assert tinted == wanted_tinted
    assert len(characters) == len(wanted) > 30
    for character in wanted:
        assert pytest.approx(character, abs=0.5) in characters
