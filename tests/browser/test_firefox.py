"""Playwright cannot drive a stock Firefox, so a Puppeteer script does."""

import json
import subprocess
from pathlib import Path

import pytest

from site_build.programs import find_firefox
from tests.browser.visiting import first_pass


@pytest.mark.firefox
def test_the_explorer_works_in_firefox(server):
    firefox = find_firefox()
    assert firefox, "Firefox is not installed"
    script = Path(__file__).with_name("firefox_smoke.mjs")
    output = subprocess.check_output(["node", script, firefox, server.url, "2413", "35142"])
    results = [first_pass("2413"), first_pass("35142"), first_pass("35142")]
    assert json.loads(output) == {"results": results, "reloaded": False, "errors": []}
