"""Python warns of what the command warns of, and its advice works."""

import subprocess
import warnings

import awkward as ak
import dask_awkward as dak
import numpy as np
import pandas as pd
import pytest
import vector
import xarray as xr
from conftest import TOP
from forms import cartesian, polar, prefixed
from root_files import write

import mrckin

pytestmark = pytest.mark.filterwarnings("error")

FORMS = {
    "NumPy": lambda p: p,
    "single precision": lambda p: p.astype(np.float32),
    "pandas": lambda p: pd.DataFrame(cartesian(p)).sample(frac=1, random_state=int(p[0, 0])),
    "xarray": xr.DataArray,
    "jagged": lambda p: ak.unflatten(ak.zip(cartesian(p)), [0, 2, len(p) - 2]),
    "with gaps": lambda p: ak.mask(ak.zip(cartesian(p)), np.arange(len(p)) > 0),
}


def massless(p):
    return np.column_stack([np.linalg.norm(p[:, 1:], axis=1), p[:, 1:]])


# Each gives what masses takes besides a and b, their scale, and a phrase of the warning.
MISTAKES = {
    "E = |p|": (lambda ww: {"missing": massless(ww.missing)}, 1, "has no mass"),
    "MeV": (lambda ww: {"sqrt_s": 240}, 1000, "are the momenta in MeV"),
    "all in MeV": (lambda ww: {"sqrt_s": 240_000}, 1000, "in MeV?"),
    "R is p_miss": (
        lambda ww: {"sqrt_s": 240, "recoil": ww.missing + ww.recoil},
        1,
        "leaves nothing missing",
    ),
    "R is impossible": (
        lambda ww: {"sqrt_s": 240, "recoil": np.roll(ww.recoil, -1, axis=1)},
        1,
        "which no particle can",
    ),
    "fillers": (
        lambda ww: {"sqrt_s": 240, "b": np.where(ww.b[:, :1] > 30, ww.b, -999)},
        1,
        "filler",
    ),
    "too little energy": (lambda ww: {"sqrt_s": 10}, 1, "no event has a solution"),
}


def heard(function, *arguments, **keywords):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        function(*arguments, **keywords)
    assert {warning.filename for warning in caught} <= {__file__}
    return "\n".join(str(warning.message) for warning in caught)


@pytest.mark.parametrize("mistake", MISTAKES)
def test_masses_and_read_warn_as_the_command_does(ww, tmp_path, mistake):
    make, scale, phrase = MISTAKES[mistake]
    given = {"a": scale * ww.a, "b": scale * ww.b} | make(ww)
    names = {"a": "a_", "b": "b_", "missing": "miss_", "recoil": "r_"}
    table = {"sqrt_s": given["sqrt_s"]} if "sqrt_s" in given else {}
    for name in names.keys() & given.keys():
        table |= prefixed(names[name], cartesian(given[name]))
    pd.DataFrame(table).to_csv(path := tmp_path / "events.csv", index=False)
    told = subprocess.run([TOP / "build/mrc", "masses", path], capture_output=True, text=True)
    assert phrase in told.stderr
    assert phrase in (of_read := heard(mrckin.read, path))
    assert of_read.count("\n") + 1 == told.stderr.count("warning:")
    for form in FORMS.values():
        text = heard(mrckin.masses, **{n: form(p) if n in names else p for n, p in given.items()})
        assert phrase in text and "--" not in text and "columns" not in text


@pytest.mark.parametrize("form", FORMS)
def test_sound_events_draw_no_warning(ww, form):
    a, b, missing, recoil = map(FORMS[form], (ww.a, ww.b, ww.missing, ww.recoil))
    assert not heard(mrckin.masses, a, b, missing)
    assert not heard(mrckin.masses, a, b, sqrt_s=240, recoil=recoil)


def test_every_way_to_the_masses_warns(ww):
    missing = massless(ww.missing)
    assert "has no mass" in heard(mrckin.construction, ww.a, ww.b, missing)
    assert "has no mass" in heard(mrckin.masses, [ww.a[0]] * 9, ww.b[0], missing[0])
    lazy = mrckin.masses(*(dak.from_awkward(ak.Array(p), 1) for p in (ww.a, ww.b, missing)))
    with pytest.warns(UserWarning, match="has no mass"):
        lazy.status.compute()


