"""No event meets the numbers of another, or gives a result for each of its particles."""

import awkward as ak
import dask
import dask_awkward as dak
import numpy as np
import pandas as pd
import pytest
import uproot
import vector
import xarray as xr
from forms import cartesian, polar, prefixed
from numpy.testing import assert_allclose, assert_array_equal

import mrckin

COUNTS = [2, 0, 1, 3]
A, B = np.tile([30.0, 30, 0, 0], (4, 1)), np.tile([40.0, 0, 40, 0], (4, 1))
PHOTONS = np.array(
    [[5, 3, 0, 4], [5, 0, -4, 3], [3, 1, 2, 2], [7, 2, 3, 6], [1, 1, 0, 0], [2, 0, 2, 0]], float
)
SUMS = np.array([[10, 3, -4, 7], [0, 0, 0, 0], [3, 1, 2, 2], [10, 3, 5, 6]])
WANTED = mrckin.masses(A, B, sqrt_s=240, recoil=SUMS).m_rc_max


def jagged(p=PHOTONS, counts=COUNTS):
    return ak.unflatten(ak.zip(cartesian(p)), counts)


PARTICLES = {
    "records": jagged,
    "polar records": lambda: ak.unflatten(ak.zip(polar(PHOTONS)), COUNTS),
    "vectors": lambda: ak.unflatten(vector.zip(polar(PHOTONS)), COUNTS),
    "numbers": lambda: ak.unflatten(PHOTONS, COUNTS),
    "columns": lambda: ak.unzip(jagged()),
    "branches": lambda: {name: jagged()[name] for name in jagged().fields},
    "padded": lambda: ak.pad_none(jagged(), 3),
    "one collection": lambda: [jagged()],
    "two collections": lambda: [jagged()[:, :1], jagged()[:, 1:]],
}


@pytest.mark.parametrize("form", PARTICLES)
def test_the_particles_of_the_recoil_are_added_up(form):
    found = mrckin.masses(A, B, sqrt_s=240, recoil=PARTICLES[form]())
    assert_allclose(found.m_rc_max.tolist(), WANTED)
    assert len(set(WANTED)) == 4


def test_an_axis_of_one_candidate_does_not_mix_the_events():
    a, b = (ak.zip(cartesian(p))[:, None] for p in (A, B))
    found = mrckin.masses(a, b, sqrt_s=240, recoil=jagged())
    assert found.m_rc_max.tolist() == WANTED[:, None].tolist()


def test_candidates_have_a_recoil_each_or_share_that_of_the_event():
    counts = [1, 2, 0, 1]
    a, b = jagged(A, counts), jagged(B, counts)
    own = mrckin.masses(a, b, sqrt_s=240, recoil=jagged(SUMS, counts))
    assert_array_equal(ak.flatten(own.m_rc_max), WANTED)
    for recoil in ([jagged()], SUMS):
        shared = mrckin.masses(a, b, sqrt_s=240, recoil=recoil)
        assert_array_equal(ak.flatten(shared.m_rc_max), WANTED[[0, 1, 1, 3]])
    with pytest.raises(ValueError, match=r"a is 4 \* var.*recoil=\[particles\]"):
        mrckin.masses(a, b, sqrt_s=240, recoil=jagged())


@pytest.mark.parametrize("name", ["missing", "beams"])
def test_a_list_for_each_event_is_no_sum(name):
    with pytest.raises(ValueError, match=f"^{name} has a list for each event"):
        mrckin.masses(A, B, **{name: jagged()})


@pytest.mark.parametrize("name", ["a", "b", "sqrt_s", "m_invisible", "m_invisible_b"])
def test_any_other_lone_jagged_argument_is_warned_of(name):
    lone = jagged() if name in "ab" else jagged().E
    with pytest.warns(UserWarning, match=f"^{name} has a list for each event") as caught:
        found = mrckin.masses(**{"a": A, "b": B, "sqrt_s": 240} | {name: lone})
    assert ak.num(found.status).tolist() == COUNTS
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("a", "recoil"),
    [
        (A[0], PHOTONS),
        (A[0], jagged()[0]),
        (A[0], pd.DataFrame(cartesian(PHOTONS))),
        (A, np.zeros((4, 4, 4))),
        (A, ak.pad_none(jagged(), 4, clip=True)),
        (A, xr.DataArray(np.zeros((4, 4, 4)))),
    ],
)
def test_a_spare_regular_axis_of_the_recoil_is_warned_of(a, recoil):
    with pytest.warns(UserWarning, match="add them up") as caught:
        mrckin.masses(a, B[0], sqrt_s=240, recoil=recoil)
    assert caught[0].filename == __file__


def test_pandas_rows_are_paired_one_to_one():
    a, b, sums = (pd.DataFrame(cartesian(p)).rename_axis("entry") for p in (A, B, SUMS))
    assert_array_equal(mrckin.masses(a, b, sqrt_s=240, recoil=sums[::-1]).m_rc_max, WANTED)
    particles = ak.to_dataframe(jagged())
    for recoil in (particles, particles.droplevel("subentry")):
        with pytest.raises(ValueError, match="indexes of a and recoil .* one to one"):
            mrckin.masses(a, b, sqrt_s=240, recoil=recoil)
    with pytest.raises(ValueError, match="b has none"):
        mrckin.masses(a[::-1], B, sqrt_s=240, recoil=sums)


def test_unequal_lengths_are_given_by_argument():
    with pytest.raises(ValueError, match=r"a is \(4,\), b is \(3,\)$"):
        mrckin.masses(A, B[:3], sqrt_s=240)


@pytest.mark.parametrize(
    "form", [ak.Array, lambda p: ak.zip(polar(p)), lambda p: vector.zip(polar(p))]
)
def test_dask_awkward_gives_lazy_results(ww, form):
    eager = [form(p) for p in (ww.a, ww.b, ww.missing)]
    found = mrckin.masses(*(dak.from_awkward(p, 3) for p in eager), m_invisible=20)
    assert all(isinstance(column, dak.Array) for column in found)
    wanted = mrckin.masses(*eager, m_invisible=20)
    assert_array_equal(dask.compute(*found), wanted)
    assert dak.sum(found.status == mrckin.Status.OK).compute() == ak.sum(wanted.status == 0) > 0


def test_dask_awkward_reads_a_root_file_and_adds_up_its_recoil(tmp_path):
    data = {"mu": ak.zip(cartesian(A)), "Photon": jagged()}
    with uproot.recreate(tmp_path / "events.root") as file:
        types = {name: array.type.content for name, array in data.items()}
        file.mktree("events", types).extend(data)
    tree = uproot.dask({tmp_path / "events.root": "events"}, step_size=2)
    a, photons = (tree[list(prefixed(name + "_", cartesian(A)))] for name in data)
    found = mrckin.masses(a, B[0], beams=(120, 120), crossing_angle=0, recoil=photons)
    assert_array_equal(found.m_rc_max.compute(), WANTED)


def test_dask_awkward_says_what_it_cannot_do():
    a = dak.from_awkward(ak.zip(cartesian(A)), 2)
    with pytest.raises(TypeError, match="^b is an array in memory"):
        mrckin.masses(a, B, sqrt_s=240)
    with pytest.raises(TypeError, match="computed first"):
        mrckin.masses(a[0], B, sqrt_s=240)
    short = dak.from_awkward(ak.Array([[1.0, 0, 0, 0], [1.0, 0, 0, 0, 0]]), 2)
    with pytest.raises(ValueError, match="last axis of a"):
        mrckin.masses(short, B[0], sqrt_s=240).status.compute()
