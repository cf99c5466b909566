import csv
from html import unescape

import pytest

from sigmastack.sorting.counting.limits import browser_limit
from sigmastack.sorting.counting.table import load_table
from sigmastack_site.lab.common.count_plots import log_scene, ratio_scene
from sigmastack_site.lab.common.count_tables import counts_table
from sigmastack_site.lab.counts import ascents
from sigmastack_site.toolkit.markup import Writer, export
from tests.figures.toolkit.driver import Driver

TABLE = load_table()


def test_the_overview_rounds_but_copies_every_digit():
    widget = Driver("counts")
    header, *rows = csv.reader(widget.export("all.csv").splitlines())
    for column, (name, row) in enumerate(TABLE.rows.items()):
        assert header[column + 1] == name
        assert [int(r[column + 1]) for r in rows if r[column + 1]] == list(row.counts[1:])
    assert (
        widget.html.select("tbody tr")[11].select("td")[3].decode_contents()
        == "1.61×10<sup>7</sup>"
    )
    assert TABLE.rows["231"].counts[12] == 16_115_110


@pytest.mark.parametrize("name", TABLE.rows)
def test_one_machine_shows_every_digit_and_what_confirms_it(name):
    row, widget = TABLE.rows[name], Driver("counts", sigma=name)
    numbers = [each.get_text() for each in widget.html.select(".ss-long-number")]
    assert numbers == [f"{count:,}" for count in row.counts[1:]]
    assert widget.export("counts.oeis") == ", ".join(map(str, row.counts[1:]))
    assert f"{row.counts[-1]} &" in widget.export("counts.latex").replace(r"\allowbreak{}", "")
    confirmed = row.runs[1].length if len(row.runs) > 1 else 0
    assert len(widget.html.select(".ss-confirmed")) == confirmed
    assert ("our own formula" in widget.text) == (name in ("213", "231", "312"))


def test_the_plots_put_each_point_at_its_height():
    def heights(scene):
        return [y for _, y in scene.shapes[-1].shapes[1].centres]

    a, b, c = heights(log_scene({1: 1, 2: 10, 3: 1000, 4: 0}, 8))
    assert b - c == pytest.approx(2 * (a - b))
    assert a > b
    a, b, c = heights(ratio_scene({1: 1, 2: 1, 3: 2, 4: 8}, 8))
    assert b - c == pytest.approx(2 * (a - b))
    assert a > b


def test_the_agreement_with_ascent_sequences_shows_both_counts():
    widget = Driver("ascents", n="17")
    assert "agree at every length up to 100." in widget.text
    assert widget.text.count("11,597,912,588") == 2


def test_a_huge_count_is_shortened_on_the_page_and_copied_whole():
    count = 10**150 + 7
    table = counts_table("Counts", {1: count})
    html = Writer().html(table)
    assert "1,000,000,000,…,000,000,007 (151 digits)" in unescape(html)
    assert str(count) in export(table, "counts:csv")


def test_a_disagreement_would_be_reported(monkeypatch):
    spoilt = TABLE._replace(ascent_counts=(*TABLE.ascent_counts[:40], 0))
    monkeypatch.setattr(ascents, "load_table", lambda: spoilt)
    assert "first differ at length 40" in Driver("ascents").text


def test_the_manual_shows_the_recorded_runs_and_the_limits_in_force():
    widget = Driver("counting_costs")
    _, *rows = csv.reader(widget.export("runs.csv").splitlines())
    assert [(n, m, int(k), float(s), int(b)) for n, m, k, s, b in rows] == [
        (name, *run) for name, row in TABLE.rows.items() for run in row.runs
    ]
    _, *rows = csv.reader(widget.press("Limits").export("limits.csv").splitlines())
    assert ["2413", "merging states", str(browser_limit(["2413"]))] in rows
    assert ["312", "recurrence", str(browser_limit(["312"]))] in rows