def test_a_large_array_is_judged_all_over(ww):
    many = ww[np.arange(100_000) % len(ww)]
    recoil = many.recoil.copy()
    assert not heard(mrckin.masses, many.a, many.b, sqrt_s=240, recoil=recoil)
    recoil[99_998] = [1, 50, 0, 0]
    assert "momentum 50 GeV" in heard(mrckin.masses, many.a, many.b, sqrt_s=240, recoil=recoil)
    scale = np.where(np.arange(len(many)) < 60_000, 1, 1000)[:, None]
    assert "MeV" in heard(mrckin.masses, scale * many.a, scale * many.b, sqrt_s=240)


def test_a_wrong_angle_is_told():
    made = mrckin.simulate("pair", 15_000, m_parent=100, m_invisible=40)
    text = heard(mrckin.masses, made.a, made.b, sqrt_s=240, crossing_angle=83)
    assert "give crossing_angle=0" in text
    assert not heard(mrckin.masses, made.a, made.b, sqrt_s=240, crossing_angle=0)


@pytest.mark.parametrize("container", [dict, vector.array, ak.zip])
def test_degrees_are_told(ww, container):
    a = polar(ww.a)
    in_degrees = container(a | {"phi": np.degrees(a["phi"])})
    assert "convert it with np.radians" in heard(mrckin.masses, in_degrees, ww.b, sqrt_s=240)
    assert not heard(mrckin.masses, container(a), ww.b, sqrt_s=240)


@pytest.mark.parametrize("name", ["pt", "eta", "phi", "mass"])
def test_a_filler_is_told(ww, name):
    a = polar(ww.a)
    a[name][5] = -999
    assert "if that is a filler" in heard(mrckin.masses, a, ww.b, sqrt_s=240)


def test_read_and_iterate_say_why_nothing_was_selected():
    assert "no event was selected; most have not exactly two" in heard(
        mrckin.read, "builtin:ww", parent=6
    )
    text = heard(list, mrckin.iterate("builtin:ww", step=50, cuts="e_a > 119.9"))
    assert text.count("no event was selected") == 1 and "check cuts" in text


# The beams that are stated for a sample at 240 GeV, and a phrase of the warning.
WRONG_BEAMS = {
    "one beam's energy": ({"sqrt_s": 120}, "sqrt_s is the energy of both beams"),
    "sqrt_s in MeV": ({"sqrt_s": 240_000}, "is in MeV"),
    "unequal beams": ({"beams": (150, 96)}, "had about 120 and 120 GeV"),
}


@pytest.mark.parametrize("mistake", WRONG_BEAMS)
def test_every_way_in_warns_of_wrong_beams(tmp_path, mistake):
    beams, phrase = WRONG_BEAMS[mistake]
    made = mrckin.simulate("pair", 2000, m_parent=100, m_invisible=20)
    made = made[made.selected]
    table = prefixed("a_", cartesian(made.a)) | prefixed("b_", cartesian(made.b))
    pd.DataFrame(table).to_csv(csv := tmp_path / "events.csv", index=False)
    pairs = ak.from_regular(ak.Array(np.stack([made.a, made.b], axis=1)))
    leaves = ("energy", "momentum.x", "momentum.y", "momentum.z")
    muons = {leaf: pairs[..., k] for k, leaf in enumerate(leaves)}
    sign = 2 * ak.local_index(pairs, axis=1) - 1
    muons |= {"charge": 1.0 * sign, "PDG": -13 * sign}
    root = write(tmp_path / "events.root", "events", {"PandoraPFOs": muons})
    ways = (mrckin.masses, made.a, made.b), (mrckin.read, csv), (mrckin.read_root, root)
    for way in ways:
        text = heard(*way, **beams)
        assert phrase in text and "--" not in text
        assert not heard(*way, sqrt_s=240)


def test_a_recoil_that_includes_the_leptons_is_told(ww):
    text = heard(mrckin.masses, ww.a, ww.b, sqrt_s=240, recoil=[ww.a, ww.b, ww.recoil])
    assert "R does not include V_a and V_b" in text
