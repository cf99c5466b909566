"""A pickle written by a release opens as the same object, and that object works."""

import base64
import json
import pickle

import pytest

import sigmastack as ss
from sigmastack.bijections.atlas import Images
from sigmastack.claims.claim import Claim
from sigmastack.discovery.basis import GuessedBasis
from sigmastack.discovery.carried import CarriedFinding
from sigmastack.discovery.equation import Equation
from sigmastack.discovery.recurrence import Recurrence
from sigmastack.families.family import Family
from sigmastack.sorting.preimages import Preimages
from sigmastack.sorting.trace import Trace
from tests.release.pickling import FOLDER, made
from tests.release.surface import RELEASES

RECORDS = [
    pytest.param(file.stem, sample, pickles, id=f"{file.stem}: {sample}")
    for file in sorted(FOLDER.glob("*.json"))
    for sample, pickles in json.loads(file.read_bytes()).items()
]
P = "3615427"


def behaviour(thing):
    """What using the object gives, in a form that can be compared."""
    match thing:
        case ss.Machine():
            uses = thing, thing.patterns, list(thing.trace(P)), thing.sorts(P), thing.count(5)
        case ss.MeshPattern():
            uses = thing, thing.shaded, ss.count_occurrences(thing, P)
        case Family():
            members = list(thing.list(4))
            uses = thing.name, thing.count(5), members, members[-1] in thing
        case Trace():
            uses = list(thing), thing.state(5)
        case Preimages():
            uses = len(thing), sorted(thing), "1234" in thing
        case ss.Grid():
            uses = thing.permutation, thing.cells, thing.active_cells
        case Equation():
            uses = str(thing), thing.coefficients, thing.spare, thing.growth, thing.terms(15)
        case Recurrence():
            uses = thing.coefficients, thing.initial, thing.spare, thing.terms(20)
        case CarriedFinding():
            uses = thing.carried, thing.standing, thing.source, thing.tested
        case Claim():
            uses = thing.key, thing.check(4)
        case BaseException():
            uses = str(thing), vars(thing)
        case GuessedBasis():  # It was a plain tuple.
            return behaviour(tuple(thing))
        case Images():  # It was a plain dict.
            return behaviour(dict(thing))
        case list():
            return list(map(behaviour, thing))
        case _:
            uses = thing
    return type(thing), repr(thing), uses


@pytest.mark.parametrize(("release", "sample", "pickles"), RECORDS)
def test_a_released_pickle_opens_whole(release, sample, pickles):
    expected = behaviour(made(sample, RELEASES[release]["all"]))
    assert pickles
    for text in pickles.values():
        opened = pickle.loads(base64.b64decode(text))
        assert behaviour(opened) == expected
        assert behaviour(pickle.loads(pickle.dumps(opened))) == expected
