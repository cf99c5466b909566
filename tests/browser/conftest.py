"""Fixtures for tests in Chromium.

The site is built once. To use one that is already built, set SIGMASTACK_SITE to its folder.
`page.goto("explore/?p=2413")` is relative to the site's root, which is on a sub-path.
"""

import re

import pytest
from playwright.sync_api import expect, sync_playwright

from site_build.paths import NODE_MODULES
from tests.browser.launching import built_site, launch_chromium
from tests.browser.server import Server

# Generous, because speed is measured by the benchmarks and never by a test.
TIMEOUT_MS = 60_000
expect.set_options(timeout=TIMEOUT_MS)


def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()):
            item.add_marker("chromium")


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    return built_site(tmp_path_factory.mktemp("site"))


@pytest.fixture
def server(site_folder):
    with Server(site_folder) as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def new_page(browser, server):
    """Opens a page with an empty cache, given Playwright's options for a context.

    The test fails on a request that leaves the site, an uncaught exception, or a console error
    that does not match the regular expression `allow_errors`.
    """
    contexts, problems = [], []

    def open_page(*, allow_errors=None, **options):
        options = {"base_url": server.url, "viewport": {"width": 1280, "height": 900}} | options
        own = (options["base_url"], "data:", "blob:")

        def on_console(message):
            is_allowed = allow_errors and re.search(allow_errors, message.text)
            if message.type == "error" and not is_allowed:
                problems.append(f"console: {message.text} ({message.location['url']})")

        def on_request(request):
            if not request.url.startswith(own):
                problems.append(f"request left the site: {request.url}")

        context = browser.new_context(**options)
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        context.on("console", on_console)
        context.on("request", on_request)
        context.on("weberror", lambda error: problems.append(f"uncaught: {error.error}"))
        return context.new_page()

    yield open_page
    found = list(problems)
    for context in contexts:
        context.close()
    assert not found, "\n".join(found)


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture(scope="session")
def axe():
    """A function that lists axe-core's serious and critical findings on a page."""

    def violations(page):
        page.add_script_tag(path=NODE_MODULES / "axe-core" / "axe.min.js")
        report = page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })")
        return [
            f"{violation['id']} at {node['target']}: {node['failureSummary']}"
            for violation in report["violations"]
            for node in violation["nodes"]
            if node["impact"] in ("serious", "critical")
        ]

    return violations
