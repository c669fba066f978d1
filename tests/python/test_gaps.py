"""Gaps, fillers and signs in arrays mean what they mean in a table."""

import awkward as ak
import dask_awkward as dak
import numpy as np
import pandas as pd
import pytest
import vector
import xarray as xr
from forms import cartesian, polar, prefixed
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin import Status

pytestmark = pytest.mark.filterwarnings("error")

A, B = np.tile([30.0, 24, 0, 18], (4, 1)), np.tile([41.0, 0, 40, 0], (4, 1))
R = np.array([[5, 3, 0, 4], [0, 0, 0, 0], [3, 1, 2, 2], [0, 0, 0, 0]], float)
HAS_R = R[:, 0] > 0
# Zeros say that there is no R.
WANTED = mrckin.masses(A, B, sqrt_s=240, recoil=R).m_rc_max

TABLES = {
    "dict": dict,
    "pandas": pd.DataFrame,
    "xarray": lambda fields: pd.DataFrame(fields).to_xarray(),
    "Awkward": ak.zip,
    "vector": vector.array,
    "Awkward vectors": vector.zip,
}


def with_gaps(form, filler):
    fields = form(np.where(HAS_R[:, None], R, R[0]))
    return {name: np.where(HAS_R, column, filler) for name, column in fields.items()}


def assert_wanted(found):
    assert_allclose(np.asarray(found.m_rc_max), WANTED, strict=True)


@pytest.mark.parametrize("filler", [np.nan, -999, -1])
@pytest.mark.parametrize("form", [cartesian, polar])
@pytest.mark.parametrize("table", TABLES)
def test_an_absent_recoil_is_none(table, form, filler):
    recoil = TABLES[table](with_gaps(form, filler))
    with pytest.warns(UserWarning, match=r"have no R; .* recoil=\[photon\]") as caught:
        assert_wanted(mrckin.masses(A, B, sqrt_s=240, recoil=recoil))
    assert len(caught) == 1
    assert_wanted(mrckin.masses(A, B, sqrt_s=240, recoil=[recoil]))


@pytest.mark.parametrize(
    "recoil",
    [
        np.where(HAS_R[:, None], R, np.nan),
        np.ma.masked_invalid(np.where(HAS_R[:, None], R, np.nan)),
        ak.mask(R, HAS_R),
        ak.firsts(ak.unflatten(ak.zip(polar(R[HAS_R])), 1 * HAS_R)),
        pd.DataFrame(cartesian(R))[HAS_R],
        with_gaps(polar, np.nan) | {"mass": 0.0},
    ],
    ids=["NaN", "masked", "None", "firsts", "no row", "with a mass"],
)
def test_every_way_to_say_so_is_understood(recoil):
    a = pd.DataFrame(cartesian(A)) if isinstance(recoil, pd.DataFrame) else A
    with pytest.warns(UserWarning, match="have no R"):
        assert_wanted(mrckin.masses(a, B, sqrt_s=240, recoil=recoil))
    assert_wanted(mrckin.masses(a, B, sqrt_s=240, recoil=[recoil]))


def test_lazy_arrays_have_gaps_too():
    fields = cartesian(A), cartesian(B), with_gaps(polar, -999)
    a, b, recoil = (dak.from_awkward(ak.zip(each), 2) for each in fields)
    assert_allclose(mrckin.masses(a, b, sqrt_s=240, recoil=recoil).m_rc_max.compute(), WANTED)
    a, b, recoil = (xr.Dataset(pd.DataFrame(each)).chunk(2) for each in fields)
    assert_wanted(mrckin.masses(a, b, sqrt_s=240, recoil=recoil))


def test_events_that_were_not_selected_stay_so():
    events = mrckin.read("builtin:ww", cuts="e_a > 50")
    found = mrckin.masses(events.a, events.b, sqrt_s=240, recoil=events.recoil)
    assert_array_equal(found.status == Status.NOT_FINITE, ~events.selected)


@pytest.mark.parametrize(("form", "name"), [(cartesian, "py"), (polar, "pt"), (polar, "eta")])
def test_a_recoil_that_lacks_one_number_is_not_absent(form, name):
    recoil = form(R[[0, 2, 0, 2]])
    recoil[name][1] = np.nan
    with pytest.warns(UserWarning, match="lacks a part"):
        found = mrckin.masses(A, B, sqrt_s=240, recoil=recoil)
    assert found.status.tolist() == [Status.OK, Status.NOT_FINITE, Status.OK, Status.OK]


