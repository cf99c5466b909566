"""Each map against its brute-force sets, and against its definition."""

from functools import partial

import pytest

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.atlas import ATLAS
from sigmastack.bijections.av312 import to_av312
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.blocks import to_partition
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.lowering import lower
from sigmastack.bijections.ones import delete_ones
from sigmastack.bijections.phi import phi
from sigmastack.bijections.psi import psi
from sigmastack.bijections.split import Split
from tests.brute import bijections as brute
from tests.brute.patterns import all_permutations, shape


def avoiding(pattern):
    return partial(brute.words_avoiding, pattern)


def unrepeated(words):
    return lambda n: [word for word in words(n) if not brute.repeated_maxima(word)]


def shorter(members):
    return lambda n: members(n - 1) if n else []


def nonempty(members):
    return lambda n: members(n) if n else []


def with_subsets(members):
    return lambda n: [(part, word) for part in brute.subsets(n) for word in members(n - len(part))]


def set_partitions(n):
    return list(map(brute.partition, brute.words(n)))


# A map, then its two sets as functions of the length n.
CASES = [
    (phi, brute.sortable, avoiding("12231")),
    (to_partition, brute.words, set_partitions),
    (gamma, avoiding("12231"), avoiding("12321")),
    (alpha, brute.words, with_subsets(unrepeated(brute.words))),
    (alpha, avoiding("12321"), with_subsets(unrepeated(avoiding("12321")))),
    (alpha, avoiding("12312"), with_subsets(unrepeated(avoiding("12312")))),
    (lower, nonempty(unrepeated(brute.words)), shorter(brute.words)),
    (lower, nonempty(unrepeated(avoiding("12321"))), shorter(avoiding("1221"))),
    (lower, nonempty(unrepeated(avoiding("12312"))), shorter(avoiding("1212"))),
    (delete_ones, nonempty(brute.words), with_subsets(shorter(brute.words))),
    (delete_ones, nonempty(avoiding("12332")), with_subsets(shorter(avoiding("1221")))),
    (delete_ones, nonempty(avoiding("12323")), with_subsets(shorter(avoiding("1212")))),
    (psi, avoiding("1221"), brute.dyck_paths),
    (beta, shorter(brute.motzkin_paths), nonempty(avoiding("12323"))),
    (beta_queue, shorter(brute.motzkin_paths), nonempty(avoiding("12332"))),
    (to_av321, avoiding("1221"), partial(brute.permutations_avoiding, "321")),
    (to_av312, avoiding("1212"), partial(brute.permutations_avoiding, "312")),
]
each_case = pytest.mark.parametrize(
    ("bijection", "domain", "codomain"), CASES, ids=[case[0].name for case in CASES]
)


def test_every_map_of_the_atlas_has_a_case():
    covered = {way for bijection, *_ in CASES for way in (bijection, bijection.inverse)}
    assert {way for node in ATLAS.values() for way in node.maps} <= covered


@each_case
def test_is_a_bijection_onto_its_set(bijection, domain, codomain):
    assert bijection.inverse.inverse is bijection
    for n in range(9):
        found = list(map(bijection, domain(n)))
        assert sorted(found) == sorted(codomain(n))
        assert list(map(bijection.inverse, found)) == domain(n)


@each_case
def test_carries_what_it_declares(bijection, domain, codomain):
    for way, members in (bijection, domain), (bijection.inverse, codomain):
        assert way.carries
        for member in (member for n in range(1, 8) for member in members(n)):
            image = way(member)
            for before, after, shift in way.carries:
                assert after(image) == before(member) + shift


@each_case
def test_steps_end_at_the_image(bijection, domain, codomain):
    for way, members in (bijection, domain), (bijection.inverse, codomain):
        for member in (member for n in range(7) for member in members(n)):
            steps, image = list(way.steps(member)), way(member)
            if not steps:
                assert image == member or not any(image)
                continue
            assert steps[-1].partial == (image.word if isinstance(image, Split) else image)
            for step in steps:
                assert step.sentence.endswith(".")
                assert all(step.partial[position - 1] for position in step.written)


@pytest.mark.parametrize(
    ("bijection", "domain", "definition"),
    [
        (phi, lambda n: all_permutations(n, n), brute.phi),
        (to_partition, brute.words, brute.partition),
        (psi, avoiding("1221"), brute.psi),
        (beta, brute.motzkin_paths, partial(brute.beta, end=-1)),
        (beta_queue, brute.motzkin_paths, partial(brute.beta, end=0)),
        (to_av321, avoiding("1221"), brute.to_av321),
        (to_av312, avoiding("1212"), brute.to_av312),
    ],
)
def test_agrees_with_its_definition(bijection, domain, definition):
    for member in (member for n in range(8) for member in domain(n)):
        assert bijection(member) == definition(member)


@pytest.mark.parametrize(
    ("way", "pattern", "swaps"),
    [(gamma, "12231", brute.gamma_swaps), (gamma.inverse, "12321", brute.gamma_inverse_swaps)],
)
def test_gamma_agrees_with_swapping(way, pattern, swaps):
    for word in (word for n in range(9) for word in brute.words_avoiding(pattern, n)):
        history = swaps(word)
        assert [(step.read, step.partial) for step in way.steps(word)] == history
        assert way(word) == (history[-1][1] if history else word)


@pytest.mark.parametrize(("bijection", "pattern"), [(to_av321, "1221"), (to_av312, "1212")])
def test_maxima_keep_their_positions(bijection, pattern):
    for word in brute.words_avoiding(pattern, 8):
        assert brute.maxima_positions(bijection(word)) == brute.maxima_positions(word)


def test_phi_inverse_grows_by_the_insertion_that_it_names():
    for permutation in brute.sortable(7):
        word = phi(permutation)
        for index, step in enumerate(phi.inverse.steps(word)):
            assert step.partial == shape(permutation[: index + 1])
            strip = [step.partial[i] for i in range(index) if word[i] == word[index]]
            below = {"new minimum": [0], "min": strip[:1], "cons": strip[1:][-1:]}[step.rule]
            assert [step.partial[-1] - 1] == below


def test_beta_shows_its_store_in_both_directions():
    path = ["U", "U", "l2", "D", "D"]
    for way, fourth in (beta, (2,)), (beta_queue, (3,)):
        held = [(), (2,), (2, 3), (2, 3), fourth, ()]
        assert [step.held for step in way.steps(path)] == held
        assert [step.held for step in way.inverse.steps(way(path))] == held


@pytest.mark.parametrize(("way", "kept"), [(alpha, (1, 3, 5)), (delete_ones, (3, 4))])
def test_deleting_and_inserting_pair_the_same_positions(way, kept):
    pairs = [((position,), (index,)) for index, position in enumerate(kept, 1)]
    there, back = way.steps("11221"), way.inverse.steps(way("11221"))
    assert [(step.read, step.written) for step in there if step.rule == "keep"] == pairs
    assert [(step.written, step.read) for step in back if step.rule == "copy"] == pairs


def test_each_step_of_psi_shows_the_path_of_a_prefix_and_marks_its_last_peak():
    for word in brute.words_avoiding("1221", 7):
        for length, step in enumerate(psi.steps(word), 1):
            assert step.partial == psi(word[:length])
            peak = "".join(step.partial).rindex("UD") + 1
            assert step.written == (peak, peak + 1)
