"""The particles in a tree, and how Delphes stores them.

A `Format` gives them as Awkward records of e, px, py, pz, pdg and is_final. Among reconstructed
ones, only an identified electron or muon has a lepton's code. Any other is a photon, a charged pion
or a K_L, since the selection asks only for its charge.
"""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._coordinates import cartesian
from ._libraries import Components, awkward, in_double
from ._messages import ReadError

ELECTRON, MUON, PHOTON, PION, NEUTRAL = 11, 13, 22, 211, 130
_LEPTONS = {"Electron": ELECTRON, "Muon": MUON}
_MASSES = {ELECTRON: 0.00051099895, MUON: 0.1056583755, PION: 0.13957039}
# A lepton is a copy of its track, which a card may have smeared again.
_WIDEST_MATCH = 0.1
# Two branches have the same object if it is nearer than any two cells of a calorimeter.
_SAME_PLACE = 1e-3
# MuonColliderDet has ForwardMuon, ILCgen BCalPhoton, and CLICdet's fcal card LumiPhoton too.
_FORWARD = re.compile(
    r"((Forward|Fwd|Lumi|LumiCal|BCal|BeamCal)(Muon|Electron|Photon|Tower)s?)\.Eta"
)


def particles_of(momenta: Components, pdg: Any, is_final: Any = True) -> Any:
    names = ("e", "px", "py", "pz", "pdg", "is_final")
    return awkward().zip(dict(zip(names, (*momenta, pdg, is_final), strict=True)))


def sign_of(charge: Any) -> Any:
    return awkward().values_astype(np.sign(charge), np.int64)


def places_in(index: Any, counts: Any) -> Any:
    """A mask for lists of `counts` entries, which is true at each list's `index`."""
    ak, counts = awkward(), np.asarray(counts)
    mask = np.zeros(counts.sum(), bool)
    mask[np.asarray(ak.flatten(index + (counts.cumsum() - counts)), np.int64)] = True
    return ak.unflatten(mask, counts)


class Format:
    """Reads the events from `start` to below `stop`."""

    weight_branch = ""
    is_generated = False

    def __init__(self, tree: Any, path: str) -> None:
        self.path = path
        self.branches = {branch.name: branch for branch in tree.itervalues()}
        self.count: int = tree.num_entries
        self.start, self.stop = 0, 0
        self.forward_etas: list[Any] = []
        """Of the leptons so far that a card keeps apart from its central ones."""

    def need(self, names: Sequence[str], advice: str) -> None:
        if absent := [name for name in names if name not in self.branches]:
            raise ReadError(f"{self.path}: there is no branch {', '.join(absent)}; {advice}")

    def array(self, name: str) -> Any:
        return self.branches[name].array(entry_start=self.start, entry_stop=self.stop)

    def whole(self, name: str) -> Any:
        return self.branches[name].array()

    def particles(self) -> Any:
        raise NotImplementedError

    def links(self) -> Any:
        """Records of the places of a mother and of her daughter, for generated particles."""
        raise NotImplementedError

    def why_no_leptons(self) -> str:
        """What the format has to say of events with too few, if anything."""
        raise NotImplementedError


def _without(found: Any, copies: Any, widest: float, pdg: Any = None) -> Any:
    """`found`, less the nearest to each of `copies`; with `pdg`, the nearest of the copy's kind."""
    ak = awkward()
    copy, candidate = ak.unzip(ak.cartesian([copies, found], nested=True))
    turn = (copy.Phi - candidate.Phi + np.pi) % (2 * np.pi) - np.pi
    distance = np.hypot(copy.Eta - candidate.Eta, turn)
    is_near = distance < widest if pdg is None else (distance < widest) & (pdg == candidate.PID)
    nearest = ak.drop_none(ak.argmin(ak.mask(distance, is_near), axis=2))
    return found[~places_in(nearest, ak.num(found))]


