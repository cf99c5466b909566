"""What the Explorer offers where there are no images: near permutations, and other machines."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from sigmastack.jobs import Job, Progress, Resumable
from sigmastack.objects.permutation import Permutation
from sigmastack.sorting.machine import MACHINE_132, Machine
from sigmastack.sorting.narration import machine_name
from sigmastack_site.explorer.miniatures import dot_plot
from sigmastack_site.explorer.nearest import FULL_SEARCH, rebuilt, run_job, shortest_slides
from sigmastack_site.explorer.subject import Subject
from sigmastack_site.explorer.tiles import ROOM, tile
from sigmastack_site.explorer.values import value_text
from sigmastack_site.toolkit.markup import Child, Drawn, Element, h, part

_IN_A_ROW = 6
_SIGMAS = {"".join(sigma): Machine("".join(sigma)) for sigma in permutations("123")}


class Alternatives(NamedTuple):
    """Permutations to try instead: each with its label and the positions to mark, under a title."""

    name: str
    title: str
    offers: Sequence[tuple[str, Permutation, Sequence[int]]]


def _nearest(subject: Subject) -> Job[Alternatives]:
    machine, permutation = subject.machine, subject.permutation
    found = machine.witnesses(permutation)
    assert found, "It is not sorted."
    at_fault = subject.positions((found.input or found.first_pass).values)
    slides = yield from shortest_slides(machine, permutation, at_fault, _IN_A_ROW)
    offers = [
        (f"Move {value} {direction} by {distance}", result, [position])
        for result, position, value, direction, distance in slides
    ]
    title = "The nearest that are sorted: one entry slides along its row or column"
    if len(permutation) > FULL_SEARCH:
        title = "Near ones that are sorted: an entry at fault slides along its row or column"
    if not offers:
        slide = "slide of one entry" if len(permutation) <= FULL_SEARCH else "slide that we tried"
        title = f"No {slide} makes it sortable"
        if machine == MACHINE_132:
            title += ". This one is, and keeps each entry in its strip wherever it can"
            offers.append(("Rebuild it", rebuilt(permutation), []))
    return Alternatives("Nearest sortable", title, offers)


def _orbit(subject: Subject) -> Job[Alternatives]:
    orbit = [subject.permutation]
    title = "Through the first stack again and again"
    while len(orbit) <= _IN_A_ROW:
        yield Progress("Passing it through again", len(orbit) / (_IN_A_ROW + 1))
        yield from run_job(subject.machine, orbit[-1])
        if (later := subject.machine.first_pass(orbit[-1])) in orbit:
            title += ", until it repeats" if orbit[1:] else ": it comes out as it went in"
            break
        orbit.append(later)
    offers = [(f"After pass {count}", each, ()) for count, each in enumerate(orbit[1:], 1)]
    return Alternatives("Repeated passes", title, offers)


@lru_cache(maxsize=2)
def _search(subject: Subject) -> Resumable[Alternatives]:
    return Resumable(lambda: (_nearest if subject.wrong_step else _orbit)(subject))


def alternatives_job(subject: Subject) -> Job[Alternatives]:
    """Find the nearest sorted permutations or, if this one is sorted, its later passes."""
    return _search(subject).job()


def _shelf(name: str, title: str, tiles: Child) -> Element:
    return h("div.ss-shelf", h("b", title), tiles, role="group", aria_label=name)


def _offer(label: str, permutation: Permutation, marked: Sequence[int]) -> Element:
    content = Drawn(dot_plot(permutation, (), marked)), value_text(permutation, (), room=ROOM)
    return tile(label, {"from": "", "p": permutation, "repeats": ""}, content)


def _machine_tile(subject: Subject, sigma: str, machine: Machine) -> Element:
    between = machine.first_pass(subject.permutation)
    ties, sorts = subject.positions(between), machine.sorts(subject.permutation)
    title: Child = [
        f"σ = {sigma} ",
        h("span.ss-yes", "sorts it") if sorts else h("span.ss-no", "fails"),
    ]
    content = Drawn(dot_plot(between, ties)), value_text(between, ties, room=ROOM)
    return tile(title, {"sigma": sigma}, content, pressed=machine == subject.machine)


@part
def no_images(subject: Subject, alternatives: Alternatives) -> Child:
    """Two rows of tiles, and the reason why they are not the images."""
    reason = "the bijections start from the sortable permutations"
    if subject.machine != MACHINE_132:
        reason = f"the paper has no bijections for the {machine_name(subject.machine)}"
    name, title, offers = alternatives
    machines = [_machine_tile(subject, *each) for each in _SIGMAS.items()]
    return [
        h("p.ss-no-images", f"The other images do not exist: {reason}."),
        _shelf(name, title, [_offer(*each) for each in offers]),
        _shelf("Other machines", "Its first pass in each machine of length 3", machines),
    ]
