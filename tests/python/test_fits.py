import pytest

import mrckin


@pytest.fixture(scope="module")
def w_pairs(tmp_path_factory):
    path = tmp_path_factory.mktemp("w") / "ww.lhe"
    return mrckin.simulate("ww", 4000, final="e-mu", ww_only=True, m_w=80.2, lhe=path), path


def test_the_w_fit_is_that_of_the_command(mrc, w_pairs):
    events, path = w_pairs
    flags = "--ww-only --method min --trials 3e5 --eta-max 2 --width-w 2.1 --resolution 0.001"
    table = mrc("fit-w", path, *flags.split(), "--cut", "e_a > 25", "--cut", "e_b > 25")
    # The templates must follow the acceptance and the cut that came with the events.
    events = mrckin.read(path, eta_max=2, cuts="e_a > 25")
    options = {"method": "min", "trials": 3e5, "width_w": 2.1, "resolution": 0.001}
    found = mrckin.fit_w(events, ww_only=True, cuts="e_b > 25", **options)
    in_mev = [1000 * value for value in found[:4]]
    names = ("m_w_mev", "error_mev", "data_error_mev", "template_error_mev")
    assert in_mev == pytest.approx([float(table[name][0]) for name in names], abs=0.006)
    assert found.chi_squared == pytest.approx(float(table["chi_squared"][0]), abs=0.06)
    assert found.degrees_of_freedom == pytest.approx(float(table["degrees_of_freedom"][0]), abs=0.6)
    assert found.events == int(table["events"][0])
    assert abs(found.m_w - 80.2) < 4 * found.error < 1
    assert "120 and 120 GeV" in " ".join(found.notes)


def test_a_poor_w_fit_warns_in_pythons_terms():
    events = mrckin.simulate("ww", 4000, final="e-mu", ww_only=True, resolution=0.05)
    with pytest.warns(mrckin.AnalysisWarning, match="isr=True, ww_only=True, resolution") as caught:
        mrckin.fit_w(events, ww_only=True, trials=3e5)
    assert caught[0].filename == __file__


def test_the_pair_fit_is_that_of_the_command(mrc, tmp_path):
    path = tmp_path / "pair.lhe"
    events = mrckin.simulate("pair", 600, m_parent=100, m_invisible=40, resolution=0.005, lhe=path)
    found = mrckin.fit_pair(events, resolution=0.005, cuts="pt_miss > 5", seed=2)
    table = mrc("fit-pair", path, "--resolution", 0.005, "--cut", "pt_miss > 5", "--seed", 2)
    for name, (cell,) in table.items():
        is_mass = name in ("m_parent", "m_invisible", "m_invisible_squared", "events")
        tolerance = {"rel": 1e-4} if is_mass else {"rel": 0.02, "abs": 0.06 * ("chi" in name)}
        assert getattr(found, name) == pytest.approx(float(cell), **tolerance), name
    assert (found.m_invisible, found.m_parent) == pytest.approx((40, 100), abs=3)


@pytest.mark.parametrize(
    ("fit", "options", "kind", "complaint"),
    [
        (mrckin.fit_w, {}, mrckin.FitError, "500"),
        (mrckin.fit_pair, {}, mrckin.FitError, "50"),
        (mrckin.fit_w, {"cuts": "weight > 0"}, mrckin.FitError, "to_csv"),
        (mrckin.fit_w, {"method": "best"}, ValueError, "not one of min"),
        (mrckin.fit_pair, {"model": "ww"}, ValueError, "not one of pair"),
        (mrckin.fit_pair, {"model": "smuon", "spin": 0.5}, TypeError, "spin does not apply"),
    ],
)
def test_what_cannot_be_fitted_is_refused(ww, fit, options, kind, complaint):
    with pytest.raises(kind, match=complaint):
        fit(ww[:40], **options)
    with pytest.raises(TypeError, match="is not Events"):
        fit("builtin:ww")


@pytest.mark.parametrize("fit", [mrckin.fit_w, mrckin.fit_pair])
def test_a_fit_warns_of_a_mistake_in_a_cut_once(fit):
    too_few = mrckin.simulate("pair", 10)
    with (
        pytest.warns(mrckin.AnalysisWarning, match="170 deg") as heard,
        pytest.raises(mrckin.FitError, match="too few"),
    ):
        fit(too_few, cuts="delta_phi < 170")
    assert len(heard) == 1
