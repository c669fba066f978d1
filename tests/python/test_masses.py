import pickle
import re
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import mrckin
from mrckin import Status, ufuncs


def momenta(table, side):
    return tuple(table[f"{side}_{part}"] for part in ("e", "px", "py", "pz"))


def columns_of(events):
    return [np.ascontiguousarray(c) for v in (events.a, events.b, events.missing) for c in v.T]


def test_every_reference_event_is_within_its_tolerance(reference):
    for prior in [reference["m_invisible"], *np.unique(reference["m_invisible"])]:
        rows = reference[reference["m_invisible"] == prior]
        found = mrckin.masses(*(momenta(rows, s) for s in ("a", "b", "miss")), m_invisible=prior)
        for name in ("rc_min", "rc_max", "lsp_max", "ring_max"):
            ours, wanted = getattr(found, f"m_{name}"), rows[f"want_{name}"]
            assert_array_equal(np.isnan(ours), np.isnan(wanted))
            assert not np.any(abs(ours - wanted) > rows["tolerance"])
        assert_array_equal(found.status == Status.OK, ~np.isnan(found.m_rc_min))


@pytest.mark.parametrize("priors", [(0, 0), (20, 20), (0, 15)])
def test_the_numbers_are_those_of_the_command(mrc, priors):
    table = mrc("masses", "builtin:ww", "--m-invisible", "{}:{}".format(*priors))
    events = mrckin.read("builtin:ww")
    found = mrckin.masses(
        events.a, events.b, events.missing, m_invisible=priors[0], m_invisible_b=priors[1]
    )
    for name in found._fields[1:]:
        assert_array_equal(getattr(found, name), [float(cell or "nan") for cell in table[name]])
    names = [Status(status).name.lower().replace("_", "-") for status in found.status]
    assert list(np.where(events.selected, names, "not-selected")) == table["status"]


@pytest.mark.parametrize(
    ("enum", "header"), [(Status, "status.h"), (mrckin.Verdict, "selection.h")]
)
def test_the_enums_are_those_of_the_headers(enum, header):
    text = (Path(__file__).parents[2] / "lib/include/mrc" / header).read_text()
    body = re.search(rf"enum mrc_{enum.__name__.lower()} {{(.*?)}} mrc_", text, re.DOTALL)[1]
    in_c = {name: int(value) for name, value in re.findall(r"MRC_(\w+) = (\d+)", body)}
    assert {member.name: member.value for member in enum} == in_c
    assert len({member.message for member in enum}) == len(enum)


def test_beams_and_recoil_give_the_missing_momentum(ww):
    missing = [240, 0, 0, 0] - (ww.a + ww.b + ww.recoil)
    wanted = mrckin.masses(ww.a, ww.b, missing)
    assert_array_equal(mrckin.masses(ww.a, ww.b, sqrt_s=240, recoil=ww.recoil), wanted)
    assert_array_equal(mrckin.masses(ww.a, ww.b, beams=[240, 0, 0, 0], recoil=ww.recoil), wanted)
    assert not np.array_equal(mrckin.masses(ww.a, ww.b, sqrt_s=240), wanted, equal_nan=True)


@pytest.mark.filterwarnings("ignore:no event has a solution")
def test_priors_broadcast_against_events(ww):
    priors = np.array([0, 10, 30, 500, -1])
    wanted = np.stack([mrckin.masses(ww.a, ww.b, ww.missing, m_invisible=m) for m in priors], 1)
    down = mrckin.masses(ww.a, ww.b, ww.missing, m_invisible=priors[:, None])
    assert_array_equal(down, wanted)
    across = mrckin.masses(ww.a[:, None], ww.b[:, None], ww.missing[:, None], m_invisible=priors)
    assert_array_equal(across, wanted.transpose(0, 2, 1))
    assert set(down.status[3]) >= {Status.PRIOR_TOO_HEAVY}
    assert Status.INVALID_ARGUMENT in down.status[4]


