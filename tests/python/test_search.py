import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import mrckin
from mrckin import AnalysisWarning, Sample

OWN = """visible = leptons
systematic = 0.1
[preselection]
soft: e_a < 90
[low]
m_rc_min < 80
[high]
m_rc_min(20) > 80
"""


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    """The events and the file of a signal and two backgrounds."""
    folder = tmp_path_factory.mktemp("samples")
    recipes = {
        "smuon": {"m_invisible": 40},
        "ww": {"ww_only": True, "final": "mu-mu,e-mu"},
        "tautau": {"tau_decay": "mu"},
    }
    paths = [folder / f"{name}.lhe" for name in recipes]
    events = [mrckin.simulate(path.stem, 3000, lhe=path, **recipes[path.stem]) for path in paths]
    return events, paths


def assert_is_table(found, table):
    assert list(found.regions) == table["region"]
    columns = [*found.signal, *found.background[:2], found.z_simple, found.z_asimov]
    for ours, name in zip(columns, list(table)[1:], strict=True):
        assert_allclose(ours, [float(cell or "nan") for cell in table[name]], rtol=1e-11)
    assert np.nanmax(found.z_asimov) > 1


def test_files_and_events_give_the_table_of_the_command(mrc, made):
    events, paths = made
    table = mrc("search", paths[0], "--background", paths[1], "--background", paths[2])
    from_files, from_events = (mrckin.search(each[0], each[1:]) for each in (paths, events))
    assert_is_table(from_files, table)
    assert_is_table(from_events, table)
    assert_is_table(mrckin.search(events[0], [paths[1], events[2]]), table)
    assert from_files.cut_flow.cuts == from_events.cut_flow.cuts
    assert_allclose(from_files.cut_flow[1:], from_events.cut_flow[1:])
    assert "3000 events for" in from_files.notes[0] and len(from_files.notes) == 3
    assert "no jet above 10 GeV" in str(from_files) and "SRH-05" in str(from_files)


def test_own_regions_cuts_and_cross_sections(mrc, made, tmp_path):
    events, paths = made
    (tmp_path / "own.txt").write_text(OWN)
    flags = ["--lumi", 100, "--cross-section", 30, "--cut", "e_b > 30", "--regions"]
    table = mrc("search", paths[0], "--background", f"{paths[1]}:200", *flags, tmp_path / "own.txt")
    for sources, regions in [
        (paths, tmp_path / "own.txt"),
        (events, str(tmp_path / "own.txt")),
        ([mrckin.read(path) for path in paths], OWN),
    ]:
        samples = Sample(sources[0], 30), Sample(sources[1], 200)
        found = mrckin.search(*samples, regions=regions, luminosity=100, cuts="e_b > 30")
        assert_is_table(found, table)
        assert found.cut_flow.cuts == ("all events", "a V_a and a V_b", "e_b > 30", "soft")
        ww = events[1]
        hard = ww.b[:, 0] > 30
        counts = [3000, ww.selected.sum(), hard.sum(), (hard & (ww.a[:, 0] < 90)).sum()]
        assert_array_equal(found.cut_flow.background.events, counts)
        assert_allclose(found.cut_flow.background.expected, np.array(counts) * 200 * 100 / 3000)


def test_runs_are_pooled_and_warnings_point_at_the_caller(made):
    path = made[1][0]
    with pytest.warns(AnalysisWarning, match="given twice") as caught:
        twice = mrckin.search([path, path])
    assert caught[0].filename == __file__
    once = mrckin.search(path, regions=mrckin.PAPER_REGIONS)
    assert_allclose(twice.signal.expected, once.signal.expected)
    assert_array_equal(twice.signal.events, 2 * once.signal.events)
    assert np.isnan(once.z_asimov).all() and not once.background.expected.any()


def test_samples_that_do_not_go_together_are_told(made, tmp_path):
    (smuon, ww, _), paths = made
    heavier = mrckin.simulate("pair", 20, sqrt_s=365)
    with (
        pytest.warns(AnalysisWarning, match="made for 240"),
        pytest.raises(ValueError, match=r"one energy.*backgrounds\[0\] is at 365"),
    ):
        mrckin.search(paths[0], heavier)
    with pytest.raises(ValueError, match="same events"):
        mrckin.search(smuon, [ww, paths[1]])
    with pytest.warns(AnalysisWarning, match="same settings"):
        mrckin.search(smuon, [mrckin.simulate("pair", 20, seed=seed) for seed in (1, 2)])
    with pytest.warns(AnalysisWarning, match="no event of .* see visible"):
        mrckin.search(paths[0], visible="electrons")
    with pytest.warns(
        AnalysisWarning, match="eta_max=3, but .* with visible='muons' and eta_max=2"
    ):
        mrckin.search(smuon, paths[1], eta_max=2)
    with pytest.raises(ValueError, match="give the same to all"):
        mrckin.search(smuon.cut("e_a > 1"), ww)
    with pytest.raises(ValueError, match="not in fb"):
        mrckin.search(mrckin.read(paths[0]))
    with pytest.raises(TypeError, match="eta_max is for files"):
        mrckin.search(smuon, eta_max=2)
    smuon.to_csv(tmp_path / "events.csv")
    with pytest.raises(mrckin.ReadError, match=r"no cross section.*Sample\(source"):
        mrckin.search(tmp_path / "events.csv")


