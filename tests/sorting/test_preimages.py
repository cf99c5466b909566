from collections import defaultdict
from itertools import permutations
from math import comb

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigmastack import Machine
from tests.brute.machine import moved, run

MACHINES = ["12", "21", "123", "132", "213", "231", "312", "321", "2413", "132, 321", "123, 213"]


def first_passes(machine, n):
    inputs = permutations(range(1, n + 1))
    return {p: moved(run(machine.patterns, p), "transfer") for p in inputs}


@pytest.mark.parametrize("sigma", [*MACHINES, "12, 21"])
def test_preimages_and_orbits_agree_with_running_every_input(sigma):
    machine = Machine(sigma)
    for n in range(7):
        image_of, inputs_of = first_passes(machine, n), defaultdict(list)
        for p, image in image_of.items():
            inputs_of[image].append(p)
        for p in image_of:
            found = machine.preimages(p)
            assert (len(found), sorted(found)) == (len(inputs_of[p]), inputs_of[p])
        for p in list(image_of)[::7]:
            orbit = [p]
            while image_of[orbit[-1]] not in orbit:
                orbit.append(image_of[orbit[-1]])
            assert list(machine.orbit(p)) == orbit


@given(st.sampled_from(MACHINES), st.permutations(range(1, 11)))
def test_a_long_input_is_among_the_preimages_of_its_first_pass(sigma, values):
    machine = Machine(sigma)
    image = machine.first_pass(values)
    found = list(machine.preimages(image))
    assert tuple(values) in found
    assert len(set(found)) == len(found)
    assert {machine.first_pass(p) for p in found[:50]} == {image}


def test_one_stack_sorts_a_catalan_number_of_inputs():
    assert len(Machine("21").preimages(range(1, 13))) == comb(24, 12) // 13


def test_a_long_permutation_with_few_pasts_needs_no_deep_recursion():
    assert list(Machine("12, 21").preimages(range(1, 1501))) == [tuple(range(1, 1501))]
