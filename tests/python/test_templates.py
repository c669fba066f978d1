import re
import warnings

import numpy as np
import pytest

import mrckin

MASSES = (98, 100, 102)
VARIABLE = "m_rc_max(40)"


def pairs(m_parent, events, seed, **more):
    options = {"m_invisible": 40, "resolution": 0.005} | more
    return mrckin.simulate("pair", events, m_parent=m_parent, seed=seed, **options)


@pytest.fixture(scope="module")
def templates():
    return {mass: pairs(mass, 8000, mass) for mass in MASSES}


@pytest.fixture(scope="module")
def signal():
    return pairs(100.9, 3000, 1)


@pytest.fixture(scope="module")
def other():
    return pairs(80, 6000, 3)


@pytest.fixture(scope="module")
def mixture(signal):
    """A quarter of it is background."""
    both = mrckin.concatenate([signal, pairs(80, 1000, 2)])
    both.weight[:] = 1
    return both


@pytest.fixture(autouse=True)
def no_warnings():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        yield


def test_the_fit_of_files_or_events_is_that_of_the_command(
    mrc, tmp_path, templates, mixture, other
):
    samples = {"data": mixture, "other": other, **templates}
    files = {name: tmp_path / f"{name}.csv" for name in samples}
    for name, events in samples.items():
        events.to_csv(files[name])
    flags = [word for mass in MASSES for word in ("--template", f"{files[mass]}:{mass}")]
    flags += ["--background", files["other"], "--cut", "pt_miss > 5", "--bins", 6]
    flags += ["--variable", VARIABLE, "--range", "70:120", "--variable", "m_rc_min(40)"]
    table = mrc("fit", files["data"], *flags)
    options = {"variable": (VARIABLE, "m_rc_min(40)"), "range": [(70, 120), None], "bins": 6}
    for given in (files, samples):
        found = mrckin.fit(
            given["data"],
            {mass: given[mass] for mass in MASSES},
            backgrounds=given["other"],
            cuts="pt_miss > 5",
            **options,
        )
        assert found.mass == pytest.approx(float(table["mass"][0]), abs=1e-3)
        assert found.events == int(table["events"][0])
        assert found.backgrounds == pytest.approx([float(table["background"][0])], abs=1e-3)
        for name in ("error", "data_error", "template_error", "chi_squared", "degrees_of_freedom"):
            assert getattr(found, name) == pytest.approx(float(table[name][0]), rel=0.02), name
        assert abs(found.mass - 100.9) < 4 * found.error < 1
        assert len(found.histograms) == 2


def test_the_histogram_holds_the_data_and_the_fitted_parts(templates, mixture, other):
    found = mrckin.fit(mixture, templates, variable=VARIABLE, range=(70, 120), backgrounds=other)
    (shown,) = found.histograms
    counts, _ = np.histogram(mixture.evaluate(VARIABLE), shown.edges)
    assert shown.edges[[0, -1]] == pytest.approx([70, 120])
    assert shown.data == pytest.approx(counts)
    assert shown.error == pytest.approx(np.sqrt(counts))
    assert shown.background.sum() == pytest.approx(found.backgrounds[0] * found.events, rel=1e-3)
    assert shown.signal.sum() + shown.background.sum() == pytest.approx(found.events, rel=0.01)


def test_a_luminosity_fixes_the_background_and_scales_simulated_data(templates, signal, other):
    both = mrckin.concatenate([signal, pairs(80, 3000, 2)])
    found = mrckin.fit(both, templates, variable=VARIABLE, backgrounds=other, luminosity=10)
    assert found.backgrounds[0] == pytest.approx(other.weight.sum() / both.weight.sum(), abs=0.02)
    assert abs(found.mass - 100.9) < 4 * found.error < 2

    smaller = mrckin.Sample(other, 0.85 * other.weight.sum())
    with pytest.warns(mrckin.AnalysisWarning, match="do not describe"):
        wrong = mrckin.fit(both, templates, variable=VARIABLE, backgrounds=smaller, luminosity=10)
    assert wrong.backgrounds[0] == pytest.approx(0.85 * found.backgrounds[0])


@pytest.mark.parametrize(
    ("change", "complaint"),
    [
        (lambda events: events.cut("pt_miss > 1"), "the cuts .'pt_miss > 1'., but the template"),
        (lambda events: events[events.evaluate("pt_miss > 3")], "and a mask, but"),
        (lambda _: pairs(100.9, 1000, 100), "the data and the template at 100 share"),
    ],
)
def test_samples_that_do_not_belong_together_are_pointed_out(templates, signal, change, complaint):
    with pytest.warns(mrckin.AnalysisWarning) as caught:
        mrckin.fit(change(signal), templates, variable=VARIABLE)
    assert re.search(complaint, str(caught[0].message))
    assert caught[0].filename == __file__


def test_templates_of_another_energy_are_refused(templates):
    with pytest.raises(mrckin.FitError, match=r"at sqrt.s. = 250 GeV but the template at 98"):
        mrckin.fit(pairs(100.9, 1000, 1, sqrt_s=250), templates, variable=VARIABLE)


@pytest.mark.parametrize(
    ("options", "kind", "complaint"),
    [
        ({"range": (200, 300)}, mrckin.FitError, "too few data"),
        ({"variable": "m_rc_min * 0"}, mrckin.FitError, "no minimum"),
        ({"variable": "m_rc_mn"}, ValueError, "m_rc_mn"),
        ({"variable": ("e_a", "e_b", "m_vv")}, TypeError, "or two"),
        ({"variable": ("e_a", "e_b"), "range": (0, 1)}, ValueError, "for each variable"),
        ({"range": (2, 1)}, ValueError, "must rise"),
        ({"bins": 1}, ValueError, "2 or more"),
        ({"luminosity": 10}, ValueError, "there are none"),
        ({"backgrounds": mrckin.Sample("builtin:ww", 3)}, ValueError, "with luminosity"),
        ({"backgrounds": "absent.lhe"}, FileNotFoundError, "absent.lhe"),
        ({"backgrounds": __file__}, mrckin.ReadError, "test_templates.py"),
        ({"eta_max": 2}, TypeError, "is for files"),
        ({"templates": ["a.lhe", "b.lhe"]}, TypeError, "a dict"),
        ({"templates": {80: "builtin:ww"}}, ValueError, "2 to 64"),
        ({"templates": {80: "builtin:ww", "81": "builtin:ww"}}, ValueError, "not a mass"),
    ],
)
def test_what_cannot_be_fitted_is_refused(templates, signal, options, kind, complaint):
    with pytest.raises(kind, match=complaint):
        mrckin.fit(signal, **{"templates": templates} | options)
