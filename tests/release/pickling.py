"""Public objects of every kind, to be pickled by one release and opened by the later ones.

`python tests/release/pickling.py COMMIT` records the pickles of the installed library.
"""

import base64
import json
import pickle
import sys
from pathlib import Path

import sigmastack as ss
from sigmastack.claims import CLAIMS

FOLDER = Path(__file__).with_name("pickles")
# 1 and 3 name the same functions as 0 and 2. Python's default is 4 or 5.
PROTOCOLS = 0, 2, 4, 5
SAMPLES = [
    "[getattr(ss, name) for name in NAMES]",
    "ss.Permutation('63812457')",
    "ss.Permutation()",
    "ss.RGF('12133221')",
    "ss.SetPartition('13|25|4')",
    "ss.Subset([4, 7])",
    "ss.DyckPath('UUDD')",
    "ss.MotzkinPath('U l2 D l0')",
    "ss.MeshPattern('2-41-3')",
    "ss.MeshPattern('3241', [(1, 4)])",
    "ss.find(ss.MU, '1432')",
    "ss.Machine('132')",
    "ss.Machine('1324', '1[23]', ss.MU)",
    "ss.Machine('132').trace('2413')",
    "ss.Machine('1[23]', '321').trace('35142')",
    "ss.Machine('132').trace('2413')[2]",
    "ss.Machine('132').trace('2413').state(4)",
    "ss.Machine('132').witnesses('2314')",
    "ss.Machine('21').preimages('1234')",
    "ss.Machine('1[23]').preimages('4321')",
    "ss.Machine('21').class_witness(6)",
    "ss.Grid('63812457')",
    "used(ss.Grid('63812457'), 'cells', 'active_cells', 'strips', 'core')",
    "ss.children('213')",
    "ss.why_inactive('53142', 1)",
    "ss.images('63812457')",
    "ss.alpha('12122331')",
    "ss.psi.inverse",
    "ss.psi.carries",
    "list(ss.gamma.steps('12321'))",
    "list(ss.beta.steps('U l2 D l0'))",
    "ss.permutations_avoiding()",
    "ss.permutations_avoiding('2314', ss.MU, '1[23]')",
    "ss.permutations_avoiding('1324')",
    "ss.sorted_by('231')",
    "ss.sorted_by('1[23]', '321')",
    "ss.words_avoiding('12134', '111')",
    "ss.words_avoiding('11-2')",
    "ss.wilf_classes(3, 5)",
    "ss.guess_basis(ss.sorted_by('132'), 4, 6)",
    "ss.guess_equation([ss.catalan(n) for n in range(12)])",
    "used(ss.guess_equation([2**n for n in range(12)]), 'growth')",
    "ss.guess_recurrence([ss.catalan(n) for n in range(14)])",
    "ss.guess_carried(ss.psi, 4)",
    "CLAIMS['3.5']",
    "CLAIMS['5.11'].printed",
    "CLAIMS['3.5'].check(4)",
    "raised(ss.Permutation, '2 5 3')",
    "raised(ss.psi, '1221')",
    "raised(ss.Permutation, '(1 5000000)')",
    "ss.AmbiguityWarning('Read as a cycle.')",
]


def used(thing, *attributes):
    """The object, once it has cached these attributes."""
    for name in attributes:
        getattr(thing, name)
    return thing


def raised(call, argument):
    try:
        call(argument)
    except ss.InputError as error:
        return error
    raise AssertionError(f"{argument} was accepted.")


def made(sample, names):
    """The object that a sample describes. `names` is the release's `__all__`."""
    return eval(
        sample, {"ss": ss, "CLAIMS": CLAIMS, "NAMES": names, "used": used, "raised": raised}
    )


def pickles_of(thing):
    """The object's pickle in each protocol that takes it, as text."""
    found = {}
    for protocol in PROTOCOLS:
        try:
            found[protocol] = base64.b64encode(pickle.dumps(thing, protocol)).decode()
        except (TypeError, AttributeError, pickle.PicklingError) as error:
            print(f"Protocol {protocol} does not take {thing!r:.60}: {error}")
    return found


if __name__ == "__main__":
    record = {sample: pickles_of(made(sample, ss.__all__)) for sample in SAMPLES}
    (FOLDER / f"{sys.argv[1]}.json").write_text(json.dumps(record, indent=1) + "\n")
