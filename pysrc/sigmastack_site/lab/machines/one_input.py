"""What becomes of one permutation: its orbit, its preimages, and its run in six machines."""

from collections.abc import Mapping
from functools import partial
from itertools import islice, permutations

from sigmastack.drawing.gallery import gallery_scene
from sigmastack.drawing.palette import Colour
from sigmastack.drawing.plot import Mark, Plot, spoken
from sigmastack.drawing.scene import Scene, Text
from sigmastack.objects.patterns import find
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import Machine
from sigmastack.sorting.narration import verdict
from sigmastack_site.lab.machines.input_buttons import input_buttons
from sigmastack_site.toolkit.display import both_widths
from sigmastack_site.toolkit.markup import Child, h, part
from sigmastack_site.toolkit.tables import Cell, table

_LONGEST_ORBIT = 60
_LONGEST_IMAGE = 12
_MOST_PREIMAGES = 60
_SIX = {name: Machine(name) for name in map("".join, permutations("123"))}


def first_passes_scene(
    permutation: Permutation, passes: Mapping[str, Permutation], *, narrow: bool = False
) -> Scene:
    """A plot of each machine's first pass, with a 231 joined up where it has one."""
    positions = {value: position for position, value in enumerate(permutation, 1)}
    tiles = []
    for name, first_pass in passes.items():
        plot = Plot(first_pass, size=160 if narrow else 186, unit=80, margins=(26, 2, 4, 2)).rule()
        occurrence = find("231", first_pass)
        joined = occurrence.positions if occurrence else ()
        plot.join(joined)
        origins = [positions[value] for value in first_pass]
        plot.points(marks=dict.fromkeys(joined, Mark()), origins=origins)
        words = "does not sort it" if occurrence else "sorts it"
        colour: Colour = "red" if occurrence else "green"
        right, _ = plot.at(plot.columns + 1, 0)
        plot.over += [
            Text(2, 14, name, 14, anchor="start", bold=True),
            Text(right, 14, words, 13, colour, "end"),
        ]
        tiles.append(plot.scene(f"{name} gives {spoken(first_pass)} and {words}"))
    return gallery_scene(tiles, ". ".join(tile.description for tile in tiles), narrow=narrow)


def _natively(machine: Machine, method: str, permutation: Permutation) -> Child:
    call = f'{written_machine(machine)}.{method}("{permutation}")'
    return [" In Python, call ", h("code", f"list({call})"), "."]


def _passes(number: int) -> str:
    return "1 pass" if number == 1 else f"{number} passes"


def _orbit(machine: Machine, permutation: Permutation) -> Child:
    """The first pass, applied again and again until it repeats."""
    orbit = list(islice(machine.orbit(permutation), _LONGEST_ORBIT))
    following = machine.first_pass(orbit[-1])
    words: Child
    if following in orbit:
        tail = orbit.index(following)
        cycle = len(orbit) - tail
        end = "a fixed point" if cycle == 1 else f"a cycle of length {cycle}"
        words = f"After {_passes(tail)} it reaches {end}" if tail else f"It is already at {end}"
        words = f"{words}, boxed here."
    else:
        cycle = 0
        limit = f"The limit here is {_LONGEST_ORBIT} permutations, and the orbit has more."
        words = [limit, _natively(machine, "orbit", permutation)]
    return [h("p", words), input_buttons("orbit", "Orbit", orbit, chained=True, cycle=cycle)]


def _preimages(machine: Machine, permutation: Permutation) -> Child:
    """The inputs whose first pass is the permutation."""
    natively = _natively(machine, "preimages", permutation)
    if len(permutation) > _LONGEST_IMAGE:
        return h("p", f"The limit here is {_LONGEST_IMAGE} entries.", natively)
    found = machine.preimages(permutation)
    if not found:
        return h("p", f"No input has the first pass {permutation}.")
    shown = sorted(islice(found, _MOST_PREIMAGES))
    subject = "One input has" if len(found) == 1 else f"{len(found):,} inputs have"
    more = [f" Here are {len(shown)} of them.", natively] if len(found) > len(shown) else None
    words = h("p", f"{subject} the first pass {permutation}.", more)
    return [words, input_buttons("preimages", "Preimages", shown)]


def _six_machines(permutation: Permutation) -> Child:
    """The first pass and the output of each machine whose pattern has length 3."""
    passes = {name: machine.first_pass(permutation) for name, machine in _SIX.items()}
    rows: list[list[Cell]] = [
        [
            name,
            str(passes[name]),
            str(m.output(permutation)),
            "yes" if m.sorts(permutation) else "no",
        ]
        for name, m in _SIX.items()
    ]
    title = "The six first passes, with a 231 joined up where there is one"
    return [
        both_widths(partial(first_passes_scene, permutation, passes), "six", title=title),
        table("six", "Through both stacks", ["σ", "First pass", "Output", "Sorted"], rows),
    ]


@part
def input_sections(machine: Machine, permutation: Permutation) -> Child:
    """Return the machine's verdict on a permutation, and the three sections above."""
    return [
        h("p", verdict(machine, permutation)),
        h("h3", "Its orbit under the first pass"),
        _orbit(machine, permutation),
        h("h3", "Its preimages"),
        _preimages(machine, permutation),
        h("h3", "In all six machines of length 3"),
        _six_machines(permutation),
    ]


def written_machine(machine: Machine) -> str:
    """Return the Python that makes a machine.

    >>> print(written_machine(Machine("132, 321")))
    sigmastack.Machine("132", "321")
    """
    patterns = ", ".join(f'"{pattern}"' for pattern in machine.patterns)
    return f"sigmastack.Machine({patterns})"
