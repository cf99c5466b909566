"""Dyck paths and labelled Motzkin paths."""

from collections.abc import Iterable
from itertools import accumulate
from typing import Any, ClassVar, Self

from sigmastack.errors import InputError
from sigmastack.objects.base import DEFAULT_LIMIT, Combinatorial
from sigmastack.objects.notation import printer
from sigmastack.objects.rows import as_tuple, quoted

RISE = {"U": 1, "D": -1, "l0": 0, "l1": 0, "l2": 0}


class LatticePath(Combinatorial[str]):
    """Steps that start and end on the axis and never go below it."""

    __slots__ = ()
    _steps: ClassVar[tuple[str, ...]]

    @classmethod
    def _from_entries(cls, entries: tuple[Any, ...]) -> Self:
        for position, step in enumerate(entries, 1):
            if not isinstance(step, str) and (isinstance(step, Iterable) or step not in (1, 0, -1)):
                raise cls._not_a_step(position, step)
        if set(entries).issubset(cls._steps):
            return cls._unchecked(cls._validated(entries))
        # Steps in another notation, such as 1 and 0.
        steps = (step if isinstance(step, str) else str(int(step)) for step in entries)
        return cls.parse(" ".join(steps), limit=max(DEFAULT_LIMIT, len(entries)))

    @classmethod
    def _not_a_step(cls, position: int, step: object) -> InputError:
        choices = f"{', '.join(cls._steps[:-1])} or {cls._steps[-1]}"
        return InputError(f"Step {position} is {quoted(step)}; use {choices}.")

    @classmethod
    def _validated(cls, entries: Iterable[Any]) -> tuple[str, ...]:
        steps = as_tuple(entries)
        height = 0
        for position, step in enumerate(steps, 1):
            if not isinstance(step, str) or step not in cls._steps:
                raise cls._not_a_step(position, step)
            if step == "l2" and height == 0:
                raise InputError(f"Step {position} is ℓ₂, which is not allowed on the axis.")
            height += RISE[step]
            if height < 0:
                raise InputError(f"Step {position} goes below the axis.")
        if height:
            raise InputError(f"The path ends at height {height}, not on the axis.")
        return tuple(map(str, steps))

    @property
    def heights(self) -> tuple[int, ...]:
        """The height at the start and after each step.

        >>> DyckPath("UUDD").heights
        (0, 1, 2, 1, 0)
        """
        return tuple(accumulate(map(RISE.__getitem__, self), initial=0))


class DyckPath(LatticePath):
    """A path of up steps `"U"` and down steps `"D"`.

    >>> list(DyckPath("UD"))
    ['U', 'D']
    """

    __slots__ = ()
    _steps = ("U", "D")
    _writers = printer.DYCK_PATH
    _keys = "dyck|dyckpath"

    @staticmethod
    def _reader(text: str, limit: int) -> tuple[Iterable[Any], str]:
        from sigmastack.objects.notation import path_text  # Imported on use, to shorten start-up.

        return path_text.read_dyck_path(text, limit)


class MotzkinPath(LatticePath):
    """A path that also has level steps: `"l0"`, `"l1"` and, above the axis, `"l2"`.

    >>> MotzkinPath(["U", "l2", "D"]).heights
    (0, 1, 1, 0)
    """

    __slots__ = ()
    formats = ("text", "latex")
    _steps = tuple(RISE)
    _writers = printer.MOTZKIN_PATH
    _keys = "motzkin|motzkinpath"

    @staticmethod
    def _reader(text: str, limit: int) -> tuple[Iterable[Any], str]:
        from sigmastack.objects.notation import path_text  # Imported on use, to shorten start-up.

        return path_text.read_motzkin_path(text, limit)
