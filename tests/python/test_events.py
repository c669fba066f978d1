import dataclasses
import gzip
import pickle

import numpy as np
import pytest
from conftest import assert_same_events
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin import Verdict

CUTS = ["m_rc_min > 40", "30 < e_a < 90"]


def test_cuts_are_those_of_the_command(mrc):
    table = mrc("masses", "builtin:ww", "--cut", CUTS[0], "--cut", CUTS[1])
    events = mrckin.read("builtin:ww", cuts=CUTS)
    assert_array_equal(events.selected, np.array(table["status"]) != "not-selected")
    assert set(events.cuts_passed[events.verdict == Verdict.FAILED_CUT]) == {0, 1}
    assert np.all(events.cuts_passed[events.selected] == 2)
    assert_same_events(mrckin.read("builtin:ww").cut(CUTS), events)
    assert_same_events(mrckin.read("builtin:ww", cuts=CUTS[0]).cut(CUTS[1]), events)
    assert_same_events(mrckin.concatenate(mrckin.iterate("builtin:ww", step=7, cuts=CUTS)), events)


def test_a_text_gives_values_or_a_mask():
    events = mrckin.read("builtin:ww")
    found = mrckin.masses(events.a, events.b, events.missing, m_invisible=10)
    assert_allclose(events.evaluate("m_rc_min(10)"), found.m_rc_min)
    assert_allclose(events.evaluate("e_a + e_b"), events.a[:, 0] + events.b[:, 0])
    assert_array_equal(events.evaluate("pt_jet"), events.pt_jet)
    assert_array_equal(events.evaluate("e_a > 50"), events.a[:, 0] > 50, strict=True)
    assert_array_equal(events.evaluate("weight > 0"), events.selected)


def test_codes_and_jets(ww):
    assert set(ww.pdg[:, 0]) == {11, 13} and set(ww.pdg[:, 1]) == {-11, -13}
    assert_array_equal(ww.pt_jet > 0, ww.recoil[:, 0] > 0)
    assert np.any(ww.pt_jet > 0)


@pytest.mark.parametrize(
    "use",
    [
        lambda cut: mrckin.read("builtin:ww", cuts=cut),
        lambda cut: mrckin.read("builtin:ww").cut(cut),
        lambda cut: mrckin.read("builtin:ww").evaluate(cut),
        lambda cut: mrckin.simulate("pair", 1, cuts=cut),
    ],
)
def test_a_mistyped_cut_gets_its_position_and_the_names(use):
    with pytest.raises(ValueError, match="character 5: there is no variable 'mrc_min'.* m_rc_min"):
        use("1 < mrc_min")


def test_cuts_are_texts_and_not_too_many(ww):
    with pytest.raises(TypeError, match="a text such as"):
        ww.cut(ww.a[:, 0] > 50)
    with pytest.raises(ValueError, match="65 cuts"):
        ww.cut(["e_a > 0"] * 64).cut("e_b > 0")


def test_the_csv_file_is_that_of_the_command_and_reads_back(mrc, tmp_path):
    events = mrckin.read("builtin:ww", cuts=CUTS)
    events.to_csv(tmp_path / "ours.csv.gz")
    flags = ["--cut", CUTS[0], "--cut", CUTS[1], "--momenta"]
    mrc("masses", "builtin:ww", *flags, "-o", tmp_path / "theirs.csv")
    packed = (tmp_path / "ours.csv.gz").read_bytes()
    assert gzip.decompress(packed) == (tmp_path / "theirs.csv").read_bytes()
    assert mrc("masses", tmp_path / "ours.csv.gz", "--momenta") == mrc(
        "masses", "builtin:ww", *flags
    )
    again = mrckin.read(tmp_path / "ours.csv.gz")
    for name in ("number", "weight", "selected", "a", "b", "missing", "recoil"):
        assert_array_equal(getattr(again, name), getattr(events, name))
    assert_array_equal(again.pdg[again.selected], events.pdg[events.selected])
    assert set(again.verdict) == {Verdict.SELECTED, Verdict.REJECTED_EARLIER}
    with pytest.warns(mrckin.AnalysisWarning, match="no jets"):
        assert_array_equal(again.evaluate("pt_jet"), again.evaluate("pt_r"))


def test_a_failed_write_leaves_the_old_file(ww, tmp_path):
    resource = pytest.importorskip("resource")
    path = tmp_path / "events.csv"
    path.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        with pytest.raises(OSError, match="events.csv.*too large"):
            ww.to_csv(path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["old"]


def test_events_can_be_made_by_hand_as_before(ww):
    own = mrckin.Events(ww.number, ww.weight, ww.verdict, ww.a, ww.b, ww.missing, ww.recoil)
    assert_array_equal(own[2:].evaluate("m_rc_max"), ww[2:].evaluate("m_rc_max"))
    assert not own.pdg.any() and own.pdg.shape == (len(ww), 2)
    with pytest.raises(ValueError, match=r"recoil has the shape \(4,\)"):
        dataclasses.replace(own, recoil=np.zeros(4)).evaluate("e_a")


def test_events_of_different_selections_are_not_joined(ww):
    sent = pickle.loads(pickle.dumps(ww.cut(CUTS)))
    with pytest.warns(mrckin.AnalysisWarning, match="repeats events"):
        assert len(mrckin.concatenate([sent, ww.cut(CUTS)])) == 2 * len(ww)
    with pytest.raises(ValueError, match="differ in their selection"):
        mrckin.concatenate([sent, ww])
