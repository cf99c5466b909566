"""The worked examples and figures of the preprint's Sections 2 to 5."""

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.beta import beta
from sigmastack.bijections.blocks import to_partition
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.phi import phi
from sigmastack.bijections.psi import psi


def digits(text):
    return tuple(map(int, text))


def test_the_partition_of_section_2():
    assert to_partition("12132") == ((1, 3), (2, 5), (4,))


def test_the_grid_figure():
    permutation = (13, 14, 15, 10, 12, 6, 7, 8, 11, 9, 3, 1, 4, 5, 2)
    word = digits("111223332345445")
    assert phi(permutation) == word
    assert phi.inverse(word) == permutation
    assert gamma(word) == word


def test_the_labelled_dyck_path_figure():
    path = psi("112342245")
    assert path.heights == (0, 1, 0, 1, 2, 3, 4, 3, 2, 3, 2, 3, 2, 1, 0, 1, 2, 1, 0)
    labels = {step.read[0]: step.partial[-1] for step in psi.inverse.steps(path)}
    assert labels == {1: 1, 3: 1, 4: 2, 5: 3, 6: 4, 9: 2, 11: 2, 15: 4, 16: 5}


def test_the_first_paths_of_theorem_5_3():
    assert ["".join(psi(word)) for word in ("1", "11", "12")] == ["UD", "UDUD", "UUDD"]


def test_the_motzkin_path_figure():
    path = ("l0", "l1", "U", "U", "D", "l2", "l0", "D", "l0", "l0")
    assert beta(path) == digits("12134435367")
    assert beta.inverse("12134435367") == path
    assert to_partition(beta(path)) == ((1, 3), (2,), (4, 7, 9), (5, 6), (8,), (10,), (11,))


def test_the_word_without_its_maxima_in_section_5_3():
    word = digits("121311245246")
    assert alpha(word) == ((), word)
    repeats = [step.read[0] for step in to_av321.steps(word) if step.rule == "repeat"]
    assert tuple(word[position - 1] for position in repeats) == digits("111224")


def test_the_permutation_of_section_5_3():
    steps = list(to_av321.steps("121314234"))
    assert steps[4].partial == (None, None, 1, None, 2, None, 4, 6, 8)
    assert to_av321("121314234") == digits("351729468")
    assert alpha("121314234").positions == (9,)  # so the word is outside the printed domain


def test_the_swap_figure_turns_321_into_231_and_back():
    (there,), (back,) = gamma.steps("12321"), gamma.inverse.steps("12231")
    assert there.occurrence == ("321", (3, 4, 5), (3, 2, 1))
    assert back.occurrence == ("231", (3, 4, 5), (2, 3, 1))
    assert there.written == back.written == (3, 4)
