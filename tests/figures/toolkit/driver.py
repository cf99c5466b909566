"""Works a widget through the bridge, as the page's script does, without a browser."""

import json
import re
from functools import cached_property
from itertools import islice

from bs4 import BeautifulSoup

from sigmastack_site.toolkit.bridge import respond
from site_build.figures import widget_modules

MODULES = widget_modules()


def replies(widget, **request):
    request = {"widget": MODULES[widget], "uid": "w", "root": "../"} | request
    for text in respond(json.dumps(request)):
        line, _, html = text.partition("\n")
        yield json.loads(line) | ({"html": html} if html else {})


class Driver:
    """`html` is the last view; `errors` and `replies` belong to the last request.

    Like the page, it tells Python which parts it shows, and keeps those that are not sent again.
    A job is given up after `patience` replies, if that is set.
    """

    patience = None

    def __init__(self, widget, **state):
        self.widget, self.state = widget, state
        self.markup = self._drawn = self._serial = self.announce = None
        self._parts = {}
        self.send()

    def send(self, *events):
        asked = {"state": self.state, "drawn": self._drawn, "shown": list(self._parts)}
        self.replies = list(islice(replies(self.widget, events=events, **asked), self.patience))
        for reply in self.replies:
            if "html" in reply:
                self._draw(reply)
        last = self.replies[-1]
        self.state, self.errors = last["state"], last.get("errors", [])
        self.error = self.errors[0] if self.errors else None
        return self

    def _draw(self, reply):
        whole, opened, parts = [], [], {}
        for piece in re.split(r"(?=</?div\b)", reply["html"]):
            if piece.startswith("</div"):
                signature, start = opened.pop()
                if signature:
                    inner = self._parts.get(signature) or "".join(whole[start:])
                    whole[start:] = [inner]
                    parts[signature] = inner
            elif piece.startswith("<div"):
                part = re.match(r'<div class="ss-part" data-part="([^"]*)"', piece)
                opened.append((part and part[1], len(whole)))
            whole.append(piece)
        self.markup, self._parts, self.announce = "".join(whole), parts, reply["announce"]
        self._drawn, self._serial = reply.get("drawn", reply["state"]), reply.get("serial", 0)
        vars(self).pop("html", None)

    @cached_property
    def html(self):
        return self.markup and BeautifulSoup(self.markup, "lxml").div

    def set(self, **state):
        return self.send({"set": state})

    def act(self, action, *argument):
        return self.send({"action": action} | ({"argument": argument[0]} if argument else {}))

    def type(self, name, *texts):
        """Give a text box each of these texts in turn, in one spell of typing."""
        action, start = self.html.select_one(f'[name="{name}"]').get("data-action"), self.state
        for text in texts:
            self.send({"set": {name: text}} | ({"action": action, "from": start} if action else {}))
        return self

    def choose(self, name, value):
        """Pick a value in a drop-down."""
        action = self.html.select_one(f'[name="{name}"]').get("data-action")
        return self.act(action, value) if action else self.set(**{name: value})

    def pressable(self):
        found = self.html.select(":is([data-set], [data-action]):not(select, input)")
        return [each for each in found if each.get("aria-disabled") != "true"]

    def press(self, target):
        """Press an element, or the first button or shape whose label contains this text."""
        if isinstance(target, str):
            labelled = (e for e in self.pressable() if target in e.get("aria-label", e.get_text()))
            target = next(labelled)
        event = {"set": json.loads(target.get("data-set", "{}"))}
        if action := target.get("data-action"):
            event["action"] = action
        if argument := target.get("data-argument"):
            event["argument"] = json.loads(argument)
        return self.send(event)

    def exports(self):
        """What the menu offers, each as "name.format"."""
        offered = self.html.select("[data-exports]")
        return [f"{e['value']}.{style}" for e in offered for style in e["data-exports"].split()]

    def export(self, key):
        asked = {"state": self._drawn, "serial": self._serial, "export": key.replace(".", ":", 1)}
        return next(replies(self.widget, **asked))["content"]

    @property
    def text(self):
        return " ".join(self.html.get_text().split())