@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize(
    ("names", "filler"), [("px py pz", 0), ("pt eta phi", 0), ("px py pz", -1)]
)
def test_a_filler_beside_a_mass_gives_no_masses(table, names, filler):
    every = cartesian(B) | polar(B)
    b = {name: np.where(HAS_R, every[name], filler) for name in names.split()}
    b["mass"] = every["mass"]
    with pytest.warns(UserWarning, match="looks like a filler"):
        found = mrckin.masses(A, TABLES[table](b), sqrt_s=240, recoil=R)
    assert_allclose(np.asarray(found.m_rc_max), np.where(HAS_R, WANTED, np.nan))


def test_a_system_may_truly_be_at_rest():
    wanted = mrckin.masses(A[0], (9, 0, 0, 0), sqrt_s=240)
    at_rest = dict.fromkeys(("px", "py", "pz"), 0)
    with pytest.warns(UserWarning, match="give E in place of the mass"):
        assert mrckin.masses(A[0], at_rest | {"mass": 9}, sqrt_s=240) == wanted
    assert mrckin.masses(A, at_rest | {"E": [9] * 4}, sqrt_s=240).m_rc_max[0] == wanted.m_rc_max


@pytest.mark.parametrize("table", TABLES)
def test_a_signed_pt_is_unphysical_as_for_the_command(table, tmp_path, mrc):
    a = polar(A)
    signed = a | {"pt": a["pt"] * [1, -1, 1, -1]}
    rows = pd.DataFrame(prefixed("a_", signed) | prefixed("b_", cartesian(B)))
    rows.to_csv(path := tmp_path / "signed.csv")
    assert mrc("masses", path, "--sqrt-s", 240)["status"] == ["ok", "unphysical-visible"] * 2
    with pytest.warns(UserWarning, match=r"take abs\(\) of it") as caught:
        found = mrckin.masses(TABLES[table](signed), B, sqrt_s=240)
    assert len(caught) == 1
    assert np.asarray(found.status).tolist() == [Status.OK, Status.UNPHYSICAL_VISIBLE] * 2
    with pytest.warns(UserWarning, match="negative"):
        assert_array_equal(np.isnan(mrckin.m_vv(TABLES[table](signed), B)), [False, True] * 2)
    unsigned = TABLES[table](signed | {"pt": abs(signed["pt"])})
    assert_wanted(mrckin.masses(unsigned, B, sqrt_s=240, recoil=R))


@pytest.mark.parametrize("argument", ["a", "recoil"])
@pytest.mark.parametrize(
    "odd", [{"p": -3}, {"theta": 40}, {"theta": -0.5}, {"phi": 170}, {"E": 0.1, "p": None}]
)
def test_numbers_that_no_particle_has_give_no_masses(argument, odd):
    fields = {"p": 3, "theta": 1, "phi": 2, "mass": 0.5} | odd
    given = {"a": A[0], "b": B[0], argument: {k: v for k, v in fields.items() if v is not None}}
    with pytest.warns(UserWarning, match=f"of {argument} (has the value|is below the mass)"):
        assert np.isnan(mrckin.masses(**given, sqrt_s=240).m_rc_max)


@pytest.mark.parametrize("table", ["dict", "pandas", "xarray", "Awkward", "Awkward vectors"])
@pytest.mark.parametrize(("name", "unit"), [("charge", 1), ("q", 1), ("pdgId", -13)])
def test_a_pair_of_one_charge_is_told(table, name, unit):
    charges = unit * np.array([[1, -1, 1, -1], [-1, -1, -1, 1]])

    def masses(kept):
        a, b = (
            TABLES[table](cartesian(p[kept]) | {name: q[kept]})
            for p, q in zip((A, B), charges, strict=True)
        )
        return mrckin.masses(a, b, sqrt_s=240, recoil=R[kept])

    with pytest.warns(UserWarning, match=f"same charge in 1 of 4 pairs; .* {name} of a times"):
        assert_wanted(masses(slice(None)))
    assert len(masses(charges[0] * charges[1] < 0).status) == 3


@pytest.mark.parametrize("spare", [{"pdg": 13}, {"charge": -999}, {"charge": "minus"}, {"id": -13}])
def test_what_tells_no_charge_draws_no_warning(spare):
    assert_wanted(mrckin.masses(cartesian(A) | spare, cartesian(B) | spare, sqrt_s=240, recoil=R))
