"""Wherever there are labels, they decide."""

from collections import deque, namedtuple
from dataclasses import make_dataclass

import awkward as ak
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import vector
import xarray as xr
from forms import cartesian, polar, prefixed
from numpy.testing import assert_allclose, assert_array_equal

import mrckin


def frame(fields):
    return pd.DataFrame(fields)


def records(fields):
    return frame(fields).to_records(index=False)


def data_array(fields):
    values = frame(fields).to_numpy()
    return xr.DataArray(values, dims=("event", "part"), coords={"part": list(fields)})


TABLES = {
    "dict": dict,
    "data frame": frame,
    "data frame of named events": lambda f: frame(f).rename(index="event {}".format),
    "data frame with two levels": lambda f: pd.concat({"mu": frame(f)}, axis=1),
    "nullable data frame": lambda f: frame(f).astype("Float64"),
    "data frame over Arrow": lambda f: pa.table(f).to_pandas(types_mapper=pd.ArrowDtype),
    "column of Arrow structs": lambda f: (
        pa.table(f).to_struct_array().to_pandas(types_mapper=pd.ArrowDtype)
    ),
    "xarray over Dask": lambda f: data_array(f).chunk(2),
    "data frame of objects": lambda f: frame(f).astype(object),
    "list of pandas rows": lambda f: [row for _, row in frame(f).iterrows()],
    "list of named tuples": lambda f: list(frame(f).itertuples(index=False)),
    "deque of named tuples": lambda f: deque(frame(f).itertuples(index=False)),
    "list of dicts": lambda f: frame(f).to_dict("records"),
    "list of NumPy records": lambda f: list(records(f)),
    "list of Awkward records": lambda f: list(ak.zip(f)),
    "column of dicts": lambda f: pd.Series(frame(f).to_dict("records"), range(7, 11)),
    "structured array": records,
    "Awkward": ak.zip,
    "xarray": data_array,
    "transposed xarray": lambda f: data_array(f).T,
    "xarray data set": lambda f: data_array(f).to_dataset("part"),
    "Polars": pl.DataFrame,
    "Polars structs": lambda f: pl.DataFrame(f).to_struct(),
    "Arrow": pa.table,
    "Arrow structs": lambda f: pa.table(f).to_struct_array(),
}
ROWS = {
    "pandas row": lambda f: frame(f).iloc[0],
    "pandas row with text": lambda f: frame(f).assign(kind="muon").iloc[0],
    "pandas row with two levels": lambda f: pd.concat({"mu": frame(f)}, axis=1).iloc[0],
    "named tuple": lambda f: next(frame(f).itertuples(index=False)),
    "NumPy record": lambda f: records(f)[0],
    "NumPy void": lambda f: np.asarray(records(f)).view(records(f).dtype.descr)[0],
    "Awkward record": lambda f: ak.zip(f)[0],
    "xarray row": lambda f: data_array(f)[0],
}
OTHER_TABLES = {
    "tuple of pandas columns": lambda f: tuple(frame(f)[name] for name in f),
    "tuple of xarray columns": lambda f: tuple(data_array(f).to_dataset("part").values()),
    "tuple of Polars columns": lambda f: tuple(pl.DataFrame(f)),
    "list of pandas columns": lambda f: [frame(f)[name] for name in f],
    "list of vector objects": lambda f: [vector.obj(**row) for row in frame(f).to_dict("records")],
    "list of data classes": lambda f: [make_dataclass("P", f)(*row) for row in frame(f).to_numpy()],
}


def energy_last(p):
    return cartesian(np.roll(p, -1, axis=1), ("px", "py", "pz", "E"))


def stored(*names):
    """As `vector` stores them, or in other coordinates that it knows."""
    other = {"cos_theta": "costheta", "E": "t"}
    return lambda p: {n: getattr(vector.array(cartesian(p)), other.get(n, n)) for n in names}


