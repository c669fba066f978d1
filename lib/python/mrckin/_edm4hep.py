"""The particles of an EDM4hep tree: reconstructed ones, or else the generator's."""

import re
from itertools import pairwise
from typing import Any

import numpy as np

from ._detectors import (
    ELECTRON,
    MUON,
    NEUTRAL,
    PHOTON,
    PION,
    Format,
    particles_of,
    places_in,
    sign_of,
)
from ._labels import listed
from ._libraries import awkward, in_double
from ._messages import ReadError, ReadWarning, warn
from ._podio import names_by_id, subsets_in, unsigned

_USUAL = ("ReconstructedParticles", "PandoraPFOs")
_USUAL_GENERATED = ("MCParticles", "MCParticle", "Particle")
_MOMENTUM = ("momentum.x", "momentum.y", "momentum.z")
_LEPTONS = {"Electron": ELECTRON, "Muon": MUON}
# These are of the type ReconstructedParticle too, but are sums of particles.
_SUMS = re.compile("jet|missing", re.IGNORECASE)
# And these are some kinds of particle, or all but some.
_PARTS = re.compile(
    "muon|electron|lepton|photon|gamma|hadron|pion|kaon|tau|track|charged|neutral|isolated|[bl]cal",
    re.IGNORECASE,
)
# What the name of a subset tells of its members.
_OF_GENERATED = re.compile("^MC")
_OF_RECONSTRUCTED = re.compile("Electron|Muon|PFO")
_MAY_BE_GENERATED = re.compile("MC|[Gg]en|[Tt]ru(th|e)")
_BEAMS = re.compile("beam", re.IGNORECASE)
_OVERLAY_BIT = 1 << 23
# Any greater ID is a hash.
_MOST_COLLECTIONS = 10_000


def _why_flat(tree: str, branches: list[str]) -> str:
    """The way on from a tree that is neither of EDM4hep nor of Delphes."""
    found = (re.fullmatch(r"(.*?)(?:p_?x|phi)(.*)", name, re.IGNORECASE) for name in branches)
    patterns = list(dict.fromkeys(f"{each[1]}*{each[2]}" for each in found if each))
    pairs = [
        (a, b)
        for a, b in pairwise(patterns)
        if len(a) == len(b) and sum(map(str.__ne__, a, b)) == 1 and not _BEAMS.search(a)
    ]
    a, b = pairs[0] if pairs else ("A_*", "B_*")
    return (
        f"the tree {tree} has no particles of Delphes or EDM4hep, but the branches "
        f"{listed(branches)}; for a flat ntuple, open the tree with uproot and give masses the "
        f'branches of V_a and V_b, as in mrckin.masses(tree.arrays(filter_name="{a}"), '
        f'tree.arrays(filter_name="{b}"), sqrt_s=...)'
    )


