"""Errors and warnings carry the library's code, and their advice can be typed as it stands."""

import pickle

import pytest

import mrckin
from mrckin._messages import as_keyword

# Two muons of 50 and 40 GeV, made up.
TABLE = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n50,30,40,0,40,0,-24,32\n"


def test_an_error_has_its_code_and_leaves_the_users_text_alone(tmp_path):
    path = tmp_path / "--sqrt-s 240 {beams} beam_energy.csv"
    path.write_text(TABLE)
    with pytest.raises(mrckin.ReadError) as caught:
        mrckin.read(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert str(error).startswith(f"{path}:2: ") and "beams=(GEV, GEV)" in str(error)
    assert (error.code, error.line) == ("beams", 2)
    assert [setting for setting, _ in error.advice] == ["sqrt_s", "beams", "crossing_angle"]


def test_a_warnings_advice_works_when_it_is_followed(tmp_path):
    path = tmp_path / "in_mev.csv"
    path.write_text(TABLE.splitlines()[0] + "\n5e4,3e4,4e4,0,4e4,0,-24e3,32e3\n")
    with pytest.warns(mrckin.ReadWarning) as caught:
        mrckin.read(path, sqrt_s=240)
    warning = next(each.message for each in caught if each.message.code == "beams")
    typed = as_keyword(*warning.advice[0])
    assert str(warning).endswith(typed)
    assert mrckin.read(path, sqrt_s=240, **eval(f"dict({typed})")).a[0, 0] == 50


@pytest.mark.parametrize(
    ("setting", "value", "keywords"),
    [
        ("beams", "7:4.5", {"beams": (7, 4.5)}),
        ("columns", "a_pdg=,b=mu2", {"columns": {"a_pdg": None, "b": "mu2"}}),
        ("cut", '"a b" > 1', {"cuts": '"a b" > 1'}),
        ("head_on", None, {"crossing_angle": 0}),
        ("invisible", "52", {"invisible": [52]}),
        ("isr", None, {"isr": True}),
        ("missing", "truth", {"missing": "truth"}),
        ("spin", "1/2", {"spin": 0.5}),
    ],
)
def test_advice_is_python(setting, value, keywords):
    assert eval(f"dict({as_keyword(setting, value)})") == keywords
