"""The parts of the search with boosted trees."""

import itertools
import sys
from pathlib import Path
from statistics import NormalDist

import numpy as np
import pyhf
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from threadpoolctl import threadpool_limits

import mrckin

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tutorials/trees"))

import samples  # noqa: E402
from analysis import split  # noqa: E402
from bins import LEAST_TO_CHOOSE, Counts, choose_edges, counted, require_filled  # noqa: E402
from forests import SIEVE_KEEPS, Forest, Sieve  # noqa: E402
from limits import expected_cls, mass_limit  # noqa: E402
from samples import PLAIN, WITH_M_RC, Generator, Sample  # noqa: E402


@pytest.fixture(autouse=True)
def one_thread():
    """scikit-learn's threads crawl on a busy machine."""
    with threadpool_limits(1):
        yield


def toy(seed, shifted=None):
    # With few distinct values, scikit-learn skips its slow weighted quantiles.
    values = np.random.default_rng(seed).normal(size=(4000, len(WITH_M_RC))).round(1)
    if shifted:
        values[:, WITH_M_RC.index(shifted)] += 3
    return Sample(values, np.ones(len(values)))


def test_runs_share_the_cross_section_after_the_cuts(monkeypatch):
    monkeypatch.setattr(samples, "TRIALS_AT_ONCE", 5000)
    signal = Generator(False, itertools.count(1)).signal(130, 20_000)
    events = mrckin.simulate("smuon", 20_000, weighted=True, seed=99, m_parent=130)
    passing = events.weight[events.evaluate("delta_r > 0.4")].sum()
    assert signal.weight.sum() == pytest.approx(5000 * passing, rel=0.04)
    assert len(np.unique(signal.values, axis=0)) == len(signal.values)


def test_signal_and_backgrounds_end_at_the_same_cut():
    generator = Generator(False, itertools.count(1))
    for sample in (generator.signal(130, 5000), generator.backgrounds(10_000)["mumununu"]):
        column = dict(zip(WITH_M_RC, sample.values.T, strict=True))
        delta_eta = np.arctanh(column["cos_theta_a"]) - np.arctanh(column["cos_theta_b"])
        assert np.hypot(delta_eta, column["delta_phi"]).min() == pytest.approx(0.41, abs=0.0101)


def test_radiation_reaches_the_recoil():
    for has_radiation in (False, True):
        signal = Generator(has_radiation, itertools.count(1)).signal(130, 500)
        assert (signal.values[:, WITH_M_RC.index("e_r")] > 1).any() == has_radiation


def test_the_parts_of_a_split_are_disjoint_and_each_weighs_the_whole():
    grown, kept = split(Sample(np.arange(300.0)[:, None], np.ones(300)))
    assert_array_equal(np.sort(np.vstack([grown.values, kept.values])[:, 0]), np.arange(300))
    assert_allclose([grown.weight.sum(), kept.weight.sum()], 300)


def test_a_forest_sees_only_its_own_variables():
    def share_right(variables):
        forest = Forest(toy(1, "m_rc_min"), toy(2), variables, trees=10)
        return np.mean(forest.score(toy(3, "m_rc_min")) > forest.score(toy(4)))

    assert share_right(WITH_M_RC) > 0.95
    assert share_right(PLAIN) == pytest.approx(0.5, abs=0.05)


def test_the_sieve_keeps_its_share_of_the_signal():
    sieve = Sieve.trained_on(toy(1, "e_a"), toy(2))
    assert sieve(toy(3, "e_a")).weight.sum() == pytest.approx(4000 * SIEVE_KEEPS, rel=0.08)
    assert sieve(toy(4)).weight.sum() < 200


def test_a_heavy_event_widens_its_bin():
    rng = np.random.default_rng(1)
    signal, scores, weight = rng.normal(2, 1, 5000), rng.normal(0, 1, 50_000), np.ones(50_000)
    even = choose_edges(signal, np.ones(5000), scores, weight)
    weight[scores.argmax()] = 100
    uneven = choose_edges(signal, np.ones(5000), scores, weight)
    assert uneven[-1] < even[-1] - 0.5
    assert counted(scores, weight, uneven).effective.min() >= LEAST_TO_CHOOSE


def test_an_empty_or_thin_bin_is_refused():
    scores, weight = np.repeat([0.0, 1.0], 100), np.ones(200)
    require_filled(counted(scores, weight, np.array([0.5])))
    with pytest.raises(ValueError, match="has 0 effective"):
        require_filled(counted(scores, weight, np.array([0.5, 2])))
    weight[-1] = 99
    with pytest.raises(ValueError, match="has 4 effective"):
        require_filled(counted(scores, weight, np.array([0.5])))


def test_large_counts_give_the_gaussian_cls():
    s, b, variance = np.array([[100.0, 150, 200], [90_000, 10_000, 4000], [40_000, 9000, 5000]])
    covariance = np.diag(b + variance) + 0.05**2 * np.outer(b, b)
    z = np.sqrt(s @ np.linalg.solve(covariance, s))
    assert expected_cls(s, Counts(b, variance))[2] == pytest.approx(
        2 * NormalDist().cdf(-z), rel=0.1
    )


def test_one_fit_gives_the_band_of_pyhf_s_five():
    model = pyhf.simplemodels.uncorrelated_background([20.0], [100.0], [np.hypot(3, 5)])
    data = [100, *model.config.auxdata]
    _, band = pyhf.infer.hypotest(1, data, model, return_expected_set=True)
    ours = expected_cls(np.array([20.0]), Counts(np.array([100.0]), np.array([9.0])))
    assert_allclose(ours, np.array(band), rtol=0.05)


def test_the_limit_is_where_cls_crosses_five_percent():
    masses = [124, 128, 132, 136]
    cls = [2 * NormalDist().cdf(-1.959964 * np.exp((129 - m) / 7)) for m in masses]
    assert mass_limit(masses, cls) == pytest.approx(129, abs=1e-3)
    assert mass_limit(masses[:2], cls[:2]) == np.inf
    assert mass_limit(masses[2:], cls[2:]) == -np.inf
