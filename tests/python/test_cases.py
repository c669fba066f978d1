"""The files of tests/cases that only Python reads. Their masses are from a numerical scan by a
separate program, rounded to the MeV."""

import gzip
import runpy
from pathlib import Path

import pytest

import mrckin

CASES = Path(__file__).parents[1] / "cases"
USUAL = (34.100, 115.076, 41.027)


@pytest.mark.parametrize(
    ("name", "options", "wanted"),
    [
        ("delphes-forward-muon", {"sqrt_s": 3000}, (123.549, 585.981, 290.261)),
        ("edm4hep-subset", {"sqrt_s": 240, "collection": "TightSelectedPandoraPFOs"}, USUAL),
        ("edm4hep-generator-only", {"sqrt_s": 240}, USUAL),
    ],
)
def test_a_root_file_gives_its_masses(tmp_path, name, options, wanted):
    path = tmp_path / "events.root"
    path.write_bytes(gzip.decompress((CASES / f"{name}.root.gz").read_bytes()))
    events = mrckin.read_root(path, **options)
    found = mrckin.masses(events.a, events.b, events.missing)
    first = (found.m_rc_min[0], found.m_rc_max[0], found.m_lsp_max[0])
    assert first == pytest.approx(wanted, abs=1e-3)


def test_a_massless_missing_momentum_draws_a_warning():
    with pytest.warns(UserWarning, match="has no mass"):
        runpy.run_path(str(CASES / "massless-missing.py"))
