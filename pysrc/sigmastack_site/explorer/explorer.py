"""The Explorer: one object in; the verdict, the run, the grid and every image out."""

from contextlib import suppress
from functools import cached_property, lru_cache
from typing import Any, Self

from sigmastack.bijections.atlas import ATLAS, STARTING_KEYS, images, permutation_from, size_of
from sigmastack.bijections.split import check_positions
from sigmastack.errors import InputError, LimitError
from sigmastack.jobs import Job, finish
from sigmastack.objects.paths import DyckPath
from sigmastack.objects.permutation import Permutation, appended
from sigmastack.objects.rows import standardise
from sigmastack.objects.subset import Subset
from sigmastack.sorting.machine import MACHINE_132
from sigmastack.sorting.narration import name_in_sentence, step_sentence, verdict_on
from sigmastack_site.explorer import panels
from sigmastack_site.explorer.close_up import close_up, first_pass_close_up, map_steps
from sigmastack_site.explorer.image_edits import with_image, with_subset
from sigmastack_site.explorer.nearest import QUICK_RUN, run_job
from sigmastack_site.explorer.no_images import Alternatives, alternatives_job, no_images
from sigmastack_site.explorer.read_so_far import reading_at
from sigmastack_site.explorer.subject import Subject, subject_of
from sigmastack_site.explorer.tiles import image_tiles, word_tile
from sigmastack_site.explorer.values import whole_button
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import (
    button,
    example_menu,
    field,
    is_at,
    menu_button,
    select,
    sigma_field,
    switch,
    undo_buttons,
)
from sigmastack_site.toolkit.display import outcome
from sigmastack_site.toolkit.dragging import Drag, dragged
from sigmastack_site.toolkit.figure import Field, FieldError, Figure, Patch, View, edit
from sigmastack_site.toolkit.markup import Child, Element, h, part, remembered

_PAPER_EXAMPLE = "13 14 15 10 12 6 7 8 11 9 3 1 4 5 2"
_EXAMPLES = {
    label: {"p": text, "from": "", "repeats": "", "sigma": "132"}
    for label, text in {
        "The paper’s example": _PAPER_EXAMPLE,
        "γ at work": "753168942",
        "Contains 2314": "5264713",
        "Contains μ": "73684512",
    }.items()
}
# A link leaves the usual start out, so its value is empty.
_STARTS = {"": "Permutation"} | {key: ATLAS[key].title for key in STARTING_KEYS[1:]}
_TABS = {"stacks": "Stacks", "grid": "Grid", "images": "Images", "close-up": "Close-up"}
_INPUT = ("p", "sigma", "from", "repeats")
_FITS_THE_FIELD = 40

_permutation_from = lru_cache(maxsize=2)(permutation_from)


def _within_limit(length: int) -> None:
    if length > fields.PAGE_LIMIT:
        raise LimitError(
            f"That makes a permutation of {length:,} entries, "
            f"and the limit here is {fields.PAGE_LIMIT:,}."
        )


def _start() -> Field[str]:
    choice = fields.choice("", "Start from", ["permutation", *_STARTS])
    choice.options = lambda _: _STARTS
    return fields.refined(choice, lambda key, _: key or "permutation")


def _member(typed: Any, figure: Explorer) -> Any:
    node = ATLAS[figure.from_]
    if node.parent:
        node.domain.admit(typed)
        _within_limit(size_of(typed) + (node.positions != "all"))
    return typed


def _repeats() -> Field[Subset]:
    def checked(subset: Subset, figure: Explorer) -> Subset:
        size = size_of(figure.p) + 1
        check_positions(subset, size)
        _within_limit(size + len(subset))
        return subset

    declared = fields.refined(fields.typed(Subset, "", ATLAS["repeated_maxima"].title), checked)
    read = declared.read
    # Only a Catalan object comes with a subset.
    declared.read = lambda text, figure: (
        read(text, figure) if ATLAS[figure.from_].positions == "kept" else Subset()
    )
    return declared


def _edited(typed: Any, figure: Explorer) -> Permutation:
    """The permutation whose chosen image is the one typed."""
    if figure.image not in figure.subject.images:
        raise InputError("There is no such image to edit.")
    permutation = with_image(figure.permutation, figure.image, typed)
    _within_limit(len(permutation))
    return permutation


