"""The frame round every page."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("system", "scheme"), [("light", "default"), ("dark", "slate")])
def test_the_theme_follows_the_system_and_is_accessible(new_page, axe, system, scheme):
    page = new_page(color_scheme=system)
    page.goto("manual/hosting/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", scheme)
    expect(page.locator("footer")).to_contain_text("Steingrímsson. This site is not theirs")
    assert axe(page) == []
