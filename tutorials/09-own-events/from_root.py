"""The masses of the muon pairs in an EDM4hep file: from_root.py FILE.root SQRT_S"""

import sys

import awkward as ak
import uproot

import mrckin


# [masses]
def muon_pair_masses(path: str, sqrt_s: float) -> mrckin.Masses:
    with uproot.open(path) as file:
        wanted = r"/^ReconstructedParticles\.(PDG|energy|momentum\.[xyz])$/"
        branches = file["events"].arrays(filter_name=wanted, how=dict)
    seen = ak.zip({name.partition(".")[2]: branch for name, branch in branches.items()})
    seen = seen[(ak.sum(seen.PDG == 13, axis=1) == 1) & (ak.sum(seen.PDG == -13, axis=1) == 1)]
    a, b, rest = seen[seen.PDG == 13][:, 0], seen[seen.PDG == -13][:, 0], seen[abs(seen.PDG) != 13]
    recoil = {name: ak.sum(rest[name], axis=1) for name in rest.fields}
    return mrckin.masses(a, b, sqrt_s=sqrt_s, recoil=recoil)


# [masses]
if __name__ == "__main__":
    found = muon_pair_masses(sys.argv[1], float(sys.argv[2]))
    solved = found.status == mrckin.Status.OK
    print(f"{len(solved)} muon pairs, {ak.sum(solved)} with a solution")
    print(f"mean m_RC^min: {ak.mean(found.m_rc_min[solved]):.3f} GeV")
