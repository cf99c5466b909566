"""Exercises on the moves of the 132-machine."""

import re
from collections.abc import Collection

from sigmastack.drawing.scene import Scene
from sigmastack.drawing.stacks import Stack, stacks_scene
from sigmastack.errors import InputError, excerpt
from sigmastack.exercises.answers import bare, read_object
from sigmastack.exercises.dice import Dice
from sigmastack.exercises.exercise import Exercise, Reason, Solution
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import listed, spaced
from sigmastack.sorting.trace import Step

_LENGTH = 6
#: In the machine's order of preference.
_MOVES = ("push", "transfer", "output")
_MOVE_WORDS = (r"push", r"pass|transfer", r"out(?:put)?")


def _refusal(blocker: tuple[int, ...]) -> str:
    return (
        f"{blocker[0]} cannot be pushed: the first stack would hold {spaced(blocker)} "
        "from the top down, which is a 132."
    )


class NextMove(Exercise[int]):
    """An answer is the move's place in the machine's order of preference."""

    kind, title, form = "next-move", "Predict the next move", "push, pass on or output"
    choices = ("push", "pass on", "output")

    def draw(self, dice: Dice) -> None:
        self._move = dice.below(3)
        self.subject = permutation = dice.permutation(_LENGTH, self._times)
        trace, time = MACHINE_132.trace(permutation), dice.choice(self._times(permutation))
        self._state = trace.state(time)
        self._blocker = next(step.blocker for step in trace[time:] if step.move != "output")
        self.question = (
            f"The 132-machine is partway through {permutation}. "
            "Is its next move to push, to pass on or to output?"
        )

    def _times(self, permutation: Permutation) -> list[int]:
        """Return when the move is made although each of the three has an entry to take."""
        trace = MACHINE_132.trace(permutation)
        due = (time for time, step in enumerate(trace) if step.move == _MOVES[self._move])
        return [t for t in due if (at := trace.state(t)).input and at.first[1:] and at.second]

    def _scene(self, ringed: Collection[int] = (), moved: int | None = None) -> Scene:
        waiting, first, second, output = self._state
        stacks = [
            Stack("first stack", "avoids 132", first),
            Stack("second stack", "avoids 21", second),
        ]
        positions = {value: i for i, value in enumerate(self.subject, 1)}
        return stacks_scene(
            waiting,
            stacks,
            output,
            depth=4,
            positions=positions,
            moved=moved,
            blocking=ringed,
            narrow=True,
        )

    def picture(self, draft: str = "") -> Scene:
        return self._scene()

    def _taken(self, move: int) -> int:
        return (self._state.input[0], self._state.first[-1], self._state.second[-1])[move]

    def read(self, text: str) -> int:
        answer = bare(text).lower()
        named = [i for i, word in enumerate(_MOVE_WORDS) if re.match(rf"(?:{word})\b", answer)]
        if not named or not re.fullmatch(r"[a-z]+(?: +(?:on|the|[0-9]))*", answer):
            raise InputError(f"“{excerpt(text)}” is not a move. Write push, pass on or output.")
        taken = self._taken(named[0])
        if set(re.findall("[0-9]", answer)) - {str(taken)}:
            raise InputError(f"The only entry that this move could take is {taken}.")
        return named[0]

    def _why(self, move: int) -> Reason:
        """Return why a move that is tried is made, or is refused."""
        taken, top = self._taken(move), self._state.second[-1]
        if move < self._move:
            if move == 0:
                return Reason(_refusal(self._blocker), self._scene(self._blocker))
            told = f"{taken} cannot be passed on: it would lie on {top}, and that is a 21."
            return Reason(told, self._scene((taken, top)))
        told = (
            f"{taken} can be pushed: it makes no 132 in the first stack, read from the top down.",
            f"{taken} can be passed on: it is smaller than {top}, so it makes no 21.",
            f"Only one move is left, and {taken} goes to the output.",
        )[move]
        return Reason(told, self._scene(moved=taken))

    def fault(self, answer: int) -> Reason | None:
        if answer > self._move:
            return self._why(self._move).after("The machine tries another move first.")
        return self._why(answer) if answer < self._move else None

    def solution(self) -> Solution:
        tried = [self._why(move) for move in range(self._move + 1)]
        steps = ["Try the moves in order: push, pass on, output.", *(each.text for each in tried)]
        picture = self._scene(self._blocker, self._taken(self._move))
        return Solution(self.choices[self._move], steps, picture)


class FirstPass(Exercise[Permutation]):
    kind, title, form = "first-pass", "Compute a first pass", "a permutation"

    def draw(self, dice: Dice) -> None:
        def forced_pops(permutation: Permutation) -> int:
            trace = MACHINE_132.trace(permutation)
            return sum(step.move == "transfer" and bool(step.blocker) for step in trace)

        self.subject = dice.permutation(_LENGTH, lambda p: forced_pops(p) == 2)
        self._moves = [step for step in MACHINE_132.trace(self.subject) if step.move != "output"]
        self._pops = [time for time, step in enumerate(self._moves) if step.move == "transfer"]
        self.question = (
            f"Send {self.subject} through a stack that avoids 132. "
            "In what order do the entries leave it?"
        )

    def _scene(self, time: int, step: Step | None = None) -> Scene:
        gone = [each.value for each in self._moves[:time] if each.move == "transfer"]
        read = time - len(gone)
        held = [value for value in self.subject[:read] if value not in gone]
        return stacks_scene(
            self.subject[read:],
            [Stack("first stack", "avoids 132", held)],
            gone,
            depth=_LENGTH - 1,
            positions={value: i for i, value in enumerate(self.subject, 1)},
            moved=step.value if step else None,
            blocking=step.blocker if step else (),
        )

    def picture(self, draft: str = "") -> Scene:
        return self._scene(0)

    def read(self, text: str) -> Permutation:
        return read_object(Permutation, text)

    def fault(self, answer: Permutation) -> Reason | None:
        if len(answer) != _LENGTH:
            told = f"All {_LENGTH} entries leave the stack, and your answer has {len(answer)}."
            return Reason(told, self.picture())
        for place, (given, time) in enumerate(zip(answer, self._pops, strict=True)):
            if given != (step := self._moves[time]).value:
                slip = f"After {spaced(answer[:place])}, the next" if place else "The first"
                cause = _refusal(step.blocker) if step.blocker else "the input is used up."
                told = f"{slip} to leave is not {given}. Here {cause} So the top entry leaves."
                return Reason(told, self._scene(time, step))
        return None

    def solution(self) -> Solution:
        steps, start = [], 0
        for time in self._pops:
            step, pushed = self._moves[time], [each.value for each in self._moves[start:time]]
            pushes, start = f"Push {listed(pushed)}. " if pushed else "", time + 1
            if not step.blocker:
                rest = spaced([each.value for each in self._moves[time:]])
                steps.append(f"{pushes}The input is used up, so pop what is left: {rest}.")
                break
            steps.append(f"{pushes}Now {_refusal(step.blocker)} Pop {step.value}.")
        result = MACHINE_132.first_pass(self.subject)
        return Solution(str(result), steps, self._scene(len(self._moves)))
