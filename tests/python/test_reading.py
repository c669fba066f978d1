import pickle

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import mrckin

HEADER = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n"
ROW = "30,30,0,0,40,0,40,0\n"


@pytest.mark.parametrize(
    ("choice", "flags"),
    [
        ({"visible": "muons"}, "--visible muons"),
        ({"visible": "electrons"}, "--visible electrons"),
        ({"visible": "e-mu"}, "--visible e-mu"),
        ({"visible": "hemispheres"}, "--visible hemispheres"),
        ({"parent": 24}, "--parent 24"),
        ({"missing": "truth"}, "--missing truth"),
        ({"eta_max": 1, "sqrt_s": 240.01}, "--eta-max 1 --sqrt-s 240.01"),
        ({"invisible": {22}}, "--invisible 22"),
    ],
)
def test_each_choice_is_the_flag_of_the_command(mrc, choice, flags):
    table = mrc("masses", "builtin:ww", *flags.split())
    events = mrckin.read("builtin:ww", **choice)
    found = mrckin.masses(events.a, events.b, events.missing)
    assert_array_equal(found.m_rc_max, [float(cell or "nan") for cell in table["m_rc_max"]])
    assert_array_equal(events.weight, np.array(table["weight"], float))
    assert_array_equal(events.selected, np.array(table["status"]) != "not-selected")


def test_a_long_file_comes_whole_and_in_parts(tmp_path):
    path = tmp_path / "längé.csv"
    count = 70_001
    path.write_text("weight," + HEADER + "".join(f"{i},{ROW}" for i in range(count)))
    events = mrckin.read(path, sqrt_s=240)
    assert_array_equal(events.weight, np.arange(count))
    assert_array_equal(events.number, np.arange(count) + 1)
    assert_array_equal(events.missing, np.tile([170, -30, -40, 0], (count, 1)))
    parts = list(mrckin.iterate(path, step=10_000, sqrt_s=240))
    assert [len(part) for part in parts] == [10_000] * 7 + [1]
    assert_array_equal(np.concatenate([part.number - part.weight for part in parts]), 1)


@pytest.mark.parametrize("good", [3, 4096])
def test_a_fault_is_raised_behind_the_good_events(tmp_path, good):
    path = tmp_path / "--sqrt-s.csv"
    path.write_text(HEADER + ROW * good + "30,0,0,40,0,40,0\n")
    parts = mrckin.iterate(path, sqrt_s=240)
    assert len(next(parts)) == good
    with pytest.raises(mrckin.ReadError, match=f"--sqrt-s.csv:{good + 2}: .*7 cells"):
        next(parts)
    with pytest.raises(mrckin.ReadError) as raised:
        mrckin.read(path, sqrt_s=240)
    # Dask sends it from a worker in this way.
    assert pickle.loads(pickle.dumps(raised.value)).line == good + 2


def test_advice_names_arguments_and_not_flags(tmp_path):
    path = tmp_path / "events.csv"
    path.write_text(HEADER + ROW)
    with pytest.raises(mrckin.ReadError, match="them with sqrt_s if .* crossing_angle$"):
        mrckin.read(path)
    with pytest.warns(
        mrckin.ReadWarning, match="events.csv:2: .*MeV|no event has a solution"
    ) as caught:
        mrckin.read(path, sqrt_s=1)
    assert "MeV" in str(caught[0].message)
    with pytest.warns(mrckin.ReadWarning) as caught_in_parts:
        list(mrckin.iterate(path, sqrt_s=1))
    assert [warning.filename for warning in (*caught, *caught_in_parts)] == [__file__] * 4


@pytest.mark.parametrize(
    ("choice", "complaint"),
    [
        ({"visible": "jets"}, "not one of leptons"),
        ({"missing": "guess"}, "not one of beams"),
        ({"visible": "muons", "parent": 24}, "give one"),
        ({"parent": 0}, "PDG code"),
        ({"sqrt_s": 0}, "not above 0"),
        ({"eta_max": -1}, "eta_max"),
        ({"step": 0}, "step"),
    ],
)
def test_a_bad_choice_is_refused_at_once(choice, complaint):
    with pytest.raises((TypeError, ValueError), match=complaint):
        mrckin.iterate("builtin:ww", **choice)


def test_what_is_no_event_file_is_refused(tmp_path):
    with pytest.raises(FileNotFoundError):
        mrckin.read(tmp_path / "absent.lhe")
    (tmp_path / "events.root").write_bytes(b"root\0\0")
    with pytest.raises(mrckin.ReadError, match="uproot"):
        mrckin.read(tmp_path / "events.root")


def test_columns_are_mapped_and_advice_on_them_is_python(tmp_path):
    path = tmp_path / "events.csv"
    path.write_text('"E, left",j_px,j_py,j_pz,k_px,k_py,k_pz,r_e\n30,30,0,0,0,40000,0,1\n')
    columns = {"a": "j", "a_e": "E, left", "b (MeV)": "k", "b_m": 0}
    with pytest.raises(mrckin.ReadError, match='columns={"r": None} does without'):
        mrckin.read(path, sqrt_s=240, columns=columns)
    events = mrckin.read(path, sqrt_s=240, columns=columns | {"r": None})
    assert_array_equal(events.missing, [[170, -30, -40, 0]])
