"""γ or its inverse, a swap at a time, with the next triple drawn and every stage listed."""

from collections.abc import Sequence
from functools import cached_property
from typing import Self

from sigmastack.bijections.bijection import MapStep
from sigmastack.bijections.gamma import gamma
from sigmastack.objects.word import RGF
from sigmastack_site.paper.gamma.swap_scenes import swap_scene
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, stepper, switch
from sigmastack_site.toolkit.display import diagram, row, sentence, tokens
from sigmastack_site.toolkit.figure import Figure, View, edit
from sigmastack_site.toolkit.markup import Element, h
from sigmastack_site.toolkit.tables import scrolling_table

_WAYS = {"forwards": gamma, "backwards": gamma.inverse}
_AVOIDED = {"forwards": "12231", "backwards": "12321"}
_EXAMPLES = ("1234521433", "12321", "123454321", "12133221")


def _stages(stages: Sequence[Sequence[int]], steps: Sequence[MapStep], time: int) -> Element:
    triples = [*(step.read for step in steps), ()]
    body = [
        h(
            "tr.ss-spoiler" if t > time else "tr",
            h("th", t, scope="row"),
            h("td", tokens(stage, marked=triple)),
            h("td", ", ".join(map(str, triple)) or "none"),
            aria_current="step" if t == time else None,
        )
        for t, (stage, triple) in enumerate(zip(stages, triples, strict=True))
    ]
    return h("div.ss-stages", scrolling_table("Stages", ["t", "Word", "Triple at"], body))


class GammaSwaps(Figure):
    can_undo = False

    direction = fields.choice(
        "forwards", "Direction", {key: way.symbol for key, way in _WAYS.items()}
    )
    p = fields.refined(
        fields.typed(
            RGF, _EXAMPLES[0], lambda self: f"Word avoiding {_AVOIDED[self.direction]}", limit=12
        ),
        lambda word, self: _WAYS[self.direction]._direction.accepts.admit(word),
    )
    regions = fields.choice("hidden", "Empty regions", ("hidden", "shown"))
    step = fields.step(lambda self: len(self.steps), restarts_with=("p", "direction"))

    @cached_property
    def steps(self) -> list[MapStep]:
        return list(_WAYS[self.direction].steps(self.p))

    @edit
    def turn(self, direction: str) -> Self:
        """Go the other way from the far end, staying at the word on show."""
        if direction == self.direction:
            return self
        end = _WAYS[self.direction](self.p)
        return self.replace(direction=direction, p=end, step=len(self.steps) - self.step)

    def view(self) -> View:
        word, steps, time = self.p, self.steps, self.step
        forwards, hatched = self.direction == "forwards", self.regions == "shown"
        stages = [word, *(RGF(step.partial) for step in steps)]
        if time < len(steps):
            triple, told = steps[time].occurrence, steps[time].sentence
        else:
            triple, sought = None, "321" if forwards else "231 that starts with a repeat"
            symbol = _WAYS[self.direction].symbol
            told = f"There is no {sought}, so we stop: {symbol}({word}) = {stages[-1]}."
        starts = [RGF.of(text) if forwards else gamma(text) for text in _EXAMPLES]
        scene = swap_scene(stages[time], triple, hatched=hatched)
        return View(
            controls(
                field(self, "p"),
                switch(self, "direction", action="turn"),
            ),
            chips(self, {str(start): {"p": start} for start in starts}),
            row(diagram(scene, "swap", subject=stages[time]), _stages(stages, steps, time)),
            stepper(self),
            sentence(told),
            announce=told,
            explore={"from": "rgf_12231" if forwards else "rgf_12321", "p": word},
        )


FIGURE = GammaSwaps
