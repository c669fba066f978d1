"""Compare mrc with Pythia 8: compare.py MRC FOLDER. Start it with './run pythia'."""

import math
import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from event_files import PythiaSample, our_file, table_from
from photons import HEADING, print_photons

VARIABLES = ("m_rc_min", "m_rc_max", "m_lsp_max")
M_W_MEV, WIDTH_MEV = 80385, 2092
# Pythia's width grows with the squared mass, and ours is constant.
CONVENTION_MEV = WIDTH_MEV**2 / (2 * M_W_MEV)

WW = f"ww --m-w {M_W_MEV / 1000} --width-w {WIDTH_MEV / 1000} --final e-mu"
SMUON = "smuon --smuons left --m-invisible 40"
ALL_RADIATION = "--isr-angles --fsr"
MADGRAPH_CUTS = "min(pt_a, pt_b) > 10 and max(|eta_a|, |eta_b|) < 2.5 and delta_r > 0.4"


def w_pairs(radiation: str, events: int = 300_000) -> PythiaSample:
    return PythiaSample(f"e-mu --radiation={radiation}", events)


def smuons(radiation: str, events: int = 100_000) -> PythiaSample:
    return PythiaSample(f"smuon --radiation={radiation}", events)


@dataclass(frozen=True)
class Shape:
    name: str
    pythia: PythiaSample
    ours: str
    largest_gap: float | None = None
    """None for the same physics in both, where only chance may part them."""


SHAPES = [
    Shape("smuons", smuons("none"), SMUON),
    Shape("  collinear, at our scales", smuons("collinear --our-scales"), f"{SMUON} --isr"),
    Shape("  showers", smuons("full"), f"{SMUON} {ALL_RADIATION}", 0.02),
    Shape("  showers, at our scales", smuons("full --our-scales"), f"{SMUON} {ALL_RADIATION}"),
    Shape("WW", w_pairs("none"), f"{WW} --ww-only"),
    Shape("  final-state radiation", w_pairs("final"), f"{WW} --ww-only --fsr"),
    Shape("  showers", w_pairs("full"), f"{WW} --ww-only {ALL_RADIATION}", 0.015),
    Shape(
        "  showers, at our scales", w_pairs("full --our-scales"), f"{WW} --ww-only {ALL_RADIATION}"
    ),
    Shape("  against all diagrams", w_pairs("none"), WW, 0.04),
]

PHOTONS = {
    "Pythia": w_pairs("initial", 60_000),
    "Pythia, at our scales": w_pairs("initial --our-scales", 60_000),
}


@dataclass(frozen=True)
class Fit:
    name: str
    pythia: PythiaSample
    told: str = ""
    must_agree: bool = True
    is_cut: bool = False
    is_cut_declared: bool = False


FITS = [
    Fit("no radiation", w_pairs("none")),
    Fit("  MadGraph's cuts, not declared", w_pairs("none"), must_agree=False, is_cut=True),
    Fit("  MadGraph's cuts, declared", w_pairs("none"), is_cut=True, is_cut_declared=True),
    Fit("final-state radiation", w_pairs("final"), "--fsr"),
    Fit("collinear, from the beams", w_pairs("collinear"), "--isr", must_agree=False),
    Fit("all radiation", w_pairs("full"), ALL_RADIATION, must_agree=False),
    Fit("  at our scales", w_pairs("full --our-scales"), ALL_RADIATION),
]


def kolmogorov_gap(one: list[float], other: list[float]) -> float:
    """The largest difference between the two cumulative distributions."""
    steps = [(x, 1 / len(one)) for x in one] + [(x, -1 / len(other)) for x in other]
    gap = largest = 0.0
    for _, step in sorted(steps):
        gap += step
        largest = max(largest, abs(gap))
    return largest


def shapes_agree(shape: Shape, mrc: str, files: tuple[Path, Path]) -> bool:
    ours, theirs = (
        [row for row in table_from(mrc, "masses", file) if row["m_rc_min"]] for file in files
    )
    gaps = [
        kolmogorov_gap([float(row[name]) for row in ours], [float(row[name]) for row in theirs])
        for name in VARIABLES
    ]
    by_chance = 1.36 * math.sqrt(1 / len(ours) + 1 / len(theirs))
    print(f"{shape.name:36}" + "".join(f"{gap:11.4f}" for gap in [*gaps, by_chance]), flush=True)
    return max(gaps) < (shape.largest_gap or 2 * by_chance)


def fit_agrees(fit: Fit, mrc: str, folder: Path) -> bool:
    file = fit.pythia.file_in(folder)
    cut = ["--cut", MADGRAPH_CUTS]
    if fit.is_cut:
        table_from(mrc, "masses", file, "--momenta", *cut, "-o", folder / "cut.csv")
        file = folder / "cut.csv"
    flags = f"--ww-only --visible e-mu --width-w {WIDTH_MEV / 1000} --trials 4e6 {fit.told}".split()
    (row,) = table_from(mrc, "fit-w", file, *flags, *(cut if fit.is_cut_declared else []))
    offset, error = float(row["m_w_mev"]) - M_W_MEV, float(row["error_mev"])
    quality = float(row["chi_squared"]) / float(row["degrees_of_freedom"])
    rest = offset + CONVENTION_MEV
    print(f"{fit.name:36}{offset:+5.0f} +- {error:2.0f}{rest:+11.0f}{quality:11.2f}", flush=True)
    return not fit.must_agree or (abs(rest) < 4 * error and quality < 1.28)


def print_yields(mrc: str, files: tuple[Path, Path]) -> None:
    print(f"\n{'mrc search, smuons':36}{'ours':>11}{'Pythia':>11}")
    for ours, theirs in zip(*(table_from(mrc, "search", file) for file in files), strict=True):
        print(f"{ours['region']:36}{float(ours['yield']):11.0f}{float(theirs['yield']):11.0f}")


def soft_photons_agree(simulate: Callable[[str, int], Path], folder: Path) -> bool:
    print(f"\n{HEADING}")
    for name, sample in PHOTONS.items():
        print_photons(name, sample.file_in(folder), sample.events)
    events = 200_000
    ratio = print_photons("ours", simulate(f"{WW} --ww-only --isr-angles", events), events)
    return abs(ratio - 1) < 0.04


def main(mrc: str, folder: Path) -> int:
    wanted = {*(each.pythia for each in SHAPES), *PHOTONS.values(), *(fit.pythia for fit in FITS)}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(partial(PythiaSample.file_in, folder=folder), wanted))
    simulate = partial(our_file, mrc=mrc, folder=folder, made=set())

    def files_of(shape: Shape) -> tuple[Path, Path]:
        return simulate(shape.ours, shape.pythia.events), shape.pythia.file_in(folder)

    print(f"{'Kolmogorov distance':36}" + "".join(f"{n:>11}" for n in [*VARIABLES, "chance 95%"]))
    verdicts = [shapes_agree(shape, mrc, files_of(shape)) for shape in SHAPES]
    print_yields(mrc, files_of(SHAPES[0]))
    verdicts.append(soft_photons_agree(simulate, folder))
    print(f"\n{'mrc fit-w, in MeV':36}{'less m_W':>11}{'and width':>11}{'chi2/dof':>11}")
    verdicts += [fit_agrees(fit, mrc, folder) for fit in FITS]
    print(f"\n{verdicts.count(False)} of the {len(verdicts)} comparisons failed")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], Path(sys.argv[2])))
