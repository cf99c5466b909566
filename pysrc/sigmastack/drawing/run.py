"""Pictures of a machine's run, one for each step."""

from itertools import accumulate

from sigmastack.drawing.scene import Scene
from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine

#: What each move adds to the height of the first stack, and of the second.
_RISES = {"push": 1, "transfer": -1, "output": 0}, {"push": 0, "transfer": 1, "output": -1}


class MachineDrawing:
    """A run, with what its pictures share worked out once."""

    def __init__(self, machine: Machine, permutation: Permutation) -> None:
        self.trace = machine.trace(permutation)
        self.positions = {value: position for position, value in enumerate(permutation, 1)}
        patterns = ", ".join(map(str, machine.patterns))
        self.rule = f"avoids {patterns if len(patterns) <= 8 else 'σ'}"
        moves = [step.move for step in self.trace]
        self.depth = max(
            max(accumulate(map(rise.__getitem__, moves), initial=0)) for rise in _RISES
        )

    def scene(
        self,
        time: int,
        *,
        narrow: bool = False,
        room: tuple[int, int] | None = None,
        marked: tuple[int, ...] | None = None,
    ) -> Scene:
        """The machine after `time` steps, with the last move shown.

        The `marked` entries stand out. By default they are those that forced the move.
        """
        state = self.trace.state(time)
        step = self.trace[time - 1] if time else None
        return stacks_scene(
            state.input,
            [
                Stack("first stack", self.rule, state.first),
                Stack("second stack", "avoids 21", state.second),
            ],
            state.output,
            depth=self.depth,
            positions=self.positions,
            moved=step.value if step else None,
            blocking=marked or (step.blocker if step else ()),
            narrow=narrow,
            room=room,
        )
