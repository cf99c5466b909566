"""What every exercise offers, and the two forms of answer that several kinds share."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any, ClassVar, NamedTuple

from sigmastack.drawing.scene import Scene
from sigmastack.errors import InputError
from sigmastack.exercises.answers import read_letters, read_row
from sigmastack.exercises.dice import Dice
from sigmastack.objects.rows import in_a_row
from sigmastack.sorting.narration import spaced


class Reason(NamedTuple):
    """A sentence or two, and the picture that they speak of."""

    text: str
    picture: Scene

    def after(self, opening: str) -> Reason:
        """Return the same reason with a sentence in front."""
        return self._replace(text=f"{opening} {self.text}")


class Solution(NamedTuple):
    """A right answer as it would be typed, and the way to it."""

    answer: str
    steps: Sequence[str]
    picture: Scene


class Exercise[Answer](ABC):
    """One instance of a kind of exercise."""

    kind: ClassVar[str]
    title: ClassVar[str]
    #: What an answer looks like, in a few words.
    form: ClassVar[str]
    #: Every possible answer, if there are only a few.
    choices: ClassVar[tuple[str, ...]] = ()
    #: The symbols that an answer is spelt with, if they are not digits.
    symbols: ClassVar[tuple[str, ...]] = ()

    #: The entries of the object that is asked about.
    subject: Sequence[Any]
    question: str
    #: If an answer is a set of points in the picture, the number for each, by its position.
    points: Mapping[int, int] = {}

    def __init__(self, seed: int) -> None:
        self.draw(Dice(self.kind, seed))

    @abstractmethod
    def draw(self, dice: Dice) -> None:
        """Choose the subject, and word the question."""

    @abstractmethod
    def picture(self, draft: str = "") -> Scene:
        """Return the question's picture. It may show a draft answer, but never judges it."""

    @abstractmethod
    def read(self, text: str) -> Answer:
        """Return the answer that a text stands for. Raise `InputError` if it is unreadable."""

    @abstractmethod
    def fault(self, answer: Answer) -> Reason | None:
        """Return why an answer is wrong, or None if it is right."""

    @abstractmethod
    def solution(self) -> Solution:
        """Return a worked solution."""

    def chosen(self, draft: str) -> list[int]:
        """Return the positions of the points that a draft names."""
        try:
            named = read_row(draft)
        except InputError:
            return []
        return [position for position, number in self.points.items() if number in named]


class SetExercise(Exercise[frozenset[int]]):
    """The answer is the set of those `candidates` that are `members`."""

    #: What a candidate is called.
    noun: ClassVar[str]
    candidates: Sequence[int]
    members: Sequence[int]

    @abstractmethod
    def why(self, candidate: int) -> Reason:
        """Return why a candidate is a member, or why it is not."""

    @abstractmethod
    def solved_picture(self) -> Scene:
        """Return the picture with the members shown."""

    def read(self, text: str) -> frozenset[int]:
        return frozenset(read_row(text))

    def fault(self, answer: frozenset[int]) -> Reason | None:
        if strangers := answer.difference(self.candidates):
            return Reason(f"There is no {self.noun} {min(strangers)} to choose.", self.picture())
        for candidate in self.candidates:
            if candidate in answer and candidate not in self.members:
                return self.why(candidate)
        missing = [member for member in self.members if member not in answer]
        return self.why(missing[0]).after("Your list is not complete.") if missing else None

    def solution(self) -> Solution:
        steps = [self.why(candidate).text for candidate in self.candidates]
        return Solution(spaced(self.members), steps, self.solved_picture())


class WordExercise(Exercise[tuple[int, ...]]):
    """The answer is one word, the `result`."""

    form = "a word"
    result: Sequence[int]

    @abstractmethod
    def why(self, position: int) -> Reason:
        """Return where this letter of the result comes from."""

    @abstractmethod
    def solved_picture(self) -> Scene:
        """Return a picture of the result."""

    def read(self, text: str) -> tuple[int, ...]:
        return read_letters(text)

    def fault(self, answer: tuple[int, ...]) -> Reason | None:
        for position, (given, due) in enumerate(zip_longest(answer, self.result), 1):
            if due is None:
                slip = f"Your word should end after {position - 1} letters, with this one."
                return self.why(position - 1).after(slip)
            if given != due:
                slip = "missing" if given is None else "wrong"
                return self.why(position).after(f"Position {position} of your word is {slip}.")
        return None

    def solution(self) -> Solution:
        steps = [self.why(position).text for position in range(1, len(self.result) + 1)]
        return Solution(in_a_row(self.result), steps, self.solved_picture())