def _from_polar(found: Any, mass: Any, pdg: Any) -> Any:
    px, py, pz = cartesian({"pt": found.PT, "eta": found.Eta, "phi": found.Phi})
    return particles_of((np.sqrt(px**2 + py**2 + pz**2 + mass**2), px, py, pz), pdg)


class Delphes(Format):
    """The leptons that pass the card's identification and isolation, the particle flow, and what
    the forward detectors saw."""

    weight_branch = "Event.Weight"

    def __init__(self, tree: Any, path: str) -> None:
        super().__init__(tree, path)
        self.leaves = dict.fromkeys(_LEPTONS, "PT Eta Phi Charge") | {
            "EFlowTrack": "PT Eta Phi Charge PID",
            "EFlowPhoton": "ET Eta Phi",
            "EFlowNeutralHadron": "ET Eta Phi",
        }
        self.leptons = dict(_LEPTONS)
        self.forward_photons = []
        forward = [found.groups() for found in map(_FORWARD.fullmatch, self.branches) if found]
        with_photons = {detector for _, detector, kind in forward if kind == "Photon"}
        for name, detector, kind in forward:
            if kind in _LEPTONS:
                self.leptons[name], self.leaves[name] = _LEPTONS[kind], self.leaves[kind]
            # A detector's towers are its photons once more, before their efficiency.
            elif kind == "Photon" or detector not in with_photons:
                self.forward_photons.append(name)
                self.leaves[name] = f"{'PT' if f'{name}.PT' in self.branches else 'ET'} Eta Phi"
        self.need(
            [f"{name}.{leaf}" for name, leaves in self.leaves.items() for leaf in leaves.split()],
            f"the card's TreeWriter must keep {', '.join(self.leaves)}",
        )

    def collection(self, name: str) -> Any:
        """A deposit's ET is its PT."""
        leaves = self.leaves[name].split()
        return awkward().zip({x.replace("ET", "PT"): self.array(f"{name}.{x}") for x in leaves})

    def particles(self) -> Any:
        ak = awkward()
        tracks = self.collection("EFlowTrack")
        # Delphes stores the mass from its release 3.5 on.
        has_mass = "EFlowTrack.Mass" in self.branches
        tracks["Mass"] = self.array("EFlowTrack.Mass") if has_mass else _MASSES[PION]
        parts, central = [], {}
        for name, code in self.leptons.items():
            leptons = self.collection(name)
            if name in _LEPTONS:
                central[code] = leptons
            else:
                leptons = _without(leptons, central[code], _SAME_PLACE)
                self.forward_etas.append(ak.to_numpy(ak.flatten(leptons.Eta)))
            pdg = -code * sign_of(leptons.Charge)
            tracks = _without(tracks, leptons, _WIDEST_MATCH, pdg)
            parts.append(_from_polar(leptons, _MASSES[code], pdg))
        parts.append(_from_polar(tracks, in_double(tracks.Mass), PION * sign_of(tracks.Charge)))
        photons = self.collection("EFlowPhoton")
        for forward in map(self.collection, self.forward_photons):
            # A card may have merged them into the particle flow, as ILCgen does with its LumiCal.
            photons = ak.concatenate([_without(photons, forward, _SAME_PLACE), forward], axis=1)
        parts.append(_from_polar(photons, 0, PHOTON))
        parts.append(_from_polar(self.collection("EFlowNeutralHadron"), 0, NEUTRAL))
        return ak.concatenate(parts, axis=1)

    def why_no_leptons(self) -> str:
        ak, kinds = awkward(), abs(self.array("EFlowTrack.PID"))
        tracked = ak.sum((kinds == ELECTRON) | (kinds == MUON))
        listed = sum(ak.count(self.array(f"{name}.Eta")) for name in _LEPTONS)
        if 2 * listed > tracked or tracked == 0:
            return ""
        return "most tracked leptons fail the card's identification or isolation"
