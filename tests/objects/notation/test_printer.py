import pytest
from hypothesis import given
from hypothesis import strategies as st
from permuta import Perm

from sigmastack.errors import InputError
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF

CHOICES = st.integers(0, 30).flatmap(lambda n: st.lists(st.integers(0, 40), min_size=n, max_size=n))


def permutation(choices):
    return Permutation(sorted(range(1, len(choices) + 1), key=lambda value: choices[value - 1]))


def word(choices):
    letters = []
    for choice in choices:
        letters.append(min(choice, max(letters, default=0)) + 1)
    return RGF(letters)


def partition(choices):
    return SetPartition(
        [position for position, choice in enumerate(choices, 1) if choice == block]
        for block in set(choices)
    )


def subset(choices):
    return Subset({choice + 1 for choice in choices})


def walk(choices, on_axis, above):
    steps = []
    for choice in choices:
        allowed = above if steps.count("U") > steps.count("D") else on_axis
        steps.append(allowed[choice % len(allowed)])
    return steps + ["D"] * (steps.count("U") - steps.count("D"))


def dyck_path(choices):
    return DyckPath(walk(choices, "U", "UD"))


def motzkin_path(choices):
    return MotzkinPath(walk(choices, ["U", "l0", "l1"], ["U", "D", "l0", "l1", "l2"]))


BUILDERS = [permutation, word, partition, subset, dyck_path, motzkin_path]


def assert_reads_back(value, limit=100):
    for text in (str(value), repr(value), *map(value.format, value.formats)):
        assert type(value).parse(text, limit=limit) == value, text


@pytest.mark.parametrize("build", BUILDERS)
@given(choices=CHOICES)
def test_everything_printed_reads_back(build, choices):
    assert_reads_back(build(choices))


@pytest.mark.parametrize("build", BUILDERS)
@pytest.mark.parametrize("length", [*range(14), 21, 100, 2000])
def test_extreme_shapes_read_back(build, length):
    for choices in ([0] * length, range(length), range(length)[::-1]):
        value = build(choices)
        assert_reads_back(value, limit=max(length, len(value)))


@given(choices=CHOICES)
def test_what_permuta_prints_and_reads(choices):
    ours = permutation(choices)
    theirs = Perm(value - 1 for value in ours)
    assert Permutation.parse(str(theirs)) == Permutation.parse(repr(theirs)) == ours
    assert ours.format("permuta") == repr(theirs)
    if theirs.count_cycles() > 1:
        assert Permutation.parse(theirs.cycle_notation()) == ours


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (Permutation([2, 3, 1]), ["231", "231", "Permutation([2, 3, 1])", "Perm((1, 2, 0))"]),
        (Permutation(), ["ε", r"\varepsilon", "Permutation([])", "Perm(())"]),
        (RGF([1, 2, 1]), ["121", "121", "[0, 1, 0]"]),
        (
            SetPartition([[1, 3], [2]]),
            ["13–2", r"\{\{1, 3\}, \{2\}\}", "SetPartition([[1, 3], [2]])"],
        ),
        (Subset([4, 12]), ["{4, 12}", r"\{4, 12\}", "Set([4, 12])"]),
        (DyckPath("UD"), ["UD", "UD", "DyckWord([1, 0])"]),
        (MotzkinPath(["U", "l2", "D"]), ["U ℓ2 D", r"U\,\ell_2\,D"]),
    ],
)
def test_printed_forms(value, printed):
    assert [value.format(style) for style in value.formats] == printed


def test_entries_past_nine_are_separated():
    assert str(Permutation(range(10, 0, -1))) == "10 9 8 7 6 5 4 3 2 1"
    assert Permutation(range(10, 0, -1)).format("latex").startswith(r"10\,9\,8")
    assert str(SetPartition([[1, 10], range(2, 10)])) == "1,10 – 2,3,4,5,6,7,8,9"


def test_a_format_that_does_not_apply():
    with pytest.raises(InputError, match="no format “permuta”; use one of text, latex, sage"):
        RGF([1]).format("permuta")
