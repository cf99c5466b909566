"""A permutation in a machine, with all that the Explorer's panels ask about it."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

from sigmastack.bijections.atlas import images, origins
from sigmastack.drawing.run import MachineDrawing
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack.sorting.narration import obstacle, wrong_step
from sigmastack.sorting.proved_bases import ForbiddenOccurrence, forbidden_occurrence
from sigmastack_site.toolkit.markup import fingerprint

#: The image that every permutation has.
WORD = "rgf_12231"


class Subject:
    """Nothing is worked out until it is asked for, and then only once."""

    def __init__(self, machine: Machine, permutation: Permutation) -> None:
        self.machine, self.permutation = machine, permutation
        self._repr = f"Subject({fingerprint(repr((machine, permutation)))})"

    def __repr__(self) -> str:
        return self._repr

    @cached_property
    def drawing(self) -> MachineDrawing:
        return MachineDrawing(self.machine, self.permutation)

    @cached_property
    def grid(self) -> Grid:
        return Grid(self.permutation)

    @cached_property
    def wrong_step(self) -> int | None:
        """The first step that outputs an entry out of turn, or None if it is sorted."""
        return wrong_step(self.drawing.trace)

    @cached_property
    def obstacle(self) -> str | None:
        """Why it is not sorted, in words."""
        return obstacle(self.machine, self.permutation) if self.wrong_step else None

    @cached_property
    def forbidden(self) -> ForbiddenOccurrence | None:
        """A pattern that stops it from being sorted, if the machine's patterns are known."""
        return forbidden_occurrence(self.machine, self.permutation) if self.wrong_step else None

    @property
    def has_images(self) -> bool:
        """Whether the chain of bijections applies."""
        return self.machine == MACHINE_132 and not self.wrong_step

    @cached_property
    def images(self) -> dict[str, Any]:
        """By key, the permutation and each of its images that exists."""
        found = images(self.permutation) if self.has_images else {WORD: self.grid.word}
        return {"permutation": self.permutation, **found}

    @cached_property
    def first_pass(self) -> Permutation:
        return Permutation._unchecked(
            [step.value for step in self.drawing.trace if step.move == "transfer"]
        )

    def positions(self, values: Sequence[int]) -> list[int]:
        """Return where these values stand in the permutation."""
        return [self.drawing.positions[value] for value in values]

    def origins(self, key: str) -> Sequence[int]:
        """Return the position that each entry of an image stands for."""
        return range(1, len(self.permutation) + 1) if key == WORD else origins(key, self.images)


# Stepping reads the same input again and again.
subject_of = lru_cache(maxsize=3)(Subject)
