"""Lemma 5.16: a swap of γ, beside the swap of its inverse that undoes it."""

from functools import cached_property

from sigmastack.bijections import domains
from sigmastack.bijections.bijection import MapStep
from sigmastack.bijections.gamma import gamma
from sigmastack.errors import InputError
from sigmastack.objects.word import RGF
from sigmastack.sorting.narration import listed
from sigmastack_site.common.member_field import member_field
from sigmastack_site.paper.gamma.swap_scenes import swap_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, field, stepper
from sigmastack_site.toolkit.display import diagram, row, sentence
from sigmastack_site.toolkit.figure import Figure, View
from sigmastack_site.toolkit.markup import h


def _needs_a_swap(word: RGF, _: Figure) -> RGF:
    if gamma(word) == word:
        raise InputError(f"{word} has no 321, so γ makes no swap.", suggestion="12321")
    return word


class SwapAndBack(Figure):
    p = fields.refined(
        member_field(domains.R_12231, "1234521433", "Word avoiding 12231", limit=12), _needs_a_swap
    )
    step = fields.step(lambda self: len(self.steps) - 1, restarts_with=("p",))

    @cached_property
    def steps(self) -> list[MapStep]:
        return list(gamma.steps(self.p))

    def view(self) -> View:
        t, there = self.step, self.steps[self.step]
        before, after = RGF(self.steps[t - 1].partial if t else self.p), RGF(there.partial)
        back = list(gamma.inverse.steps(gamma(self.p)))[-1 - t]
        panels = [
            diagram(
                swap_scene(word, step.occurrence, hatched=False, size=280),
                name,
                title=["R", h("sup", f"({stage})"), f" = {word}: {triple}"],
                subject=word,
            )
            for word, step, name, stage, triple in (
                (before, there, "before", t, "rightmost 321 →"),
                (after, back, "after", t + 1, "← leftmost 2̃31"),
            )
        ]
        words = (
            f"γ swaps positions {listed(there.read[:2])} of {before}. "
            f"Its inverse swaps positions {listed(back.read[:2])} of {after}."
        )
        return View(
            controls(field(self, "p")), row(panels), stepper(self), sentence(words), announce=words
        )


FIGURE = SwapAndBack
