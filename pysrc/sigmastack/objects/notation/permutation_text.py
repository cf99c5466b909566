"""Read permutations: one-line notation from 1 or from 0, two-line notation, and cycles."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import chain, islice

from sigmastack.errors import InputError, excerpt
from sigmastack.objects.notation import entries
from sigmastack.objects.notation.brackets import groups, layers
from sigmastack.objects.notation.notes import Doubt, together
from sigmastack.objects.rows import in_a_row, is_arrangement, quoted

CONSTRUCTORS = frozenset(
    {"Permutation", "Perm", "PermList", "Cycles", "PermutationGroupElement", "Grid"}
)
NOT_A_CYCLE = Doubt("Read as one-line notation, not as a cycle.")
_CYCLE_CONSTRUCTORS = frozenset({"Cycles", "PermutationGroupElement"})
# Cleaning writes SymPy's LaTeX as a call of the last name.
_SYMPY_CALL = r"(?:\w+\.)*(Permutation|Cycle|SymPy)((?:\(\d++(?:, *+\d++)*+\))++)"
_SYMPY_SIZED = r"Permutation\(\[([\d, ]*+)\], *size *= *(\d{1,18})\)"


def read_permutation(text: str, limit: int) -> tuple[Sequence[int], str]:
    """Return the permutation that cleaned text stands for, and a note on how it was read.

    >>> read_permutation("(1,2)(3,4)", limit=10)
    ([2, 1, 4, 3], 'Read as cycles.')
    """
    around = list(layers(text, CONSTRUCTORS))
    for call in (text, *(layer.inside for layer in around)):
        if call.endswith(")") and (from_sympy := _from_sympy(call, limit)):
            return from_sympy
    body = around[-1].inside if around else text
    names = {layer.name for layer in around}
    brackets = "".join(layer.bracket for layer in around if not layer.name)
    if body in entries.EMPTY:
        return [], ""
    if "Cycles" in names:
        return _read_cycles(groups(body, "{") or [body], limit)
    if cycles := groups(body, "("):
        return _from_groups(cycles, limit)
    if two_line := _from_two_rows(body, limit):
        return two_line, "Read as two-line notation."
    # Sage lists cycles as [(1, 2, 3)].
    if brackets.endswith("(") and (brackets == "[(" or names & _CYCLE_CONSTRUCTORS):
        permutation, note = _read_cycles([body], limit)
        return permutation, Doubt(note) if names == {""} else note
    if brackets.endswith("(") and names == {""}:
        return _from_round_brackets(body, limit)
    permutation, note = _from_one_line(body, limit)
    if "Permutation" in names and around[-1].bracket == "(" and "," in body:
        note = together(NOT_A_CYCLE, note)  # Sage and SymPy would read it as a cycle
    return permutation, note


def _from_sympy(text: str, limit: int) -> tuple[Sequence[int], str] | None:
    """Bare arguments are SymPy's cycles, which count from 0 whether or not they mention it."""
    if sized := re.fullmatch(_SYMPY_SIZED, text):
        entries.check_size(size := int(sized[2]), limit)
        values = entries.numbers(entries.split(sized[1]), limit)
        return entries.from_one([*values, *range(len(values), size)])
    if listed := re.fullmatch(r"Permutation\(\[(\[[\d, \[\]]*\])\]\)", text):
        text = "Permutation" + "".join(f"({cycle})" for cycle in groups(listed[1], "[") or ())
    if not (call := re.fullmatch(_SYMPY_CALL, text)):
        return None
    contents = groups(call[2], "(") or []
    rows = [entries.numbers(entries.split(content), limit) for content in contents]
    digits = list(map(int, contents[0])) if len(rows) == len(rows[0]) == 1 else []
    spells_one = len(digits) > 1 and is_arrangement(digits, 0 if 0 in digits else 1)
    if spells_one and len(digits) > 2:
        permutation, note = entries.from_one(digits)
        return permutation, together(NOT_A_CYCLE, note)
    note = "Read as SymPy's cycles, which count from 0."
    as_printed = all(row[0] == min(row) for row in rows)
    if spells_one or not as_printed or (call[1] == "SymPy" and min(map(min, rows))):
        note = Doubt(note)
    return from_cycles(rows, 1, limit), note


