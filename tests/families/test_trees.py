import pytest

from sigmastack.bijections.psi import psi
from sigmastack.errors import DomainError
from sigmastack.families.trees import descendants, dyck_children, word_children
from tests.brute import bijections as brute


@pytest.mark.parametrize("n", range(9))
def test_each_tree_holds_every_object_once(n):
    assert list(descendants((), word_children, n)) == brute.words_avoiding("1221", n)
    assert sorted(descendants((), dyck_children, n)) == sorted(brute.dyck_paths(n))


def test_psi_matches_the_children_in_order():
    for word in (word for n in range(7) for word in brute.words_avoiding("1221", n)):
        assert tuple(map(psi, word_children(word))) == dyck_children(psi(word))


def test_a_word_outside_the_tree_is_refused():
    with pytest.raises(DomainError, match="1221"):
        word_children("1221")
