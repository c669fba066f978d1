"""The table of variables, and columns of the user's own."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import mrckin


def test_every_listed_variable_can_be_evaluated(ww: mrckin.Events) -> None:
    listed = mrckin.variables()
    assert listed["m_rc_min"].takes_prior and listed["m_rc_min"].symbol == "m_RC^min"
    assert (listed["phi_miss"].unit, listed["phi_miss"].range) == ("rad", (-math.pi, math.pi))
    for name in listed.keys() - {"pt_jet"}:
        values, (low, high) = ww.evaluate(name), listed[name].range
        assert low <= np.nanmin(values) and np.nanmax(values) <= high


def test_added_columns_are_exact_and_read_back(ww: mrckin.Events, tmp_path: Path) -> None:
    path, text = tmp_path / "events.csv", "2 * e_a_pp / m_pair"
    ww.to_csv(path, add={"x, scaled": text})
    cells = [row["x, scaled"] for row in csv.DictReader(path.read_text().splitlines())]
    np.testing.assert_array_equal([float(cell or "nan") for cell in cells], ww.evaluate(text))
    np.testing.assert_array_equal(mrckin.read(path).a, ww.a)


@pytest.mark.parametrize("add", [{"x": "m_piar"}, {"x": "1 +"}, {"weight": "1"}])
def test_a_bad_added_column_writes_nothing(
    ww: mrckin.Events, tmp_path: Path, add: dict[str, str]
) -> None:
    with pytest.raises(ValueError, match="column '"):
        ww.to_csv(tmp_path / "events.csv", add=add)
    assert not list(tmp_path.iterdir())
