"""Exact probabilities, found by trying every outcome of every draw."""

from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import permutations
from math import comb, prod

import pytest

from sigmastack.families.chain import SORTABLE
from sigmastack.families.sampling import propose_semilength, random_dyck, random_subset
from tests.brute import bijections as brute


@cache
def arrangements(items):
    return sorted(set(permutations(items)))


class Script:
    """Stands in for `random.Random`: it follows its list of draws, and then draws zeros."""

    def __init__(self, draws):
        self.draws, self.bounds = draws, []

    def randrange(self, bound):
        self.bounds.append(bound)
        if len(self.draws) < len(self.bounds):
            self.draws.append(0)
        return self.draws[len(self.bounds) - 1]

    def shuffle(self, items):
        orders = arrangements(tuple(items))
        items[:] = orders[self.randrange(len(orders))]


def probabilities(sample):
    found, draws = Counter(), []
    while True:
        script = Script(draws)
        outcome = sample(script)
        found[outcome] += Fraction(1, prod(script.bounds))
        while draws and draws[-1] == script.bounds[len(draws) - 1] - 1:
            draws.pop()
        if not draws:
            return found
        draws[-1] += 1


def uniform(members):
    return dict.fromkeys(members, Fraction(1, len(members)))


@pytest.mark.parametrize("n", range(5))
def test_every_path_is_equally_likely(n):
    assert probabilities(lambda chance: random_dyck(n, chance)) == uniform(brute.dyck_paths(n))


@pytest.mark.parametrize("size", range(6))
def test_every_subset_is_equally_likely(size):
    expected = uniform([part for part in brute.subsets(6) if len(part) == size])
    assert probabilities(lambda chance: random_subset(6, size, chance)) == expected


@pytest.mark.parametrize("n", range(1, 8))
def test_a_semilength_is_as_likely_as_its_share_of_the_pairs(n):
    found = probabilities(lambda chance: propose_semilength(n, chance))
    pairs = [comb(n - 1, k) * len(brute.dyck_paths(k)) for k in range(n)]
    assert [found[k] for k in range(n)] == [Fraction(count, n * max(pairs)) for count in pairs]


def test_the_whole_sampler_passes_a_chi_squared_test():
    seen = Counter(SORTABLE.random(5, seed) for seed in range(5100))
    statistic = sum((seen[p] - 100) ** 2 / 100 for p in brute.sortable(5))
    assert statistic < 87  # exceeded one time in a thousand, with 50 degrees of freedom
