"""Where the beams' photons go, in files whose only photons are the beams'."""

import math
from collections.abc import Iterator
from pathlib import Path

ALPHA = 1 / 137.036
ETA_MAX = 3
SOFT = (0.1, 1)
HEADING = f"{'photons of the beams':36}{'GeV unseen':>11}{'GeV seen':>11}{'soft / QED':>17}"


def photons_in(file: Path) -> Iterator[tuple[float, ...]]:
    """px, py, pz and E."""
    code, px = (0, 6) if file.suffix == ".lhe" else (3, 4)
    with file.open() as lines:
        for words in (line.split() for line in lines if "22 " in line):
            if len(words) >= px + 4 and words[code] == "22":
                yield tuple(map(float, words[px : px + 4]))


def print_photons(name: str, file: Path, events: int) -> float:
    """Returns how many soft ones are seen, over QED's (2 alpha / pi) d(eta) dE / E."""
    energies = {False: 0.0, True: 0.0}
    soft = 0
    for px, py, pz, energy in photons_in(file):
        is_seen = abs(pz) < math.sinh(ETA_MAX) * math.hypot(px, py)
        energies[is_seen] += energy / events
        soft += is_seen and SOFT[0] < energy < SOFT[1]
    expected = events * 2 * ALPHA / math.pi * 2 * ETA_MAX * math.log(SOFT[1] / SOFT[0])
    print(
        f"{name:36}{energies[False]:11.2f}{energies[True]:11.2f}"
        f"{soft / expected:9.2f} +- {math.sqrt(soft) / expected:.2f}"
    )
    return soft / expected
