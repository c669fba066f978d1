import numpy as np
import pytest

import mrckin
from mrckin import AnalysisWarning, Sample, concatenate


def pairs(events=300, **options):
    return mrckin.simulate("pair", events, weighted=True, **options)


@pytest.mark.parametrize(
    "spelt_out",
    [{"sqrt_s": 240}, {"beams": (120, 120)}, {"m_parent": 115, "isr": False, "crossing_angle": 0}],
)
def test_a_default_that_is_spelt_out_is_the_same_process(spelt_out):
    one, two = pairs(seed=1), pairs(seed=2, **spelt_out)
    mean = (one.weight.sum() + two.weight.sum()) / 2
    assert concatenate([one, two]).weight.sum() == pytest.approx(mean)


@pytest.mark.parametrize("size", [300, 100])
def test_one_seed_twice_is_told_and_gives_the_cross_section_once(size):
    one, two = pairs(), pairs(size)
    with pytest.warns(AnalysisWarning, match=r"parts\[1\] repeats events"):
        both = concatenate([one, two])
    pooled = (300 * one.weight.sum() + size * two.weight.sum()) / (300 + size)
    assert both.weight.sum() == pytest.approx(pooled)


def test_runs_of_two_energies_are_not_joined():
    with pytest.raises(ValueError, match=r"one energy.*240 GeV.*365 GeV"):
        concatenate([pairs(), pairs(seed=2, sqrt_s=365)])


def test_a_mixture_remembers_its_runs():
    first, second = (concatenate([pairs(seed=s), pairs(seed=s, m_parent=80)]) for s in (1, 2))
    mean = (first.weight.sum() + second.weight.sum()) / 2
    assert concatenate([first, second]).weight.sum() == pytest.approx(mean)
    with pytest.raises(ValueError, match="mixes processes"):
        concatenate([first, pairs(seed=3)])


def test_the_signal_is_known_again_as_events_a_file_or_a_table(tmp_path):
    signal = mrckin.simulate("pair", 300, lhe=tmp_path / "s.lhe")
    signal.to_csv(tmp_path / "s.csv")
    for again in (signal[::-1], tmp_path / "s.lhe", Sample(tmp_path / "s.csv", 5)):
        with pytest.raises(ValueError, match="same events"):
            mrckin.search(signal, again)
    with pytest.raises(ValueError, match="same events"):
        mrckin.optimise(signal, signal, {"m_rc_min": [50, 60]})


def test_events_from_a_file_keep_its_seed(tmp_path):
    mrckin.simulate("pair", 500, m_parent=100, seed=98, lhe=tmp_path / "data.lhe")
    templates = {m: mrckin.simulate("pair", 4000, m_parent=m, seed=m) for m in (98, 102)}
    with pytest.warns(AnalysisWarning, match="share their seed, 98"):
        mrckin.fit(mrckin.read(tmp_path / "data.lhe"), templates)


def test_a_tip_beyond_the_grid_is_told():
    with pytest.warns(AnalysisWarning, match="outside the grid"):
        pile = mrckin.pile_up(pairs(m_parent=100, m_invisible=40), 30, 90)
    assert np.isnan(pile.tip).all()
