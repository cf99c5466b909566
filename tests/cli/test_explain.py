import json
import re
from pathlib import Path

import pytest

from sigmastack.bijections.atlas import ATLAS, images
from sigmastack.families.chain import SORTABLE

PAPER_EXAMPLE = "13 14 15 10 12 6 7 8 11 9 3 1 4 5 2"


def test_the_text_has_the_verdict_the_trace_the_grid_and_every_image(sigmastack):
    code, out, err = sigmastack("explain", "63812457")
    assert (code, err) == (0, "")
    assert out.startswith("The 132-machine sorts 63812457.")
    assert re.search(r"\n +4 +\. +8 +63 +12457 +8 moves to the second stack", out)
    assert re.search(r"\n +24 +12345678 ", out)
    assert "H2 │     │ (3)   │       4 5   │" in out
    for key, image in images("63812457").items():
        assert re.search(f"{ATLAS[key].title} .* {re.escape(str(image))}\n", out)
    assert max(map(len, out.splitlines())) <= 88


def test_json(sigmastack):
    record = json.loads(sigmastack("explain", "63812457", "--json").out)
    assert (record["sortable"], record["witnesses"]) == (True, None)
    assert record["first_pass"] == [8, 7, 5, 4, 2, 1, 3, 6]
    assert len(record["trace"]) == 24
    forced = {"move": "transfer", "value": 8, "blocker": [1, 8, 6], "pattern": [1, 3, 2]}
    assert record["trace"][3] == forced
    assert {"strip": 2, "block": 3, "values": [4, 5]} in record["grid"]["cells"]
    assert len(record["images"]) == 13
    assert record["images"]["partition"] == [[1, 3, 8], [2, 6, 7], [4, 5]]


def test_an_unsortable_permutation_gets_its_witnesses_and_only_phi(sigmastack):
    code, out, _ = sigmastack("explain", "2314", "--json")
    record = json.loads(out)
    assert (code, record["sortable"]) == (0, False)
    assert record["witnesses"]["first_pass"]["values"] == [3, 4, 1]
    assert record["witnesses"]["input"]["pattern"] == "2314"
    assert record["images"] == {"rgf_12231": [1, 1, 2, 1]}
    assert "The other images need" in sigmastack("explain", "2314").out


def test_another_machine(sigmastack):
    record = json.loads(sigmastack("explain", "132", "--sigma", "231", "--json").out)
    assert (record["sigma"], record["sortable"]) == ([[2, 3, 1]], True)
    assert list(record["images"]) == ["rgf_12231"]


@pytest.mark.parametrize("options", [(), ("--brief",), ("--json",)])
def test_an_inferred_reading_is_stated(sigmastack, options):
    assert "Read as cycles." in sigmastack("explain", "(1 2)(3 4)", *options).out


def test_the_empty_permutation(sigmastack):
    code, out, _ = sigmastack("explain", "ε")
    assert code == 0
    assert re.search("Output +ε", out)


def test_a_grid_too_wide_for_the_screen_is_listed(sigmastack, monkeypatch):
    assert "H2 │" in sigmastack("explain", PAPER_EXAMPLE).out
    monkeypatch.setenv("COLUMNS", "50")
    out = sigmastack("explain", PAPER_EXAMPLE).out
    assert "Minima  13 10 6 3 1\n" in out
    assert "H3, B3  7 8 9\n" in out


def test_length_2000(sigmastack):
    code, out, _ = sigmastack("explain", str(SORTABLE.random(2000, seed=1)))
    assert code == 0
    assert "6000  2000 goes to the output" in out


def test_the_page_holds_every_good_line_and_needs_no_other_file(sigmastack):
    code, _, err = sigmastack("explain", "--html", "page.html", stdin=b"2413\n<b>\n2314\n")
    page = Path("page.html").read_text(encoding="utf-8")
    assert (code, page.count("<article")) == (2, 2)
    assert "line 2" in err
    assert "<svg" in page
    assert not re.search(r"<script|<link|\bsrc=|@import", page)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["21", "--html", "list.txt"], "must end in .html"),
        (["21", "--html", "nowhere/page.html"], "no folder"),
        (["22", "--html", "page.html"], "2 is repeated"),
        (["21", "--sigma", "133"], "3 is repeated"),
        (["21", "--sigma", "1"], "at least two entries"),
        (["(1 999999999)"], "the limit is 1,000,000"),
    ],
)
def test_a_refusal_prints_and_writes_nothing(sigmastack, arguments, message):
    code, out, err = sigmastack("explain", *arguments)
    assert (code, out, list(Path().iterdir())) == (2, "", [])
    assert message in err


def test_a_page_that_cannot_be_written(sigmastack):
    Path("page.html").mkdir()
    code, _, err = sigmastack("explain", "21", "--html", "page.html")
    assert code == 2
    assert "page.html cannot be written" in err
