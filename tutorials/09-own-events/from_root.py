"""The masses of the muon pairs in a Delphes or EDM4hep file: from_root.py FILE.root SQRT_S"""

import argparse

import awkward as ak
import uproot

import mrckin


# [delphes]
def delphes_masses(tree: uproot.TTree, sqrt_s: float) -> mrckin.Masses:
    def particles(name: str) -> ak.Array:
        wanted = rf"/^{name}\.(PT|ET|Eta|Phi|Mass|Charge|PID)$/"
        return ak.zip(tree.arrays(filter_name=wanted, how=dict))

    muons, tracks = particles("Muon"), particles("EFlowTrack")
    is_pair = (ak.num(muons) == 2) & (ak.sum(muons["Muon.Charge"], axis=1) == 0)
    other_tracks = tracks[abs(tracks["EFlowTrack.PID"]) != 13]
    rest = [other_tracks, particles("EFlowPhoton"), particles("EFlowNeutralHadron")]
    recoil = [kind[is_pair] for kind in rest]
    return mrckin.masses(muons[is_pair, 0], muons[is_pair, 1], sqrt_s=sqrt_s, recoil=recoil)


# [delphes]
def edm4hep_masses(tree: uproot.TTree, sqrt_s: float) -> mrckin.Masses:
    wanted = r"/^ReconstructedParticles\.(PDG|energy|momentum\.[xyz])$/"
    branches = tree.arrays(filter_name=wanted, how=dict)
    seen = ak.zip({name.partition(".")[2]: branch for name, branch in branches.items()})
    seen = seen[(ak.sum(seen.PDG == 13, axis=1) == 1) & (ak.sum(seen.PDG == -13, axis=1) == 1)]
    a, b, rest = seen[seen.PDG == 13][:, 0], seen[seen.PDG == -13][:, 0], seen[abs(seen.PDG) != 13]
    recoil = {name: ak.sum(rest[name], axis=1) for name in rest.fields}
    return mrckin.masses(a, b, sqrt_s=sqrt_s, recoil=recoil)


def muon_pair_masses(path: str, sqrt_s: float) -> mrckin.Masses:
    with uproot.open(path) as file:
        if "Delphes" in file:
            return delphes_masses(file["Delphes"], sqrt_s)
        if "events" in file:
            return edm4hep_masses(file["events"], sqrt_s)
    raise ValueError("it has no tree named Delphes or events")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file")
    parser.add_argument("sqrt_s", type=float, help="the collision energy in GeV")
    arguments = parser.parse_args()
    try:
        found = muon_pair_masses(arguments.file, arguments.sqrt_s)
    except OSError as error:
        parser.exit(1, f"{arguments.file}: {error.strerror or error}\n")
    except ValueError as error:
        parser.exit(1, f"{arguments.file}: {error}\n")
    solved = found.status == mrckin.Status.OK
    print(f"{len(solved)} muon pairs, {ak.sum(solved)} with a solution")
    if ak.any(solved):
        print(f"mean m_RC^min: {ak.mean(found.m_rc_min[solved]):.3f} GeV")


if __name__ == "__main__":
    main()
