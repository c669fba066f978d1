"""Check that Pythia 8 showers every event of the files that mrc simulate writes."""

import argparse
import math
import re
import subprocess
import sys
from pathlib import Path

import pythia8mc

EVENTS = 400

# Pythia's defaults must do for these.
WITH_DEFAULTS = [
    "smuon --m-invisible 40 --isr",
    "smuon --radiated-smuon --fsr",
    "ww --isr-angles --fsr",
    "ww --final e-tau,tau-tau --tau-decay e,pi",
    "tautau --tau-decay none --isr",
    "tautau --beams 7:4 --fsr",
    "zh --fsr",
    "zh --higgs mu-mu-h",
    "pair --m-parent 110 --m-visible 80.4 --m-invisible 20 --spin 1/2",
    "pair --beams 500:31.25 --isr",
    "mumu --isr-angles",
    "pair --beam-spread 0.0017",
    "ww --ww-only --beams 150:110 --beam-spread 0.01 --isr-angles --fsr",
]

# These get the settings that the command names.
WITH_ADVICE = [
    "tautau --beams 7:4",
    "zh",
    "pair --beam-spread 0.0017 --isr",
    "ww --ww-only --crossing-angle 30 --isr-angles",
    "pair --m-visible 80.4 --crossing-angle 30",
    "tautau --beams 7:4 --crossing-angle 83 --beam-spread 0.0007",
]

# The share of an event's energy by which the shower may change its four-momentum. Where Pythia
# finds no partner to pay for a muon's mass, it adds the energy.
LARGEST_CHANGE = 0.01


def final_sum(record: "pythia8mc.Event") -> list[float]:
    final = [particle for particle in map(record.at, range(record.size())) if particle.isFinal()]
    return [
        sum(axis) for axis in zip(*((p.e(), p.px(), p.py(), p.pz()) for p in final), strict=True)
    ]


def written_sums(file: Path) -> list[list[float]]:
    sums = []
    for event in file.read_text().split("<event>")[1:]:
        rows = [line.split() for line in event.splitlines()]
        final = [row for row in rows if len(row) == 13 and row[1] == "1"]
        sums.append([sum(float(row[field]) for row in final) for field in (9, 6, 7, 8)])
    return sums


def shower(file: Path, settings: list[str]) -> tuple[int, float]:
    """How many events Pythia keeps, and the largest change that it makes to the sum of one."""
    pythia = pythia8mc.Pythia("", False)
    for setting in ["Print:quiet = on", "Beams:frameType = 4", f"Beams:LHEF = {file}", *settings]:
        if not pythia.readString(setting):
            sys.exit(f"Pythia refuses the setting {setting!r}")
    if not pythia.init():
        sys.exit(f"Pythia did not start on {file}")
    kept, change = 0, 0.0
    for written in written_sums(file):
        if pythia.next():
            kept += 1
            change = max(change, math.dist(final_sum(pythia.event), written) / written[0])
    return kept, change


def is_taken(mrc: str, file: Path, arguments: str, follows_advice: bool) -> bool:
    command = [mrc, "simulate", *arguments.split(), "-n", str(EVENTS), "-o", str(file)]
    said = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    settings = re.findall(r"\w+:\w+ = \w+", said) if follows_advice else []
    kept, change = shower(file, settings)
    # With its defaults, Pythia fills the room for a spread with photons, as the command says.
    may_change = "--beam-spread" in arguments and not follows_advice
    is_whole = kept == EVENTS and (may_change or change < LARGEST_CHANGE)
    print(
        f"{arguments:68} {'advised' if settings else 'default':8} {kept:5} {change:8.1e}"
        f"{'' if is_whole else '  FAILED'}"
    )
    return is_whole


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mrc")
    parser.add_argument("folder", type=Path)
    given = parser.parse_args()
    file = given.folder / "to-shower.lhe"
    print(f"{f'{EVENTS} events of mrc simulate':68} {'settings':8} {'kept':>5} {'change':>8}")
    results = [
        is_taken(given.mrc, file, arguments, follows_advice)
        for cases, follows_advice in ((WITH_DEFAULTS, False), (WITH_ADVICE, True))
        for arguments in cases
    ]
    if not all(results):
        sys.exit("Pythia did not take every file whole")


if __name__ == "__main__":
    main()
