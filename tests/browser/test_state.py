"""The rules of state, as a reader meets them: history, drafts, Back, reload and stopped jobs."""

import re
from random import Random

import pytest
from playwright.sync_api import expect

import sigmastack as ss
from sigmastack.claims import CLAIMS
from site_build.bundling import bundle
from tests.browser.tabs import follow
from tests.browser.visiting import expect_result, field, type_and_expect_result
from tests.browser.widgets import answered, open_live, settled
from tests.figures.toolkit.driver import Driver

SCREEN = """(widget) => ({
  text: widget.querySelector(".ss-view").innerText.replace(/\\s+/g, " "),
  fields: Array.from(widget.querySelectorAll("[name]"), ({ name, value }) => [name, value]),
  paths: Array.from(widget.querySelectorAll("path:not(.ss-piece)"))
    .filter((path) => path.getClientRects().length).map((path) => path.getAttribute("d")),
})"""
# In one step, since a redraw may take a control away between finding and pressing it.
PRESS_ONE = """(widget, fraction) => {
  const any = ":is(button, g):is([data-set], [data-action], [data-history], [data-stepper=back])";
  const shown = Array.from(widget.querySelectorAll(any)).filter((e) => e.getClientRects().length);
  const chosen = shown[Math.floor(fraction * shown.length)];
  chosen.dispatchEvent(new MouseEvent("click", { bubbles: true }));
}"""


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_undo_takes_back_only_the_typo_and_redo_the_rest(page):
    explorer = open_live(page, "explore/?p=2413")
    type_and_expect_result(page, "63812457")
    field(page).press("x")
    expect(page.locator(".ss-pending")).to_be_visible()
    expect(page.locator("[data-verdict]")).to_be_hidden()
    expect(page.locator("[data-view=grid]")).to_have_attribute("data-faded", "")
    for name, p in [("Undo", "63812457"), ("Undo", "2413"), ("Redo", "63812457")]:
        button(page, name).click()
        expect_result(page, p)
        assert answered(explorer) == "live"
    type_and_expect_result(page, "21")
    expect(button(page, "Redo")).to_be_disabled()


def test_retyping_a_path_key_by_key_keeps_the_permutation(page):
    explorer = open_live(page, "explore/?p=63812457")
    edit = page.get_by_label("Edit", exact=True)
    edit.clear()
    for key in "UDUUDUDD":
        edit.press(key)
        answered(explorer)
    expect_result(page, "63812457")
    expect(button(page, "Undo")).to_be_disabled()


def test_a_double_click_removes_one_entry(page):
    explorer = open_live(page, "explore/?p=12345")
    button(page, "Remove position 2").dblclick()
    answered(explorer)
    expect_result(page, "1234")


def test_a_refused_link_shows_its_own_controls_and_no_result(page):
    page.goto("explore/?from=dyck&p=UDD")
    assert settled(page.locator("sigma-widget")) == "error"
    expect(page.locator("[name=p]")).to_have_value("UDD")
    expect(page.locator("[data-image=dyck]")).to_be_hidden()
    page.locator("[name=p]").fill("UD")
    expect(page.locator("[data-image=dyck]")).to_be_visible()


@pytest.mark.parametrize("address", ["explore/?p=63812457", "lab/mesh/", "lab/tree/"])
def test_after_random_gestures_the_screen_is_that_of_its_address(page, address):
    widget, chance = open_live(page, address), Random(address)
    for _ in range(12):
        widget.evaluate(PRESS_ONE, chance.random())
        if chance.random() < 0.5:  # The rest arrive while Python is busy.
            answered(widget)
    # A refused press is remarked on until the next event.
    widget.evaluate("(widget) => widget.send({})")
    answered(widget)
    page.wait_for_function("(w) => w.address({}) === location.href", arg=widget.element_handle())
    screen, url = widget.evaluate(SCREEN), page.url
    page.goto("manual/speed/")
    assert open_live(page, url).evaluate(SCREEN) == screen


