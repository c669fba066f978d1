"""Decides from their labels which fields make a four-momentum."""

import re
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from ._coordinates import MOMENTA, OTHER_MOMENTA, cartesian, check_polar, with_momentum_names
from ._fields import Fields
from ._libraries import Column, Components, as_column, awkward, in_double, is_awkward, is_lazy

# In lower case. The dotted names are EDM4hep's, and those in f are ROOT's.
_ALIASES = {
    "px": ("px", "p.x", "momentum.x", "fp.fx", "fcoordinates.fx"),
    "py": ("py", "p.y", "momentum.y", "fp.fy", "fcoordinates.fy"),
    "pz": ("pz", "p.z", "momentum.z", "fp.fz", "fcoordinates.fz"),
    "pt": ("pt", "p.t", "fcoordinates.fpt"),
    "et": ("et", "e.t"),
    "eta": ("eta", "fcoordinates.feta"),
    "phi": ("phi", "fcoordinates.fphi"),
    "e": ("e", "energy", "fe", "fcoordinates.fe", "fcoordinates.ft"),
    "mass": ("mass", "m", "fcoordinates.fm"),
}
# These often name something else, so they count only where the others make no four-momentum.
_OTHER_ALIASES = {"p": ("p",), "theta": ("theta",), "cos_theta": ("cos.theta", "costheta")}
_QUANTITY_OF = {
    alias: quantity
    for quantity, aliases in (_ALIASES | _OTHER_ALIASES).items()
    for alias in aliases
}

# In GeV. Delphes stores no mass for these collections.
_MASS_OF = {"muon": 0.1056583755, "electron": 0.00051099895, "photon": 0.0}
_MASS_OF |= {"forwardmuon": _MASS_OF["muon"], "lumiphoton": 0.0, "bcalphoton": 0.0}
_MOST_LISTED = 60

# The words of a label besides its quantity: ("muon",) for Muon/Muon.PT, and ("1",) for px1.
Collection: TypeAlias = tuple[str, ...]
Group: TypeAlias = dict[str, Fields]


@lru_cache
def _pattern(with_others: bool) -> re.Pattern[str]:
    aliases = (a for a, quantity in _QUANTITY_OF.items() if with_others or quantity in _ALIASES)
    return re.compile(rf"(?:(.*?)\.)??({'|'.join(map(re.escape, aliases))})\.?(\d*)(?:\.gev)?")


@lru_cache(maxsize=4096)
def meaning_of(label: str, with_others: bool = False) -> tuple[Collection, str] | None:
    """The collection and the quantity that a label names, if it names one."""
    found = _pattern(with_others).fullmatch(
        re.sub(r"[._/\s()\[\]]+", ".", label.lower()).strip(".")
    )
    if found is None:
        return None
    words = [*(found[1] or "").split("."), found[3]]
    return tuple(dict.fromkeys(filter(None, words))), _QUANTITY_OF[found[2]]


def _listed(fields: Fields) -> str:
    """Those that mean something come first if there are too many to show."""
    labels = [label for label, _ in fields]
    if len(labels) <= _MOST_LISTED:
        return ", ".join(labels)
    labels.sort(key=lambda label: meaning_of(label) is None)
    return f"{', '.join(labels[:_MOST_LISTED])} and {len(labels) - _MOST_LISTED} more"


def _sole_collection(fields: Fields, with_others: bool) -> tuple[Collection, Group]:
    """Muon_gen_pt is a detail of the collection of Muon_pt, but Jet_pt is a rival to it."""
    groups: dict[Collection, Group] = {}
    for label, column in fields:
        if meaning := meaning_of(label, with_others):
            groups.setdefault(meaning[0], {}).setdefault(meaning[1], []).append((label, column))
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
    first, *others = (
        as_column(field, f"{label} of {argument}") for label, field in group[quantity]
    )
    if not all(_are_equal(first, other) for other in others):
        raise ValueError(
            f"{argument} has more than one {quantity}: {_listed(group[quantity])}; keep one"
        )
    return first


def _four_momentum(fields: Fields, argument: str, with_others: bool) -> Components | None:
    collection, group = _sole_collection(fields, with_others)
    choices = MOMENTA + OTHER_MOMENTA if with_others else MOMENTA
    names = next((names for names in choices if group.keys() >= set(names)), ())
    implied = _MASS_OF.get(collection[-1].removesuffix("s")) if collection else None
    implied = 0.0 if implied is None and "et" in names else implied
    if not names or (implied is None and group.keys().isdisjoint({"e", "mass"})):
        return None
    size = [name for name in ("e", "mass") if name in group][:1]
    given = {name: _only(group, name, argument) for name in (*names, *size)}
    for name, column in given.items():
        check_polar(name, column, f"{group[name][0][0]} of {argument}")
    px, py, pz = cartesian(given)
    if "e" in given:
        return given["e"], px, py, pz
    px, py, pz, mass = map(in_double, (px, py, pz, given.get("mass", implied)))
    # A negative mass stands for a negative square, as in ROOT and vector.
    return np.sqrt(np.maximum(px**2 + py**2 + pz**2 + mass * abs(mass), 0)), px, py, pz


def from_fields(fields: Fields, argument: str) -> Components:
    """E, px, py and pz, or an error that lists the labels."""
    labels = with_momentum_names([label for label, _ in fields])
    renamed = [(label, column) for label, (_, column) in zip(labels, fields, strict=True)]
    found = _four_momentum(fields, argument, False) or _four_momentum(renamed, argument, True)
    if found is None:
        raise TypeError(
            f"{argument} needs px, py and pz, or pt, eta and phi, or p, theta and phi, and an "
            f"energy or a mass, of one collection; its fields are {_listed(fields)}"
        )
    return found
