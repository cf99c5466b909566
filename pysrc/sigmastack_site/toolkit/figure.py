"""A figure is typed fields, edits that return a new state, and a view that changes nothing."""

from collections.abc import Callable, Mapping
from types import MappingProxyType
from typing import Any, ClassVar, NamedTuple, Self, TypedDict, overload

from sigmastack.errors import InputError
from sigmastack.jobs import Job
from sigmastack_site.toolkit.markup import Child

#: New values for some fields, by their keys. `str` of a value is the field's text.
Patch = Mapping[str, object]
#: In `restarts_with`, this stands for every other field.
ANY = "*"


class View:
    """What a figure shows.

    `announce` is read to screen readers. `explore` is the Explorer's query for this example.
    Without a `foot`, the figure has Undo and its menu only where the body puts them.
    """

    def __init__(
        self, *body: Child, announce: str = "", explore: Patch | None = None, foot: bool = True
    ) -> None:
        self.body = body
        self.announce = announce
        self.explore = explore
        self.foot = foot


class Context(NamedTuple):
    """What a view may know besides its fields. No link can set any of it."""

    #: Makes the ids of the figure's elements unique on their page.
    uid: str = ""
    #: The address of the site's root, for links.
    root: str = ""
    #: Whether the page has said that it has no use for narrow pictures.
    wide: bool = False
    #: Whether the reader has just pressed a `run_button`.
    running: bool = False


_NO_PAGE = Context()
_NO_CHANGE: Patch = {}


class Noted[T](NamedTuple):
    """A field's value, with a note to show under the field."""

    value: T
    note: str


class FieldError(InputError):
    """Bad input, with the key of the field that holds it."""

    def __init__(self, field: str, cause: InputError) -> None:
        super().__init__(str(cause), suggestion=cause.suggestion)
        self.field = field
        self.cause = cause


class Options(TypedDict, total=False):
    """What any field may be told. `Field` says what each means."""

    restarts_with: tuple[str, ...]
    linked: bool
    undone: bool
    shown: bool


class Field[T]:
    """One piece of a figure's state: a text, and the way to read it as a value.

    `read(text, figure)` may use the figure's other fields, and raises `InputError` to refuse.
    The text goes back to `default` whenever a field in `restarts_with` is set without this one.
    A link leaves it out unless it is `linked`, and a change is a step for Undo if it is `undone`.
    If it is not `shown`, only an edit reads it, so the results stand while it is refused.
    """

    def __init__(
        self,
        read: Callable[[str, Any], T | Noted[T]],
        default: str,
        label: str | Callable[[Any], str] = "",
        *,
        restarts_with: tuple[str, ...] = (),
        linked: bool = True,
        undone: bool = True,
        shown: bool = True,
    ) -> None:
        self.read, self.default, self.label = read, default, label
        self.restarts_with, self.linked, self.undone = restarts_with, linked, undone
        self.shown = shown
        #: For a number, its least and greatest values in a figure.
        self.bounds: Callable[[Any], tuple[int, int]] | None = None
        #: For a choice, the label of each value in a figure.
        self.options: Callable[[Any], Mapping[str, str]] | None = None
        #: What is still missing from a refused text, if it may be the start of a good one.
        self.hint: Callable[[str, Any], str] = lambda text, figure: ""
        self.key = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.key = name.rstrip("_")

    @overload
    def __get__(self, figure: None, owner: type) -> Self: ...
    @overload
    def __get__(self, figure: Figure, owner: type) -> T: ...
    def __get__(self, figure: Figure | None, owner: type) -> Any:
        return self if figure is None else figure.reading(self.key).value


def edit[Method: Callable[..., Any]](method: Method) -> Method:
    """Mark a method that controls may call by name. It takes their argument, if they have one."""
    method.is_edit = True  # type: ignore[attr-defined]
    return method


class Figure:
    """One state of a figure, which never changes. A subclass declares its fields and its view."""

    fields: ClassVar[dict[str, Field[Any]]] = {}
    edits: ClassVar[frozenset[str]] = frozenset()
    #: Whether it has Undo and Redo buttons. By default, it does if it has an edit.
    can_undo: ClassVar[bool] = False
    #: Whether a run needs the whole standard library, not only what sigmastack imports.
    full_stdlib: ClassVar[bool] = False

    #: The text of each field, as typed or as found in a link.
    texts: Mapping[str, str]
    context: Context
    _readings: dict[str, Noted[Any]]

    def __init_subclass__(cls) -> None:
        members = vars(cls)
        cls.fields = cls.fields | {f.key: f for f in members.values() if isinstance(f, Field)}
        cls.edits |= {name for name, each in members.items() if hasattr(each, "is_edit")}
        if "can_undo" not in members:
            cls.can_undo |= any(hasattr(each, "is_edit") for each in members.values())
        for field in cls.fields.values():
            if hasattr(Figure, field.key) or field.key in ("texts", "context", "figure"):
                raise TypeError(f"{cls.__name__} cannot have a field called {field.key}.")
            if unknown := {*field.restarts_with} - {*cls.fields, ANY}:
                raise TypeError(f"{field.key} restarts with {min(unknown)}, which is no field.")

    def __init__(self, texts: Patch = _NO_CHANGE, context: Context = _NO_PAGE) -> None:
        given = {key: str(texts.get(key, field.default)) for key, field in self.fields.items()}
        vars(self).update(texts=MappingProxyType(given), context=context, _readings={})

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A figure's state never changes: an edit returns `replace(...)`.")

    def view(self) -> View | Job[View]:
        """Return what the figure shows, or a job that ends with it.

        The `partial` of the job's reports may be a view, or a function that returns one.
        """
        raise NotImplementedError

    def page_name(self) -> str:
        """Return the figure's lasting name on a page, or "" to name it after its file."""
        return ""

    def replace(self, patch: Patch = _NO_CHANGE, /, **values: object) -> Self:
        """Return the state with these fields set, and those that restart with them restarted."""
        changes = {**patch, **{name.rstrip("_"): value for name, value in values.items()}}
        if unknown := changes.keys() - self.fields.keys():
            raise KeyError(f"{type(self).__name__} has no field {min(unknown)!r}.")
        restarted = {
            key: field.default
            for key, field in self.fields.items()
            if any(other in changes or (other == ANY and changes) for other in field.restarts_with)
        }
        return type(self)({**self.texts, **restarted, **changes}, self.context)

    def only(self, *keys: str) -> Self:
        """Return the state with every other field at its default, as an argument for a part."""
        return type(self)({key: self.texts[key] for key in keys}, self.context._replace(wide=False))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({dict(self.texts)}, {self.context})"

    def reading(self, key: str) -> Noted[Any]:
        """Return a field's value and note. Raise `FieldError` if it cannot be read."""
        if key not in self._readings:
            try:
                found = self.fields[key].read(self.texts[key], self)
            except FieldError:
                raise
            except InputError as error:
                raise FieldError(key, error) from error
            self._readings[key] = found if isinstance(found, Noted) else Noted(found, "")
        return self._readings[key]

    def refusals(self) -> dict[str, FieldError]:
        """Return the error of each field that is refused for its own text."""
        found = {}
        for key in self.fields:
            try:
                self.reading(key)
            except FieldError as error:
                found[error.field] = error
        return found


def given[T](value: T | Callable[[Any], T], figure: Figure) -> T:
    """Return a setting of a field, which may be a function of the figure's other fields."""
    if callable(value) and not isinstance(value, type):
        return value(figure)
    return value  # type: ignore[return-value]
