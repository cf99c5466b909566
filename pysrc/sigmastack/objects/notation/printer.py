"""Print objects as text, as LaTeX, and as input for Sage or Permuta. Every form reads back."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from sigmastack.objects.rows import in_a_row

#: By the name of a format. LaTeX is for maths mode, without the dollars.
Writers = dict[str, Callable[[Any], str]]


def _listed(values: Iterable[int]) -> str:
    return ", ".join(map(str, values))


def _row_text(values: Sequence[int]) -> str:
    return in_a_row(values) or "ε"


def _row_latex(values: Sequence[int]) -> str:
    return in_a_row(values).replace(" ", r"\,") or r"\varepsilon"


def _partition_text(blocks: Sequence[Sequence[int]]) -> str:
    within, between = ("", "–") if sum(map(len, blocks)) < 10 else (",", " – ")
    return between.join(within.join(map(str, block)) for block in blocks) or "∅"


def _set_latex(members: Iterable[object]) -> str:
    inside = ", ".join(map(str, members))
    return rf"\{{{inside}\}}" if inside else r"\emptyset"


def _path_latex(steps: Sequence[str]) -> str:
    return r"\,".join(step.replace("l", r"\ell_") for step in steps) or r"\varepsilon"


PERMUTATION: Writers = {
    "text": _row_text,
    "latex": _row_latex,
    "sage": lambda values: f"Permutation([{_listed(values)}])",
    "permuta": lambda values: f"Perm({tuple(value - 1 for value in values)})",
}
WORD: Writers = {
    "text": _row_text,
    "latex": _row_latex,
    "sage": lambda letters: f"[{_listed(letter - 1 for letter in letters)}]",
}
PARTITION: Writers = {
    "text": _partition_text,
    "latex": lambda blocks: _set_latex(map(_set_latex, blocks)),
    "sage": lambda blocks: f"SetPartition({list(map(list, blocks))})",
}
SUBSET: Writers = {
    "text": lambda positions: f"{{{_listed(positions)}}}" if positions else "∅",
    "latex": _set_latex,
    "sage": lambda positions: f"Set([{_listed(positions)}])",
}
DYCK_PATH: Writers = {
    "text": lambda steps: "".join(steps) or "ε",
    "latex": lambda steps: "".join(steps) or r"\varepsilon",
    "sage": lambda steps: f"DyckWord([{_listed(int(step == 'U') for step in steps)}])",
}
MOTZKIN_PATH: Writers = {
    "text": lambda steps: " ".join(steps).replace("l", "ℓ") or "ε",
    "latex": _path_latex,
}
