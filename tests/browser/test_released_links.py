"""A link to a release still leads to the same thing."""

import pytest
from playwright.sync_api import expect

from tests.browser.widgets import settled
from tests.release.surface import RELEASES, pages

#: Links as the releases wrote them, with the fields that they fill and something that they show.
PERMALINKS = {
    # 228a999
    "explore/?p=UDUUDUDD&sigma=132&from=dyck&repeats=%7B4%2C+5%2C+7%7D&step=4": (
        {"p": "UDUUDUDD", "from": "dyck", "repeats": "{4, 5, 7}", "step": "4"},
        "8 moves to the second stack. With 1 on top, the first would have 1 8 6",
    ),
    "explore/#?p=2413&sigma=231": ({"p": "2413", "sigma": "231", "step": "0"}, "231-machine"),
    "lab/machines/?sigma=132%2C+321&n=7&search=5&p=4312": (
        {"sigma": "132, 321", "n": "7", "search": "5", "p": "4312"},
        "206",
    ),
    "lab/counts/?sigma=312": ({}, "3,764"),
    "lab/conjectures/?task=compare&a=dyck&a_statistic=peaks&a_length_shift=0&a_value_shift=0"
    "&b=av&b_patterns=321&b_statistic=ltr_maxima&b_length_shift=0&b_value_shift=0&n=5&chart=4"
    "&wilf_patterns=rgf5&wilf_n=10": (
        {"a": "dyck", "a_statistic": "peaks", "b_patterns": "321", "n": "5"},
        "agree for every n from 1 to 5",
    ),
    "lab/mesh/?basis=2314+132-02-20-21-33&sigma=132&n=6": (
        {"basis": "2314 132-02-20-21-33", "n": "6"},
        "1324 avoids B but is not sorted",
    ),
    "lab/tree/?p=21&open=a&at=ab": ({"p": "21"}, "3142 has the word 1212"),
    "lab/console/?code=print%28%22%CF%83%22%29%0A6+*+7": (
        {"code": 'print("σ")\n6 * 7'},
        "has not been run",
    ),
    # 217957e
    "explore/?p=63812457&step=4&image=rgf_12321&map=1": (
        {"p": "63812457", "step": "4", "map": "1"},
        "The rightmost 321 is 3 2 1, at positions 5, 7 and 8",
    ),
    "explore/?p=35142&sigma=1%5B23%5D%2C+321&step=3": (
        {"p": "35142", "sigma": "1[23], 321", "step": "3"},
        "machine does not sort 35142",
    ),
    "lab/machines/?sigma=123&n=8&search=5&patterns=5&p=4312": (
        {"sigma": "123", "n": "8", "search": "5", "patterns": "5", "p": "4312"},
        "295, 920",
    ),
    "lab/conjectures/?task=wilf&wilf_patterns=rgf4&wilf_n=6": (
        {"wilf_patterns": "rgf4", "wilf_n": "6"},
        "the 15 patterns into 5 groups",
    ),
    "lab/mesh/?basis=2341+3241-14&sigma=21&n=6": (
        {"basis": "2341 3241-14", "sigma": "21", "n": "6"},
        "hold the same permutations at every length up to 6",
    ),
    # beca9dd
    "explore/?p=63812457&sigma=132&step=2&image=motzkin&tab=images&tables=open": (
        {"p": "63812457", "step": "2", "draft": "U ℓ2 ℓ1 ℓ1 ℓ0 ℓ1 D"},
        "3 enters the first stack",
    ),
    "lab/terms/?data=terms&terms=1%2C+1%2C+2%2C+5%2C+14%2C+42%2C+132%2C+429%2C+1430&patterns=4": (
        {"terms": "1, 1, 2, 5, 14, 42, 132, 429, 1430"},
        "These are the Catalan numbers",
    ),
    "lab/conjectures/?task=map&map=psi&map_n=5": ({"map": "psi", "map_n": "5"}, "double rises"),
    "paper/exercises/?seed=7": (
        {"seed": "7"},
        "three entries of 7625314 that form the pattern 231",
    ),
    "paper/gamma/?figure=gamma&step=1": (
        {"p": "1234521433", "step": "1"},
        "The rightmost 321 is 4 2 1, at positions 5, 6 and 7",
    ),
    "?figure=first-run&p=2314&step=6": ({"p": "2314", "step": "6"}, "3 goes to the output"),
}


@pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)
def test_every_address_anchor_and_parameter_remains(site_folder, release):
    current = pages(site_folder)
    for address, released in release["pages"].items():
        assert set(released["anchors"]) - set(current[address]["anchors"]) == set(), address
        # A link leaves out what it does not change, so the defaults are part of the format.
        assert released["parameters"].items() <= current[address]["parameters"].items()
        for name, opening in released.get("figures", {}).items():
            assert opening.items() <= current[address]["figures"][name].items(), (address, name)


@pytest.mark.parametrize("link", PERMALINKS, ids=lambda link: link[:20])
def test_a_permalink_opens_whole(page, link):
    fields, shown = PERMALINKS[link]
    page.goto(link)
    widget = page.locator("sigma-widget:visible").first
    assert settled(widget) == "live"
    for name, value in fields.items():
        expect(widget.locator(f"[name={name}]")).to_have_value(value)
    expect(widget).to_contain_text(shown)