class Edm4hep(Format):
    """One collection of ReconstructedParticle or of MCParticle, or a subset of such."""

    weight_branch = "EventHeader.weight"

    def __init__(self, tree: Any, path: str, collection: str | None) -> None:
        super().__init__(tree, path)
        self.reconstructed = self.having("charge", "energy")
        self.generated = self.having("generatorStatus")
        self.whole_collections = self.reconstructed + self.generated
        self.subsets = {
            name: stem
            for name, stem in subsets_in(self.branches).items()
            if name not in self.whole_collections
        }
        stems = {name.partition(".")[0] for name in self.branches}
        self.names = names_by_id(tree, stems)
        # k4SimDelphes gives charged particles no code, and lists the leptons' places instead.
        self.lists = {
            name: (code, self.targets_of(name))
            for name in self.subsets
            for kind, code in _LEPTONS.items()
            if kind.lower() in name.lower()
        }
        if not self.whole_collections:
            raise ReadError(f"{path}: {_why_flat(tree.name, list(self.branches))}")
        self.name = collection or self.usual_collection()
        self.targets = self.targets_of(self.name, warns=True) if self.name in self.subsets else {}
        self.sources = list(dict.fromkeys(self.targets.values())) or [self.name]
        if not self.is_readable():
            raise ReadError(f"{path}: {self.why_unreadable()}; {self.choices()}")
        if collection is None and self.name in self.reconstructed and _PARTS.search(self.name):
            raise ReadError(
                f"{path}: by its name, {self.name} is only a part of each event, and the rest "
                f"would count as unseen; if that is meant, or for others, {self.choices()}"
            )
        self.is_generated = self.sources[0] in self.generated
        for name in self.sources:
            leaves = (*_MOMENTUM, *(("PDG", "mass") if self.is_generated else ()))
            self.need([f"{name}.{leaf}" for leaf in leaves], "the file has been slimmed too far")
            self.need([self.code_branch(name)], "the file has been slimmed too far")

    def having(self, *leaves: str) -> list[str]:
        stems = (name.rpartition(".")[0] for name in self.branches if name.endswith(leaves[0]))
        return [s for s in stems if all(f"{s}.{leaf}" in self.branches for leaf in leaves)]

    def code_branch(self, name: str) -> str:
        """Early releases call it type."""
        return f"{name}.{'type' if f'{name}.type' in self.branches else 'PDG'}"

    def possible_targets(self, subset: str) -> list[str]:
        """For an ID that the file does not name, by the subset's own name and its indexes."""
        found = self.whole_collections
        if _OF_GENERATED.search(subset):
            found = self.generated
        elif _OF_RECONSTRUCTED.search(subset) and not _MAY_BE_GENERATED.search(subset):
            found = [name for name in self.reconstructed if not _SUMS.search(name)]
        if len(found) > 1:
            ak, index = awkward(), self.whole(f"{self.subsets[subset]}.index")
            found = [n for n in found if ak.all(index < ak.num(self.whole(f"{n}.momentum.x")))]
            is_list = any(kind in subset for kind in _LEPTONS)
            if is_list and not _MAY_BE_GENERATED.search(subset):
                return [name for name in found if name == _USUAL[0]] or found
            # k4SimDelphes's Particle is a part of too many names.
            return [name for name in found if name in subset and name != "Particle"] or found
        return found

    def guess_target(self, subset: str) -> str:
        """Empty unless just one collection will do."""
        found = self.possible_targets(subset)
        return found[0] if len(found) == 1 else ""

    def targets_of(self, subset: str, warns: bool = False) -> dict[int | None, str]:
        """The collection of each ID in a subset. None stands for all, if it has no IDs."""
        branch = f"{self.subsets[subset]}.collectionID"
        ids = awkward().flatten(self.whole(branch)) if branch in self.branches else []
        targets: dict[int | None, str] = {}
        for code in np.unique(unsigned(np.asarray(ids, np.int64))).tolist() or [None]:
            is_known = code in self.names
            targets[code] = self.names[code] if is_known else self.guess_target(subset)
            is_told = (code or 0) <= _MOST_COLLECTIONS and targets[code] in subset
            if warns and not is_known and targets[code] and not is_told:
                warn(
                    f"{self.path}: {subset} points to a collection that the file does not name, "
                    f"which is taken to be {targets[code]}; that is wrong if it was dropped",
                    ReadWarning,
                    code="format",
                )
        guessed = [code for code in targets if code not in self.names]
        return targets | dict.fromkeys(guessed, "") if len(targets) > 1 else targets

    def usual_collection(self) -> str:
        """Empty if there is none, or several."""
        particles = [name for name in self.reconstructed if not _SUMS.search(name)]
        pointed_to = {name for _, targets in self.lists.values() for name in targets.values()}
        for found in (
            [name for name in _USUAL if name in particles],
            [name for name in particles if name in pointed_to],
            particles,
            [
                name
                for name in _USUAL_GENERATED
                if name in self.generated and not self.reconstructed
            ],
            [] if self.reconstructed else self.generated,
        ):
            if found:
                return found[0] if len(found) == 1 else ""
        return ""

    def is_readable(self) -> bool:
        sources = set(self.sources)
        return sources <= set(self.reconstructed) or (
            len(sources) == 1 and sources <= set(self.generated)
        )

    def why_unreadable(self) -> str:
        is_untold = self.name in self.subsets and self.sources == [""]
        if is_untold and len(found := self.possible_targets(self.name)) > 1:
            return (
                f"{self.name} only points into {' or '.join(found)}, and without podio's "
                "metadata the file does not say which"
            )
        if self.name in self.subsets:
            where = ", ".join(name or "a collection that it does not name" for name in self.sources)
            return f"{self.name} only points into {where}, which the file lacks as particles"
        if self.name:
            return f"there are no particles {self.name}"
        if self.reconstructed and all(map(_SUMS.search, self.reconstructed)):
            return "all that was reconstructed is jets or missing momentum"
        return "it is not clear which collection holds each particle of the event once"

    def choices(self) -> str:
        whole = [name for name in self.whole_collections if not _SUMS.search(name)]
        subsets = [
            name
            for name in self.subsets
            if not any(branch.startswith(f"{name}.") for branch in self.branches)
            and set(self.targets_of(name).values()) <= set(whole)
        ]
        if not whole:
            return f"the tree has only sums of particles: {', '.join(self.whole_collections)}"
        return f"name the particles with collection; the tree has {', '.join(whole + subsets)}"

    def members(self, subset: str, targets: dict[int | None, str], name: str) -> Any:
        """The mask of the particles of the collection `name` that are in a subset."""
        ak, stem = awkward(), self.subsets[subset]
        index, counts = self.array(f"{stem}.index"), ak.num(self.array(f"{name}.momentum.x"))
        if None not in targets:
            ids = unsigned(ak.values_astype(self.array(f"{stem}.collectionID"), np.int64))
            ours = [ids == code for code, target in targets.items() if target == name]
            index = index[sum(ours[1:], ours[0])]
        if ak.any((index < 0) | (index >= counts)):
            raise ReadError(f"{self.path}: {stem}.index points outside {name}")
        return places_in(index, counts)

    def kinds(self, name: str) -> Any:
        """Electron and Muon decide what is a lepton. Other lists only fill in absent codes."""
        ak = awkward()
        kinds = abs(self.array(self.code_branch(name)))
        for subset, (code, targets) in self.lists.items():
            if name not in targets.values():
                continue
            is_listed = self.members(subset, targets, name)
            if subset in _LEPTONS:
                kinds = ak.where(is_listed, code, ak.where(kinds == code, 0, kinds))
            elif not any(self.lists[usual][0] == code for usual in self.lists.keys() & _LEPTONS):
                kinds = ak.where(is_listed & (kinds == 0), code, kinds)
        return kinds

    def reconstructed_in(self, name: str) -> Any:
        ak = awkward()
        e, px, py, pz = (in_double(self.array(f"{name}.{x}")) for x in ("energy", *_MOMENTUM))
        kinds, sign = self.kinds(name), sign_of(self.array(f"{name}.charge"))
        charged = ak.where((kinds == ELECTRON) | (kinds == MUON), -kinds, PION) * sign
        neutral = ak.where(kinds == PHOTON, PHOTON, NEUTRAL)
        found = particles_of((e, px, py, pz), ak.where(sign != 0, charged, neutral))
        return found[self.members(self.name, self.targets, name)] if self.targets else found

    def generated_in(self, name: str) -> Any:
        """What the detector's simulation added has the status 0, or is marked as overlay."""
        mass, px, py, pz = (in_double(self.array(f"{name}.{x}")) for x in ("mass", *_MOMENTUM))
        is_final = self.array(f"{name}.generatorStatus") == 1
        if f"{name}.simulatorStatus" in self.branches:
            is_final = is_final & (self.array(f"{name}.simulatorStatus") & _OVERLAY_BIT == 0)
        if self.targets:
            is_final = is_final & self.members(self.name, self.targets, name)
        e = np.sqrt(mass**2 + px**2 + py**2 + pz**2)
        return particles_of((e, px, py, pz), self.array(f"{name}.PDG"), is_final)

    def particles(self) -> Any:
        read = self.generated_in if self.is_generated else self.reconstructed_in
        return awkward().concatenate([read(name) for name in self.sources], axis=1)

    def links(self) -> Any:
        ak, name = awkward(), self.sources[0]
        mothers = f"_{name}_parents.index"
        mothers = f"{name}#0.index" if f"{name}#0.index" in self.branches else mothers
        ends = [f"{name}.parents_begin", f"{name}.parents_end"]
        self.need([mothers, *ends], "without the decays, choose the V systems with visible")
        # Each particle's mothers follow those of the particle before it.
        begin, end = (ak.values_astype(self.array(branch), np.int64) for branch in ends)
        daughters = np.repeat(
            ak.to_numpy(ak.flatten(ak.local_index(begin))), ak.to_numpy(ak.flatten(end - begin))
        )
        daughters = ak.unflatten(daughters, ak.sum(end - begin, axis=1))
        return ak.zip({"mother": self.array(mothers), "daughter": daughters})

    def why_no_leptons(self) -> str:
        if self.is_generated or awkward().any(
            [
                awkward().any((kinds == ELECTRON) | (kinds == MUON))
                for kinds in map(self.kinds, self.sources)
            ]
        ):
            return ""
        return f"no code and no list marks a particle of {self.name} as an electron or a muon"
