"""Holds the Rivet example's histograms to `mrc masses`: compare_rivet.py FILE.yoda FILE.csv"""

import csv
import sys
from importlib import import_module
from math import fsum
from pathlib import Path
from typing import Any

MASSES = ("m_rc_min", "m_rc_max", "m_lsp_max")
# The programs add the particles up in different orders, and a mass near 0 magnifies the rounding.
TOLERANCE_GEV = 1e-8
TOLERANCE_OF_WEIGHTS = 1e-9

Row = dict[str, str]


def require(condition: bool, complaint: str) -> None:
    if not condition:
        sys.exit(complaint)


def require_same_weight(found: float, wanted: float, what: str) -> None:
    is_near = abs(found - wanted) <= TOLERANCE_OF_WEIGHTS * abs(wanted)
    require(is_near, f"{what} is {found} in Rivet and {wanted} in mrc")


def compare(objects: dict[str, Any], name: str, rows: list[Row]) -> float:
    """Returns the largest difference in a bin's mean mass, which shows shifts within a bin."""
    raw, scaled = objects[f"/RAW/MRC_MASSES/{name}"], objects[f"/MRC_MASSES/{name}"]
    total = fsum(float(row["weight"]) for row in rows)
    fills = [(float(row[name]), float(row["weight"])) for row in rows if row[name]]
    largest, count = 0.0, 0
    for found in raw.bins():
        low, high = found.xMin(), found.xMax()
        where = f"{name} from {low:g} to {high:g} GeV"
        inside = [(mass, weight) for mass, weight in fills if low <= mass < high]
        count += len(inside)
        require(
            found.numEntries() == len(inside),
            f"{where} has {found.numEntries():g} events in Rivet and {len(inside)} in mrc",
        )
        weight = fsum(weight for _, weight in inside)
        require_same_weight(found.sumW(), weight, f"the weight of {where}")
        density = scaled.bin(found.index()).val()
        require_same_weight(density, weight / total / (high - low), f"the density of {where}")
        if inside:
            moment = fsum(mass * weight for mass, weight in inside)
            shift = abs(found.sumWX() - moment) / fsum(abs(weight) for _, weight in inside)
            require(shift <= TOLERANCE_GEV, f"the mean of {where} differs by {shift:.1e} GeV")
            largest = max(largest, shift)
    require(count > 0, f"no event has an {name}")
    require(count == len(fills) == raw.numEntries(True), f"some of {name} lies outside the bins")
    return largest


def main(histograms: str, table: str) -> None:
    # YODA exists only in Rivet's environment, where no type checker runs.
    objects = import_module("yoda").read(histograms)
    with Path(table).open(newline="") as file:
        rows = list(csv.DictReader(file))
    read = objects["/RAW/_EVTCOUNT"].numEntries()
    require(read == len(rows), f"Rivet read {read:g} events and mrc {len(rows)}")
    largest = max(compare(objects, name, rows) for name in MASSES)
    solved = sum(row["status"] == "ok" for row in rows)
    print(f"{solved} of {len(rows)} events have masses; bin means agree to {largest:.1e} GeV")


if __name__ == "__main__":
    main(*sys.argv[1:])