def _written_as(key: str, permutation: Permutation) -> Patch:
    """The fields that start from this image of the permutation."""
    if key == "permutation":
        return {"from": "", "p": permutation, "repeats": ""}
    found = images(permutation)
    repeats = found["repeated_maxima"] if ATLAS[key].positions == "kept" else ""
    return {"from": key, "p": found[key], "repeats": repeats}


@remembered
def _verdict_line(said: str, is_sorted: bool, has_ended: bool) -> Element:
    line = outcome("good" if is_sorted else "bad", h("span", said))
    line.attributes["data-verdict"] = "sortable" if is_sorted else "unsortable"
    if not has_ended:
        line.attributes["class"] = f"{line.attributes['class']} ss-spoiler"
    return line


@part
def _options(figure: Figure, example: Figure | None) -> Child:
    """The controls that most keystrokes leave as they are."""
    random = button(["Random", h("span.ss-hidden", " sortable permutation")], action="random")
    random.attributes["class"] = "ss-button ss-stays ss-on-enter"
    return h(
        "div.ss-options",
        sigma_field(figure),
        select(figure, "from", action="start_from"),
        example_menu(example or figure.replace(p=""), _EXAMPLES),
        h("div.ss-controls", field(figure, "n"), random),
        menu_button(),
    )


