"""Compare mrc simulate with Pythia 8: compare.py MRC FOLDER. Start it with './run pythia'."""

import csv
import math
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

EVENTS = 60_000
FIT_EVENTS = 300_000
VARIABLES = ("m_rc_min", "m_rc_max", "m_lsp_max")
GENERATE = Path(__file__).with_name("generate.py")


@dataclass(frozen=True)
class Case:
    name: str
    pythia: str
    ours: str
    selection: str
    same_physics: bool


WW = "ww --m-w 80.385 --width-w 2.092 --final e-mu"
E_MU = "--visible e-mu"
ALL_RADIATION = "--isr-angles --fsr"
SMUON = "smuon --smuons left --m-invisible 40"
CASES = [
    Case("smuons", "smuon --radiation=none", SMUON, "", True),
    Case("smuons, collinear ISR", "smuon --radiation=collinear", f"{SMUON} --isr", "", True),
    Case("smuons, Pythia's showers", "smuon", f"{SMUON} {ALL_RADIATION}", "", False),
    Case("WW", "ww --radiation=none", f"{WW} --ww-only", E_MU, True),
    Case("WW, collinear ISR", "ww --radiation=collinear", f"{WW} --ww-only --isr", E_MU, True),
    Case("WW, Pythia's showers", "e-mu", f"{WW} --ww-only {ALL_RADIATION}", E_MU, False),
    Case("WW against all diagrams", "ww --radiation=none", WW, E_MU, False),
]


def table_from(*command: str | Path) -> list[dict[str, str]]:
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        sys.exit(run.stderr)
    return list(csv.DictReader(run.stdout.splitlines()))


def kolmogorov_gap(one: list[float], other: list[float]) -> float:
    """The largest difference between the two cumulative distributions."""
    steps = [(x, 1 / len(one)) for x in one] + [(x, -1 / len(other)) for x in other]
    gap = largest = 0.0
    for _, step in sorted(steps):
        gap += step
        largest = max(largest, abs(gap))
    return largest


def pythia_file(arguments: str, events: int, folder: Path) -> Path:
    file = folder / f"pythia-final-{arguments.replace(' ', '')}-{events}.hepmc3"
    if not file.exists():
        draft = folder / "draft"
        table_from(
            sys.executable, GENERATE, *arguments.split(), draft, "-n", str(events), "--final-only"
        )
        draft.rename(file)
    return file


def make_files(case: Case, mrc: str, folder: Path) -> tuple[Path, Path]:
    theirs = pythia_file(case.pythia, EVENTS, folder)
    ours = folder / f"ours-{case.ours.replace(' ', '')}.lhe"
    table_from(mrc, "simulate", *case.ours.split(), "-n", str(EVENTS), "-o", ours)
    return ours, theirs


def shapes_agree(case: Case, mrc: str, files: tuple[Path, Path]) -> bool:
    ours, theirs = (
        [row for row in table_from(mrc, "masses", file, *case.selection.split()) if row["m_rc_min"]]
        for file in files
    )
    gaps = [
        kolmogorov_gap([float(row[name]) for row in ours], [float(row[name]) for row in theirs])
        for name in VARIABLES
    ]
    by_chance = 1.36 * math.sqrt(1 / len(ours) + 1 / len(theirs))
    print(f"{case.name:28}" + "".join(f"{gap:11.4f}" for gap in [*gaps, by_chance]), flush=True)
    return max(gaps) < 2 * by_chance or not case.same_physics


def print_w_fits(mrc: str, folder: Path) -> None:
    print("\nmrc fit-w, e-mu, less Pythia's 80385 MeV")
    radiations = {"none": "", "final": "--fsr", "collinear": "--isr", "full": ALL_RADIATION}
    for radiation, told in radiations.items():
        file = pythia_file(f"e-mu --radiation={radiation}", FIT_EVENTS, folder)
        flags = f"--ww-only {E_MU} --width-w 2.092 --trials 4e6 {told}".split()
        (fit,) = table_from(mrc, "fit-w", file, *flags)
        offset = float(fit["m_w_mev"]) - 80385
        quality = float(fit["chi_squared"]) / float(fit["degrees_of_freedom"])
        error = float(fit["error_mev"])
        print(f"{radiation:10}{offset:+6.0f} +- {error:2.0f}  chi2/dof {quality:.2f}")


def main(mrc: str, folder: Path) -> int:
    print(
        f"{'Kolmogorov distance':28}"
        + "".join(f"{name:>11}" for name in [*VARIABLES, "chance 95%"])
    )
    files = {}
    verdicts = []
    for case in CASES:
        files[case.name] = make_files(case, mrc, folder)
        verdicts.append(shapes_agree(case, mrc, files[case.name]))

    print(f"\n{'mrc search, smuons':20}{'ours':>10}{'Pythia':>10}")
    for ours, theirs in zip(*(table_from(mrc, "search", f) for f in files["smuons"]), strict=True):
        print(f"{ours['region']:20}{float(ours['yield']):10.0f}{float(theirs['yield']):10.0f}")
    print_w_fits(mrc, folder)
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
