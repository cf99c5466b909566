"""The five maps from a sortable permutation to a subset and a Dyck path."""

from functools import partial

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.atlas import ATLAS, images, origins
from sigmastack.objects.word_positions import first_positions
from sigmastack_site.common.sortable import sortable_field
from sigmastack_site.paper.count.chain_rows import Stage, chain_rows_scene
from sigmastack_site.toolkit.controls import chips, controls, field
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LONGEST = 12

_EXAMPLES = ("63812457", "2413", "123456", "654321")


class WholeChain(Figure):
    p = sortable_field(_EXAMPLES[0], limit=_LONGEST)

    def view(self) -> View:
        permutation = self.p.permutation
        found = images(permutation)
        strips, swapped = found["rgf_12231"], found["rgf_12321"]
        subset, rest = alpha(swapped)
        kept = origins("rgf_1221", found)
        lowered = dict(zip(kept, found["rgf_1221"], strict=True))
        rows = [
            Stage("", ATLAS["permutation"].title, dict(enumerate(permutation, 1))),
            Stage("φ", ATLAS["rgf_12231"].title, dict(enumerate(strips, 1))),
            Stage("γ", ATLAS["rgf_12321"].title, dict(enumerate(swapped, 1)), subset),
            Stage("α", "No repeated ltr-maxima", dict(zip((1, *kept), rest, strict=True)), subset),
            Stage("lower", ATLAS["rgf_1221"].title, lowered, subset),
        ]
        # φ turns the ltr-minima into the first occurrences, which only γ can move.
        squares = [first_positions(strips)] * 2 + [first_positions(swapped)] * 3
        path = found["dyck"]
        draw = partial(chain_rows_scene, rows, squares, path, origins("dyck", found), subset)
        named = f"the path {path}" if path else "the empty path"
        told = f"{permutation} is the subset {subset} together with {named}."

        return View(
            controls(field(self, "p")),
            chips(self, {text: {"p": text} for text in _EXAMPLES}),
            both_widths(draw, "whole-chain"),
            sentence(told),
            announce=told,
            explore={"p": permutation},
        )


FIGURE = WholeChain