def assert_same(found, wanted):
    assert_allclose([np.asarray(column, float) for column in found], wanted, atol=1e-6)
    assert np.all(np.asarray(wanted.status) == mrckin.Status.OK)


@pytest.mark.parametrize("labelled", [polar, energy_last, stored("x", "y", "z", "t")])
@pytest.mark.parametrize("form", [*TABLES, *ROWS, *OTHER_TABLES])
def test_labels_win_over_places(ww, form, labelled):
    # Four events, so that no shape gives a mistake away.
    momenta = [p[:4] for p in (ww.a, ww.b, ww.missing)]
    make = (TABLES | ROWS | OTHER_TABLES)[form]
    wanted = mrckin.masses(*(p[0] if form in ROWS else p for p in momenta))
    assert_same(mrckin.masses(*(make(labelled(p)) for p in momenta)), wanted)


@pytest.mark.parametrize("prefix", ["", "mu1_", "momentum.", "p."])
@pytest.mark.parametrize(
    "names",
    [
        *(
            f"{a} {b} {c}"
            for a in ("x y", "rho phi")
            for b in ("z", "eta", "theta")
            for c in ("t", "tau")
        ),
        *("p theta phi E", "p cos_theta phi mass", "p eta phi E", "pt theta phi E", "pt phi pz E"),
        *("E theta phi mass", "E cos_theta phi mass", "E eta phi mass", "pt cos_theta phi E"),
    ],
)
def test_every_system_of_coordinates_is_read(ww, names, prefix):
    a = prefixed(prefix, stored(*names.split())(ww.a))
    found, wanted = (mrckin.m_vv(each, ww.b) for each in (a, ww.a))
    assert_allclose(found, wanted, atol=1e-6)


@pytest.mark.parametrize(
    "names", ["X Y Z T", "vertex.x vertex.y vertex.z vertex.t", "x y z E", "pt eta phi x y z t"]
)
def test_a_position_is_no_momentum(names):
    with pytest.raises(TypeError, match="its fields are"):
        mrckin.masses(dict.fromkeys(names.split(), 1.0), (40, 0, 40, 0), sqrt_s=240)


@pytest.mark.parametrize("names", ["one two three four", "pt eta phi charge", "E px py pt"])
@pytest.mark.parametrize("form", [*TABLES, *ROWS])
def test_labels_that_make_no_momentum_are_listed(ww, form, names):
    value = (TABLES | ROWS)[form](cartesian(ww.a[:4], names.split()))
    with pytest.raises(TypeError, match="^a.* its fields are .*" + names.replace(" ", ", .*")):
        mrckin.masses(value, ww.b[:4], sqrt_s=240)


@pytest.mark.parametrize(
    "names",
    [
        "E1 px1 py1 pz1",
        "e_2 px_2 py_2 pz_2",
        "E p_x p_y p_z",
        "mu1_E mu1_px mu1_py mu1_pz",
        "E(GeV) px[GeV] py_GeV pz",
        "energy Muon.Px Muon.Py Muon.Pz",
        "mu1E mu1Px mu1Py mu1Pz",
        "E_mu px_mu py_mu pz_mu",
        "ene momx momy momz",
        "E(GeV) px[GeV/c] py[GeV/c] pz[GeV/c]",
    ],
)
def test_common_spellings_are_understood(ww, names):
    a = dict(reversed(cartesian(ww.a, names.split()).items()))
    assert_array_equal(mrckin.masses(a, ww.b, ww.missing), mrckin.masses(ww.a, ww.b, ww.missing))


