"""mrckin beside the paper's formulas in NumPy, and beside mt2: python.py FILE"""

import sys
from typing import Any

import numpy as np
from mt2 import mt2
from numpy.typing import NDArray
from timing import least_seconds

import mrckin

COUNT = 4_000_000
Columns = NDArray[Any]  # One row for each component.


def dot(u: Columns, v: Columns) -> Columns:
    return np.asarray(u[0] * v[0] + u[1] * v[1] + u[2] * v[2])


def in_numpy(a: Columns, b: Columns, missing: Columns) -> tuple[Columns, ...]:
    """The same five masses by the steps of docs/construction.md, with no statuses."""
    pair = a + b + missing
    mass = np.sqrt(pair[0] ** 2 - dot(pair[1:], pair[1:]))

    def at_rest(v: Columns) -> tuple[Columns, Columns]:
        energy = (pair[0] * v[0] - dot(pair[1:], v[1:])) / mass
        return energy, v[1:] - (v[0] + energy) / (pair[0] + mass) * pair[1:]

    (energy_a, p_a), (energy_b, _), (_, p_miss) = at_rest(a), at_rest(b), at_rest(missing)
    h, p = mass / 2, np.sqrt(dot(p_miss, p_miss))
    radius_a, radius_b = h - energy_a, h - energy_b
    x = (p**2 + radius_a**2 - radius_b**2) / (2 * p)
    along = dot(p_a, p_miss) / p
    oa, oc = np.sqrt(radius_a**2 - x**2), np.sqrt(dot(p_a, p_a) - along**2)
    at_c = h**2 - (x + along) ** 2
    at_a, at_b = np.sqrt(at_c - (oc + oa) ** 2), np.sqrt(at_c - (oc - oa) ** 2)
    heaviest = np.where(oc < oa, np.sqrt(at_c), at_b)
    return at_a, heaviest, oa, heaviest - oa, at_b


def main(path: str) -> None:
    events = mrckin.read(path)
    events = events[np.resize(np.flatnonzero(events.selected), COUNT)]
    a, b, missing = (np.ascontiguousarray(v.T) for v in (events.a, events.b, events.missing))
    rows = [np.ascontiguousarray(v) for v in (events.a, events.b, events.missing)]
    zero = np.zeros(COUNT)

    np.seterr(all="ignore")
    found = mrckin.masses(a.T, b.T, missing.T)
    solved = found.status == mrckin.Status.OK
    for ours, theirs in zip(found[1:], in_numpy(a, b, missing), strict=True):
        np.testing.assert_allclose(ours[solved], theirs[solved], atol=1e-3)

    jobs = {
        "mrckin.masses": lambda: mrckin.masses(a.T, b.T, missing.T),
        "  from rows of (E, px, py, pz)": lambda: mrckin.masses(*rows),
        "  from sqrt_s": lambda: mrckin.masses(a.T, b.T, sqrt_s=240),
        "the formulas in NumPy": lambda: in_numpy(a, b, missing),
        "mt2": lambda: mt2(zero, a[1], a[2], zero, b[1], b[2], missing[1], missing[2], 0, 0),
    }
    seconds = least_seconds(list(jobs.values()), 5)
    for name, time in zip(jobs, seconds, strict=True):
        print(f"{name:32} {1e9 * time / COUNT:6.1f} ns an event, {time / seconds[0]:5.1f} times")


if __name__ == "__main__":
    main(sys.argv[1])
