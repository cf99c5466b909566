from urllib.parse import parse_qs, urlsplit
from xml.etree import ElementTree

from playwright.sync_api import expect

import sigmastack as ss
from sigmastack.sorting.narration import describe_step, spaced
from tests.browser.visiting import expect_result
from tests.browser.widgets import open_live, settled, shown_images
from tests.docs import OPENINGS

PAPER = "13 14 15 10 12 6 7 8 11 9 3 1 4 5 2"


def native(text, sigma="132"):
    permutation, machine = ss.Permutation.parse(text), ss.Machine(sigma)
    found = {"first_pass": machine.first_pass(permutation), "rgf_12231": ss.phi(permutation)}
    if sigma == "132" and machine.sorts(permutation):
        found |= ss.images(permutation)
    return {key: spaced(image) for key, image in found.items()}


def query(page):
    return {key: value for key, (value,) in parse_qs(urlsplit(page.url).query).items()}


def test_the_page_is_complete_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto("explore/")
    assert shown_images(page) == native(OPENINGS["explorer"]["p"])


def test_typed_permutations_match_native_results(page):
    explorer = open_live(page, "explore/")
    long = [str(ss.SORTABLE.random(length, seed=3)) for length in (40, 2000)]
    cases = [(text, "132") for text in ("63812457", "2314", "132", "1", "[2, 4, 1, 3]", *long)]
    for text, sigma in [*cases, (PAPER, "231"), (PAPER, "312"), ("2413", "132, 321")]:
        page.get_by_label("Permutation").fill(text)
        page.get_by_label("Pattern σ").fill(sigma)
        assert settled(explorer) == "live"
        assert shown_images(page) == native(text, sigma)


def test_fast_typing_ends_on_the_last_input(cold_page):
    page = cold_page
    page.goto("explore/")
    field = page.get_by_label("Permutation")
    field.clear()
    field.press_sequentially("63812457")
    assert settled(page.locator("sigma-widget")) == "live"
    expect(field).to_have_value("63812457")
    assert shown_images(page) == native("63812457")


def test_bad_input_keeps_the_text_and_the_picture(page):
    explorer = open_live(page, "explore/?p=2413")
    field = page.get_by_label("Permutation")
    for text, cause in [("1224", "2 is repeated"), ("<b>12</b>", "<"), ("2 5 7", "123")]:
        field.fill(text)
        field.press("Enter")
        assert settled(explorer) == "error"
        expect(page.get_by_role("alert")).to_contain_text(cause)
        expect(field).to_have_value(text)
        assert shown_images(page) == native("2413")
    page.get_by_role("button", name="Use 123").click()
    assert settled(explorer) == "live"
    expect(page.get_by_role("alert")).to_have_count(0)
    assert shown_images(page) == native("123")


def test_an_inferred_reading_is_stated(page):
    open_live(page, "explore/?p=1302")
    expect(page.locator(".ss-note").first).to_contain_text("start at 0")


def test_markup_in_a_link_stays_text(page):
    page.goto("explore/?p=%22%3E%3Cimg+src%3Dx%3E")
    assert settled(page.locator("sigma-widget")) == "error"
    expect(page.get_by_label("Permutation")).to_have_value('"><img src=x>')
    expect(page.locator("sigma-widget img")).to_have_count(0)


def test_stepping_by_button_key_slider_and_play(page):
    explorer = open_live(page, "explore/?p=2413&sigma=132&step=2")
    trace, sentence = ss.Machine("132").trace("2413"), page.locator(".ss-run .ss-sentence")
    page.get_by_label("Next step").click()
    expect(sentence).to_have_text(describe_step(trace[2]))
    expect(sentence.locator("mark")).to_have_text(["1", "4", "2"])
    page.keyboard.press("ArrowRight")
    expect(sentence).to_have_text(describe_step(trace[3]))
    page.get_by_label("Step", exact=True).fill("10")
    settled(explorer)
    assert query(page) == {"p": "2413", "sigma": "132", "step": "10"}
    page.get_by_role("button", name="Table", exact=True).click()
    expect(page.locator("tr[aria-current]")).to_have_attribute("data-step", "10")
    page.get_by_label("Play").click()
    expect(page.locator(".ss-run .ss-count")).to_have_text("12 / 12")
    page.get_by_label("Play").click()
    page.get_by_label("Pause").click()
    expect(page.get_by_label("Play")).to_be_visible()


def test_entries_move_unless_motion_is_reduced(new_page):
    count = "const a = Element.prototype.animate; window.moves = 0;"
    count += "Element.prototype.animate = function (...x) { moves++; return a.apply(this, x); };"
    for motion, moves in (("no-preference", True), ("reduce", False)):
        page = new_page(reduced_motion=motion)
        page.add_init_script(count)
        explorer = open_live(page, "explore/")
        page.get_by_label("Next step").click()
        settled(explorer)
        assert (page.evaluate("moves") > 0) == moves


def test_a_long_permalink_survives_a_reload(page):
    explorer = open_live(page, "explore/")
    text = str(ss.SORTABLE.random(2000, seed=1))
    page.get_by_label("Permutation").fill(text)
    settled(explorer)
    assert urlsplit(page.url).query == "", "hosts refuse long queries"
    page.reload()
    settled(explorer)
    assert shown_images(page) == native(text)


