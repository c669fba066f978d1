"""The coordinates in which a momentum may come, and the slips that they invite."""

import math
import re
from collections.abc import Mapping

import numpy as np

from ._libraries import Column, awkward, in_double, is_awkward, is_deferred
from ._messages import warn

# In order of preference. Delphes gives the pT of a calorimeter's deposit as ET.
MOMENTA = (("px", "py", "pz"), ("pt", "eta", "phi"), ("et", "eta", "phi"))
OTHER_MOMENTA = (
    *(("px", "py", along) for along in ("eta", "theta")),
    *(("pt", "phi", along) for along in ("pz", "theta")),
    *(("p", "phi", along) for along in ("theta", "cos_theta", "eta")),
)

# The names under which scikit-hep's `vector` stores a momentum. They are always in lower case,
# whereas Delphes's X, Y, Z and T are a position.
_STORED = {"x": "px", "y": "py", "z": "pz", "t": "e", "rho": "pt", "tau": "mass"}
_STORED |= {name: name for name in ("phi", "eta", "theta")}
_STORED_LABEL = re.compile(rf"(.*[._/ ])?({'|'.join(_STORED)})(_?\d+)?")
_NAMES_A_PLACE = re.compile("vertex|vtx|pos(?!itron|itive)|point|hit", re.IGNORECASE)
_NAMES_A_MOMENTUM = re.compile(r"(.*[._/ ])?p[xt](_?\d+)?", re.IGNORECASE)

# The least and the greatest sound value, with room for rounding, and what any other is.
_RANGES = {
    "phi": (-2 * math.pi - 0.02, 2 * math.pi + 0.02, "more than a full turn"),
    "theta": (-0.02, math.pi + 0.02, "not between 0 and pi"),
    "cos_theta": (-1.0, 1.0, "not between -1 and 1"),
    "eta": (-50.0, 50.0, "beyond any detector"),
    "mass": (-0.05, math.inf, "negative"),
} | dict.fromkeys(("pt", "et", "p"), (0.0, math.inf, "negative"))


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
        and not _NAMES_A_PLACE.search(prefix)
    ]
    if len(whole) != 1:
        return labels
    renamed = {label: _STORED[name] for name, label in whole[0].items()}
    return [renamed.get(label, "") for label in labels]


def check_polar(quantity: str, column: Column, name: str) -> None:
    """Warns of a value that `quantity` cannot have, since it would still give a momentum."""
    if quantity not in _RANGES or is_deferred(column):
        return
    low, high, cause = _RANGES[quantity]
    flat = awkward().to_numpy(awkward().flatten(column, None)) if is_awkward(column) else column
    values = np.ma.compressed(np.asanyarray(flat))
    odd = values[(values < low) | (values > high)]
    if (odd := odd[np.isfinite(odd)]).size == 0:
        return
    is_angle = quantity in ("phi", "theta")
    if is_angle and np.all((low <= np.radians(odd)) & (np.radians(odd) <= high)):
        advice = "if it is in degrees, convert it with np.radians"
    else:
        advice = "if that is a filler, leave such events out, or in recoil such particles"
    warn(f"{name} has the value {odd[0]:g}, which is {cause}; {advice}", code="columns")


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
            else:
                pz = pt * np.sinh(c["eta"]) if "eta" in c else pt / np.tan(c["theta"])
        if "px" in c:
            return c["px"], c["py"], pz
        return pt * np.cos(c["phi"]), pt * np.sin(c["phi"]), pz
