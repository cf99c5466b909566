import random
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigmastack.errors import InputError, LimitError
from sigmastack.objects.base import read
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.patterns.reading import read_patterns
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

KINDS = [Permutation, RGF, SetPartition, Subset, DyckPath, MotzkinPath]
PIECES = [*"0112233()()[]{}<>,,,   ;|/-–.=\"'$\\^_\n\x00UDlHε²₁⑩٣\u200b\ud800ß", "10", "9" * 30]
PIECES += ["9" * 4400, "Perm(", "Cycles[", "Set(", r"\ell", r"\mathbf{", "word:", " and ", "e+99"]
PIECES += [":", "Av(", "MeshPatt(", "Permutation(", r"\underline{", "[12]", "-02", "[(0,1)]", "#"]


def check_any_text(text):
    """Each reading is a valid object that reads back; each refusal is short and printable."""
    for kind in KINDS:
        try:
            value = read(kind, text, limit=200).value
        except InputError as error:
            message = str(error)
        else:
            message = ""
            assert kind(list(value)) == kind.parse(str(value)) == value
        assert len(message) < 400
        assert message.isprintable()
    try:
        patterns = read_patterns(text, "search", limit=200).patterns
    except InputError:
        return
    assert all(read_patterns(str(each), "search").patterns == (each,) for each in patterns)


def test_jumbled_notation_is_read_or_refused():
    generator = random.Random(1)
    for _ in range(4000):
        check_any_text("".join(generator.choices(PIECES, k=generator.randint(1, 9))))


@given(st.text())
def test_any_unicode_is_read_or_refused(text):
    check_any_text(text)


@pytest.mark.parametrize("piece", ["(", "[", "{", "()", "\\mathbf{", "1,", "-", "a", "U^2", " "])
def test_long_runs_are_read_or_refused(piece):
    check_any_text(piece * 800)
    check_any_text(piece * 400 + "1" + ")" * 400)


@pytest.mark.parametrize(
    ("kind", "write"),
    [
        (Permutation, lambda n: " ".join(map(str, range(1, n + 1)))),
        (Permutation, lambda n: f"(1 {n})"),
        (Permutation, lambda n: f"(0 {n - 1})"),
        (Permutation, lambda n: "".join(f"({value})" for value in range(n))),
        (RGF, lambda n: "1" * n),
        (SetPartition, lambda n: "|".join(map(str, range(1, n + 1)))),
        (SetPartition, lambda n: f"{{{set(range(1, n + 1))}}}"),
        (Subset, lambda n: f"{{{n}}}"),
        (DyckPath, lambda n: "UD" * n),
        (DyckPath, lambda n: f"U^{n}D^{n}"),
        (MotzkinPath, lambda n: r"\ell_{0}" * n),
    ],
)
def test_the_limit_is_exact(kind, write):
    assert read(kind, write(2000), limit=2000).value
    with pytest.raises(LimitError, match="limit"):
        read(kind, write(2001), limit=2000)


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        (Permutation, "(1 999999999)"),
        (Permutation, "1 " * 1_000_000),
        (DyckPath, "U^999999999D^999999999"),
        (MotzkinPath, "(" + "l0" * 900 + ")^2000"),
    ],
    ids=["cycle", "row", "power", "long power"],
)
def test_too_much_is_refused_before_allocating(kind, text):
    tracemalloc.start()
    try:
        with pytest.raises(LimitError):
            read(kind, text, limit=2000)
        assert tracemalloc.get_traced_memory()[1] < 500_000
    finally:
        tracemalloc.stop()


def test_the_default_limit_is_a_million():
    assert len(RGF.parse("1" * 1_000_000)) == 1_000_000
    with pytest.raises(LimitError, match="1,000,000"):
        Permutation.parse("(1 1000001)")


def test_only_text_is_read():
    with pytest.raises(InputError, match="not bytes"):
        Permutation.parse(b"21")
