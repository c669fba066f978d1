"""Decides from their labels which fields make a four-momentum."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from . import _core
from ._coordinates import MOMENTA, NAMES_A_PLACE, OTHER_MOMENTA, four_momentum, with_momentum_names
from ._fields import Fields
from ._libraries import Column, Components, as_column, awkward, in_double, is_awkward, is_lazy

# The library knows the words of tables. These are Delphes's ET and the members of ROOT's classes.
_OF_ROOT = {
    "et": ("et", "e.t"),
    "px": ("fp.fx", "fcoordinates.fx"),
    "py": ("fp.fy", "fcoordinates.fy"),
    "pz": ("fp.fz", "fcoordinates.fz"),
    "pt": ("fcoordinates.fpt",),
    "eta": ("fcoordinates.feta",),
    "phi": ("fcoordinates.fphi",),
    "e": ("fe", "fcoordinates.fe", "fcoordinates.ft"),
    "mass": ("fcoordinates.fm",),
}
_QUANTITY_OF = {alias: quantity for quantity, aliases in _OF_ROOT.items() for alias in aliases}
# These often name something else, so they count only where the others make no four-momentum.
_OTHERS = ("p", "theta", "cos_theta")
_SPECIES = ("charge", "pdg")

# In GeV. Delphes stores no mass for these collections.
_MASS_OF = {"muon": 0.1056583755, "electron": 0.00051099895, "photon": 0.0}
_MASS_OF |= {"forwardmuon": _MASS_OF["muon"], "lumiphoton": 0.0, "bcalphoton": 0.0}
_MOST_LISTED = 60
_NAMES_A_FRAME = re.compile(r"cms?$|star$|\*", re.IGNORECASE)

# The words of a label besides its quantity: ("muon",) for Muon/Muon.PT, and ("1",) for px1.
Collection: TypeAlias = tuple[str, ...]


class Meaning(NamedTuple):
    collection: Collection
    quantity: str
    units_per_gev: float
    """Or per radian."""


# Each quantity's labels, with their columns and units.
Group: TypeAlias = dict[str, list[tuple[str, Column, float]]]


def _part_named(label: str, stem: bytes) -> tuple[str, float] | None:
    found = _core.part_named(label.encode(errors="replace"), stem)
    return found and ("mass" if found[0] == "m" else found[0], found[1])


@lru_cache(maxsize=4096)
def _meaning(label: str) -> Meaning | None:
    """The last words name the quantity, perhaps with a number and a unit."""
    words = list(re.finditer(r"[^._/\s()\[\]]+", label.lower()))
    for place, word in enumerate(words):
        rest = label.lower()[word.start() :]
        for number in ("", *re.findall(r"(?<=\D)\d+", rest)[:1]):
            plain = ".".join(each[0] for each in words[place:]).removesuffix(".gev")
            of_root = _QUANTITY_OF.get(plain.removesuffix(number).rstrip("."))
            if found := (of_root, 1.0) if of_root else _part_named(rest, number.encode()):
                others = [*(each[0] for each in words[:place]), number]
                return Meaning(tuple(dict.fromkeys(filter(None, others))), *found)
    return None


def meaning_of(label: str, with_others: bool = False) -> Meaning | None:
    """What a label says of a four-momentum, if anything."""
    found = _meaning(label)
    unwanted = _SPECIES if with_others else _SPECIES + _OTHERS
    return found if found and found.quantity not in unwanted else None


def _meanings_by_stems(labels: Sequence[str]) -> list[Meaning | None]:
    """As the command reads a header, where the quantity may stand anywhere: beamPx, or px_mu1."""
    named = (label for label in labels if not NAMES_A_PLACE.search(label))
    stems = {_core.stem_of(label.encode(errors="replace")) for label in named}
    longest_first = sorted(filter(None, stems), key=lambda stem: (-len(stem), stem))

    def meaning(label: str) -> Meaning | None:
        for stem in (*longest_first, b""):
            if found := _part_named(label, stem):
                return Meaning((stem.decode(),) if stem else (), *found)
        return None

    return list(map(meaning, labels))


def listed(labels: list[str]) -> str:
    """Those that mean something come first if there are too many to show."""
    if len(labels) <= _MOST_LISTED:
        return ", ".join(labels)
    labels = sorted(labels, key=lambda label: meaning_of(label) is None)
    return f"{', '.join(labels[:_MOST_LISTED])} and {len(labels) - _MOST_LISTED} more"


def _sole_collection(
    fields: Fields, meanings: Sequence[Meaning | None]
) -> tuple[Collection, Group]:
    """Muon_gen_pt is a detail of the collection of Muon_pt, but Jet_pt is a rival to it."""
    groups: dict[Collection, Group] = {}
    for (label, column), meaning in zip(fields, meanings, strict=True):
        if meaning and meaning.quantity not in _SPECIES:
            collection, quantity, units = meaning
            groups.setdefault(collection, {}).setdefault(quantity, []).append(
                (label, column, units)
            )
    # A bare mass or energy has been added to a collection that lacked it.
    added = groups.pop(()) if () in groups and groups[()].keys() <= {"e", "mass"} else {}
    name = min(groups, key=len, default=())
    if not groups or any(other[: len(name)] != name for other in groups):
        return (), {}
    group = groups[name]
    # But beside pt1 or px2, a bare M is customarily that of the pair.
    is_numbered = len(name) == 1 and name[0].isdigit()
    for quantity, given in added.items() if "e" not in group else ():
        if not is_numbered or given[0][0] == "mass":
            group.setdefault(quantity, []).extend(given)
    return name, group


def _are_equal(first: Column, second: Column) -> bool:
    if is_lazy(first) or is_lazy(second):
        return False
    if is_awkward(first) or is_awkward(second):
        return bool(awkward().all((first == second) | (np.isnan(first) & np.isnan(second))))
    return np.array_equal(first, second, equal_nan=True)


def _only(group: Group, quantity: str, argument: str) -> Column:
    """In GeV or radians."""
    given = ((as_column(c, f"{label} of {argument}"), units) for label, c, units in group[quantity])
    first, *others = (c if units == 1 else in_double(c) / units for c, units in given)
    if not all(_are_equal(first, other) for other in others):
        labels = listed([label for label, _, _ in group[quantity]])
        raise ValueError(f"{argument} has more than one {quantity}: {labels}; keep one")
    return first


def _four_momentum(
    fields: Fields, meanings: Sequence[Meaning | None], argument: str, with_others: bool = True
) -> Components | None:
    collection, group = _sole_collection(fields, meanings)
    choices = MOMENTA + OTHER_MOMENTA if with_others else MOMENTA
    names = next((names for names in choices if group.keys() >= set(names)), ())
    implied = _MASS_OF.get(collection[-1].removesuffix("s")) if collection else None
    implied = 0.0 if implied is None and "et" in names else implied
    size = [name for name in ("e", "mass") if name in group and name not in names][:1]
    if not names or (implied is None and not size):
        return None
    given = {name: _only(group, name, argument) for name in (*names, *size)}
    labels = {name: group[name][0][0] for name in given}
    return four_momentum(given if size else given | {"mass": implied}, labels, argument)


def _by_stems(fields: Fields, argument: str) -> Components | None:
    """Only where no label ends in px or phi, so that a rival collection stays an error."""
    labels = [label for label, _ in fields]
    if any(m and m.quantity in ("px", "phi") for m in map(_meaning, labels)):
        return None
    return _four_momentum(fields, _meanings_by_stems(labels), argument)


def from_fields(fields: Fields, argument: str) -> Components:
    """E, px, py and pz, or an error that lists the labels."""
    labels = [label for label, _ in fields]
    found = (
        _four_momentum(fields, list(map(meaning_of, labels)), argument, with_others=False)
        or _four_momentum(fields, list(map(_meaning, with_momentum_names(labels))), argument)
        or _by_stems(fields, argument)
    )
    if found is None and sum(bool(_NAMES_A_FRAME.search(label)) for label in labels) >= 3:
        raise TypeError(
            f"the fields of {argument} are in the beams' rest frame: {listed(labels)}; take that "
            "out of their names, and give sqrt_s without beams or crossing_angle"
        )
    if found is None:
        raise TypeError(
            f"{argument} needs px, py and pz, or pt, eta and phi, or p, theta and phi, and an "
            "energy or a mass, or else E, theta, phi and a mass, of one collection; its fields "
            f"are {listed(labels)}"
        )
    return found


def species_of(fields: Fields, quantity: str) -> tuple[str, Column] | None:
    """The field with the "charge" or the "pdg" code. That of Muon wins over that of Muon_gen."""
    labels = [label for label, _ in fields]
    meanings = list(map(_meaning, labels))
    if not any(map(meaning_of, labels)):
        meanings = _meanings_by_stems(labels)
    found = [(len(m.collection), k) for k, m in enumerate(meanings) if m and m.quantity == quantity]
    return fields[min(found)[1]] if found else None
