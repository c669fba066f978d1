"""Files that uproot writes with the branch names of Delphes and EDM4hep."""

import awkward as ak
import numpy as np
import uproot

MASSES = {11: 0.00051099895, 13: 0.1056583755, 22: 0, 130: 0, 211: 0.13957039}
# The PDG code, pT, eta and phi of each particle.
EVENTS = [
    [(13, 30, 0.5, 0.1), (-13, 25, -1, 2)],
    [(22, 3, 0.52, 0.12), (-11, 25, -1, 3.1), (13, 30, 0.5, 0.1), (22, 2, -1, -3.13)],
    [(211, 6, 1, 1), (-13, 25, -1, 2), (130, 7, 1.1, 1.1), (13, 30, 0.5, 0.1), (22, 9, 3.5, 0)],
    [(11, 30, 0.5, 0.1), (-11, 20, 0, -2), (-211, 4, 0.01, -2)],
    [(13, 30, 0.5, 0.1), (-211, 25, -1, 2)],
    [(13, 30, 0.5, 0.1), (11, 25, -1, 2)],
    [(13, 30, 0.5, 0.1), (-13, 25, -1, 2), (11, 5, 0, -1)],
    [],
]
WEIGHTS = np.arange(len(EVENTS)) + 0.5


def particles_of(events):
    names = ("pdg", "pt", "eta", "phi")
    p = ak.Array([[dict(zip(names, each, strict=True)) for each in event] for event in events])
    p["mass"] = sum((abs(p.pdg) == code) * mass for code, mass in MASSES.items())
    p["charge"] = np.sign(p.pdg) * (1 * (abs(p.pdg) == 211) - 1 * (abs(p.pdg) < 20))
    p["px"], p["py"], p["pz"] = p.pt * np.cos(p.phi), p.pt * np.sin(p.phi), p.pt * np.sinh(p.eta)
    p["e"] = np.hypot(p.mass, p.pt * np.cosh(p.eta))
    return p


def write(path, tree, collections):
    def as_stored(leaf):
        is_float = "float" in str(ak.type(leaf))
        return ak.values_astype(leaf, np.float32 if is_float else np.int32)

    data = {
        name: ak.zip({label: as_stored(leaf) for label, leaf in leaves.items()})
        for name, leaves in collections.items()
    }
    with uproot.recreate(path) as file:
        types = {name: array.type.content for name, array in data.items()}
        file.mktree(tree, types, field_name=lambda outer, inner: f"{outer}.{inner}").extend(data)
    return path


def delphes(seen):
    def kept(mask, **leaves):
        fields = {"Eta": "eta", "Phi": "phi"} | leaves
        return {leaf: seen[mask][field] for leaf, field in fields.items()}

    return {
        "Event": {"Weight": ak.singletons(ak.Array(WEIGHTS))},
        "Electron": kept(abs(seen.pdg) == 11, PT="pt", Charge="charge"),
        "Muon": kept(abs(seen.pdg) == 13, PT="pt", Charge="charge"),
        "EFlowTrack": kept(seen.charge != 0, PT="pt", Charge="charge", PID="pdg", Mass="mass"),
        "EFlowPhoton": kept(seen.pdg == 22, ET="pt"),
        "EFlowNeutralHadron": kept(seen.pdg == 130, ET="pt"),
    }


def edm4hep(seen, name="PandoraPFOs", code="PDG", listing=None):
    leaves = {"energy": seen.e, "charge": 1.0 * seen.charge, code: seen.pdg}
    leaves |= {f"momentum.{axis}": seen[f"p{axis}"] for axis in "xyz"}
    collections = {name: leaves, "EventHeader": {"weight": ak.singletons(ak.Array(WEIGHTS))}}
    if listing:
        collections["EFlowTrack"] = {"chi2": seen.pt}
        leaves[code] = ak.where(seen.charge == 0, seen.pdg, 0)
        for lepton, kind in (("Electron", 11), ("Muon", 13)):
            collections[lepton + listing] = {"index": ak.local_index(seen)[abs(seen.pdg) == kind]}
    return collections
