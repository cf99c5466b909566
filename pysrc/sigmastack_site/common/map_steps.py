"""Any of the library's maps, a step at a time, in either direction.

`map` is its name in the library, with `.inverse` for the way back. `p` is what it is applied to,
with `subset` where it takes a pair. `examples` offers inputs for the map that `examples_for` names
(by default the forward one), separated by semicolons.
"""

from collections.abc import Collection, Sequence
from functools import cached_property
from typing import Any, Self

from sigmastack.bijections.atlas import ATLAS, STARTING_KEYS
from sigmastack.bijections.bijection import Bijection, MapStep
from sigmastack.bijections.split import Split
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.unfinished import unfinished_scene
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import chips, controls, field, stepper, switch
from sigmastack_site.toolkit.display import diagram, facts, sentence, tokens, with_subscripts
from sigmastack_site.toolkit.figure import Field, Figure, Patch, View, edit
from sigmastack_site.toolkit.markup import Child, Element, h

_MAPS: dict[str, Bijection[Any, Any]] = {
    way.name: way for node in ATLAS.values() for step in node.maps for way in (step, step.inverse)
}
_NOUNS = {
    Permutation: "Permutation",
    RGF: "Word",
    Split: "Word",
    SetPartition: "Set partition",
    DyckPath: "Dyck path",
    MotzkinPath: "Motzkin path",
}
_MOST_ENTRIES = 16


def _card(
    name: str,
    title: str,
    entries: Sequence[Any],
    finished: Any,
    marked: Collection[int],
    colour: Colour,
) -> Element:
    if isinstance(finished, SetPartition):
        texts = [",".join(map(str, block)) for block in entries]
    else:
        texts = [str(item or "·") for item in entries]
    scene = unfinished_scene(entries, finished, marked, colour)
    written = tokens(texts, marked=marked)
    return h(f"div.ss-card.ss-marks-{colour}", diagram(scene, name, title=title), written)


def _cards(source: Any, image: Any, done: Sequence[MapStep], *, swaps: bool) -> Element:
    source, image = (side.word if isinstance(side, Split) else side for side in (source, image))
    start = MapStep("", "", source if swaps else ())
    before, step = [start, start, *done][-2:]
    if swaps:
        return h(
            "div.ss-cards",
            _card("source", "Before this swap", before.partial, source, step.read, "red"),
            _card("result", "After it", step.partial, image, step.written, "green"),
        )
    read, written = _NOUNS[type(source)], _NOUNS[type(image)]
    return h(
        "div.ss-cards",
        _card("source", f"{read}, being read", source, source, step.read, "orange"),
        _card("result", f"{written}, being written", step.partial, image, step.written, "green"),
    )


def _explore(bijection: Bijection[Any, Any], source: Any) -> Patch | None:
    if bijection.name == "phi":
        return {"p": source}
    name = bijection._direction.accepts.name
    key = next((key for key in STARTING_KEYS if ATLAS[key].set_name == name), None)
    return {"from": key, "p": source} if key else None


class MapSteps(Figure):
    can_undo = False

    map = fields.choice("psi", "Direction", lambda self: self.directions)
    p: Field[Any] = fields.refined(
        fields.typed(
            lambda self: RGF if self.kind is Split else self.kind,
            "112342245",
            lambda self: _NOUNS[self.kind],
            limit=lambda self: _MOST_ENTRIES * (2 if self.kind is DyckPath else 1),
        ),
        lambda member, self: self.bijection._direction.accepts.admit(
            Split(self.subset, member) if self.kind is Split else member
        ),
    )
    subset = fields.typed(Subset, "", "Positions", limit=_MOST_ENTRIES // 2)
    step = fields.step(
        lambda self: len(self.steps),
        start=lambda self: len(self.steps),
        restarts_with=("map", "p", "subset"),
    )
    examples = fields.text()
    examples_for = fields.text()

    @property
    def directions(self) -> dict[str, str]:
        """The name and label of the map and of its inverse."""
        forwards = _MAPS.get(self.texts["map"].removesuffix(".inverse"), _MAPS["psi"])
        ways = forwards, forwards.inverse
        # A name in words takes no superscript.
        labels = ["Forwards", "Backwards"] if len(forwards.symbol) > 1 else [w.symbol for w in ways]
        return {way.name: label for way, label in zip(ways, labels, strict=True)}

    @property
    def bijection(self) -> Bijection[Any, Any]:
        return _MAPS[self.map]

    @property
    def kind(self) -> Any:
        return self.bijection._direction.accepts.kind

    @cached_property
    def steps(self) -> list[MapStep]:
        return list(self.bijection.steps(self.p))

    def page_name(self) -> str:
        return self.map.replace("_", "-").replace(".", "-")

    @edit
    def turn(self, _: str = "") -> Self:
        """Go back across the map, starting from the present result."""
        image = self.bijection(self.p)
        subset, member = image if isinstance(image, Split) else ("", image)
        return self.replace(map=self.bijection.inverse.name, p=member, subset=subset)

    def _examples(self) -> Child:
        name = self.examples_for or next(iter(self.directions))
        texts = [text.strip() for text in self.examples.split(";") if text.strip()]
        return chips(self, {text: {"map": name, "p": text} for text in texts}) if texts else None

    def view(self) -> View:
        bijection, source, steps, time = self.bijection, self.p, self.steps, self.step
        image = bijection(source)
        shown = with_subscripts(
            f"{image.word} with {image.positions}" if isinstance(image, Split) else str(image)
        )
        if time:
            told = steps[time - 1].sentence
        else:
            told = (
                "Step forwards to begin." if steps else "There is nothing to do: no step is needed."
            )
        return View(
            controls(
                field(self, "p"),
                field(self, "subset") if isinstance(source, Split) else None,
                switch(self, "map", action="turn"),
            ),
            self._examples(),
            _cards(source, image, steps[:time], swaps=bijection.name.startswith("gamma")),
            stepper(self),
            sentence(told),
            h("div.ss-spoiler" if time < len(steps) else "div", facts([("Final result", shown)])),
            announce=told if self.texts["step"] else f"The result is {shown}.",
            explore=_explore(bijection, source),
        )


FIGURE = MapSteps
