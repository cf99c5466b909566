from collections import Counter
from itertools import pairwise
from math import comb

import pytest

from sigmastack import numbers
from sigmastack.errors import InputError
from tests.brute import bijections as brute


@pytest.mark.parametrize("n", range(8))
def test_each_number_counts_its_objects(n):
    peaks = Counter(list(pairwise(path)).count(("U", "D")) for path in brute.dyck_paths(n))
    minima = Counter(max(brute.phi(p), default=0) for p in brute.sortable(n))
    assert numbers.catalan(n) == len(brute.dyck_paths(n))
    assert numbers.motzkin(n) == sum({"l1", "l2"}.isdisjoint(p) for p in brute.motzkin_paths(n))
    assert numbers.sortable_count(n) == len(brute.sortable(n))
    for k in range(n + 3):
        assert numbers.narayana(n, k) == peaks[k]
        assert numbers.sortable_by_minima(n, k) == minima[k]


def test_large_terms_are_exact():
    terms = [numbers.catalan(k) for k in range(200)]
    transform = [sum(comb(n, k) * terms[k] for k in range(n + 1)) for n in range(200)]
    assert numbers.binomial_transform(terms) == transform
    assert [numbers.sortable_count(n + 1) for n in range(200)] == transform
    assert numbers.continued_fraction([2, 3], 200) == transform
    assert numbers.continued_fraction([1, 2], 200) == terms
    assert numbers.continued_fraction([1], 200) == list(map(numbers.motzkin, range(200)))
    assert sum(numbers.sortable_by_minima(60, k) for k in range(61)) == transform[59]


def divided_out(levels, terms):
    """The finite fraction, by long division from its innermost level."""
    series = [0] * terms
    for weight in reversed(levels):
        subtracted = [0, weight, *series]
        series = [1]
        for n in range(1, terms):
            series.append(sum(subtracted[k] * series[n - k] for k in range(1, n + 1)))
    return series[:terms]


@pytest.mark.parametrize("depth", range(1, 8))
def test_a_cut_fraction_agrees_with_long_division(depth):
    for terms in range(12):
        expected = divided_out([4, 0, 7, 2, 2, 2, 2][:depth], terms)
        assert numbers.continued_fraction([4, 0, 7, 2], terms, depth) == expected


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (numbers.catalan, (-1,), "negative"),
        (numbers.motzkin, (2.5,), "whole number"),
        (numbers.narayana, (3, "1"), "whole number"),
        (numbers.sortable_count, (-3,), "negative"),
        (numbers.continued_fraction, ([], 3), "at least one level"),
        (numbers.continued_fraction, ([1], 3, 0), "at least one level"),
    ],
)
def test_bad_arguments_are_explained(function, arguments, cause):
    with pytest.raises(InputError, match=cause):
        function(*arguments)