def test_units_in_labels_are_heeded(ww):
    p, theta, phi, e = stored("p", "theta", "phi", "E")(ww.a).values()
    wanted = mrckin.masses(ww.a, ww.b, ww.missing)
    for a in (
        cartesian(1000 * ww.a, [f"{name} (MeV)" for name in ("E", "px", "py", "pz")]),
        {"p1 [MeV/c]": 1000 * p, "theta1_deg": np.degrees(theta), "phi1": phi, "E1_TeV": e / 1000},
    ):
        assert_same(mrckin.masses(frame(a), ww.b, ww.missing), wanted)
    # A column keeps its name when it is converted.
    converted = tuple(pd.Series(c, name=f"{n} (MeV)") for n, c in cartesian(ww.a).items())
    assert_same(mrckin.masses(converted, ww.b, ww.missing), wanted)


def test_the_beams_may_have_the_names_of_a_table(ww):
    beams = {"beamE": 241.0, "beamPx": 1.0, "beamPy": 0.0, "beamPz": 2.0, "Ecms": 240.99}
    found, wanted = (mrckin.m_recoil(ww.a[0], ww.b[0], beams=p) for p in (beams, (241, 1, 0, 2)))
    assert found == wanted


ONE = {"pt": 30.0, "eta": 0.5, "phi": 1.0}


