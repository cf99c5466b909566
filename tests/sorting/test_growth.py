import pytest

from sigmastack.errors import DomainError, InputError
from sigmastack.sorting.growth import children, insert_cons, insert_min, why_inactive
from sigmastack.sorting.machine import Machine
from tests.brute import grid as brute
from tests.brute.patterns import all_permutations

MACHINE = Machine("132")
SORTABLE = [p for p in all_permutations(7) if MACHINE.sorts(p)]


def test_the_children_are_the_sortable_extensions():
    for p in SORTABLE:
        extensions = [brute.appended(p, value) for value in range(len(p) + 1, 0, -1)]
        assert [child.permutation for child in children(p)] == list(
            filter(MACHINE.sorts, extensions)
        )


def test_each_child_says_how_it_was_made():
    for p in SORTABLE:
        *in_cells, last = children(p)
        assert last == (brute.appended(p, 1), "new minimum", None)
        for grown, operation, cell in in_cells:
            assert grown == {"min": insert_min, "cons": insert_cons}[operation](p, cell[0])
            assert brute.cells(grown)[cell][-1] == grown[-1]


def test_an_inactive_cell_names_the_entries_responsible():
    conditions = set()
    for p in SORTABLE:
        k, active = len(brute.minima(p)), brute.active_cells(p)
        for row in range(1, k + 1):
            obstacle = why_inactive(p, row)
            assert (obstacle is None) == ((row, k) in active)
            if obstacle is None:
                continue
            conditions.add(obstacle.condition)
            assert obstacle.values == tuple(p[position - 1] for position in obstacle.positions)
            assert all(x in brute.core(p) and brute.row(p, x) > row for x in obstacle.values)
            columns = [brute.column(p, x) for x in obstacle.values]
            if obstacle.condition == "i":
                assert columns < [k]
            else:
                assert columns == [k, k]
                assert obstacle.values[0] > obstacle.values[1]
    assert conditions == {"i", "ii"}


def test_an_unsortable_parent_is_refused_with_its_witness():
    with pytest.raises(DomainError, match="not 132-sortable") as caught:
        children("2314")
    assert caught.value.occurrence.positions == (1, 2, 3, 4)


def test_cons_needs_an_entry_to_follow():
    with pytest.raises(DomainError, match=r"Cell \(2, 2\) is empty"):
        insert_cons("2413", 2)


@pytest.mark.parametrize("operation", [insert_min, insert_cons, why_inactive])
@pytest.mark.parametrize("row", [0, 3])
def test_a_missing_strip_is_refused(operation, row):
    with pytest.raises(InputError, match=f"no strip {row}"):
        operation("2413", row)
