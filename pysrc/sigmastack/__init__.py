"""Pattern-avoiding stack machines, their bijections and their pictures.

The public interface is what `__all__` and the API reference list; anything else may change.

>>> import sigmastack as ss
>>> p = ss.Permutation.parse("63812457")
>>> ss.Machine("132").sorts(p), str(ss.phi(p))
(True, '12133221')
"""

from importlib import import_module
from typing import TYPE_CHECKING

from sigmastack.bijections.alpha import alpha
from sigmastack.bijections.atlas import images, permutation_from
from sigmastack.bijections.av312 import to_av312
from sigmastack.bijections.av321 import to_av321
from sigmastack.bijections.beta import beta, beta_queue
from sigmastack.bijections.bijection import Bijection
from sigmastack.bijections.blocks import to_partition
from sigmastack.bijections.gamma import gamma
from sigmastack.bijections.lowering import lower
from sigmastack.bijections.ones import delete_ones
from sigmastack.bijections.phi import phi
from sigmastack.bijections.psi import psi
from sigmastack.errors import AmbiguityWarning, DomainError, InputError, LimitError
from sigmastack.families.chain import (
    AV312,
    AV321,
    DYCK,
    MOTZKIN,
    R1212,
    R1221,
    R12231,
    R12312,
    R12321,
    R12323,
    R12332,
    SORTABLE,
)
from sigmastack.families.comparing import smallest_disagreement
from sigmastack.families.permutations import permutations_avoiding, sorted_by
from sigmastack.families.trees import dyck_children, word_children
from sigmastack.families.wilf import wilf_classes
from sigmastack.families.words import words_avoiding
from sigmastack.notebook import add_notebook_pictures
from sigmastack.numbers import (
    binomial_transform,
    catalan,
    continued_fraction,
    motzkin,
    narayana,
    sortable_by_minima,
)
from sigmastack.objects.partition import SetPartition
from sigmastack.objects.paths import DyckPath, MotzkinPath
from sigmastack.objects.patterns import (
    MU,
    MeshPattern,
    avoids,
    count_occurrences,
    find,
    occurrences,
)
from sigmastack.objects.permutation import Permutation
from sigmastack.objects.subset import Subset
from sigmastack.objects.word import RGF
from sigmastack.sorting.grid import Grid
from sigmastack.sorting.growth import children, insert_cons, insert_min, why_inactive
from sigmastack.sorting.machine import Machine

_ON_FIRST_USE = {
    "guess_basis": "discovery.basis",
    "guess_carried": "discovery.carried",
    "guess_equation": "discovery.fitting",
    "guess_recurrence": "discovery.recurrence",
    "save": "saving",
}

if TYPE_CHECKING:
    from sigmastack.discovery.basis import guess_basis
    from sigmastack.discovery.carried import guess_carried
    from sigmastack.discovery.fitting import guess_equation
    from sigmastack.discovery.recurrence import guess_recurrence
    from sigmastack.saving import save
else:

    def __getattr__(name):
        if name not in _ON_FIRST_USE:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_ON_FIRST_USE[name]}"), name)

    def __dir__():
        return sorted({*globals(), *_ON_FIRST_USE})


add_notebook_pictures()

__version__ = "1.0.0"
__date__ = "2027-01-08"

__all__ = [
    "AV312",
    "AV321",
    "DYCK",
    "MOTZKIN",
    "MU",
    "R1212",
    "R1221",
    "R12231",
    "R12312",
    "R12321",
    "R12323",
    "R12332",
    "RGF",
    "SORTABLE",
    "AmbiguityWarning",
    "Bijection",
    "DomainError",
    "DyckPath",
    "Grid",
    "InputError",
    "LimitError",
    "Machine",
    "MeshPattern",
    "MotzkinPath",
    "Permutation",
    "SetPartition",
    "Subset",
    "alpha",
    "avoids",
    "beta",
    "beta_queue",
    "binomial_transform",
    "catalan",
    "children",
    "continued_fraction",
    "count_occurrences",
    "delete_ones",
    "dyck_children",
    "find",
    "gamma",
    "guess_basis",
    "guess_carried",
    "guess_equation",
    "guess_recurrence",
    "images",
    "insert_cons",
    "insert_min",
    "lower",
    "motzkin",
    "narayana",
    "occurrences",
    "permutation_from",
    "permutations_avoiding",
    "phi",
    "psi",
    "save",
    "smallest_disagreement",
    "sortable_by_minima",
    "sorted_by",
    "to_av312",
    "to_av321",
    "to_partition",
    "why_inactive",
    "wilf_classes",
    "word_children",
    "words_avoiding",
]
