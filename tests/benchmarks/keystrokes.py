"""How soon the Explorer answers, beside an earlier release and with every picture in view."""

import io
import subprocess
import sys
import tarfile
from statistics import median

import sigmastack as ss
from site_build.paths import CACHE, ROOT
from tests.benchmarks.report import faster, within
from tests.browser.launching import launch_chromium
from tests.browser.server import Server
from tests.browser.widgets import open_live

RELEASE = "217957e"
# The least in which that release shows every image. The same window serves both.
WINDOW = {"width": 1440, "height": 900}
# The browser is still optimising the interpreter during the first edits.
WARM_UP = 20
READING_MS = 3000
FRAME = 1 / 60

# For each edit: the seconds until the page is laid out, and until it is painted.
TIME_EDITS = """async ([name, values, rest]) => {
  const widget = document.querySelector("sigma-widget");
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const times = [];
  for (const value of values) {
    // A dragged point keeps the focus, and an arrow key moves it as the pointer would.
    const wanted = name === "drag" ? "[data-drag]:focus" : `[name=${name}]`;
    const control = widget.querySelector(wanted);
    control.focus({ preventScroll: true });
    const drawn = new Promise((done) => widget.addEventListener("ss-drawn", done, { once: true }));
    const start = performance.now();
    const since = () => (performance.now() - start) / 1000;
    if (name === "drag") {
      control.dispatchEvent(new KeyboardEvent("keydown", { key: value, bubbles: true }));
    } else {
      control.value = value;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
    await drawn;
    widget.getBoundingClientRect();
    const laidOut = since();
    await painted();
    times.push({ laidOut, painted: since() });
    // Drawing goes on in other threads, and must not slow the next edit or the other site's.
    await new Promise((done) => setTimeout(done, rest));
    await painted();
  }
  return times;
}"""


def sortable_texts(length, count):
    return [str(ss.SORTABLE.random(length, seed=seed)) for seed in range(count)]


def edit(page, name, values, until="painted", rest_ms=0):
    return [times[until] for times in page.evaluate(TIME_EDITS, [name, values, rest_ms])]


def explorer(browser, server):
    page = browser.new_page(base_url=server.url, viewport=WINDOW, service_workers="block")
    open_live(page, "explore/?p=2413")
    return page


def released_site():
    """The site of the release, built once from the repository's history."""
    folder = CACHE / f"release-{RELEASE}"
    if not (folder / "site/search").exists():
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder)
        # Its own command installs the packages that it was released with.
        subprocess.run([sys.executable, "-m", "site_build", "build", "-q"], cwd=folder, check=True)
    return folder / "site"


def drag_round_the_edge(page):
    """Takes the first entry of the paper's example, 13, round the grid a cell at a time."""
    open_live(page, "explore/?p=13 14 15 10 12 6 7 8 11 9 3 1 4 5 2")
    page.locator("[data-drag]").first.focus()
    legs = [("Right", 14), ("Down", 12), ("Left", 14), ("Up", 14)]
    keys = [f"Arrow{way}" for way, count in legs for _ in range(count)]
    return edit(page, "drag", keys, rest_ms=30)


def first_keystroke(browser, server, text):
    """The page has been read for a while, and the browser has finished compiling what has run."""
    page = explorer(browser, server)
    page.wait_for_timeout(READING_MS)
    [seconds] = edit(page, "p", [text])
    page.context.close()
    return seconds


def rows(playwright, site):
    with (
        Server(site) as ours,
        Server(released_site()) as theirs,
        launch_chromium(playwright) as browser,
    ):
        firsts = [
            [first_keystroke(browser, server, text) for server in (ours, theirs)]
            for text in sortable_texts(15, 5)
        ]
        now, then = map(median, zip(*firsts, strict=True))
        yield faster("A visit's first keystroke", now, f"release {RELEASE}", then, times=1)
        for length, visits, count, times in (15, 3, 61, 2), (1000, 1, 7, 1):
            warm_up = WARM_UP if length == 15 else 2
            texts, turns = sortable_texts(length, warm_up + count), []
            # More visits steady the median. A longer one would also warm it further, in our favour.
            for _ in range(visits):
                for context in browser.contexts:
                    context.close()
                pages = [explorer(browser, server) for server in (ours, theirs)]
                timed = [[edit(page, "p", [p], rest_ms=100)[0] for page in pages] for p in texts]
                turns += timed[warm_up:]
            now, then = map(median, zip(*turns, strict=True))
            yield faster(
                f"Keystroke, length {length:,}", now, f"release {RELEASE}", then, times=times
            )
            if length == 15:
                yield within("The same, against one frame", now, seconds=FRAME)
            # Waiting for a frame would be the whole of the short step's budget.
            until, seconds = ("laidOut", FRAME) if length == 15 else ("painted", 0.1)
            steps = edit(pages[0], "step", list(range(length, length + 29)), until)
            yield within(f"Slider step, length {length:,}", median(steps), seconds=seconds)
        moves = drag_round_the_edge(pages[0])
        yield within("Drag step, length 15", median(moves), seconds=2 * FRAME)
