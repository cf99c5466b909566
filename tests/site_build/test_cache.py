import pytest

from site_build.cache import cached, cached_batch, digest


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setattr("site_build.cache.CACHE", tmp_path)


def test_only_missing_results_are_made_and_in_one_call():
    calls = []

    def make(jobs):
        calls.append(jobs)
        return [job.upper().encode() for job in jobs]

    cached_batch("shelf", {"1": "a"}, make)
    results = cached_batch("shelf", {"1": "a", "2": "b", "3": "c"}, make)
    assert results == {"1": b"A", "2": b"B", "3": b"C"}
    assert calls == [["a"], ["b", "c"]]


def test_a_failure_stores_nothing():
    with pytest.raises(ZeroDivisionError):
        cached("shelf", "key", lambda: 1 / 0)
    assert cached("shelf", "key", lambda: b"second try") == b"second try"


def test_digest_tells_where_one_part_ends():
    assert digest("ab", "c") != digest("a", "bc")