@pytest.mark.parametrize(
    ("value", "complaint"),
    [
        (ONE | {"m": 1, "mass": 2}, "more than one mass: m, mass"),
        (ONE | {"PT": 31, "E": 50}, "more than one pt: pt, PT"),
        (pd.Series([1, 0, 0, 5, 6], ["pt", "eta", "phi", "E", "E"]), "more than one e: E, E"),
        (prefixed("Jet.", ONE | {"Mass": 5}) | {"mass": 0}, "Jet.Mass, mass"),
        (prefixed("a_", ONE | {"m": 0}) | prefixed("b_", ONE | {"m": 0}), "a_pt, .* b_m"),
        ({"pt1": 30, "eta1": 0, "phi1": 0, "M": 91}, "pt1, eta1, phi1, M"),
        ({f"{name} (keV)": 1 for name in ("E", "px", "py", "pz")}, r"E \(keV\)"),
        ({f"{name}_CMS": 1 for name in ("E", "px", "py", "pz")}, "rest frame: E_CMS"),
        ({f"{name}*": 1 for name in ("E", "px", "py", "pz")}, "rest frame: E"),
        ({"p": 30, "|cos_theta|": 0.5, "phi": 0, "m": 0}, "its fields are p, "),
        ({"E": 30, "theta": 1, "phi": 0}, "E, theta, phi and a mass"),
        (prefixed("position.", dict.fromkeys("xyz", 1)) | {"energy": 5}, "position.x"),
        (
            tuple(pd.Series([1], name=f"{n} (MeV)") for n in energy_last(np.ones((1, 4)))),
            "give a dict",
        ),
        (pl.LazyFrame(ONE | {"m": 0}), r"give its \.collect\(\)"),
        (pd.Series([30, 30, 0, 0], [17, 18, 19, 20]), "17, 18, 19, 20"),
        (xr.DataArray([30, 30, 0, 0], {"event": [17, 18, 19, 20]}), "17, 18, 19, 20"),
        (pd.Series(1.0, range(1, 1001)), "1, 2, .* and 940 more"),
        ((*(pd.Series([x], name=n) for n, x in ONE.items()), 0.1), "named pt, eta, phi, None"),
        (tuple(pd.Series(ONE | {"m": 0}) for _ in range(4)), "tuple of records"),
        ([pd.Series(ONE | {"m": 0}), "muon"], r"a\[1\] does not hold plain numbers"),
        (vector.obj(px=1, py=2, pz=3), "needs .* an energy or a mass"),
        (dict.fromkeys(["pt", "eta", "phi", "m"], np.array([[1], [1, 2]], object)), "library='ak'"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_labels(value, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.masses(value, (40, 0, 40, 0), sqrt_s=240)


def test_what_has_no_labels_is_read_by_place(ww):
    wanted = mrckin.masses(ww.a, ww.b, ww.missing)
    table = frame(cartesian(ww.a, "wxyz"))
    stale = tuple(column.rename("pt") for _, column in table.items())
    for a in (xr.DataArray(ww.a), tuple(column for _, column in table.items()), stale):
        assert_same(mrckin.masses(a, ww.b, ww.missing), wanted)
    row = mrckin.masses(pd.Series(ww.a[0]), ww.b[0], ww.missing[0])
    assert row.m_rc_min == wanted.m_rc_min[0]


def test_spare_fields_do_no_harm(ww):
    spare = {"mass": polar(ww.a)["mass"], "m": 0, "jet_pt": 1, "M1": 4, "energy": ww.a[:, 0]}
    found = mrckin.masses(cartesian(ww.a) | spare, ww.b, ww.missing)
    assert_array_equal(found, mrckin.masses(ww.a, ww.b, ww.missing))


def test_a_class_that_counts_from_px_is_read_by_its_names(ww):
    class FourVector(list):
        """As ROOT's and HepMC's, which have the energy last."""

        def Px(self):
            return self[0]

        def Py(self):
            return self[1]

        def Pz(self):
            return self[2]

        def E(self):
            return self[3]

    found = mrckin.masses(FourVector(np.roll(ww.a[0], -1)), ww.b[0], ww.missing[0])
    assert found == mrckin.masses(ww.a[0], ww.b[0], ww.missing[0])


def test_nested_lists_of_records_keep_their_axes(ww):
    row = namedtuple("Row", "px py pz E")
    a = [[row(*np.roll(p, -1)) for p in ww.a[first : first + 3]] for first in (0, 3)]
    b, missing = (p[:6].reshape(2, 3, 4) for p in (ww.b, ww.missing))
    wanted = mrckin.masses(ww.a[:6].reshape(2, 3, 4), b, missing)
    assert_array_equal(mrckin.masses(a, b, missing), wanted)


def delphes(p, collection, mass):
    """Muon.T is a time."""
    pt, eta, phi, _ = polar(p).values()
    fields = prefixed(collection, {"PT": pt, "Eta": eta, "Phi": phi, "T": pt, "SumPt": 0 * pt})
    return ak.zip(fields), np.column_stack([np.hypot(pt * np.cosh(eta), mass), p[:, 1:]])


@pytest.mark.parametrize("collection", ["Muon.", "Muon/Muon.", "Muon_"])
@pytest.mark.parametrize("added", [None, "mass", "Muon.Mass", "Muon_mass"])
def test_delphes_muons_need_no_mass_but_take_one(ww, collection, added):
    a, plain = delphes(ww.a, collection, 0.1056583755 if added is None else 1.5)
    if added is not None:
        a[added] = 1.5
    found, wanted = (mrckin.masses(each, ww.b, ww.missing) for each in (a, plain))
    assert_allclose([np.asarray(column) for column in found], wanted, atol=1e-6)


@pytest.mark.parametrize(("collection", "mass"), [("Electron.", 0.000511), ("Photon.", 0)])
def test_other_collections_imply_their_mass_too(ww, collection, mass):
    a, plain = delphes(ww.a, collection, mass)
    assert_allclose(mrckin._momenta.components(a, "a"), plain.T, rtol=1e-12)
    with pytest.raises(TypeError, match="Track.PT"):
        mrckin.masses(delphes(ww.a, "Track.", 0)[0], ww.b, ww.missing)


@pytest.mark.parametrize(
    ("extra", "energy"), [({}, 5), ({"Tower.E": 6}, 6), ({"mass": 12}, 13), ({"mass": 0}, 5)]
)
def test_the_et_of_a_deposit_is_its_pt(extra, energy):
    deposit = {"Tower.ET": 4, "Tower.Eta": np.log(2), "Tower.Phi": 0} | extra
    found, wanted = (
        mrckin.masses((30, 30, 0, 0), (40, 0, 40, 0), sqrt_s=240, recoil=recoil)
        for recoil in (deposit, (energy, 4, 0, 3))
    )
    assert_same(found, wanted)
