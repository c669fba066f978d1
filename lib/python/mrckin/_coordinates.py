"""The coordinates in which a momentum may come, and the mistakes that they invite."""

import math
import re
from collections.abc import Mapping

import numpy as np

from . import _core
from ._libraries import (
    Column,
    Components,
    anywhere,
    awkward,
    in_double,
    is_awkward,
    is_deferred,
    replaced,
    shape_of,
)
from ._messages import warn

# In order of preference. Delphes gives the pT of a calorimeter's deposit as ET.
MOMENTA = (("px", "py", "pz"), ("pt", "eta", "phi"), ("et", "eta", "phi"))
OTHER_MOMENTA = (
    *(("px", "py", along) for along in ("eta", "theta")),
    *(("pt", "phi", along) for along in ("pz", "theta", "cos_theta")),
    *((size, "phi", along) for size in ("p", "e") for along in ("theta", "cos_theta", "eta")),
)

# The names under which scikit-hep's `vector` stores a momentum. They are always in lower case,
# whereas Delphes's X, Y, Z and T are a position.
_STORED = {"x": "px", "y": "py", "z": "pz", "t": "e", "rho": "pt", "tau": "mass"}
_STORED |= {name: name for name in ("phi", "eta", "theta")}
_STORED_LABEL = re.compile(rf"(.*[._/ ])?({'|'.join(_STORED)})(_?\d+)?")
NAMES_A_PLACE = re.compile("vertex|vtx|pos(?!itron|itive)|point|hit", re.IGNORECASE)
_NAMES_A_MOMENTUM = re.compile(r"(.*[._/ ])?p[xt](_?\d+)?", re.IGNORECASE)

# The least and the greatest sound value, with room for rounding, and what any other is.
_RANGES = {
    "phi": (-2 * math.pi - 0.02, 2 * math.pi + 0.02, "more than a full turn"),
    "theta": (-0.02, math.pi + 0.02, "not between 0 and pi"),
    "cos_theta": (-1.0, 1.0, "not between -1 and 1"),
    "eta": (-50.0, 50.0, "beyond any detector"),
    "mass": (-0.05, math.inf, "negative"),
} | dict.fromkeys(("pt", "et", "p"), (0.0, math.inf, "negative"))
# As largest_momentum_over_energy: room for numbers that were typed with three digits.
_MOST_MASS_OVER_ENERGY = 1.01


def with_momentum_names(labels: list[str]) -> list[str]:
    """If just one whole vector is among the labels, its own become px and so on, and others ""."""
    vectors: dict[tuple[str, str], dict[str, str]] = {}
    for label in labels:
        if found := _STORED_LABEL.fullmatch(label):
            vectors.setdefault((found[1] or "", found[3] or ""), {})[found[2]] = label
    # Beside a px or a pt, x and y say where the particle was.
    may_be_position = any(map(_NAMES_A_MOMENTUM.fullmatch, labels))
    whole = [
        names
        for (prefix, _), names in vectors.items()
        if (names.keys() >= {"rho", "phi"} or (names.keys() >= {"x", "y"} and not may_be_position))
        and not names.keys().isdisjoint({"z", "eta", "theta"})
        and not names.keys().isdisjoint({"t", "tau"})
        and not NAMES_A_PLACE.search(prefix)
    ]
    if len(whole) != 1:
        return labels
    renamed = {label: _STORED[name] for name, label in whole[0].items()}
    return [renamed.get(label, "") for label in labels]


def _may_be_odd(quantity: str, column: Column, name: str) -> bool:
    """Warns of a value that `quantity` cannot have, since it would still give a momentum."""
    if quantity not in _RANGES or is_deferred(column):
        return quantity in _RANGES
    low, high, cause = _RANGES[quantity]
    flat = awkward().to_numpy(awkward().flatten(column, None)) if is_awkward(column) else column
    values = np.ma.compressed(np.asanyarray(flat))
    odd = values[(values < low) | (values > high)]
    if (odd := odd[np.isfinite(odd)]).size == 0:
        return False
    advice = "if that is a filler, leave such events out, or in recoil such particles"
    if quantity in ("phi", "theta"):
        if np.all((low <= np.radians(odd)) & (np.radians(odd) <= high)):
            advice = "if it is in degrees, convert it with np.radians"
    elif low == 0:
        advice = f"if its sign is the charge, take abs() of it; {advice}"
    warn(f"{name} has the value {odd[0]:g}, which is {cause}; {advice}", code="columns")
    return True


