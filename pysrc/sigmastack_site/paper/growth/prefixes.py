"""Every prefix of a permutation, with the machine's verdict on it."""

from functools import partial

from sigmastack.drawing.gallery import gallery_scene, verdict_tile
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.rows import standardise
from sigmastack.sorting.machine import MACHINE_132
from sigmastack_site.common.mistakes import preferred_occurrence
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View


class Prefixes(Figure):
    p = fields.typed(Permutation, "34152", limit=9)

    def view(self) -> View:
        permutation = self.p
        lengths = range(1, len(permutation) + 1)
        prefixes = [Permutation(standardise(permutation[:n])) for n in lengths]
        first = next((prefix for prefix in prefixes if not MACHINE_132.sorts(prefix)), None)
        text = "Every prefix is sortable."
        if first and (found := preferred_occurrence(first, ())):
            text = f"Entry number {len(first)} completes a {found.pattern}."
        tiles = [verdict_tile(each, preferred_occurrence(each, ()), 92) for each in prefixes]
        draw = partial(gallery_scene, tiles, f"Prefixes of {permutation}. {text}")
        examples = {example: {"p": example} for example in ("3142", "24315", "63812457")}
        return View(
            controls(field(self, "p"), chips(self, examples)),
            both_widths(draw, "prefixes"),
            sentence(text),
            announce=text,
            explore={"p": permutation},
        )


FIGURE = Prefixes
