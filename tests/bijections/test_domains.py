"""What a map says about an object outside its domain."""

import pytest

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.atlas import ATLAS, images, permutation_from
from sigmastack.bijections.av312 import to_av312
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.lowering import lower
from sigmastack.bijections.ones import delete_ones
from sigmastack.bijections.phi import phi
from sigmastack.bijections.psi import psi
from sigmastack.errors import DomainError, InputError
from tests.brute import bijections as brute
from tests.brute.patterns import MU_BOXES, all_permutations, occurrences


def obstruction(action, member):
    try:
        action(member)
    except DomainError as error:
        assert str(error.occurrence) in str(error)  # noqa: PT017
        return error.occurrence
    return None


@pytest.mark.parametrize("key", [key for key in ATLAS if key.startswith(("rgf_", "av"))])
def test_an_outsider_is_refused_with_a_true_occurrence(key):
    pattern = key.lstrip("rgf_av")
    universe = brute.words(8) if key.startswith("rgf") else list(all_permutations(6, 6))
    inside = set(brute.members(key, len(universe[0])))
    for member in universe:
        found = obstruction(ATLAS[key].domain.admit, member)
        assert (found is None) == (member in inside)
        if found:
            assert found.pattern == pattern
            assert list(found.positions) == sorted(set(found.positions))
            assert found.values == tuple(member[position - 1] for position in found.positions)
            assert brute.shape_of(found.values) == tuple(map(int, pattern))


def test_an_unsortable_permutation_is_refused_with_a_2314_or_a_mu():
    for permutation in all_permutations(6):
        found = obstruction(images, permutation)
        assert (found is None) == brute.is_sortable(permutation)
        if found:
            letters, boxes = {"2314": ((2, 3, 1, 4), ()), "μ": ((1, 3, 2), MU_BOXES)}[found.pattern]
            assert found.positions in occurrences(letters, permutation, boxes)


@pytest.mark.parametrize(
    ("way", "pattern"),
    [
        (phi.inverse, "12231"),
        (gamma, "12231"),
        (gamma.inverse, "12321"),
        (psi, "1221"),
        (beta.inverse, "12323"),
        (beta_queue.inverse, "12332"),
        (to_av321, "1221"),
        (to_av321.inverse, "321"),
        (to_av312, "1212"),
        (to_av312.inverse, "312"),
        (lower, "11"),
    ],
)
def test_a_map_and_its_steps_refuse_the_pattern_at_once(way, pattern):
    for action in way, way.steps:
        with pytest.raises(DomainError) as caught:
            action(pattern)
        assert caught.value.occurrence.pattern == pattern
        assert caught.value.occurrence.positions == tuple(range(1, len(pattern) + 1))


@pytest.mark.parametrize("way", [lower, delete_ones, beta.inverse, beta_queue.inverse])
def test_the_empty_word_has_no_opening_one(way):
    with pytest.raises(DomainError, match="empty"):
        way([])


@pytest.mark.parametrize(
    ("way", "source", "cause"),
    [
        (alpha.inverse, ([1], [1]), "Position 1"),
        (alpha.inverse, ([3], [1]), "Position 3 is past the end"),
        (alpha.inverse, ([2], []), "Position 2 is past the end"),
        (alpha.inverse, ([], [1, 1]), "repeated left-to-right maximum"),
        (delete_ones.inverse, ([4], [1]), "Position 4 is past the end"),
        (delete_ones.inverse, [1, 2], "takes a pair"),
        (delete_ones.inverse, "12", "takes a pair"),
        (delete_ones.inverse, 12, "takes a pair"),
    ],
)
def test_a_bad_pair_is_explained(way, source, cause):
    with pytest.raises(InputError, match=cause):
        way(source)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("tree", "1"), "not in the chain"),
        (("repeated_maxima", [2]), "does not determine"),
        (("dyck", "UD", [4]), "past the end"),
        (("av321", "21", [1]), "Position 1"),
        (("rgf_12312", "112312"), "12312 formed by 1, 2, 3, 1, 2 at positions 1, 3, 4, 5, 6"),
        (("partition", [[1, 5], [2, 3], [4]]), "12231"),
        (("permutation", "2314"), "not 132-sortable"),
    ],
)
def test_a_bad_start_is_explained(arguments, cause):
    with pytest.raises(InputError, match=cause):
        permutation_from(*arguments)
