"""The whole chain, there and back."""

import pytest

from sigmastack.bijections.atlas import ATLAS, STARTING_KEYS, images, origins, permutation_from
from sigmastack.objects.word import RGF
from tests.brute import bijections as brute

N = 2000
LONG_WORDS = {
    "one strip": [1] * N,
    "only minima": range(1, N + 1),
    "up then down": [*range(1, N // 2 + 1), *range(N // 2, 0, -1)],
    "up twice": [*range(1, N // 2 + 1)] * 2,
    "zigzag": [1, 2] * (N // 2),
}


def assert_round_trips(permutation):
    found = {"permutation": permutation, **images(permutation)}
    for key in STARTING_KEYS:
        assert permutation_from(key, found[key], found["repeated_maxima"]) == permutation


def test_the_chain_of_63812457():
    assert [(key, str(image)) for key, image in images("63812457").items()] == [
        ("rgf_12231", "12133221"),
        ("partition", "138–267–45"),
        ("rgf_12321", "12122331"),
        ("repeated_maxima", "{4, 5, 7}"),
        ("rgf_1221", "1121"),
        ("dyck", "UDUUDUDD"),
        ("av321", "3142"),
        ("rgf_12332", "12211312"),
        ("motzkin", "U ℓ2 ℓ1 ℓ1 ℓ0 ℓ1 D"),
        ("rgf_12323", "12211312"),
        ("rgf_1212", "1121"),
        ("rgf_12312", "12122331"),
        ("av312", "3241"),
    ]


@pytest.mark.parametrize("n", range(1, 9))
def test_each_image_takes_every_value_once(n):
    chains = list(map(images, brute.sortable(n)))
    for key in STARTING_KEYS[1:]:
        if ATLAS[key].positions == "kept":
            found = [(chain["repeated_maxima"], chain[key]) for chain in chains]
            expected = [
                (part, member)
                for part in brute.subsets(n)
                for member in brute.members(key, n - 1 - len(part))
            ]
        else:
            found = [chain[key] for chain in chains]
            expected = brute.members(key, n - (key == "motzkin"))
        assert sorted(found) == sorted(expected)


def test_every_start_leads_back():
    for permutation in (p for n in range(1, 8) for p in brute.sortable(n)):
        assert_round_trips(permutation)


@pytest.mark.parametrize("word", LONG_WORDS.values(), ids=LONG_WORDS)
def test_long_inputs_go_there_and_back(word):
    permutation = permutation_from("rgf_12231", word)
    assert images(permutation)["rgf_12231"] == RGF(word)
    assert_round_trips(permutation)


@pytest.mark.parametrize("permutation", [(), (1,), (6, 3, 8, 1, 2, 4, 5, 7)])
def test_images_have_the_kinds_of_their_nodes(permutation):
    kinds = {key: type(image) for key, image in images(permutation).items()}
    assert kinds == {key: node.kind for key, node in ATLAS.items() if node.parent}


def test_the_empty_permutation():
    found = images(())
    assert set(found.values()) == {()}
    assert {origins(key, found) for key in ATLAS} == {()}
    for key in STARTING_KEYS:
        assert permutation_from(key, ()) == (() if ATLAS[key].positions == "all" else (1,))


def test_the_subset_is_the_l1_steps_and_remark_5_8_drops_them():
    for found in map(images, brute.sortable(7)):
        path, subset = found["motzkin"], found["repeated_maxima"]
        assert subset == brute.repeated_maxima(found["rgf_12321"])
        assert subset == brute.repeated_maxima(found["rgf_12312"])
        assert subset == tuple(i for i, step in enumerate(path, 2) if step == "l1")
        for key, end in ("rgf_1212", -1), ("rgf_1221", 0):
            word = brute.beta([step for step in path if step != "l1"], end)
            assert found[key] == tuple(letter - 1 for letter in word[1:])


def test_origins():
    found = images("63812457")
    assert origins("permutation", found) == origins("partition", found) == tuple(range(1, 9))
    assert origins("motzkin", found) == tuple(range(2, 9))
    assert origins("repeated_maxima", found) == (4, 5, 7)
    assert origins("rgf_1212", found) == (2, 3, 6, 8)
    assert origins("dyck", found) == (2, 2, 3, 6, 6, 8, 8, 3)
