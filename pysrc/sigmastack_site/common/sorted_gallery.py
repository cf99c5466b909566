"""Every permutation of one length: those that are sorted, and the pattern that stops the rest."""

from functools import partial

from sigmastack.drawing.gallery import gallery_scene, verdict_tile
from sigmastack.families.permutations import permutations_avoiding
from sigmastack.objects.patterns import MU, find
from sigmastack.objects.permutation import Permutation
from sigmastack.occurrence import Occurrence
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, switch
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LENGTHS = {str(n): f"Length {n}" for n in (3, 4, 5)}
_ONE_STACK = Machine("21")


def _forbidden(permutation: Permutation, one_stack: bool) -> Occurrence | None:
    if one_stack:
        return find("231", permutation)
    return find("2314", permutation) or find(MU, permutation)


class SortedGallery(Figure):
    n = fields.choice("4", "Length", _LENGTHS)
    device = fields.choice("one", "Device", ("one", "132"))

    def view(self) -> View:
        length, one_stack = int(self.n), self.device == "one"
        flaws = {p: _forbidden(p, one_stack) for p in sorted(permutations_avoiding().list(length))}
        # Counted by running the device, so that the sentence compares two separate computations.
        run = _ONE_STACK.first_pass if one_stack else MACHINE_132.output
        total = sum(list(run(p)) == sorted(p) for p in flaws)
        names = [flaw.pattern for flaw in flaws.values() if flaw]
        rest = f"{len(names)} {'contains' if len(names) == 1 else 'contain'} 231"
        if not one_stack:
            rest = f"2314 occurs in {names.count('2314')}, and μ in {names.count('μ')} more"
        device = "One stack" if one_stack else "The 132-machine"
        words = f"{device} sorts {total} of these {len(flaws)} permutations; {rest}."
        tiles = [verdict_tile(p, f, 64 if length < 5 else 52) for p, f in flaws.items()]
        unsorted = ", ".join(str(p) for p, flaw in flaws.items() if flaw)
        description = f"The permutations of length {length}. These are not sorted: {unsorted}"
        return View(
            controls(switch(self, "n")),
            both_widths(partial(gallery_scene, tiles, description), "gallery"),
            sentence(words),
            announce=words,
        )


FIGURE = SortedGallery
