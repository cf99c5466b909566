"""Each 132 in a permutation, tested against the hatched boxes of μ."""

from functools import cached_property

from sigmastack.drawing.plot import Mark, Plot, rule_through, spoken
from sigmastack.drawing.scene import Dots, Scene, Style, Text
from sigmastack.objects.patterns import MU, MeshPattern, intruders, occurrences
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.narration import listed
from sigmastack_site.common.occurrences import next_occurrence
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View

_EXAMPLES = ("413625", "3142", "2413", "31524")


def mesh_key_scene(mesh: MeshPattern, letters: str) -> Scene:
    """Return the diagram of a mesh pattern, with a letter beside each point."""
    plot = Plot(mesh.pattern, unit=38)
    edge = len(mesh.pattern) + 1
    for left, low in sorted(mesh.shaded):
        plot.forbid(left, low, left + 1, low + 1)
    points = list(enumerate(mesh.pattern, 1))
    rule_through(plot, points)
    plot.over.append(Dots([plot.at(*point) for point in points], 5.5, "red"))
    for point, letter in zip(points, letters, strict=True):
        x, y = plot.at(*point)
        plot.over.append(Text(x + 11, y - 12, letter, 16, "red", maths=True))
    plot.under.append(plot.box(0, 0, edge, edge, Style("faint")))
    scene = plot.scene(f"The pattern {mesh.pattern} with the boxes {sorted(mesh.shaded)} hatched")
    return scene._replace(mesh=mesh)


class MeshBoxes(Figure):
    p = fields.typed(Permutation, _EXAMPLES[0], limit=10)
    step = fields.step(lambda self: max(0, len(self.candidates) - 1), restarts_with=("p",))

    @cached_property
    def candidates(self) -> list[Occurrence]:
        return list(occurrences(MU.pattern, self.p))

    def view(self) -> View:
        permutation, candidates, index = self.p, self.candidates, self.step
        plot, marks, title = Plot(permutation, unit=38), {}, "No 132"
        words = f"{permutation} has no 132 at all, so it avoids μ."
        if candidates:
            found = candidates[index]
            inside = intruders(MU, permutation, found)
            plot.shade_mesh(MU, found)
            rule_through(plot, list(zip(found.positions, found.values, strict=True)))
            marks = dict.fromkeys(inside, Mark("green"))
            marks |= {i: Mark("red", name) for i, name in zip(found.positions, "acb", strict=True)}
            verdict = "and the hatching is empty: an occurrence of μ"
            if inside:
                names = listed([permutation[i - 1] for i in inside])
                verdict = f"but the hatching holds {names}: not an occurrence of μ"
            real = sum(1 for _ in occurrences(MU, permutation))
            times = {0: "never occurs", 1: "occurs once"}.get(real, f"occurs {real} times")
            words = f"{listed(found.values)} form a 132, {verdict}. In all, μ {times}."
            title = f"The 132s: {index + 1} of {len(candidates)}"
        plot.rule().points(marks=marks)
        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            row(
                diagram(mesh_key_scene(MU, "acb"), "mu", title="The pattern μ"),
                diagram(plot.scene(f"Plot of {spoken(permutation)}. {words}"), "plot", title=title),
            ),
            sentence(words),
            row(controls(next_occurrence(index, len(candidates)))),
            announce=words,
            explore={"p": permutation},
        )


FIGURE = MeshBoxes
