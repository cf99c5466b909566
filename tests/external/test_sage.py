"""Give the guessers real Sage's classes and numbers, and compare statistics with Sage's."""

from tests.external.installing import ROOT, environment

PROGRAM = f"""
import sys
sys.path.insert(0, {str(ROOT / "pysrc")!r})
import sigmastack as ss
from sigmastack.objects.statistics import STATISTICS
from sage.all__sagemath_combinat import *

def basis(source, *limits):
    return [str(each) for each in ss.guess_basis(source, *limits)]

avoiders = Permutations(avoiding=[[1, 3, 2], [3, 2, 1]])
assert basis(avoiders, 3, 4) == ["132", "321"]
assert basis(lambda p: p in avoiders, 3, 4) == ["132", "321"]
assert basis(Permutations(6, avoiding=[[2, 3, 1]])) == ["231"]
assert basis([p for n in range(6) for p in Permutations(n, avoiding=[[2, 3, 1]])]) == ["231"]
baxter = [p for n in range(1, 8) for p in BaxterPermutations(n)]
found = ss.permutations_avoiding(*ss.guess_basis(baxter))
assert found.count(8) == BaxterPermutations(8).cardinality()

counts = [BaxterPermutations(n).cardinality() for n in range(60)]
for terms in counts[:40], list(map(QQ, counts[:40])), str(tuple(counts[:40])):
    assert ss.guess_recurrence(terms).terms(60) == counts
x = PowerSeriesRing(QQ, "x").gen()
series = x / (1 - x - x**2) + O(x**14)
for terms in series, str(series):
    assert str(ss.guess_equation(terms)) == "F = x / (1 − x − x²)"

ours = STATISTICS[ss.Permutation]
for p in Permutations(5):
    assert ours["major_index"](p) == p.major_index()
    assert ours["descents"](p) == p.number_of_descents()
    assert ours["inversions"](p) == p.number_of_inversions()
    assert ours["rtl_maxima"](p) == p.number_of_saliances()
ours = STATISTICS[ss.DyckPath]
for word in DyckWords(5):
    path = "".join("DU"[step] for step in word)
    assert ours["usual_area"](path) == word.area()
    assert ours["double_rises"](path) == word.number_of_double_rises()
    assert ours["returns"](path) == word.number_of_touch_points()
print("agreed")
"""


def test_sage_agrees(tmp_path):
    installed = environment(tmp_path, "passagemath-combinat==10.8.18")
    assert installed("python", "-c", PROGRAM) == "agreed\n"
