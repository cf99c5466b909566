from collections import Counter
from itertools import islice

import pytest

from sigmastack.errors import InputError
from sigmastack.sorting.growth import children
from sigmastack.sorting.succession import child_labels, label, levels


def test_the_rule_follows_the_real_tree():
    generation = [()]
    for level in islice(levels(), 8):
        assert Counter(map(label, generation)) == level
        families = [[child.permutation for child in children(p)] for p in generation]
        for p, family in zip(generation, families, strict=True):
            assert tuple(map(label, family)) == child_labels(label(p))
        generation = [child for family in families for child in family]


def test_the_rule_counts_a007317():
    counts = [level.total() for level in islice(levels(), 1, 11)]
    assert counts == [1, 2, 5, 15, 51, 188, 731, 2950, 12235, 51822]


def test_the_number_of_children_is_not_enough_of_a_label():
    def grandchildren(p):
        return sorted(len(children(child.permutation)) for child in children(p))

    assert (grandchildren("21"), grandchildren("312")) == ([3, 3, 4], [3, 3, 3])


@pytest.mark.parametrize("text", ["012", "0 1", 101])
def test_a_label_is_binary(text):
    with pytest.raises(InputError, match="0s and 1s"):
        child_labels(text)
