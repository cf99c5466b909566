"""`python -m sigmastack` is the `sigmastack` command."""

from sigmastack.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
