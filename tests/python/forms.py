"""Rows of (E, px, py, pz) as labelled columns."""

import vector


def cartesian(p, names=("E", "px", "py", "pz")):
    return dict(zip(names, p.T, strict=True))


def polar(p):
    v = vector.array(cartesian(p))
    return {"pt": v.pt, "eta": v.eta, "phi": v.phi, "mass": v.mass}


def prefixed(prefix, fields):
    return {prefix + name: column for name, column in fields.items()}
