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
PADDED = np.zeros((4, 4, 4))
PADDED[np.arange(4) < np.array(COUNTS)[:, None]] = PHOTONS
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
    "None for an empty list": lambda: ak.mask(jagged(), np.array(COUNTS) > 0),
    "one collection": lambda: [jagged()],
    "two collections": lambda: [jagged()[:, :1], jagged()[:, 1:]],
    "regular, with gaps": lambda: ak.pad_none(jagged(), 3, clip=True),
    "regular, as long as the events": lambda: ak.pad_none(jagged(), 4, clip=True),
    "regular, of one": lambda: ak.zip(cartesian(SUMS))[:, None],
    "regular vectors": lambda: ak.unflatten(vector.zip(cartesian(PADDED.reshape(-1, 4))), 4),
    "lists of lists": lambda: ak.singletons(jagged(), axis=1),
    "regular lists of lists": lambda: jagged()[:, None],
    "NumPy": lambda: PADDED,
    "NumPy, padded with NaN": lambda: np.where(PADDED[..., :1], PADDED, np.nan),
    "NumPy, padded with -999": lambda: np.where(PADDED[..., :1], PADDED, -999),
    "NumPy, of one": lambda: SUMS[:, None],
    "masked NumPy": lambda: np.ma.masked_equal(np.where(PADDED[..., :1], PADDED, -1), -1),
    "NumPy columns": lambda: cartesian(PADDED.transpose(1, 0, 2)),
    "nested lists": PADDED.tolist,
    "xarray": lambda: xr.DataArray(PADDED),
    "an array for each event": lambda: np.split(PHOTONS, np.cumsum(COUNTS)[:-1]),
    "list of particles": lambda: list(PADDED.transpose(1, 0, 2)),
    "list of nested lists": lambda: PADDED[:, :3].transpose(1, 0, 2).tolist(),
    "tuple of particles": lambda: tuple(PADDED[:, :3].transpose(1, 0, 2)),
    "list of records": lambda: [ak.zip(cartesian(PADDED[:, k])) for k in range(3)],
    "list of vectors": lambda: [vector.array(cartesian(PADDED[:, k])) for k in range(3)],
    "list of tables": lambda: [pd.DataFrame(cartesian(PADDED[:, k])) for k in range(3)],
    "first and the rest": lambda: [ak.firsts(jagged()), jagged()[:, 1:]],
    "of every kind": lambda: [
        pd.DataFrame(cartesian(PADDED[:, 0])),
        PADDED[:, 1:2],
        ak.pad_none(jagged()[:, 2:], 2, clip=True),
        (0, 0, 0, 0),
    ],
}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", PARTICLES)
def test_the_particles_of_the_recoil_are_added_up(form):
    found = mrckin.masses(A, B, sqrt_s=240, recoil=PARTICLES[form]())
    assert_allclose(np.asarray(found.m_rc_max), WANTED, strict=True)
    assert len(set(WANTED)) == 4


def test_the_particles_of_one_event_may_be_listed():
    for recoil in (PHOTONS[:2].tolist(), list(jagged()[0]), [jagged()[0]]):
        found = mrckin.masses(A[0], B[0], sqrt_s=240, recoil=recoil)
        assert_allclose(found.m_rc_max, WANTED[0])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("count", [1, 2, 4])
def test_equally_long_lists_of_candidates_meet_their_own_event(count):
    a, b = (ak.Array(np.repeat(p[:, None], count, axis=1)) for p in (A, B))
    for recoil in (SUMS, ak.zip(cartesian(SUMS)), jagged(), [SUMS]):
        found = mrckin.masses(a, b, sqrt_s=np.full(4, 240), recoil=recoil)
        assert found.m_rc_max.tolist() == [[mass] * count for mass in WANTED]


# Were they to meet each other, these events would fill 400 GB.
MANY = {
    name: np.broadcast_to(p, (100_000, *np.shape(p)))
    for name, p in {"a": A[0], "b": B[0], "missing": [170, -30, -40, 0], "m_invisible": 0}.items()
}


@pytest.mark.parametrize("function", [mrckin.masses, mrckin.construction])
@pytest.mark.parametrize("name", MANY)
def test_a_spare_axis_of_one_is_refused_with_advice_that_works(name, function):
    odd = MANY[name][:, None]
    with pytest.raises(ValueError, match=rf"would meet.* {name}\[:, 0\]"):
        function(**MANY | {name: odd})
    assert mrckin.masses(**MANY | {name: odd[:, 0]}).status.shape == (100_000,)


def test_other_ways_for_events_to_cross_are_refused():
    with pytest.raises(ValueError, match="missing has a list for each event"):
        mrckin.masses(A, B, ak.zip(cartesian(SUMS))[:, None])
    a, b = (
        pd.DataFrame(cartesian(p)).rename_axis(n).to_xarray()
        for p, n in ((A, "event"), (B, "entry"))
    )
    with pytest.raises(ValueError, match=r"a.rename\({'event': 'entry'}\)"):
        mrckin.masses(a, b, sqrt_s=240)
    assert mrckin.masses(a.rename({"event": "entry"}), b, sqrt_s=240).status.shape == (4,)
    with pytest.warns(UserWarning, match="m_invisible has the shape"):
        mrckin.masses(A, B, sqrt_s=240, m_invisible=np.zeros((4, 1)))
    with pytest.raises(TypeError, match="^a is a list of arrays"):
        mrckin.masses([A, SUMS], B, sqrt_s=240)
    with pytest.raises(TypeError, match="sum of the two"):
        mrckin.masses(A[:2], B[:2], beams=[[120, 0, 0, 120], [120, 0, 0, -120]])
    with pytest.raises(ValueError, match="tuple of four arrays"):
        mrckin.masses(A, B, sqrt_s=240, recoil=(SUMS,) * 4)
    with pytest.raises(ValueError, match=r"recoil\[0\] has 4, recoil\[1\] has 3"):
        mrckin.masses(A, B, sqrt_s=240, recoil=[SUMS, SUMS[:3]])


def test_xarray_over_dask_gives_lazy_results(ww):
    def lazy(p, chunk):
        return xr.Dataset({name: ("event", c) for name, c in polar(p).items()}).chunk(chunk)

    found = mrckin.masses(lazy(ww.a, 50), lazy(ww.b, 80), ww.missing)
    assert found.m_rc_min.chunks is not None and found.m_rc_min.dims == ("event",)
    assert_allclose(dask.compute(*found), mrckin.masses(ww.a, ww.b, ww.missing), atol=1e-6)


def test_dask_awkward_adds_up_equally_long_lists():
    a, b, first, rest = (
        dak.from_awkward(p, 2)
        for p in (*map(ak.Array, (A, B, PADDED[:, 0])), ak.Array(PADDED[:, 1:]))
    )
    for recoil in (dak.from_awkward(ak.Array(PADDED), 2), [first, rest]):
        assert_allclose(mrckin.masses(a, b, sqrt_s=240, recoil=recoil).m_rc_max.compute(), WANTED)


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
    lone = jagged() if name in "ab" else jagged().E + 240 * (name == "sqrt_s")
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
        (A, np.zeros((3, 4, 4))),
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
