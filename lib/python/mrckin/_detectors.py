"""The reconstructed particles in the trees of Delphes and EDM4hep.

Each class gives them as Awkward records of e, px, py, pz and pdg. Only an identified electron or
muon has a lepton's code. Any other particle is a photon, a charged pion or a K_L, since the
selection asks only for its charge.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._labels import from_fields
from ._libraries import Components, awkward, in_double
from ._messages import ReadError

_ELECTRON, _MUON, _PHOTON, _PION, _NEUTRAL = 11, 13, 22, 211, 130
_LEPTONS = {"Electron": _ELECTRON, "Muon": _MUON}
_PION_MASS = 0.13957039
# A lepton is a copy of its track, which a card may have smeared again.
_WIDEST_MATCH = 0.1


def _particles(momenta: Components, pdg: Any) -> Any:
    return awkward().zip(dict(zip(("e", "px", "py", "pz", "pdg"), (*momenta, pdg), strict=True)))


def _sign(charge: Any) -> Any:
    return awkward().values_astype(np.sign(charge), np.int64)


class Format:
    """Reads the events from `start` to below `stop`."""

    weight_branch = ""

    def __init__(self, tree: Any, path: str) -> None:
        self.path = path
        self.branches = {branch.name: branch for branch in tree.itervalues()}
        self.start, self.stop = 0, 0

    def need(self, names: Sequence[str], advice: str) -> None:
        if absent := [name for name in names if name not in self.branches]:
            raise ReadError(f"{self.path}: there is no branch {', '.join(absent)}; {advice}")

    def array(self, name: str) -> Any:
        return self.branches[name].array(entry_start=self.start, entry_stop=self.stop)

    def weights(self) -> Any:
        """NaN for an event that lacks the weight which the others have."""
        if self.weight_branch not in self.branches:
            return np.ones(self.stop - self.start)
        ak = awkward()
        return ak.to_numpy(ak.fill_none(ak.firsts(self.array(self.weight_branch)), np.nan))

    def particles(self) -> Any:
        raise NotImplementedError


class Delphes(Format):
    """The leptons that pass the card's identification and isolation, and the particle flow."""

    weight_branch = "Event.Weight"

    def __init__(self, tree: Any, path: str) -> None:
        super().__init__(tree, path)
        leaves = dict.fromkeys(_LEPTONS, "PT Eta Phi Charge") | {
            "EFlowTrack": "PT Eta Phi Charge PID",
            "EFlowPhoton": "ET Eta Phi",
            "EFlowNeutralHadron": "ET Eta Phi",
        }
        self.need(
            [f"{name}.{leaf}" for name in leaves for leaf in leaves[name].split()],
            f"the card's TreeWriter must keep {', '.join(leaves)}",
        )

    def collection(self, name: str, leaves: str) -> Any:
        return awkward().zip({leaf: self.array(f"{name}.{leaf}") for leaf in leaves.split()})

    @staticmethod
    def momenta(name: str, found: Any) -> Components:
        return from_fields([(f"{name}.{leaf}", found[leaf]) for leaf in found.fields], name)

    @staticmethod
    def without(tracks: Any, leptons: Any, pdg: Any) -> Any:
        """The tracks, less the nearest of its own kind for each lepton."""
        ak = awkward()
        lepton, track = ak.unzip(ak.cartesian([leptons, tracks], nested=True))
        turn = (lepton.Phi - track.Phi + np.pi) % (2 * np.pi) - np.pi
        distance = np.hypot(lepton.Eta - track.Eta, turn)
        is_near = (distance < _WIDEST_MATCH) & (pdg == track.PID)
        nearest = ak.drop_none(ak.argmin(ak.mask(distance, is_near), axis=2))
        place, taken = ak.unzip(ak.cartesian([ak.local_index(tracks), nearest], nested=True))
        return tracks[~ak.any(place == taken, axis=2)]

    def particles(self) -> Any:
        ak = awkward()
        tracks = self.collection("EFlowTrack", "PT Eta Phi Charge PID")
        # Delphes stores the mass from its release 3.5 on.
        has_mass = "EFlowTrack.Mass" in self.branches
        tracks["Mass"] = self.array("EFlowTrack.Mass") if has_mass else _PION_MASS
        parts = []
        for name, code in _LEPTONS.items():
            leptons = self.collection(name, "PT Eta Phi Charge")
            pdg = -code * _sign(leptons.Charge)
            tracks = self.without(tracks, leptons, pdg)
            parts.append(_particles(self.momenta(name, leptons), pdg))
        parts.append(_particles(self.momenta("EFlowTrack", tracks), _PION * _sign(tracks.Charge)))
        for name, code in (("EFlowPhoton", _PHOTON), ("EFlowNeutralHadron", _NEUTRAL)):
            parts.append(_particles(self.momenta(name, self.collection(name, "ET Eta Phi")), code))
        return ak.concatenate(parts, axis=1)


class Edm4hep(Format):
    """One collection of ReconstructedParticle."""

    weight_branch = "EventHeader.weight"
    _USUAL = ("ReconstructedParticles", "PandoraPFOs")
    _LEAVES = ("energy", "momentum.x", "momentum.y", "momentum.z", "charge")

    def __init__(self, tree: Any, path: str, collection: str | None) -> None:
        super().__init__(tree, path)
        stems = [name.removesuffix(".charge") for name in self.branches if name.endswith(".charge")]
        found = [stem for stem in stems if f"{stem}.energy" in self.branches]
        usual = [name for name in self._USUAL if name in found] or found
        self.name = collection or (usual[0] if len(usual) == 1 else "")
        if self.name not in found:
            raise ReadError(
                f"{path}: name the reconstructed particles with collection; the tree has "
                f"{', '.join(found) or 'none, and is not one of Delphes either'}"
            )
        # Early releases call it type.
        self.code = f"{self.name}.{'type' if f'{self.name}.type' in self.branches else 'PDG'}"
        self.need(
            [self.code, *(f"{self.name}.{leaf}" for leaf in self._LEAVES)],
            "it is no collection of EDM4hep's ReconstructedParticle",
        )
        # k4SimDelphes gives charged particles no code, and lists the leptons' places instead.
        self.lists = {
            branch: code
            for name, code in _LEPTONS.items()
            for branch in (f"{name}_objIdx.index", f"{name}#0.index")
            if branch in self.branches and self.name == self._USUAL[0]
        }

    def kinds(self) -> Any:
        ak = awkward()
        kinds = abs(self.array(self.code))
        for branch, code in self.lists.items():
            listed = self.array(branch)
            if ak.any((listed < 0) | (listed >= ak.num(kinds))):
                raise ReadError(f"{self.path}: {branch} points outside {self.name}")
            place, taken = ak.unzip(ak.cartesian([ak.local_index(kinds), listed], nested=True))
            unlisted = ak.where(kinds == code, 0, kinds)
            kinds = ak.where(ak.any(place == taken, axis=2), code, unlisted)
        return kinds

    def particles(self) -> Any:
        ak = awkward()
        e, px, py, pz, charge = (in_double(self.array(f"{self.name}.{x}")) for x in self._LEAVES)
        kinds, sign = self.kinds(), _sign(charge)
        charged = ak.where((kinds == _ELECTRON) | (kinds == _MUON), -kinds, _PION) * sign
        neutral = ak.where(kinds == _PHOTON, _PHOTON, _NEUTRAL)
        return _particles((e, px, py, pz), ak.where(sign != 0, charged, neutral))
