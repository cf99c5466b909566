"""The `sigmastack` command."""

from sigmastack.cli.app import main

__all__ = ["main"]