def test_back_keeps_a_draft_that_python_never_saw(new_page, server):
    page = new_page(allow_errors="ERR_FAILED")
    page.context.route("**/assets/python/*.bin", lambda route: None)
    page.goto("paper/grid/")
    box = page.locator("[name=p]").first
    box.fill("58362714")
    follow(page, server.url + "paper/glossary/")
    page.go_back()
    expect(box).to_have_value("58362714")
    expect(page.locator("sigma-widget:has([name=p]) [data-faded]").first).to_be_attached()


def test_back_and_reload_keep_refusals_checks_proofs_and_the_place(cold_page, server):
    page = cold_page
    page.goto("paper/grid/")
    box, statement = page.locator("[name=p]").first, page.locator('[data-statement="4.2"]')
    box.fill("5836x")
    box.press("Enter")
    expect(page.get_by_role("alert")).to_be_visible()
    statement.locator("[data-action=run]").click()
    expect(statement.locator(".ss-outcome")).to_contain_text("Holds")
    statement.locator(".ss-proof > summary").click()
    top = statement.bounding_box()["y"]
    for leave in (
        lambda: (follow(page, server.url + "manual/speed/"), page.go_back()),
        page.reload,
    ):
        leave()
        expect(box).to_have_value("5836x")
        expect(page.get_by_role("alert")).to_be_visible()
        expect(statement.locator(".ss-outcome")).to_contain_text("Holds")
        expect(statement.locator(".ss-proof")).to_have_attribute("open", "")
        assert statement.bounding_box()["y"] == pytest.approx(top, abs=2)


def test_a_job_that_ends_early_says_so(page):
    page.goto("paper/grid/")
    check = page.locator('[data-figure="check-4-2"]')
    length = check.locator("[name=n]")
    for end in (lambda: length.fill("x"), check.locator("[data-stop]").click):
        length.fill(str(CLAIMS["4.2"].browser_limit))
        check.locator("[data-action=run]").click()
        expect(check.locator("progress[aria-label=Progress]")).to_be_visible()
        end()
        expect(check.locator(".ss-progress")).to_contain_text(re.compile("^Stopped"))
        expect(check.locator("progress, [data-stop]")).to_have_count(0)


PATCH_IN_TURN = """
import { patch } from "./docs/assets/js/widget/patch.js";

window.mismatches = ([views, byKey]) => {
  const [ours, parsed] = [document.createElement("div"), document.createElement("div")];
  ours.innerHTML = views.at(-1)[1];
  return views.flatMap(([html, whole], index) => {
    patch(ours.firstChild, html, byKey ? () => {} : undefined);
    parsed.innerHTML = whole;
    return ours.isEqualNode(parsed) ? [] : [index];
  });
};
"""


def test_patching_any_view_into_another_gives_what_the_browser_would_parse(page, site_folder):
    views = [
        view
        for file in sorted(site_folder.rglob("index.html"))
        for view in re.findall(r'(<div class="ss-view">.*?)</sigma-widget>', file.read_text(), re.S)
    ]
    Random(1).shuffle(views)
    views = [(view, view) for view in views]
    # These are alike, so most of each is stepped over or changed in place. Parts are left out, and
    # at length 40 the part with the crosses is empty.
    lengths = [5, 5, 9, 15, 15, 15, 15, 40, 40, 15, 15, 130, 3]
    explorer = Driver("explorer", p="21")
    views.append((explorer.markup, explorer.markup))
    for p in [*(ss.SORTABLE.random(n, seed=i) for i, n in enumerate(lengths)), "5264713", "", "1"]:
        for change in {"p": str(p)}, {"step": "2"}, {"step": "3"}:
            views.append((explorer.set(**change).replies[-1]["html"], explorer.markup))
    page.goto("manual/speed/")
    (script,) = bundle("patching", PATCH_IN_TURN, "script").files.values()
    page.add_script_tag(content=script.decode())
    assert len(views) > 100
    for by_key in True, False:
        wrong = page.evaluate("given => mismatches(given)", [views, by_key])
        assert [views[index][0][:300] for index in wrong] == []
