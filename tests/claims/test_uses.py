"""A claim's `uses` are the statements that its proof refers to."""

import re

import pytest

from sigmastack.claims import CLAIMS
from tests.pages import source

CHAPTERS = ["machine", "objects", "patterns", "dyck", "motzkin"]
STATEMENT = re.compile(
    r"^/// statement \| (\S+)\n.*?^//// proof(.*?)^///$", re.MULTILINE | re.DOTALL
)
PROOFS = dict(pair for name in CHAPTERS for pair in STATEMENT.findall(source(f"paper/{name}.md")))


@pytest.mark.parametrize("key", PROOFS)
def test_the_uses_are_those_of_the_proof(key):
    assert set(re.findall(r"\[\[#([\w.-]+)", PROOFS[key])) == set(CLAIMS[key].uses)