def cartesian(given: Mapping[str, Column]) -> tuple[Column, Column, Column]:
    """px, py and pz from the quantities of any of the momenta above."""
    if given.keys() >= {"px", "py", "pz"}:
        return given["px"], given["py"], given["pz"]
    c = {name: in_double(given[name]) for name in given.keys() - {"e", "mass"}}
    # An event whose numbers make no momentum gets a status that says so.
    with np.errstate(all="ignore"):
        if "p" in c:
            if "theta" in c:
                sine, cosine = np.sin(c["theta"]), np.cos(c["theta"])
            elif "eta" in c:
                sine, cosine = 1 / np.cosh(c["eta"]), np.tanh(c["eta"])
            else:
                sine, cosine = np.sqrt(1 - c["cos_theta"] ** 2), c["cos_theta"]
            pt, pz = c["p"] * sine, c["p"] * cosine
        else:
            pt = np.hypot(c["px"], c["py"]) if "px" in c else c.get("pt", c.get("et"))
            if "pz" in c:
                pz = c["pz"]
            elif "cos_theta" in c:
                pz = pt * c["cos_theta"] / np.sqrt(1 - c["cos_theta"] ** 2)
            else:
                pz = pt * np.sinh(c["eta"]) if "eta" in c else pt / np.tan(c["theta"])
        if "px" in c:
            return c["px"], c["py"], pz
        return pt * np.cos(c["phi"]), pt * np.sin(c["phi"]), pz


def _with_energy(given: Mapping[str, Column], argument: str) -> Components:
    px, py, pz = cartesian(given)
    if "e" in given:
        return given["e"], px, py, pz
    px, py, pz, mass = map(in_double, (px, py, pz, given["mass"]))
    # A negative mass stands for a negative square, as in ROOT and vector.
    found = np.sqrt(np.maximum(px**2 + py**2 + pz**2 + mass * abs(mass), 0)), px, py, pz
    if argument in ("beams", "missing") or not (is_deferred(px) or anywhere(px == py)):
        return found
    # As mrc_csv_is_filled_throughout(). Without a mass, zeros do no harm.
    is_filler = (px == py) & (px == pz) & (px <= 0) & (mass > 0)
    if anywhere(is_filler):
        warn(
            f"{argument} has a mass, but its px, py and pz are all 0 or one negative number, which "
            "looks like a filler; leave such events out, or in recoil such particles, or give E in "
            "place of the mass if the momentum is true",
            code="columns",
        )
    # One particle on its own is more likely an example than a gap in a table.
    value = 0.0 if argument.startswith("recoil") else np.nan
    return all_replaced(found, is_filler, value) if shape_of(is_filler) else found


def all_replaced(momenta: Components, condition: Column, value: float) -> Components:
    e, px, py, pz = (replaced(column, condition, value) for column in momenta)
    return e, px, py, pz


def four_momentum(
    quantities: Mapping[str, Column], labels: Mapping[str, str], argument: str
) -> Components:
    """From one of the momenta above, with an energy or a mass.

    Numbers that no particle has give an event no masses. In R they make the energy infinite, since
    NaN throughout says there that the particle is absent.
    """
    given = dict(quantities)
    if given.keys() == {"e", "px", "py", "pz"}:
        return given["e"], given["px"], given["py"], given["pz"]
    if is_recoil := argument.startswith("recoil"):
        measured = sorted(given.keys() - {"mass"}, key=lambda name: name != "e")
        absent = _core.is_absent(*[0.0] * (4 - len(measured)), *map(given.get, measured))
        given = {name: replaced(column, absent, np.nan) for name, column in given.items()}
    impossible: list[Column] = []
    senseless: list[Column] = []
    for name, column in given.items():
        if _may_be_odd(name, column, f"{labels.get(name, name)} of {argument}") and name != "mass":
            low, high, _ = _RANGES[name]
            # A phi that was turned on past a full turn still gives the right momentum.
            room = 2 if name == "phi" else 1
            odd = (column < room * low) | (column > room * high)
            (impossible if low == 0 else senseless).append(odd)
    if given.keys() >= {"e", "mass"}:
        e, mass = in_double(given["e"]), in_double(given["mass"])
        given["p"] = np.sqrt(np.maximum(e**2 - mass**2, 0))
        impossible.append(_MOST_MASS_OVER_ENERGY * e < mass)
        if anywhere(impossible[-1]):
            warn(f"{labels['e']} of {argument} is below the mass in some events", code="columns")
    e, px, py, pz = _with_energy(given, argument)
    if is_recoil:
        for odd in (*impossible, *senseless, np.isnan(px + py + pz) & ~absent):
            e = replaced(e, odd, np.inf)
        return e, px, py, pz
    for odd in impossible:
        # A negative energy gives the command's status.
        e = replaced(e, odd, -1.0)
    for odd in senseless:
        e, px, py, pz = all_replaced((e, px, py, pz), odd, np.nan)
    return e, px, py, pz
