from functools import partial
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._beams import in_radians, sum_of_beams
from ._code import Code
from ._labelled import apply_to_chunks, is_data_array
from ._lazy import apply_lazily
from ._libraries import Column, Components, Momenta, as_column, is_deferred, is_lazy
from ._momenta import components, lists_arrays
from ._plausibility import warn_if_none_is_solved, warn_of_like_signs, warn_of_momenta
from ._recoil import NO_RECOIL, total_recoil
from ._shapes import Arguments, check_indexes, mismatch, paired


class Status(Code):
    """Whether an event has a solution, or why not. The values are those of the C library."""

    OK = 0
    NOT_FINITE = 1
    UNPHYSICAL_VISIBLE = 2
    NO_REST_FRAME = 3
    NEGATIVE_INVISIBLE_ENERGY = 4
    SPACELIKE_MISSING = 5
    SPHERES_DO_NOT_MEET = 6
    PRIOR_TOO_HEAVY = 7
    OUTSIDE_DISC = 8
    INVALID_ARGUMENT = 9

    @property
    def message(self) -> str:
        """A phrase that explains it to a person."""
        return _core.status_message(self)


class Masses(NamedTuple):
    """Arrays of the inputs' kind and shape, in GeV. A mass that does not exist is NaN."""

    status: Any
    """Each event's `Status`, as uint8."""
    m_rc_min: Any
    """The least mass that the parent can have."""
    m_rc_max: Any
    """The greatest mass that the parent can have."""
    m_lsp_max: Any
    """The greatest mass that the invisible can have, whatever the prior."""
    delta_m_max: Any
    """m_rc_max - m_lsp_max."""
    m_ring_max: Any
    """The greatest mass of the parent if the prior is the exact invisible mass."""


def _refuse_list(value: Momenta, name: str) -> None:
    if lists_arrays(value):
        raise TypeError(
            f"{name} is a list of arrays, which only recoil may be. If they are the parts of one "
            "system, add up their four-momenta; if they are more events, concatenate them"
        )


def _refuse_two_beams(beams: Momenta, total: Components) -> None:
    """Two events' sums of beams would be far from massless."""
    if type(beams) is list and len(beams) == 2 and np.shape(total[0]) == (2,):
        e, *momentum = np.array(np.broadcast_arrays(*total))
        if np.all(np.linalg.norm(momentum, axis=0) > 0.99 * e):
            raise TypeError("beams takes two energies, or the sum of the two four-momenta")


def visible_arguments(a: Momenta, b: Momenta) -> Arguments:
    _refuse_list(a, "a")
    _refuse_list(b, "b")
    return {"a": components(a, "a"), "b": components(b, "b")}


def event_arguments(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None,
    sqrt_s: Column | None = None,
    beams: Momenta | None = None,
    recoil: Momenta | None = None,
    crossing_angle: Column | None = None,
) -> Arguments:
    """V_a and V_b, then p_miss or else the beams and R."""
    if sum(source is not None for source in (missing, sqrt_s, beams)) != 1:
        raise TypeError("give exactly one of missing, sqrt_s and beams")
    _refuse_list(missing, "missing")
    _refuse_list(beams, "beams")
    arguments = visible_arguments(a, b)
    visibles = arguments["a"] + arguments["b"]
    if missing is not None:
        if recoil is not None:
            raise TypeError("recoil goes with sqrt_s or beams; missing has it taken off already")
        if crossing_angle is not None:
            raise TypeError("crossing_angle goes with sqrt_s or beams; missing needs neither")
        arguments["missing"] = components(missing, "missing")
    else:
        radians = None if crossing_angle is None else in_radians(crossing_angle)
        source = "sqrt_s" if beams is None else "beams"
        arguments[source] = total = sum_of_beams(sqrt_s, beams, radians, visibles[0])
        _refuse_two_beams(beams, total)
        arguments["recoil"] = NO_RECOIL if recoil is None else total_recoil(recoil, visibles)
    return arguments


def prior_arguments(m_invisible: Column, m_invisible_b: Column | None) -> Arguments:
    """The masses of I_a and I_b."""
    prior = as_column(m_invisible, "m_invisible")
    if m_invisible_b is None:
        return {"m_invisible": (prior, prior)}
    return {"m_invisible": (prior,), "m_invisible_b": (as_column(m_invisible_b, "m_invisible_b"),)}


def _solve(ufunc: np.ufunc, *columns: Column) -> Any:
    """For one of Dask's parts. The last two columns are the priors."""
    results = ufunc(*columns)
    warn_of_momenta(columns[:-2])
    return results


def masses(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None = None,
    *,
    sqrt_s: Column | None = None,
    beams: Momenta | None = None,
    recoil: Momenta | None = None,
    m_invisible: Column = 0.0,
    m_invisible_b: Column | None = None,
    crossing_angle: Column | None = None,
) -> Masses:
    """Bounds the masses of each event. All arguments broadcast, and are in GeV.

    Four-momenta may be arrays whose last axis is (E, px, py, pz), tuples of those four columns, or
    anything with labels such as px or pt: tables, rows, records and `vector` objects. Where there
    are labels, they decide. With dask-awkward, or xarray over Dask, the results are lazy too.

    Args:
        a: V_a, the visible system from one parent.
        b: V_b, that from the other.
        missing: p_miss. Give this, `sqrt_s` or `beams`.
        sqrt_s: The invariant mass of two equal beams, also if they cross.
        beams: Their energies in the lab, towards +z and -z, or the sum of their four-momenta.
        recoil: All else that is visible, to be taken from the beams too. The particles of each
            event are added up, along an axis after those of `a` and `b`, and so is a list of
            collections such as `[muon, photons]`. One that is None, NaN or a filler throughout
            adds nothing.
        m_invisible: The prior: the least mass that the invisible may have.
        m_invisible_b: The mass of the invisible on side b, if it differs from that on side a.
        crossing_angle: The beams' full angle in mrad, in the x-z plane, so that the pair moves
            along +x. It goes with `sqrt_s` or two energies.
    """
    arguments = event_arguments(a, b, missing, sqrt_s, beams, recoil, crossing_angle)
    arguments |= prior_arguments(m_invisible, m_invisible_b)
    ufunc = _core.masses_from_beams if missing is None else _core.masses_unequal
    check_indexes(arguments)
    arguments = paired(arguments)
    inputs = [column for columns in arguments.values() for column in columns]
    if any(map(is_lazy, inputs)):
        return Masses(*apply_lazily(partial(_solve, ufunc), arguments, Masses._fields))
    if any(is_data_array(column) and is_deferred(column) for column in inputs):
        return Masses(*apply_to_chunks(partial(_solve, ufunc), inputs, kinds="Bddddd"))
    try:
        found = Masses(*ufunc(*inputs))
    except ValueError as error:
        raise ValueError(mismatch(arguments)) from error
    warn_of_momenta(inputs[:-2])
    warn_of_like_signs(a, b)
    warn_if_none_is_solved(found.status)
    return found
