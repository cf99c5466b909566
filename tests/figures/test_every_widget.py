"""What must hold for every widget, whatever it shows."""

import json
import re
from collections import defaultdict
from itertools import islice
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

import pytest

from tests.docs import OPENINGS, PAGES, widgets_on
from tests.figures.toolkit.driver import MODULES, Driver, replies

MARKUP = '"><img src=x onerror=alert(1)>'
AWKWARD = ["", "1", "0", "-1", "21", "132", "12121", "UD", "ε", "²", "9" * 5000, MARKUP]
BLOCKS = [
    pytest.param(name, state, id=f"{page}-{index}-{name}")
    for page in PAGES
    for index, (name, state) in enumerate(widgets_on(page))
]


def first_replies(widget, state, *events):
    """Enough of the answer to see it start well, without waiting for a long job."""
    return list(islice(replies(widget, state=state, events=events), 2))


def test_every_widget_lives_with_its_page_or_is_common_to_several():
    homes = defaultdict(set, check={"every statement"})
    for page in PAGES:
        for name, _ in widgets_on(page):
            homes[name].add({"explore": "explorer", "index": "home"}.get(page[:-3], page[:-3]))
    folders = {name: "common" if len(on) > 1 else min(on) for name, on in homes.items()}
    expected = {name: f"sigmastack_site/{folder}/{name}" for name, folder in folders.items()}
    assert {name: module.replace(".", "/") for name, module in MODULES.items()} == expected


@pytest.mark.parametrize(("name", "state"), BLOCKS)
def test_opening_view_is_whole(name, state):
    widget = Driver(name, **state)
    assert widget.error is None
    assert widget.announce
    assert not re.search("ℓ[012]", f"{widget.html} {widget.announce}")
    for svg in widget.html.select("svg"):
        # A tile has its value beside its picture, which need not be read out twice.
        assert svg.get("aria-label") or svg.find_next_sibling(class_="ss-value").get_text()
    keys = widget.exports()
    assert len(keys) == len(set(keys))
    for link in widget.html.select("a.ss-explore"):
        assert Driver("explorer", **dict(parse_qsl(urlsplit(link["href"]).query))).error is None


@pytest.mark.parametrize("name", OPENINGS)
def test_exports_are_well_formed(name):
    widget = Driver(name, **OPENINGS[name])
    assert len(widget.exports()) >= 2 * len(widget.html.select(".ss-figure"))
    for key in widget.exports()[:8]:
        content = widget.export(key)
        assert content
        if key.endswith(".svg"):
            assert ElementTree.fromstring(content).tag == "{http://www.w3.org/2000/svg}svg"


@pytest.mark.parametrize("name", OPENINGS)
def test_any_text_gets_a_view_or_a_message(name):
    opening = Driver(name, **OPENINGS[name]).state
    # The sheet repeats the fields of one exercise for each of the others.
    for key in list(opening)[: 8 if name == "exercise_sheet" else None]:
        for text in AWKWARD:
            for reply in first_replies(name, opening, {"set": {key: text}}):
                for error in reply.get("errors", []):
                    assert 0 < len(error["message"]) < 500, (key, text[:40])
                assert "<img" not in reply.get("html", ""), key


@pytest.mark.parametrize("name", OPENINGS)
def test_nothing_offered_leads_to_an_error(name):
    widget = Driver(name, **OPENINGS[name])
    patches = [json.loads(each["data-set"]) for each in widget.pressable() if each.get("data-set")]
    for slider in widget.html.select("input[type=range]"):
        patches += [{slider["name"]: slider["min"]}, {slider["name"]: slider["max"]}]
    for patch in patches[:30]:
        for reply in first_replies(name, widget.state, {"set": patch}):
            assert reply.get("errors") is None, patch
