"""Check mrc on public files of generators and of LEP: real_files.py MRC FOLDER.

FOLDER holds events/, generators/, lep/ and cases/.

The files have various licences, so they are not part of the project. The expected masses come from
an independent reader.
"""

import csv
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

COLUMNS = ("m_rc_min", "m_rc_max", "m_lsp_max")
TOLERANCE_GEV = 1e-6
TOP = Path(__file__).parents[1]


@dataclass(frozen=True)
class Case:
    file: str
    flags: str = ""
    events: int = 0  # 0 if the file must be refused.
    selected: int | None = None
    says: str = ""
    event: int = 1
    masses: tuple[float, ...] = ()
    folder: str = "events"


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

LEP_92 = "dimuon_short92_e2_000.csv.gz"
LEP_94 = "dimuon_short94_c2_000.csv.gz"
SMUONS = "mg-smuon-115-40.lhe.gz"
SHOWERED = "mg-py8-smuon-115-40.hepmc.gz"
DELPHES = "delphes-idea-smuon.csv.gz"
CASES += [
    Case(LEP_92, "", 4876, 4876, ":250: PZ1", 57, (1.000613, 4.760827, 2.674645), "lep"),
    Case(LEP_94, "", 10165, 10165, "", 23, (1.992204, 11.153095, 5.240093), "lep"),
    Case(SMUONS, "--parent 1000013,2000013 --eta-max inf", 5000, 5000, folder="generators"),
    Case(SHOWERED, "--parent 1000013 --parent 2000013", 3000, folder="generators"),
    Case(DELPHES, "", 2885, 2885, folder="generators"),
    Case("mg-emu-mw80250.lhe.gz", "--visible e-mu --eta-max inf", 9000, folder="generators"),
]

# What mrc search says of each, with runs of blanks made one, and whether it may warn.
SEARCHES = [
    (SMUONS, "5000 events for 22.712 fb at sqrt(s) = 240 GeV", False),
    (SHOWERED, "3000 events for 22.712 fb at sqrt(s) = 240 GeV", False),
    ("mg-mumuvv-default-cuts.lhe.gz", "8000 events for 215.8 fb", False),
    ("mg-mumuvv-1tev.lhe.gz", "1000 GeV, but the cuts and regions were made for 240", True),
    (f"{DELPHES} --cross-section 22", f"no jet above 10 GeV {2885 - 132} ", False),
]


def fault_in(case: Case, mrc: str, folder: Path) -> str | None:
    command = [mrc, "masses", str(folder / case.folder / case.file), *case.flags.split()]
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


def fault_in_search(
    arguments: str, says: str, may_warn: bool, mrc: str, folder: Path
) -> str | None:
    file, *flags = arguments.split()
    command = [mrc, "search", str(folder / "generators" / file), *flags]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    said = " ".join(run.stderr.split())
    is_right = run.returncode == 0 and says in said and ("warning" in said) == may_warn
    return None if is_right else run.stderr


def fault_in_w_fit(mrc: str, folder: Path) -> str | None:
    """With its default cuts declared, MadGraph's 80,419 MeV is found and nothing is amiss."""
    cut = "min(pt_a, pt_b) > 10 and max(|eta_a|, |eta_b|) < 2.5 and delta_r > 0.4"
    file = str(folder / "generators" / "mg-mumuvv-default-cuts.lhe.gz")
    command = [mrc, "fit-w", file, "--cut", cut, "--width-w", "2.0476", "--trials", "3e5"]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0 or "warning" in run.stderr:
        return run.stderr
    (row,) = csv.DictReader(run.stdout.splitlines())
    is_right = abs(float(row["m_w_mev"]) - 80419) < 3 * float(row["error_mev"]) < 225
    return None if is_right else run.stdout


def fault_in_lep_edge(mrc: str, files: list[Path]) -> str | None:
    """The real m_RC^min ends at the tau's mass: 42 events lie just below it, and 5 just above."""
    cut = "Q1 * Q2 < 0 and max(e_a, e_b) < 32 and max(|cos_theta_a|, |cos_theta_b|) < 0.8"
    command = [mrc, "masses", *map(str, files), "--cut", cut]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    rows = csv.DictReader(run.stdout.splitlines())
    masses = [float(row["m_rc_min"]) for row in rows if row["m_rc_min"]]
    edges = pairwise((0, 1.4, 1.777, 2.154, 4, 100))
    counts = [sum(low <= mass < high for mass in masses) for low, high in edges]
    return None if counts == [474, 42, 5, 20, 167] else f"{counts} with: {run.stderr}"


def fault_in_lep_fit(mrc: str, files: list[Path]) -> str | None:
    with tempfile.TemporaryDirectory() as scratch:
        command = [str(TOP / "tools" / "lep_tau.sh"), mrc, scratch, "--quick", *map(str, files)]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
    found = re.search(r"(\d+) \+- +(\d+) +\+0 +(\d+)/(\d+)", run.stdout)
    if run.returncode != 0 or not found:
        return run.stdout + run.stderr
    mass, error, chi_squared, freedom = map(int, found.groups())
    is_right = abs(mass - 1776.93) < 3 * error < 250 and chi_squared < 3 * freedom
    return None if is_right else run.stdout


def fault_in_copy(original: Path) -> str | None:
    """The test suite checks the answers of the copies in tests/cases."""
    copy = TOP / "tests" / "cases" / original.name
    is_same = copy.exists() and copy.read_bytes() == original.read_bytes()
    return None if is_same else "tests/cases does not hold this file"


def main(mrc: str, folder: Path) -> int:
    results = [(f"{case.file} {case.flags}", fault_in(case, mrc, folder)) for case in CASES]
    results += [(search[0], fault_in_search(*search, mrc, folder)) for search in SEARCHES]
    results += [("the W mass", fault_in_w_fit(mrc, folder))]
    lep = [folder / "lep" / name for name in (LEP_92, LEP_94)]
    results += [("LEP's edge", fault_in_lep_edge(mrc, lep))]
    results += [("LEP's tau mass", fault_in_lep_fit(mrc, lep))]
    small_files = [file for file in (folder / "cases").iterdir() if file.suffix != ".md"]
    results += [(file.name, fault_in_copy(file)) for file in small_files]
    faults = [f"{name}: {fault}" for name, fault in results if fault]
    print(*faults, f"{len(results) - len(faults)} passed, {len(faults)} failed", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
