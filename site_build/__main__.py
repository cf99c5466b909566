"""usage: python3 -m site_build COMMAND [ARGUMENTS]

  serve   build the site and serve it, rebuilding after each edit   (arguments: mkdocs serve)
  build   write the site to site/                                   (arguments: mkdocs build)
  test    run every test, in browsers too                           (arguments: pytest)
  bench   measure speed and size beside their peers

Each first installs what it needs, in .venv and node_modules."""

import sys

COMMANDS = {
    "serve": ["mkdocs", "serve"],
    "build": ["mkdocs", "build", "--strict"],
    "test": ["python", "-m", "site_build.suite"],
    "bench": ["python", "-m", "tests.benchmarks"],
}
OLDEST_PYTHON = (3, 14)


def main() -> int:
    """Set up, run the command, and return its exit status."""
    command, *arguments = sys.argv[1:] or [""]
    if command in ("-h", "--help"):
        print(__doc__)
        return 0
    if command not in COMMANDS:
        print(f"Choose one of: {', '.join(COMMANDS)}.\n\n{__doc__}", file=sys.stderr)
        return 2
    if sys.version_info < OLDEST_PYTHON:
        raise SystemExit(f"This needs Python 3.14 or later, not {sys.version.split()[0]}.")

    # Imported only now, because an older Python would fail on it before saying why.
    from site_build.environment import run, set_up

    try:
        set_up(for_tests=command in ("test", "bench"))
        return run(*COMMANDS[command], *arguments)
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