def test_faulty_regions_are_refused(made):
    smuon = made[0][0]
    with pytest.raises(mrckin.ReadError, match="regions:2: .*character") as raised:
        mrckin.search(smuon, regions="[one]\nm_rc_min > > 1")
    assert raised.value.line == 2
    with pytest.raises(mrckin.ReadError, match="regions:2: .*no variable 'mrc_min'"):
        mrckin.search(smuon, regions="[one]\nmrc_min > 1")
    with pytest.raises(FileNotFoundError):
        mrckin.search(smuon, regions="absent.txt")


def test_a_histogram_is_numpys(made):
    (smuon, *_), (path, *_) = made
    values = smuon.evaluate("m_rc_min(40)")[smuon.evaluate("e_a > 45")]
    counts, edges = np.histogram(values, 20, (60, 110))
    each = 10 * smuon.weight[0]
    for sample in (smuon, path):
        found = mrckin.histogram(
            sample, "m_rc_min(40)", 20, (60, 110), luminosity=10, cuts="e_a > 45"
        )
        assert_allclose(found.edges, edges)
        assert_array_equal(found.events, counts)
        assert_allclose([found.weight, found.error], [each * counts, each * np.sqrt(counts)])
        assert found.outside == pytest.approx(each * (len(values) - counts.sum()))
    assert_allclose(
        mrckin.histogram(smuon, "e_a", 1, (0, 240)).weight, each / 10 * smuon.selected.sum()
    )
    with pytest.raises(ValueError, match="rising range"):
        mrckin.histogram(smuon, "e_a", 10, (1, 0))


def test_the_significance_is_the_papers_formula():
    s, b = np.array([[10.0], [200]]), np.array([50.0, 1000])
    v = (0.05 * b) ** 2
    first = (s + b) * np.log((s + b) * (b + v) / (b**2 + (s + b) * v))
    wanted = np.sqrt(2 * (first - b**2 / v * np.log(1 + v * s / (b * (b + v)))))
    assert_allclose(mrckin.significance(s, b, systematic=0.05), wanted)
    assert mrckin.significance(9, 27, statistic="simple") == 1.5
    assert np.isnan(mrckin.significance(1, 0))
    with pytest.raises(TypeError, match="no part"):
        mrckin.significance(9, 27, systematic=0.1, statistic="simple")


def test_the_optimiser_finds_the_best_of_all_combinations(made):
    (smuon, ww, _), _ = made
    thresholds = {"m_rc_min": [40, 60, 75], "-e_a": [-80, -60]}
    found = mrckin.optimise(smuon, ww, thresholds, luminosity=10, systematic=0.05)

    def significance(cuts):
        s, b = (10 * each.weight[each.cut(cuts).selected] for each in (smuon, ww))
        raised = b.sum() + np.sqrt((b**2).sum())
        return mrckin.significance(s.sum(), raised, systematic=0.05) if len(b) > 25 else 0

    every = [[f"m_rc_min > {m}", f"e_a < {e}"] for m in (0, 40, 60, 75) for e in (240, 80, 60)]
    assert found.significance == pytest.approx(max(map(significance, every)))
    assert found.significance == pytest.approx(significance(found.cuts))
    assert found.significance > significance([])
    with pytest.raises(ValueError, match="no variable 'mrc'"):
        mrckin.optimise(smuon, ww, {"mrc": [1]})


def test_the_pile_up_has_its_tip_at_the_true_masses():
    events = mrckin.simulate("pair", 1000, m_parent=100, m_invisible=40)
    pile = mrckin.pile_up(events, 100, 120)
    assert pile.events == events.selected.sum()
    assert pile.tip == pytest.approx((40, 100), abs=3)
    row, column = np.searchsorted(pile.m_parent, 100), np.searchsorted(pile.m_invisible, 40)
    assert pile.share[row - 1 : row + 1, column - 1 : column + 1].max() == 1
    assert pile.share[row, -1] < 0.1


def test_joined_runs_share_a_cross_section_and_processes_add_up():
    one, two = (
        mrckin.simulate("pair", n, seed=n, m_parent=100, weighted=True) for n in (1000, 3000)
    )
    other = mrckin.simulate("pair", 1000, m_parent=80, weighted=True)
    pooled = (one.weight.sum() + 3 * two.weight.sum()) / 4
    for parts, wanted in [
        ([one, two], pooled),
        ([mrckin.concatenate([one, two[:5]]), two[5:]], pooled),
        ([one[:10], one[10:]], one.weight.sum()),
        ([one, other, two], pooled + other.weight.sum()),
    ]:
        assert mrckin.concatenate(parts).weight.sum() == pytest.approx(wanted)


def test_a_mask_does_not_quietly_raise_a_yield():
    events = mrckin.read("builtin:ww", cuts="pt_miss > 30")
    with pytest.warns(mrckin.AnalysisWarning, match="whole cross section"):
        mrckin.search(mrckin.Sample(events[events.selected], 100))
