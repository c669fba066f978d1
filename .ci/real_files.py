"""Check mrc masses on public generator files: real_files.py MRC FOLDER.

The files have various licences, so they are not part of the project. The expected masses come from
an independent reader.
"""

import csv
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

COLUMNS = ("m_rc_min", "m_rc_max", "m_lsp_max")
TOLERANCE_GEV = 1e-6


@dataclass(frozen=True)
class Case:
    file: str
    flags: str = ""
    events: int = 0  # 0 if the file must be refused.
    selected: int | None = None
    says: str = ""
    event: int = 1
    masses: tuple[float, ...] = ()


STAUS = "ee240_mg5_stau_pair_headerless.lhe"
ZH = "ee250_ZH_mumu_tautau_nobeams_EXCERPT.hepmc3"
KKMC = "ee91_kkmcee_tautau_mumu_EXCERPT.hepmc3"
CASES = [
    Case(KKMC, "", 2, 2, masses=(0.8930105, 2.1972768, 1.7620383)),
    Case(KKMC, "--parent 15", 2, 2),
    Case("ee350_mg5_mumu_ISR.lhe", "", 100, 100, "", 3, (94.4791265, 168.5539769, 95.2186312)),
    Case(
        "mumu500_whizard315_ttbar_emu_ISR_EXCERPT.lhe",
        events=3,
        selected=3,
        masses=(62.2559819, 89.8467471, 14.6249618),
    ),
    Case("ee250_pythia8_hadrons.hepmc3.gz", "", 100, 2),
    Case("ee92_pythia8_tautau_undecayed.hepmc2", "", 100, 0, "undecayed tau"),
    Case("ee92_pythia8_tautau_undecayed.hepmc3", "", 100, 0, "undecayed tau"),
    Case("ee500_whizard_WW_undecayed.lhe", "", 10, 0, "undecayed W bosons"),
    Case("ee44_sherpa301_jets.lhe", "", 100, 0),
    Case(STAUS, says="--sqrt-s"),
    Case(STAUS, "--sqrt-s 240", 885, 0),
    Case(ZH, says="--sqrt-s"),
    Case(ZH, "--sqrt-s 250", 1, 0),
    Case("ee200_pythia6_IO_Ascii_legacy.hepmc", says="IO_Ascii"),
    Case("pp8000_lhef3_multiweight.lhe", says="not a lepton collider"),
    Case("pp8000_lhef3_multiweight.lhe", "--missing truth", 59),
    Case("pp13600_MeV_hepmc3.hepmc3", says="not a lepton collider"),
    Case("pp13600_MeV_hepmc3.hepmc3", "--missing truth", 1),
]


def fault_in(case: Case, mrc: str, folder: Path) -> str | None:
    command = [mrc, "masses", str(folder / case.file), *case.flags.split()]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    rows = list(csv.DictReader(run.stdout.splitlines()))
    selected = sum(row["status"] != "not-selected" for row in rows)
    if run.returncode != (0 if case.events else 1) or case.says not in run.stderr:
        return f"exit status {run.returncode} with: {run.stderr}"
    if len(rows) != case.events or case.selected not in (None, selected):
        return f"{len(rows)} events, {selected} selected"
    for column, wanted in zip(COLUMNS, case.masses, strict=False):
        found = rows[case.event - 1][column]
        if not found or abs(float(found) - wanted) > TOLERANCE_GEV:
            return f"{column} is {found!r}, not {wanted}"
    return None


def main(mrc: str, folder: Path) -> int:
    failed = 0
    for case in CASES:
        if fault := fault_in(case, mrc, folder):
            print(f"{case.file} {case.flags}: {fault}")
            failed += 1
    print(f"{len(CASES) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
