from itertools import islice

import pytest

from sigmastack.errors import LimitError
from sigmastack.sorting.counting.states import StateSpace
from sigmastack.sorting.counting.tally import Tally
from tests.brute.counting import counts_by_listing


@pytest.mark.parametrize("sigma", ["132", "312", "2413"])
def test_work_that_is_dropped_again_and_again_is_done_once(sigma):
    whole = list(Tally([sigma], 6).work(6))
    tally, pieces = Tally([sigma], 6), []
    for n in 3, 2, 6:
        while piece := list(islice(tally.work(n), 2)):
            pieces += piece
    assert pieces == whole
    assert tuple(tally.counts) == counts_by_listing([list(map(int, sigma))], 6)


def test_a_tally_stops_at_its_reach():
    with pytest.raises(LimitError, match="reaches length 4, not 5"):
        list(Tally(["132"], 4).work(5))


def test_a_count_that_failed_begins_again(monkeypatch):
    def exhausted(*_):
        raise MemoryError

    tally = Tally(["2413"], 6)
    list(tally.work(3))
    monkeypatch.setattr(StateSpace, "children", exhausted)
    with pytest.raises(MemoryError):
        list(tally.work(5))
    monkeypatch.undo()
    list(tally.work(5))
    assert tuple(tally.counts) == counts_by_listing([(2, 4, 1, 3)], 5)
