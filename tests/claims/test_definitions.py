from itertools import product

import pytest

from sigmastack.claims import definitions, listings
from sigmastack.claims.enumeration import WILF_CLASS
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.statistics import STATISTICS
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import Grid
from tests.brute import machine
from tests.brute.patterns import all_permutations, contains


@pytest.mark.parametrize("n", range(7))
def test_the_listings_miss_nothing(n):
    permutations = list(all_permutations(n, shortest=n))
    words = [w for w in product(*(range(1, i + 2) for i in range(n))) if definitions.is_rgf(w)]
    assert len(words) == [1, 1, 2, 5, 15, 52, 203][n]
    assert list(listings.words(n)) == words
    assert list(listings.words(n, "1221")) == [w for w in words if not contains((1, 2, 2, 1), w)]
    assert list(listings.plain_words(n)) == [w for w in words if not definitions.repeated_maxima(w)]
    assert sorted(listings.sortable(n)) == [
        p for p in permutations if machine.sorts([(1, 3, 2)], p)
    ]
    assert sorted(listings.avoiders(n, "312")) == [
        p for p in permutations if not contains((3, 1, 2), p)
    ]
    assert len(set(listings.dyck_paths(n))) == [1, 1, 2, 5, 14, 42, 132][n]
    assert len(set(listings.motzkin_paths(n))) == [1, 2, 5, 15, 51, 188, 731][n]


def test_no_other_pattern_of_length_5_is_in_the_wilf_class():
    patterns = map(str, listings.words(5))
    assert [q for q in patterns if len(list(listings.words(7, q))) == 731] == list(WILF_CLASS)


def test_the_examples_of_section_2():
    p = (3, 4, 1, 7, 6, 2, 5)
    assert [p[i - 1] for i in definitions.ltr_maxima(p)] == [3, 4, 7]
    assert Grid(p).minima == (3, 1)
    assert definitions.skew_sum((2, 1, 3), (2, 1)) == (4, 3, 5, 2, 1)
    assert definitions.direct_sum((2, 1, 3), (2, 1)) == (2, 1, 3, 5, 4)
    assert (STATISTICS[Permutation]["descents"](p), STATISTICS[Permutation]["ascents"](p)) == (3, 3)
    assert sorted(listings.layered(3)) == [(1, 2, 3), (1, 3, 2), (2, 1, 3), (3, 2, 1)]


def test_the_examples_of_section_5_3():
    assert definitions.repeats(RGF.parse("121311245246")) == [1, 1, 1, 2, 2, 4]
    # The example of the map to Av(321) is outside the domain printed for it.
    assert definitions.repeated_maxima(RGF.parse("121314234")) == [9]
