"""The Explorer fits one screen, and every picture can be worked."""

from itertools import cycle

import pytest
from playwright.sync_api import expect

import sigmastack as ss
from tests.browser.visiting import expect_result, field
from tests.browser.widgets import answered, open_live, shown_images

PARTS = "[name=p], [data-verdict], [data-view], .ss-stepper, [data-image]"
BOXES = (
    "all => all.map(e => e.getBoundingClientRect()).map(b => [b.left, b.top, b.right, b.bottom])"
)
SMALLEST_LABEL = """(view) => {
  const texts = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
  let least = Infinity;
  while (texts.nextNode()) {
    const label = texts.currentNode.parentElement;
    if (!texts.currentNode.data.trim() || !label.checkVisibility()) continue;
    const scale = label.getScreenCTM?.().a ?? 1;
    least = Math.min(least, parseFloat(getComputedStyle(label).fontSize) * scale);
  }
  return least;
}"""
HEIGHTS = "all => all.map(e => e.clientHeight)"
OVERFLOWING = "all => all.filter(e => e.scrollHeight > e.clientHeight + 2).map(e => e.textContent)"


@pytest.mark.parametrize(("width", "height"), [(1366, 650), (1536, 730), (1920, 950), (1400, 1100)])
def test_everything_shows_at_once_and_holds_still(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    explorer = open_live(page, "explore/")
    panels = page.eval_on_selector_all("[data-view]", BOXES)
    assert height - 20 < max(bottom for *_, bottom in panels), "The window is filled."
    extremes = [range(1, 16), range(15, 0, -1), ss.phi.inverse([1, 2] * 7 + [1]), [1]]
    drawn = [ss.SORTABLE.random(15, seed) for seed in range(6 if width == 1366 else 0)]
    keys = cycle(ss.images("1"))
    for p in [*map(ss.Permutation, extremes), *drawn]:
        field(page).fill(str(p))
        page.get_by_label("Step", exact=True).fill(str(len(p)))
        page.locator(f'[data-image="{next(keys)}"] > button').click()
        expect_result(page, str(p))
        answered(explorer)
        assert len(shown_images(page)) == 14
        for left, top, right, bottom in page.eval_on_selector_all(PARTS, BOXES):
            assert 0 <= left < right <= width
            assert 0 <= top < bottom <= height
        assert page.locator(".ss-explorer").evaluate(SMALLEST_LABEL) >= 9, p
        assert page.eval_on_selector_all(".ss-panel", OVERFLOWING) == [], p
        assert min(page.eval_on_selector_all(".ss-tile > svg", HEIGHTS)) > 28, p
        expect(page.locator("[data-image] [data-whole]")).to_have_count(0)
        if max(ss.phi(p)) < 10:
            word = page.locator('[data-image="rgf_12231"] .ss-tokens')
            assert word.evaluate("word => word.getClientRects().length") == 1, p
        expect(page.locator('[data-key="stacks-wide"] [data-entry]')).to_have_count(len(p))
    for unsortable in ("2314", "8 3 12 1 15 6 10 2 14 5 9 13 4 11 7"):
        field(page).fill(unsortable)
        expect_result(page, unsortable)
        assert page.eval_on_selector_all("[data-view]", BOXES) == panels


def test_at_double_zoom_it_shows_one_view_and_does_not_scroll_sideways(page):
    page.set_viewport_size({"width": 683, "height": 325})
    open_live(page, "explore/?image=av312")
    expect(page.locator("[data-view]:visible")).to_have_attribute("data-view", "close-up")
    assert page.evaluate("document.documentElement.scrollWidth") <= 683


def test_one_press_shows_and_copies_a_value_that_is_cut(page):
    p = ss.SORTABLE.random(2000, seed=1)
    open_live(page, "explore/")
    field(page).fill(str(p))
    page.locator('[data-image="dyck"] [data-whole]').click()
    expect(page.get_by_role("dialog", name="Copy")).to_contain_text("has been copied")
    whole = str(ss.images(p)["dyck"])
    expect(page.locator("dialog textarea")).to_have_value(whole)
    assert page.evaluate("navigator.clipboard.readText()") == whole
    page.keyboard.press("Escape")


def test_the_narrow_stacks_arrive_when_the_window_shrinks(page):
    open_live(page, "explore/?p=2413")
    narrow = page.locator('[data-key="stacks-narrow"] [data-entry]')
    page.get_by_label("Next step").click()
    expect(narrow).to_have_count(0)
    page.set_viewport_size({"width": 390, "height": 844})
    expect(narrow.filter(visible=True)).to_have_count(4)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_every_picture_follows_a_drag_and_one_undo_takes_it_back(page):
    open_live(page, "explore/?p=12345")
    undo = page.get_by_role("button", name="Undo")
    expect(undo).to_be_disabled()
    places = [centre(page.locator(f'[data-drag="{i} {i}"]')) for i in range(1, 6)]
    page.mouse.move(*places[0])
    page.mouse.down()
    for column, p in ((1, "21345"), (2, "23145"), (4, "23451")):
        page.mouse.move(places[column][0], places[0][1], steps=3)
        expect_result(page, p)
        assert shown_images(page)["rgf_12231"] == " ".join(map(str, ss.phi(p)))
    page.mouse.up()
    undo.click()
    expect_result(page, "12345")
    expect(undo).to_be_disabled()


def test_keys_move_remove_add_flip_and_undo(page):
    open_live(page, "explore/?p=2413")
    page.locator('[data-drag="1 2"]').focus()
    for key, p in [
        ("ArrowUp", "3412"),
        ("PageDown", "3412"),
        ("Delete", "312"),
        ("Delete", "21"),
        ("Control+z", "312"),
        ("Control+z", "3412"),
    ]:
        page.keyboard.press(key)
        expect_result(page, p)
    page.get_by_role("button", name="Add a new minimum").press("Enter")
    expect_result(page, "45231")
    expect(page.get_by_role("button", name="Add a new minimum")).to_be_focused()
    before = shown_images(page)["dyck"]
    field(page).fill("63812457")
    expect_result(page, "63812457")
    page.get_by_role("button", name="Flip the valley at 2").press("Enter")
    expect(page.get_by_role("button", name="Flip the peak at 2")).to_be_focused()
    assert shown_images(page)["dyck"] == "U U D U D U D D" != before
    page.locator("[data-drag]").last.dblclick()
    expect(page.locator("[data-drag]")).to_have_count(7)


def test_a_word_is_typed_into_its_close_up(page):
    open_live(page, "explore/?p=63812457")
    page.locator('[data-image="rgf_12231"]').click()
    edit = page.get_by_label("Edit", exact=True)
    expect(edit).to_have_value("12133221")
    edit.clear()
    edit.press_sequentially("1223")
    expect_result(page, str(ss.phi.inverse("1223")))
    edit.press("1")
    expect(page.get_by_role("alert")).to_contain_text("contains 12231")
    expect(edit).to_have_value("12231")
    page.get_by_role("button", name="Undo").click()
    expect(edit).to_have_value("1223")
    page.get_by_role("button", name="Undo").click()
    expect_result(page, "63812457")
    expect(edit).to_have_value("12133221")


@pytest.mark.parametrize("length", [100, 300])
def test_entries_of_a_long_permutation_light_up(page, length):
    p = ss.SORTABLE.random(length, seed=1)
    subset = ss.images(p)["repeated_maxima"]
    position = next(i for i in range(2, length) if i not in subset)
    open_live(page, f"explore/?p={p}")
    page.locator(f'[data-key="stacks-wide"] [data-entry="{position}"]').hover()
    lit = page.locator("[data-image]:not([data-image=first_pass]):has(svg .ss-lit)")
    expect(lit).to_have_count(13)
    expect(page.locator('[data-view="grid"] .ss-lit')).to_have_count(1)
    page.mouse.move(*centre(page.locator('[data-image="dyck"] .ss-lit').first))
    expect(page.locator('[data-view="grid"] .ss-lit')).to_have_count(1)


def test_on_a_phone_each_view_is_one_tap_away_under_the_pinned_field(phone):
    open_live(phone, "explore/")
    for name in ("Grid", "Close-up", "Stacks", "Images"):
        phone.get_by_role("button", name=name, exact=True).tap()
        expect(phone.locator("[data-view]:visible")).to_have_attribute("data-view", name.lower())
    phone.locator('[data-image="av312"]').scroll_into_view_if_needed()
    for pinned in (field(phone), phone.locator("[data-verdict]")):
        expect(pinned).to_be_in_viewport(ratio=1)
    phone.locator('[data-image="av312"]').tap()
    expect(phone.locator('[data-key="figure-av312"] svg')).to_be_in_viewport(ratio=1)


def test_on_a_phone_the_slider_has_room_to_slide_when_the_run_goes_wrong(phone):
    phone.set_viewport_size({"width": 390, "height": 844})
    open_live(phone, "explore/?p=73684512")
    expect(phone.get_by_role("button", name="See it go wrong")).to_be_visible()
    assert phone.get_by_label("Step", exact=True).bounding_box()["width"] > 72


@pytest.mark.parametrize(("width", "height"), [(1366, 650), (390, 664)])
def test_the_home_page_shows_the_rule_a_run_and_its_sentence_together(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    widget = open_live(page, "")
    page.evaluate("scrollTo(0, 0)")
    widget.get_by_label("Step", exact=True).fill("4")
    expect(widget.locator(".ss-sentence")).to_contain_text("the pattern 132")
    for part in (".ss-lead", "[data-view=stacks]", ".ss-stepper", ".ss-sentence"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(widget.locator(".ss-card svg").first).not_to_be_in_viewport()
