"""The one door between the page and Python: a request in, and replies out.

A request names the module of a `widget`, and gives the texts of its `state`, its `uid` and the
site's `root`. It may add `events` to apply first, the state that is `drawn`, the signatures of the
parts that are `shown`, and whether the figure is `wide`. Or it asks for one `export` from a view,
or only to `warm` the figure up.

A reply has the new `state`, and any of these: the `html` of a view and what to `announce`; the
state that is `drawn`, if that is another; `errors`; a job's `progress`, and its view's `serial`.
"""

import json
from collections.abc import Generator, Iterator, Mapping, Sequence
from itertools import count
from time import monotonic, time_ns
from typing import Any

from sigmastack.errors import InputError, LimitError
from sigmastack.jobs import Job, Progress, relayed, throttled
from sigmastack_site.toolkit.figure import Context, FieldError, Figure, View
from sigmastack_site.toolkit.frame import final_view, framed, load_figure
from sigmastack_site.toolkit.markup import Writer, export

Message = dict[str, Any]

_SECONDS_BETWEEN_REPLIES = 0.1
#: A job that ends sooner shows no progress, unless the reader pressed Run.
_SECONDS_UNREPORTED = 0.05
_VIEWS_KEPT = 24

# A job's exports come from the very view that is on the screen, since it may not be made again.
_views: dict[int, View] = {}
_serials = count(time_ns() // 1000)


def respond(request_json: str) -> Iterator[str]:
    """Yield each reply to a request as a line of JSON. Its `html` follows that line, as it is."""
    for reply in replies(json.loads(request_json)):
        html = reply.pop("html", "")
        yield f"{json.dumps(reply)}\n{html}"


def replies(request: Message) -> Iterator[Message]:
    """Yield the replies to a request, as dictionaries."""
    events = request.get("events", [])
    running = bool(events) and events[-1].get("action") == "run"
    context = Context(request["uid"], request["root"], request.get("wide", False), running)
    figure = load_figure(request["widget"])(request.get("state", {}), context)
    if request.get("warm"):
        yield {}
    elif "export" in request:
        yield _exported(figure, request["export"], request.get("serial", 0))
    else:
        figure, failure = applied(events, figure)
        yield from _answer(figure, failure, request)


def applied(events: Sequence[Message], figure: Figure) -> tuple[Figure, InputError | None]:
    """Return the state after some events, and why the last was refused if it was."""
    failure = None
    for event in events:
        failure = None
        if "from" in event:
            figure = type(figure)(event["from"], figure.context)
        figure = figure.replace(
            {k: v for k, v in event.get("set", {}).items() if k in figure.fields}
        )
        if (name := event.get("action", "run")) != "run":
            assert name in figure.edits, f"{type(figure).__name__} has no edit {name!r}."
            try:
                figure = getattr(figure, name)(*[event["argument"]] if "argument" in event else [])
            except InputError as error:
                failure = error
    return figure, failure


def _exported(figure: Figure, key: str, serial: int) -> Message:
    try:
        return {"content": export((_views.get(serial) or final_view(figure)).body, key)}
    except InputError as error:
        return {"errors": [{"message": str(error)}]}


def _answer(figure: Figure, failure: InputError | None, request: Message) -> Iterator[Message]:
    refusals = figure.refusals()
    errors = [_described(error, figure) for error in refusals.values()]
    if failure and getattr(failure, "field", None) not in refusals:
        errors.append(_described(failure, figure) | {"stale": False, "hint": None})
    reply: Message = {"state": dict(figure.texts)} | ({"errors": errors} if errors else {})
    shown = request.get("shown", [])
    if any(error["stale"] for error in errors):
        yield reply | _controls_only(figure, request.get("drawn"), shown)
        return
    if any("action" in event and event["action"] != "run" for event in request.get("events", [])):
        # The view may be slow, and stopping it must not lose the edit.
        yield {"state": reply["state"], "accepted": True}
    try:
        result = figure.view()
        is_job = not isinstance(result, View) or figure.context.running
        if not isinstance(result, View):
            result, shown = yield from _reported(result, figure, reply, shown)
        yield reply | _view_reply(result, figure, Writer(shown), keep=is_job)
    except InputError as error:
        yield reply | {"errors": [*errors, _described(error, figure) | {"stale": True}]}


def _described(error: InputError, figure: Figure) -> Message:
    """An error as the page shows it. Its `hint` is what to say while the reader is still typing."""
    described: Message = {"message": str(error), "suggestion": error.suggestion, "stale": True}
    if isinstance(error, FieldError):
        field, hint = figure.fields[error.field], None
        # Typing on cannot shorten a text, or take a pattern out of it.
        if not (isinstance(error.cause, LimitError) or getattr(error.cause, "occurrence", None)):
            hint = field.hint(figure.texts[error.field], figure) or str(error)
        described |= {"field": error.field, "hint": hint, "stale": field.shown}
    return described


def _controls_only(figure: Figure, drawn: Mapping[str, str] | None, shown: list[str]) -> Message:
    """A view with the refused fields as they were, since the others may call for other controls."""
    earlier = {key: text for key, text in (drawn or {}).items() if key in figure.fields}
    refused = {key for key in figure.refusals() if figure.fields[key].shown}
    for fallback in earlier, {}:
        texts = dict(figure.texts)
        for key, field in figure.fields.items():
            if key in refused or refused.intersection(field.restarts_with):
                texts[key] = fallback.get(key, field.default) if field.linked else field.default
        if texts == drawn:
            break
        other = type(figure)(texts, figure.context._replace(running=False))
        try:
            if any(other.fields[key].shown for key in other.refusals()):
                continue
            view = other.view()
            if isinstance(view, View):
                return _view_reply(view, other, Writer(shown)) | {"drawn": texts, "announce": ""}
        except InputError:
            continue
    return {}


def _reported(
    job: Job[View], figure: Figure, reply: Message, shown: list[str]
) -> Generator[Message, None, tuple[View, list[str]]]:
    """Yield a reply for some of a job's reports. Return its view, and the parts then shown."""
    due = monotonic() + (0 if figure.context.running else _SECONDS_UNREPORTED)
    late = relayed(job, lambda report: report if monotonic() >= due else None)
    reports = throttled(late, _SECONDS_BETWEEN_REPLIES)
    try:
        while True:
            try:
                report = next(reports)
            except StopIteration as end:
                return end.value, shown
            writer = Writer(shown)
            yield reply | progress_reply(report, figure, writer)
            shown = writer.signatures if report.partial else shown
    finally:
        reports.close()


def progress_reply(report: Progress, figure: Figure, writer: Writer) -> Message:
    """Return the reply for a job's report."""
    view = report.partial() if callable(report.partial) else report.partial
    progress = {"text": report.text, "fraction": report.fraction}
    drawn = _view_reply(view, figure, writer, keep=True) if view else {}
    return {"state": dict(figure.texts), "progress": progress, **drawn}


def _view_reply(view: View, figure: Figure, writer: Writer, *, keep: bool = False) -> Message:
    reply: Message = {"html": writer.html(framed(view, figure)), "announce": view.announce}
    if keep:
        reply["serial"] = next(_serials)
        _views[reply["serial"]] = view
        if len(_views) > _VIEWS_KEPT:
            del _views[next(iter(_views))]
    return reply
