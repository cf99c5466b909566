"""What a reader does on the Explorer's page, and what they should then see."""

from playwright.sync_api import expect

from sigmastack.sorting.machine import Machine


def field(page):
    return page.get_by_label("Permutation", exact=True)


def first_pass(text):
    return " ".join(map(str, Machine("132").first_pass(text)))


def expect_result(page, text):
    """Wait until the Explorer shows the permutation and what the library computes from it."""
    result = page.locator("[data-image=first_pass]").first
    expect(result).to_have_attribute("data-value", first_pass(text))
    expect(field(page)).to_have_value(text)


def type_and_expect_result(page, text):
    field(page).fill(text)
    expect_result(page, text)


def open_tab(page, name):
    page.locator(".md-tabs").get_by_role("link", name=name).click()
    expect(page.locator(".md-tabs__item--active")).to_have_text(name)
