"""`python -m tests.browser.hosting.slow_link SITE`: the offline copy in Firefox, on a slow link.

Firefox gives a service worker 60 seconds to install, so the copy has to take longer than that here.
"""

import json
import subprocess
import sys
from pathlib import Path

from site_build.programs import find_firefox
from tests.benchmarks.links import DistantServer, Link
from tests.browser.server import SUB_PATH
from tests.browser.visiting import first_pass

LINK = Link(megabits=1, delay=0.15)


def main(site):
    script = Path(__file__).with_suffix(".mjs")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with (
        DistantServer(site, LINK) as server,
        subprocess.Popen(["node", script, find_firefox(), server.url], **pipes) as firefox,
    ):
        copy = json.loads(firefox.stdout.readline())
        server.stop()
        result, _ = firefox.communicate("The server has stopped.\n")
    assert copy["seconds"] > 60, "The link was too quick to test anything."
    kept = [path.removeprefix(SUB_PATH) for path in copy["kept"] if "/assets/site/" in path]
    assert kept
    assert all(server.requested.count(path) == 1 for path in kept), "A file was fetched again."
    assert json.loads(result) == first_pass("2413")
    print(
        f"At {LINK} the copy was ready {copy['seconds']} s into the second visit."
        f" {server.sent / 1e6:.1f} MB were sent in all, and {copy['usage'] / 1e6:.1f} MB stored."
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