def test_an_entry_lights_up_everywhere(page):
    open_live(page, "explore/?p=63812457")
    word = page.locator('[data-image="rgf_12231"] .ss-tokens > *')
    page.keyboard.press("Tab")
    word.first.focus()
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(page.locator('[data-key="stacks-wide"] .ss-lit')).to_have_text("8")
    expect(page.locator('[data-view="grid"] .ss-lit')).to_have_text("8")
    expect(page.locator('[data-image="av321"] .ss-tokens .ss-lit')).to_have_text("1")
    # The 8 stands for the third step of UDUUDUDD, which the last step closes.
    path = page.locator('[data-image="dyck"] [data-entries]').get_attribute("d")[1:].split()
    steps = page.locator('[data-image="dyck"] svg .ss-lit').all()
    assert [each.get_attribute("d")[1:].split() for each in steps] == [path[4:8], path[14:18]]
    word.nth(3).hover()
    expect(page.locator('[data-image="motzkin"] .ss-tokens .ss-lit')).to_have_text("ℓ₁")
    expect(page.locator('[data-image="av321"] .ss-lit')).to_have_count(0)


def test_a_value_can_be_pointed_at_or_tabbed_to_straight_after_typing(page):
    explorer = open_live(page, "explore/?p=21")
    value = page.locator('[data-image="first_pass"] .ss-tokens')
    field = page.get_by_role("textbox", name="Permutation")
    field.fill("63812457")
    settled(explorer)
    expect(value.locator("*")).to_have_count(0)
    box = value.bounding_box()
    page.mouse.move(box["x"] + 2, box["y"] + box["height"] / 2)
    expect(page.locator('[data-view="grid"] .ss-lit')).to_have_text("8")
    page.mouse.move(0, 0)
    field.fill("2413")
    settled(explorer)
    expect(value.locator("*")).to_have_count(0)
    field.press("Tab")
    expect(value.locator('[tabindex="0"]')).to_have_text("4")


def test_a_lit_entry_leaves_the_rest_of_each_value_as_text(page):
    open_live(page, "explore/?p=63812457")
    values = page.locator(".ss-value > .ss-tokens")
    texts = values.all_text_contents()
    value = page.locator('[data-image="first_pass"] .ss-tokens')
    for position, entry in (3, "8"), (1, "6"):
        page.locator(f'[data-view="grid"] [data-drag^="{position} "]').focus()
        expect(value.locator("*")).to_have_text([entry])
        expect(value.locator(".ss-lit")).to_have_text([entry])
        assert values.all_text_contents() == texts
    # The word's first letter is lit already, and stays so while the pointer finds it.
    word = page.locator('[data-image="rgf_12231"] .ss-tokens')
    word.hover(position={"x": 2, "y": 5})
    expect(word.locator("[data-entry]")).to_have_count(8)
    expect(word.locator(".ss-lit")).to_have_attribute("data-entry", "1")
    page.locator(".md-footer a").first.focus()
    page.keyboard.press("Shift+Tab")
    expect(value.locator("[data-entry]")).to_have_count(8)


def test_a_dragged_entry_stays_lit(page):
    open_live(page, "explore/?p=63812457")
    page.locator('[data-drag="1 6"]').focus()
    for key, p, lit in ("ArrowRight", "36812457", "6"), ("ArrowUp", "37812456", "7"):
        page.keyboard.press(key)
        expect_result(page, p)
        expect(page.locator('[data-view="grid"] .ss-lit')).to_have_text([lit])
        expect(page.locator('[data-image="first_pass"] .ss-lit')).to_have_text([lit])


def test_starting_from_a_path_and_from_a_random_permutation(page):
    explorer = open_live(page, "explore/?p=21")
    page.get_by_label("Start from").select_option("motzkin")
    page.get_by_role("textbox", name="Labelled Motzkin path").fill("U l2 l1 l1 l0 l1 D")
    settled(explorer)
    assert shown_images(page) == native("63812457")
    page.get_by_label("Start from").select_option("")
    page.get_by_label("Length n").fill("25")
    page.get_by_role("button", name="Random sortable permutation").click()
    settled(explorer)
    text = page.get_by_label("Permutation").input_value()
    assert len(text.split()) == 25
    assert shown_images(page) == native(text)


def test_figures_download_and_objects_copy(page):
    open_live(page, "explore/?p=63812457")
    page.locator('[data-image="av321"]').click()
    expect(page.locator('[data-key="figure-av321"]')).to_be_visible()
    menu, card = page.locator("[data-menu=figure]"), page.locator(".ss-menu > [role=group]").last
    menu.click()
    with page.expect_download() as download:
        card.get_by_text("Download SVG").click()
    assert download.value.suggested_filename == "av321.svg"
    assert ElementTree.parse(download.value.path()).getroot().get("aria-label") == "Plot of 3 1 4 2"
    menu.click()
    card.get_by_text("Copy as Sage").click()
    expect(page.locator(".ss-toast")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()") == "Permutation([3, 1, 4, 2])"


def test_theme_shortcuts_do_not_fire_inside_a_widget(page):
    open_live(page, "explore/")
    play = page.get_by_label("Play")
    play.focus()
    for key in "np,.sf/":
        page.keyboard.press(key)
        expect(play).to_be_focused()
    assert urlsplit(page.url).path.endswith("/explore/")