class Explorer(Figure):
    p: Field[Any] = fields.refined(
        fields.typed(
            lambda self: ATLAS[self.from_].kind,
            _PAPER_EXAMPLE,
            lambda self: _STARTS.get(self.from_, "Permutation"),
        ),
        _member,
    )
    sigma = fields.machine()
    from_ = _start()
    repeats = _repeats()
    step = fields.step(lambda self: 3 * len(self.permutation), restarts_with=_INPUT)
    image = fields.refined(
        fields.choice("", "Image", ["", *list(ATLAS)[1:]], undone=False),
        lambda key, _: key or "dyck",
    )
    map = fields.step(
        lambda self: len(map_steps(self.subject, self.image)),
        restarts_with=(*_INPUT, "image", "draft"),
        label="Stage of the map",
    )
    #: What is being typed in the close-up, read as the permutation that has that image.
    draft: Field[Permutation | None] = fields.optional(
        fields.refined(
            fields.typed(
                lambda self: ATLAS[self.image].kind,
                "",
                "Edit",
                restarts_with=(*_INPUT, "image"),
                linked=False,
            ),
            _edited,
        )
    )
    #: The view that a narrow window shows: at first, the close-up if an image is named.
    tab = fields.choice(
        "",
        "View",
        _TABS,
        blank=lambda self: "close-up" if self.texts["image"] else "stacks",
        restarts_with=("image",),
        undone=False,
    )
    tables = fields.choice("", "Tables", ["", "open"], undone=False)
    n = fields.number(
        15,
        "Length n",
        1,
        fields.PAGE_LIMIT,
        beyond="In Python, sigmastack.SORTABLE.random(n) goes further.",
        linked=False,
        undone=False,
        shown=False,
    )

    @cached_property
    def permutation(self) -> Permutation:
        if self.from_ == "permutation":
            return Permutation._unchecked(self.p)
        return _permutation_from(self.from_, self.p, self.repeats)

    @cached_property
    def subject(self) -> Subject:
        return subject_of(self.sigma, self.permutation)

    def _changed_to(self, permutation: Permutation) -> Self:
        """The run keeps its step, and the field its kind of object while there is such an image."""
        _within_limit(len(permutation))
        key = self.from_ if permutation and MACHINE_132.sorts(permutation) else "permutation"
        return self.replace(_written_as(key, permutation), step=self.texts["step"])

    @edit
    def drag(self, drag: Drag) -> Self:
        return self._changed_to(dragged(self.permutation, drag))

    @edit
    def remove(self, position: int) -> Self:
        rest = self.permutation[: position - 1] + self.permutation[position:]
        return self._changed_to(Permutation(standardise(rest)))

    @edit
    def grow(self, strip: int | None = None) -> Self:
        """Add a last entry in the active cell of this horizontal strip, or else a new minimum."""
        from sigmastack.sorting.growth import children  # Imported on use, to shorten start-up.

        permutation = self.permutation
        if strip is None:
            return self._changed_to(appended(permutation, 1))
        # The picture that was pressed may be a moment out of date.
        offered = children(permutation) if MACHINE_132.sorts(permutation) else ()
        grown = (child.permutation for child in offered if child.cell and child.cell[0] == strip)
        return self._changed_to(next(grown, permutation))

    @edit
    def flip(self, vertex: int) -> Self:
        """Turn the peak or valley after this many steps of the Dyck path upside down."""
        steps = list(images(self.permutation)["dyck"])
        steps[vertex - 1 : vertex + 1] = steps[vertex - 1 : vertex + 1][::-1]
        if steps[:vertex].count("D") > steps[:vertex].count("U"):
            reason = "That peak stands on the axis. Flipped, it would take the path below it."
            raise FieldError("draft", InputError(reason))
        return self._changed_to(with_image(self.permutation, "dyck", DyckPath(steps)))

    @edit
    def toggle(self, position: int) -> Self:
        """Put a position in the subset, or take it out."""
        subset = Subset(sorted({*images(self.permutation)["repeated_maxima"]} ^ {position}))
        try:
            return self._changed_to(with_subset(self.permutation, subset))
        except InputError as error:
            raise FieldError("draft", error) from error

    @edit
    def retype(self) -> Self:
        return self if self.draft is None else self._changed_to(self.draft)

    @edit
    def start_from(self, key: str) -> Self:
        with suppress(InputError):
            converted = _written_as(key or "permutation", self.permutation)
            return self.replace(converted, step=self.texts["step"])
        # Nothing to convert: the reader may well have typed the new kind of object first.
        return self.replace(from_=key)

    @edit
    def random(self) -> Self:
        from sigmastack.families.chain import SORTABLE  # Imported on use, to shorten start-up.

        return self.replace(_written_as(self.from_, SORTABLE.random(self.n)), sigma="132")

    def view(self) -> View | Job[View]:
        is_quick = len(self.permutation) <= QUICK_RUN or self.sigma == MACHINE_132
        return finish(self._worked_out()) if is_quick else self._worked_out()

    def _worked_out(self) -> Job[View]:
        subject = self.subject
        yield from run_job(subject.machine, subject.permutation)
        return self._view(None if subject.has_images else (yield from alternatives_job(subject)))

    def _view(self, alternatives: Alternatives | None) -> View:
        subject, time = self.subject, self.step
        reading = reading_at(subject.drawing, time)
        zoomed: Child = first_pass_close_up(subject, self.context.root)
        told = ""
        if self.image in subject.images:
            zoomed, told = close_up(self, subject, self.image, self.map)
        others = (
            no_images(subject, alternatives) if alternatives else image_tiles(subject, self.image)
        )
        views = {
            "stacks": panels.stacks(subject, time, wide=self.context.wide),
            "grid": panels.grid(subject, reading),
            "close-up": h("div.ss-panel", zoomed),
            "images": h("div.ss-tiles", word_tile(subject, self.image, reading), others),
        }
        for name, view in views.items():
            view.attributes |= {"data-view": name, "data-reveal": name == self.tab and name}
        said = verdict_on(name_in_sentence(subject.permutation), subject.machine, subject.obstacle)
        run = panels.run_controls(self, subject, time)
        whole = h(
            "div.ss-explorer",
            self._bar(),
            *views.values(),
            run,
            data_tab=self.tab,
            data_fills_window=True,
        )
        news = [said, step_sentence(subject.drawing.trace, time) if time else "", told]
        tables = None
        if self.tables:
            # Imported on use, to shorten start-up.
            from sigmastack_site.explorer.written_out import written_out

            tables = written_out(subject, time)
        return View(whole, tables, announce="\n".join(filter(None, news)), foot=False)

    def _bar(self) -> Element:
        subject = self.subject
        said = verdict_on("it", subject.machine, subject.obstacle)
        line = _verdict_line(said, not subject.wrong_step, self.step == len(subject.drawing.trace))
        repeats = field(self, "repeats") if ATLAS[self.from_].positions == "kept" else None
        whole = whole_button(self.p, "All") if len(self.texts["p"]) > _FITS_THE_FIELD else None
        main = h("div.ss-main", field(self, "p"), whole, repeats, undo_buttons())
        is_example = any(is_at(self, each) for each in _EXAMPLES.values())
        example = self.only(*_INPUT) if is_example else None
        options = _options(self.only("sigma", "from", "n"), example)
        return h("div.ss-bar", h("div.ss-pinned", main, line, switch(self, "tab")), options)


FIGURE = Explorer