def _from_one_line(text: str, limit: int) -> tuple[Sequence[int], str]:
    values = entries.sequence(text, limit)
    if len(values) > 9 and entries.is_compact(text) and not is_arrangement(values, start=0):
        raise InputError(
            f"“{excerpt(text)}” has more than nine digits. "
            "Entries past 9 need separators, such as spaces or commas."
        )
    return entries.from_one(values)


def _from_two_rows(text: str, limit: int) -> list[int] | None:
    rows = text.split("\n", 2)
    if len(rows) != 2:
        return None
    top, bottom = map(entries.split, rows)
    if (len(top) < 2 and top not in (["0"], ["1"])) or sorted(top) != sorted(bottom):
        return None
    places, values = (entries.from_one(entries.numbers(row, limit))[0] for row in (top, bottom))
    return entries.by_position(places, values)


def _from_round_brackets(text: str, limit: int) -> tuple[Sequence[int], str]:
    """Decide between a tuple and a single cycle."""
    values = entries.sequence(text, limit)
    start = 0 if 0 in values else 1
    if not is_arrangement(values, start):
        # Python puts a space after every comma; GAP and Sage, in a cycle, do not.
        spaced_like_tuple = 0 < text.count(",") == text.count(", ")
        if not spaced_like_tuple and 1 < len(values) == len(set(values)):
            return _read_cycles([text], limit)
    permutation, note = _from_one_line(text, limit)
    # A cycle is written from its least entry or, by Permuta, from 0 and its greatest.
    if "," not in text and len(values) > 1 and values[0] in (start, start or len(values) - 1):
        cycle, _ = _read_cycles([text], limit)
        if cycle != list(permutation):
            raise InputError(
                f"“({excerpt(text)})” could be {excerpt(in_a_row(permutation))} in one-line "
                f"notation or a cycle, which is {excerpt(in_a_row(cycle))}. Write the one you "
                "mean, without brackets.",
                suggestion=in_a_row(permutation),
            )
    return permutation, together(NOT_A_CYCLE, note)


def _from_groups(contents: list[str], limit: int) -> tuple[Sequence[int], str]:
    """Decide between cycles and entries that each have their own brackets."""
    if all(map(entries.is_digits, contents)):
        values = entries.numbers(contents, limit)
        # Written without separators, cycles have at most ten entries between them.
        too_long_for_cycles = sum(map(len, contents)) > 10
        if too_long_for_cycles or is_arrangement(values, 0) or is_arrangement(values, 1):
            permutation, note = entries.from_one(values)
            reading = "Each bracket was read as one entry."  # as Permuta prints, from 0
            return permutation, together(reading if note else Doubt(reading), note)
    return _read_cycles(contents, limit)


def _read_cycles(contents: list[str], limit: int) -> tuple[Sequence[int], str]:
    rows = [entries.split(content) for content in contents]
    if max(map(len, rows)) == 1 and sum(map(len, contents)) <= 10:
        rows = [list(row[0]) if entries.is_digits(row[0]) else row for row in rows if row]
    moved = iter(entries.numbers(list(chain.from_iterable(rows)), limit))
    cycles = [list(islice(moved, len(row))) for row in rows]
    from_zero = any(0 in cycle for cycle in cycles)
    images = from_cycles(cycles, int(from_zero), limit)
    note = "Read as cycles." if len(rows) > 1 else "Read as a cycle."
    if from_zero:
        return images, together(note, entries.ZERO_BASED)
    if "," not in "".join(contents) and all(contents):  # as SymPy prints one that fixes 0
        return images, together(note, Doubt("The entries count from 1, not from 0 as in SymPy."))
    return images, note


def from_cycles(cycles: Sequence[Sequence[int]], shift: int, limit: int) -> list[int]:
    """The permutation that has these cycles, once `shift` is added to their entries."""
    moved = list(chain.from_iterable(cycles))
    if len(set(moved)) < len(moved):
        repeated = next(value for value, count in Counter(moved).items() if count > 1)
        raise InputError(
            f"{quoted(repeated)} is repeated. Cycles must not share or repeat an entry."
        )
    if (least := min(moved, default=1)) < 0:
        raise InputError(f"{quoted(least)} is negative.")
    length = max(moved, default=0) + shift
    entries.check_size(length, limit)
    images = list(range(1, length + 1))
    for cycle in cycles:
        for index, value in enumerate(cycle):
            images[cycle[index - 1] + shift - 1] = value + shift
    return images