@pytest.mark.parametrize("count", [0, 1, 7, 255, 256, 257, 1000])
@pytest.mark.parametrize("step", [1, 3, -1])
def test_no_layout_in_memory_changes_a_result(ww, count, step):
    events = ww[np.arange(count) % len(ww)]
    wanted = [[m[i % len(ww)] for i in range(count)] for m in ufuncs.masses(*columns_of(ww), 5)]

    def spread(column):
        room = np.zeros(count * abs(step), column.dtype)[::step]
        room[:] = column
        return room

    out = tuple(spread(np.zeros(count, kind)) for kind in "Bddddd")
    ufuncs.masses(*map(spread, columns_of(events)), 5, out=out)
    assert_array_equal(out, wanted)
    rows = [np.ascontiguousarray(v) for v in (events.a, events.b, events.missing)]
    assert_array_equal(mrckin.masses(*rows, m_invisible=5), wanted)
    recoil = [240, 0, 0, 0] - (events.a + events.b + events.missing)
    from_beams = mrckin.masses(*rows[:2], sqrt_s=240, recoil=recoil, m_invisible=5)
    np.testing.assert_allclose(from_beams, wanted, atol=1e-6)


def test_they_are_real_ufuncs(ww):
    assert all(isinstance(getattr(ufuncs, name), np.ufunc) for name in ufuncs.__all__)
    assert pickle.loads(pickle.dumps(ufuncs.masses)) is ufuncs.masses
    columns = columns_of(ww)
    wanted = ufuncs.masses(*columns, 0)
    chosen = np.arange(len(ww)) % 3 == 0
    before = columns[0].copy()
    ufuncs.masses(*columns, 0, out=(wanted[0].copy(), *columns[:5]), where=chosen)
    assert_array_equal(columns[0], np.where(chosen, wanted[1], before))


def test_one_event_of_integers_gives_scalars():
    found = mrckin.masses([30, 30, 0, 0], (40, 0, 40, 0), sqrt_s=240)
    assert found.status == Status.OK and np.ndim(found.m_rc_min) == 0
    # Eq. (12) of the paper, with E_I = 90 and 80 GeV and |p_miss| = 50 GeV.
    assert found.m_lsp_max == pytest.approx((90**2 - ((50**2 + 90**2 - 80**2) / 100) ** 2) ** 0.5)


@pytest.mark.filterwarnings("error")
def test_bad_numbers_get_a_status_and_no_warning():
    a = [[np.nan, 0, 0, 0], [np.inf, 0, 0, 0], [1, 50, 0, 0], [130, 0, 0, 130], [30, 30, 0, 0]]
    with np.errstate(all="raise"):
        found = mrckin.masses(a, [40, 0, 40, 0], sqrt_s=240)
    assert list(found.status) == [
        1,
        1,
        Status.UNPHYSICAL_VISIBLE,
        Status.NEGATIVE_INVISIBLE_ENERGY,
        0,
    ]
    assert np.isnan(np.array(found)[1:, :4]).all()


@pytest.mark.parametrize(
    "choice",
    [{}, {"sqrt_s": 240, "beams": [240, 0, 0, 0]}, {"missing": [1, 0, 0, 0], "recoil": [0] * 4}],
)
def test_the_missing_momentum_has_one_source(ww, choice):
    with pytest.raises(TypeError, match="sqrt_s"):
        mrckin.masses(ww.a, ww.b, **choice)


def test_other_threads_run_meanwhile(ww):
    """With no forced switches, this thread can see the work half done only if the GIL is free."""
    columns = [np.broadcast_to(column[0], 2_000_000) for column in columns_of(ww)]
    out = tuple(np.zeros(2_000_000, kind) for kind in "Bddddd")
    stop = threading.Event()
    progress = []

    def work():
        for _ in range(50):
            progress.append("inside")
            if not stop.is_set():
                ufuncs.masses(*columns, 0, out=out)
            progress.append("outside")

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker = threading.Thread(target=work)
        worker.start()
        seen = progress[-1]
        stop.set()
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert seen == "inside"
