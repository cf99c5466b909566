"""The Explorer's views of the stacks and of the grid."""

from functools import lru_cache, partial

from sigmastack.drawing.scene import Scene
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import spaced
from sigmastack_site.common.run import step_words
from sigmastack_site.explorer.editable_grid import EditableGrid, crosses
from sigmastack_site.explorer.read_so_far import ReadSoFar, marks_of
from sigmastack_site.explorer.subject import Subject
from sigmastack_site.explorer.values import value_text
from sigmastack_site.toolkit.controls import button, stepper
from sigmastack_site.toolkit.display import diagram, scene_exports, sentence
from sigmastack_site.toolkit.figure import Figure
from sigmastack_site.toolkit.markup import Child, Drawn, Element, h, part, remembered


def stacks(subject: Subject, time: int, *, wide: bool) -> Element:
    """The machine after `time` steps, with the first pass."""

    def draw(width: int, height: int) -> Scene:
        return subject.drawing.scene(time, room=(width, height))

    drawn = diagram(draw(548, 306), "stacks", narrow="left out" if wide else draw(356, 290))
    return h("div.ss-panel", drawn, _first_pass(subject))


@part
def _first_pass(subject: Subject) -> Child:
    between = subject.first_pass
    written = value_text(between, subject.positions(between), room=100)
    value = h("div", written, data_image="first_pass", data_value=spaced(between))
    return h("div.ss-passing", h("span", "first pass"), value)


def run_controls(figure: Figure, subject: Subject, time: int) -> Element:
    """The stepper, the button for the trace's table, and the step's sentence."""
    jump = subject.wrong_step and button("See it go wrong", {"step": subject.wrong_step})
    said = sentence(step_words(subject.drawing.trace, time))
    toggle = _table_button(bool(figure.texts["tables"]))
    return h("div.ss-run", h("div", stepper(figure), jump, toggle), said)


@remembered
def _table_button(is_open: bool) -> Element:
    toggle = button("Table", {"tables": "" if is_open else "open"})
    toggle.attributes |= {"aria-expanded": str(is_open).lower(), "title": "The trace as a table"}
    return toggle


@lru_cache(maxsize=2)
def _finished_grid(subject: Subject) -> tuple[EditableGrid, Scene, str | None]:
    plot = EditableGrid(subject.grid)
    found = subject.forbidden
    # Active cells are those of the 132-machine.
    scene = plot.finish(found, growing=subject.machine == MACHINE_132)
    return plot, scene, found and found.occurrence.pattern


@part
def _grid_picture(subject: Subject) -> Child:
    plot, scene, witness = _finished_grid(subject)
    return [h("div.ss-sheet", Drawn(scene), data_witness=witness), plot.menus]


def grid(subject: Subject, reading: ReadSoFar) -> Element:
    """The grid, under a sheet that shows how far the machine has read."""
    plot, scene, _ = _finished_grid(subject)
    marks = marks_of(plot, reading)
    both = partial(scene._replace, shapes=[*scene.shapes, *(marks.shapes if marks else ())])
    return h(
        "div.ss-panel",
        _grid_picture(subject),
        crosses(len(subject.permutation)),
        h(
            "div.ss-sheet.ss-read",
            marks and Drawn(marks),
            data_read=reading.read,
            data_moving=reading.moving,
        ),
        scene_exports("grid", both, subject.permutation),
    )
