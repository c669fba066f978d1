"""Check mrckin on a real Delphes file: real_delphes.py FOLDER.

The ROOT file is too large for the project. The CSV file beside it has the muon pairs of the same
events and of later ones, with sums that were made without mrckin.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import awkward as ak
import numpy as np
import uproot

import mrckin

ROOT_FILE = "delphes-idea-smuon-500.root"
CSV_FILE = "delphes-idea-smuon.csv.gz"
SQRT_S = 240
CROSS_SECTION_PB = 0.022712
MUON_MASS = 0.10566
# The file holds single precision, and a photon's energy may come from its E or from its ET.
TOLERANCE_GEV = 1e-3
LEAVES = {
    "Muon": "PT Eta Phi T Charge",
    "EFlowPhoton": "ET Eta Phi E T X Y Z",
    "EFlowNeutralHadron": "ET Eta Phi E T X Y Z",
    "EFlowTrack": "PT Eta Phi Mass P PID T X Y Z",
}


def pair_masses(collections: dict[str, Any], prefix: str) -> mrckin.Masses:
    muons, photons, hadrons, tracks = collections.values()
    charge = muons[prefix.format("Muon") + "Charge"]
    is_pair = (ak.num(charge) == 2) & (ak.sum(charge, axis=1) == 0)
    a, b = (ak.firsts(muons[charge == sign])[is_pair] for sign in (-1, 1))
    tracks = tracks[abs(tracks[prefix.format("EFlowTrack") + "PID"]) != 13]
    recoil = [particles[is_pair] for particles in (photons, hadrons, tracks)]
    return mrckin.masses(a, b, sqrt_s=SQRT_S, recoil=recoil)


def ways_to_read(path: Path) -> Iterator[tuple[str, mrckin.Masses]]:
    def branches(prefix: str, without: str = "") -> dict[str, list[str]]:
        return {
            name: [prefix.format(name) + leaf for leaf in leaves.split() if leaf != without]
            for name, leaves in LEAVES.items()
        }

    with uproot.open(path) as file:
        for prefix, without in (("{0}.", ""), ("{0}/{0}.", ""), ("{0}.", "E")):
            names = branches(prefix, without)
            read = {name: ak.zip(file["Delphes"].arrays(names[name], how=dict)) for name in names}
            way = prefix.format("Muon") + "PT" + (", and ET without E" if without else "")
            yield way, pair_masses(read, prefix)
            for name, mass in (("Muon", MUON_MASS), ("EFlowPhoton", 0.0)):
                read[name]["mass"] = mass
            yield f"{way}, with a mass", pair_masses(read, prefix)

    names = branches("{0}.")
    tree = uproot.dask({path: "Delphes"}, filter_name=sum(names.values(), []), step_size=200)
    lazy = {name: ak.zip({branch: tree[branch] for branch in names[name]}) for name in names}
    yield "dask-awkward", mrckin.Masses(*(each.compute() for each in pair_masses(lazy, "{0}.")))


def fault_in(found: mrckin.Masses, wanted: mrckin.Masses) -> str | None:
    for name, ours, theirs in zip(found._fields, found, wanted, strict=True):
        ours = ak.to_numpy(ours, allow_missing=False).astype(float)
        if ours.shape != theirs.shape:
            return f"{name} has the shape {ours.shape}, not {theirs.shape}"
        differs = ~np.isclose(ours, theirs, rtol=0, atol=TOLERANCE_GEV, equal_nan=True)
        if differs.any():
            pair = differs.argmax()
            return f"{name} of pair {pair + 1} is {ours[pair]}, not {theirs[pair]}"
    return None


def fault_in_read_root(path: Path, wanted: mrckin.Events) -> str | None:
    """The table's muons are bare, and read_root gives each the photons beside it."""
    events = mrckin.read_root(path, sqrt_s=SQRT_S, visible="muons")
    events = events[events.selected]
    if len(events) != len(wanted):
        return f"it has {len(events)} muon pairs, not {len(wanted)}"
    is_bare = np.isclose(events.recoil[:, 0], wanted.recoil[:, 0], rtol=0, atol=TOLERANCE_GEV)
    if not 0.5 < is_bare.mean() < 1:
        return f"{is_bare.sum()} of its {len(events)} pairs have taken no photon"
    for name in ("missing", "a", "b", "recoil"):
        compared = is_bare | (name == "missing")
        gap = abs(getattr(events, name) - getattr(wanted, name))[compared].max()
        if not gap < TOLERANCE_GEV:
            return f"{name} is off by up to {gap} GeV"
    if not np.allclose(events.weight, CROSS_SECTION_PB, rtol=1e-4):
        return f"the first weight is {events.weight[0]}, not {CROSS_SECTION_PB}"
    return None


def main(folder: Path) -> int:
    with uproot.open(folder / ROOT_FILE) as file:
        charges = file["Delphes"]["Muon.Charge"].array().tolist()
    events = mrckin.read(folder / CSV_FILE)[: sum(sorted(each) == [-1, 1] for each in charges)]
    wanted = mrckin.masses(events.a, events.b, events.missing)
    with_recoil = np.count_nonzero(events.recoil[:, 0])
    faults = {way: fault_in(found, wanted) for way, found in ways_to_read(folder / ROOT_FILE)}
    faults["read_root"] = fault_in_read_root(folder / ROOT_FILE, events)
    for way, fault in faults.items():
        if fault:
            print(f"{way}: {fault}")
    failed = sum(map(bool, faults.values()))
    print(f"{len(events)} muon pairs, {with_recoil} with a recoil")
    print(f"{len(faults) - failed} passed, {failed} failed")
    return 1 if failed or not with_recoil else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
