"""The beams, codes, weights and columns, on the small files of tests/cases.

The masses are those of each file's first event. They are from a numerical scan of its solutions, by
a separate program that is not in this repository, rounded to 1 MeV.
"""

from pathlib import Path

import awkward as ak
import numpy as np
import pytest
import vector
from numpy.testing import assert_allclose, assert_array_equal

import mrckin

CASES = Path(__file__).parents[1] / "cases"
BELLE = CASES / "asymmetric-no-beams.hepmc3"


def assert_first_is(found, wanted):
    assert_allclose([column[0] for column in found[1:4]], wanted, atol=6e-4)


def masses_of(path, **choice):
    events = mrckin.read(path, **choice)
    return mrckin.masses(events.a, events.b, events.missing)


def test_unequal_beams_that_cross():
    wanted = (1.631, 1.996, 0.319)
    assert_first_is(masses_of(BELLE, beams=(7, 4), crossing_angle=83), wanted)
    (events,) = mrckin.iterate(BELLE, beams=np.array([7, 4]), crossing_angle=83)
    assert_first_is(mrckin.masses(events.a, events.b, events.missing), wanted)
    each = (np.array([7]), ak.Array([4]))
    for beams in ((7, 4), [7, 4], np.array([7, 4]), np.array([[7, 4]]), each):
        found = mrckin.masses(
            events.a, events.b, beams=beams, crossing_angle=83, recoil=events.recoil
        )
        assert_first_is(found, wanted)


def test_equal_beams_that_cross():
    path, wanted = CASES / "crossing-angle.lhe", (11.773, 119.015, 52.910)
    assert_first_is(masses_of(path, crossing_angle=30), wanted)
    # Its beams have 120 GeV each in the lab.
    for energy in ({"beams": (120, 120)}, {"sqrt_s": 240 * np.cos(0.015)}):
        events = mrckin.read(path, crossing_angle=30, **energy)
        assert_first_is(masses_of(path, crossing_angle=30, **energy), wanted)
        found = mrckin.masses(events.a, events.b, crossing_angle=30, recoil=events.recoil, **energy)
        assert_first_is(found, wanted)


@pytest.mark.parametrize("energy", [{}, {"sqrt_s": 240}])
def test_a_simulation_keeps_its_invariant_mass_under_an_angle(energy):
    events = mrckin.simulate("pair", 20, crossing_angle=30, eta_max=np.inf, **energy)
    total = (events.a + events.b + events.recoil + events.missing)[events.selected]
    # DD4hep's boost, whose beta gamma is tan(15 mrad).
    wanted = [240 * np.hypot(1, np.tan(0.015)), 240 * np.tan(0.015), 0, 0]
    np.testing.assert_allclose(total - wanted, 0, atol=1e-9)


@pytest.mark.filterwarnings("ignore::mrckin.ReadWarning")
def test_an_angle_of_zero_replaces_that_of_the_file():
    found = masses_of(CASES / "crossing-angle.lhe", crossing_angle=0)
    assert_first_is(found, (12.733, 117.169, 51.984))


def test_a_list_of_two_four_momenta_is_two_events(ww):
    found = mrckin.masses(ww.a[:2], ww.b[:2], beams=[[240, 0, 0, 0], [250, 0, 0, 0]])
    assert_array_equal(found, mrckin.masses(ww.a[:2], ww.b[:2], sqrt_s=[240, 250]))
    half = np.array([120, 121, 122, 123])
    found = mrckin.masses(ww.a[:4], ww.b[:4], beams=(half, half))
    assert_array_equal(found, mrckin.masses(ww.a[:4], ww.b[:4], sqrt_s=2 * half))


@pytest.mark.parametrize(
    ("choice", "complaint"),
    [
        ({"beams": (7, -4)}, "above 0"),
        ({"beams": "74"}, "beams does not hold plain numbers"),
        ({"beams": ((7, 1, 1, 7), (4, 1, 1, 4))}, "sum of the two"),
        ({"beams": (np.ones(4), np.ones(4))}, "sum of the two"),
        ({"beams": (vector.obj(E=7, px=0, py=0, pz=7),) * 2}, "sum of the two"),
        ({"beams": (11, 0, 0, 3), "crossing_angle": 83}, "two energies"),
        ({"missing": (170, 0, 0, 0), "crossing_angle": 30}, "crossing_angle goes with"),
        ({"sqrt_s": 240, "crossing_angle": 4000}, "no angle in mrad"),
    ],
)
def test_beams_that_make_no_sense_are_refused(choice, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.masses((30, 30, 0, 0), (40, 0, 40, 0), **choice)


def test_a_likely_mistake_is_warned_of_at_the_callers_line(ww):
    with pytest.warns(UserWarning) as caught:
        mrckin.masses(ww.a, ww.b, sqrt_s=240, crossing_angle=0.03)
        mrckin.iterate("builtin:ww", crossing_angle=0.03)
        mrckin.read("builtin:ww", missing="truth", beams=(7, 4))
    assert [(str(warning.message), warning.filename) for warning in caught] == [
        ("crossing_angle is in mrad; for 0.03 radians give 30.0", __file__),
        ("crossing_angle is in mrad; for 0.03 radians give 30.0", __file__),
        ('beams has no effect with missing="truth"', __file__),
    ]


@pytest.mark.filterwarnings("ignore::mrckin.ReadWarning")
@pytest.mark.parametrize(
    "codes", [22, "22", "52, -22", ["22"], [22.0], np.int64(22), np.array(22), np.array([22])]
)
def test_a_code_is_never_taken_apart(codes):
    found, wanted, plain = (mrckin.read("builtin:ww", invisible=c) for c in (codes, [22], ()))
    assert_array_equal(found.missing, wanted.missing)
    assert not np.array_equal(found.missing, plain.missing, equal_nan=True)


@pytest.mark.parametrize("parent", ["24", [24], (-24,), np.array([24])])
def test_one_parent_may_come_in_any_form(parent):
    found, wanted = (mrckin.read("builtin:ww", parent=each) for each in (parent, 24))
    assert_array_equal(found.a, wanted.a)
    assert found.selected.any()


@pytest.mark.parametrize(
    ("choice", "complaint"),
    [
        *(
            ({name: codes}, f"^{name} .*PDG code")
            for name in ("invisible", "parent")
            for codes in ("photon", b"22", [22.5], True, 2**31, [[22]], "22,", [np.nan])
        ),
        ({"parent": []}, "PDG code"),
        ({"parent": [24, 0]}, "PDG code"),
        *(
            ({"beams": beams}, "two energies above 0")
            for beams in ("74", 7, (7,), (7, 0), (7, np.inf), {7, 4}, (11, 0, 0, 3))
        ),
        ({"beams": (7, 4), "sqrt_s": 11}, "give one"),
        *(({"crossing_angle": angle}, "no angle in mrad") for angle in ("30", np.nan, 4000)),
        *(({"weight": weight}, "not a name") for weight in (1, "", ["a"])),
        ({"columns": ["E1"]}, "not a dict"),
        ({"columns": {"a_e=x,b_e": "E1"}}, "has the key"),
        ({"columns": {"a_e": ["E1"]}}, "not a name, a number or None"),
    ],
)
def test_a_bad_keyword_is_refused_at_once(choice, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.iterate("builtin:ww", **choice)
