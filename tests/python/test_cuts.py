"""Each way to give a cut warns of a mistake in it, once."""

import pytest

import mrckin

MISTAKE = "delta_phi < 170"
FILE = mrckin.Sample("builtin:ww", 10)
REGIONS = "[A]\ne_a > 1\n"
WAYS = {
    "read": lambda ww: mrckin.read("builtin:ww", cuts=MISTAKE),
    "simulate": lambda ww: mrckin.simulate("pair", 10, cuts=MISTAKE),
    "cut": lambda ww: ww.cut(MISTAKE).cut("e_a > 1"),
    "evaluate": lambda ww: ww.evaluate(MISTAKE),
    "search": lambda ww: mrckin.search(FILE, "other.lhe", regions=REGIONS, cuts=MISTAKE),
    "regions": lambda ww: mrckin.search(FILE, regions=f"[A]\n{MISTAKE}\n"),
}


@pytest.mark.parametrize("way", WAYS)
def test_a_mistake_draws_one_warning(way, ww, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if way == "search":
        mrckin.simulate("pair", 10, lhe="other.lhe")
    with pytest.warns((mrckin.ReadWarning, mrckin.AnalysisWarning), match="170 deg") as heard:
        WAYS[way](ww)
    assert len(heard) == 1


def test_a_cut_is_judged_with_those_that_the_events_have_passed():
    events = mrckin.read("builtin:ww", cuts="m_vv > 100")
    with pytest.warns(mrckin.AnalysisWarning, match="together with 'm_vv > 100'"):
        events.cut("m_vv < 80")
    with pytest.warns(mrckin.AnalysisWarning, match="regions:2: .*together with 'm_vv > 100'"):
        mrckin.search(mrckin.Sample(events, 1), regions="[A]\nm_vv < 80\n")
