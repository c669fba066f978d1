"""Finds E, px, py and pz in the many forms that four-momenta come in."""

import os.path
import re
import sys
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

import numpy as np

# Awkward, pandas and vector are optional and share no base class, so these cannot be narrower.
Column: TypeAlias = Any
Momenta: TypeAlias = Any
Components: TypeAlias = tuple[Column, Column, Column, Column]

# In lower case. The dotted names are EDM4hep's, and those in f are ROOT's.
_ALIASES = {
    "px": ("px", "momentum.x", "fp.fx", "fcoordinates.fx"),
    "py": ("py", "momentum.y", "fp.fy", "fcoordinates.fy"),
    "pz": ("pz", "momentum.z", "fp.fz", "fcoordinates.fz"),
    "pt": ("pt", "fcoordinates.fpt"),
    "eta": ("eta", "fcoordinates.feta"),
    "phi": ("phi", "fcoordinates.fphi"),
    "e": ("e", "energy", "fe", "fcoordinates.fe", "fcoordinates.ft"),
    "mass": ("mass", "m", "fcoordinates.fm"),
}


def _is_instance(value: object, module: str, *classes: str) -> bool:
    """Without importing the module: its objects cannot exist unless somebody has."""
    loaded = sys.modules.get(module)
    return any(isinstance(value, getattr(loaded, name, ())) for name in classes)


def _field_names(value: Any) -> list[Any]:
    if isinstance(value, Mapping) or _is_instance(value, "pandas", "DataFrame"):
        return list(value.keys())
    if _is_instance(value, "awkward", "Array", "Record"):
        return list(value.fields)
    return list(getattr(getattr(value, "dtype", None), "names", None) or ())


def _leaves(record: Any, prefix: str = "") -> Iterator[tuple[str, Column]]:
    for name in _field_names(record):
        field = record[name]
        if _field_names(field):
            yield from _leaves(field, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", field


def _known_fields(leaves: dict[str, Column]) -> dict[str, Column]:
    """A prefix that all fields share, such as Muon_ or MCParticles., names their collection."""
    shared = os.path.commonprefix(list(leaves))
    for start in (0, *(mark.end() for mark in re.finditer("[._/]", shared))):
        by_name = {name[start:].lower(): column for name, column in leaves.items()}
        known = {
            quantity: by_name[alias]
            for quantity, aliases in _ALIASES.items()
            for alias in reversed(aliases)
            if alias in by_name
        }
        if known:
            return known
    return {}


def _in_double(column: Column) -> Column:
    """Files often hold float32, in which E^2 - p^2 would be all rounding."""
    if _is_instance(column, "awkward", "Array"):
        return sys.modules["awkward"].values_astype(column, np.float64)
    return np.positive(column, dtype=np.float64)


def _from_fields(record: Any, argument: str) -> Components:
    leaves = dict(_leaves(record))
    known = _known_fields(leaves)
    is_cartesian = known.keys() >= {"px", "py", "pz"}
    has_momentum = is_cartesian or known.keys() >= {"pt", "eta", "phi"}
    if not has_momentum or known.keys().isdisjoint({"e", "mass"}):
        raise TypeError(
            f"{argument} needs px, py and pz or pt, eta and phi, and an energy or a mass, "
            f"of one collection; its fields are {', '.join(leaves)}"
        )
    if is_cartesian:
        px, py, pz = known["px"], known["py"], known["pz"]
    else:
        pt, eta, phi = (_in_double(known[name]) for name in ("pt", "eta", "phi"))
        px, py, pz = pt * np.cos(phi), pt * np.sin(phi), pt * np.sinh(eta)
    if "e" in known:
        return known["e"], px, py, pz
    px, py, pz, mass = map(_in_double, (px, py, pz, known["mass"]))
    # A negative mass stands for a negative square, as in ROOT and vector.
    return np.sqrt(np.maximum(px**2 + py**2 + pz**2 + mass * abs(mass), 0)), px, py, pz


def _from_last_axis(value: Any, argument: str) -> Components:
    if _is_instance(value, "awkward", "Array"):
        awkward = sys.modules["awkward"]
        fits, shape = awkward.all(awkward.num(value, axis=-1) == 4), value.type
    else:
        value = np.asanyarray(value)
        fits, shape = value.shape[-1:] == (4,), value.shape
    if not fits:
        raise ValueError(
            f"the last axis of {argument} must be (E, px, py, pz), but its shape is {shape}; "
            "four separate columns go in a tuple"
        )
    return value[..., 0], value[..., 1], value[..., 2], value[..., 3]


def components(value: Momenta, argument: str) -> Components:
    """E, px, py and pz of `value`, which messages call `argument`."""
    if _is_instance(value, "vector", "Lorentz"):
        return value.t, value.x, value.y, value.z
    if isinstance(value, tuple) and hasattr(value, "_asdict"):
        return _from_fields(value._asdict(), argument)
    if isinstance(value, tuple):
        if len(value) != 4:
            raise ValueError(f"{argument} is a tuple of {len(value)}, not (E, px, py, pz)")
        return value
    if _field_names(value):
        return _from_fields(value, argument)
    return _from_last_axis(value, argument)
