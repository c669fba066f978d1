from collections import namedtuple

import awkward as ak
import numpy as np
import pandas as pd
import pytest
import vector
from forms import cartesian, polar, prefixed
from numpy.testing import assert_allclose, assert_array_equal

import mrckin

FORMS = {
    "list": np.ndarray.tolist,
    "tuple": lambda p: tuple(p.T),
    "dict": cartesian,
    "named tuple": lambda p: namedtuple("P", "px py pz e")(*np.roll(p, -1, axis=1).T),
    "record array": lambda p: np.rec.fromarrays(p.T[::-1], names="pz,py,px,energy"),
    "data frame": lambda p: pd.DataFrame(prefixed("a_", cartesian(p))),
    "vector": lambda p: vector.array(cartesian(p)),
    "polar vector": lambda p: vector.array(polar(p)),
    "Awkward vector": lambda p: vector.zip(polar(p)),
    "Awkward numbers": lambda p: ak.Array(p.tolist()),
    "Awkward records": lambda p: ak.zip(cartesian(p)),
    "NanoAOD": lambda p: ak.zip(prefixed("Muon_", polar(p))),
    "Delphes": lambda p: prefixed("Particle.", cartesian(p) | {"X": 1, "T": 2, "PT": 3}),
    "EDM4hep": lambda p: ak.zip(
        {
            "momentum": ak.zip(cartesian(p[:, 1:], "xyz")),
            "vertex": ak.zip(cartesian(0 * p[:, 1:], "xyz")),
            "mass": polar(p)["mass"],
        }
    ),
    "TLorentzVector": lambda p: {"fP": cartesian(p[:, 1:], ("fX", "fY", "fZ")), "fE": p[:, 0]},
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_masses(ww, form):
    found = mrckin.masses(*map(FORMS[form], (ww.a, ww.b, ww.missing)))
    wanted = mrckin.masses(ww.a, ww.b, ww.missing)
    assert_allclose([np.asarray(column) for column in found], wanted, atol=1e-6)
    assert isinstance(found.status, ak.Array) == isinstance(FORMS[form](ww.a), ak.Array)


def test_a_vector_object_broadcasts(ww):
    beams = vector.obj(px=1.0, py=0.0, pz=2.0, E=240.0)
    found = mrckin.masses(ww.a, ww.b, beams=beams)
    assert_array_equal(found, mrckin.masses(ww.a, ww.b, beams=[240, 1, 0, 2]))


def test_jagged_candidates_and_gaps_keep_their_structure(ww):
    a, b = (ak.unflatten(vector.zip(cartesian(p[:5])), [2, 0, 3]) for p in (ww.a, ww.b))
    found = mrckin.masses(a, b, sqrt_s=np.array([240, 250, 260]))
    wanted = mrckin.masses(ww.a[:5], ww.b[:5], sqrt_s=np.array([240, 240, 260, 260, 260])).m_rc_min
    assert found.m_rc_min.tolist() == [list(wanted[:2]), [], list(wanted[2:])]
    leading = mrckin.masses(ak.firsts(a), ak.firsts(b), sqrt_s=240)
    assert leading.m_rc_min.tolist()[:2] == [wanted[0], None]


@pytest.mark.parametrize("container", [dict, ak.zip, pd.DataFrame, vector.array, vector.zip])
def test_single_precision_is_widened_before_any_arithmetic(ww, container):
    narrow = {name: column.astype(np.float32) for name, column in polar(ww.a).items()}
    wide = {name: column.astype(np.float64) for name, column in narrow.items()}
    found, wanted = (mrckin.masses(container(a), ww.b, ww.missing) for a in (narrow, wide))
    assert_array_equal(found.m_rc_min, wanted.m_rc_min)


@pytest.mark.parametrize(
    ("value", "complaint"),
    [
        (np.zeros((4, 9)), r"last axis of b .* \(4, 9\)"),
        (ak.Array([[1, 0, 0, 0], [1, 0, 0]]), "last axis of b"),
        ((1, 2, 3), "b is a tuple of 3"),
        ({"PT": 1, "Eta": 0, "Phi": 0, "T": 5}, "b needs .* PT, Eta, Phi, T"),
        (prefixed("Muon_", cartesian(np.ones(4))) | {"Jet_E": 1}, "one collection"),
        (vector.array({"px": [1.0], "py": [0.0], "pz": [0.0]}), "b needs"),
    ],
)
def test_what_is_no_four_momentum_is_refused_by_name(value, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.masses([30, 30, 0, 0], value, sqrt_s=240)
