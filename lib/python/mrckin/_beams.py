"""The beams, from their energies and their crossing angle."""

from typing import Any

import numpy as np

from ._fields import fields_of
from ._libraries import (
    Column,
    Components,
    Momenta,
    anywhere,
    as_column,
    in_double,
    is_awkward,
    is_lazy,
)
from ._messages import warn
from ._momenta import components, is_record

# No lepton collider crosses at less.
_LEAST_LIKELY_MRAD = 0.2
# MRC_MAX_CROSSING_ANGLE.
_MOST_MRAD = 1000


def in_radians(crossing_angle: Column) -> Column:
    mrad = in_double(as_column(crossing_angle, "crossing_angle"))
    if anywhere(abs(mrad) > _MOST_MRAD):
        raise ValueError(
            f"crossing_angle is {crossing_angle}, which is no angle in mrad that a collider has"
        )
    if anywhere(abs(mrad) > 0) and not anywhere(abs(mrad) >= _LEAST_LIKELY_MRAD):
        advice = f"crossing_angle is in mrad; for {mrad} radians give {1000 * mrad}"
        warn(advice, code="beams")
    # A lazy array cannot raise before it is computed, so it gets NaN.
    return mrad / 1000 + 0 * np.sqrt(_MOST_MRAD - abs(mrad)) if is_lazy(mrad) else mrad / 1000


def _is_four_momentum(beam: Any, a: Column) -> bool:
    if is_record(beam):
        return True
    if is_awkward(beam) or np.shape(beam)[-1:] != (4,):
        return False
    # Four events may each have their own energy.
    events = (len(a),) if is_awkward(a) and not is_lazy(a) else getattr(a, "shape", ())
    return isinstance(beam, tuple | list) or np.shape(beam) != events


def _two_energies(beams: Momenta, a: Column) -> tuple[Column, Column] | None:
    if type(beams) is tuple and len(beams) == 2:
        if any(_is_four_momentum(beam, a) for beam in beams):
            raise TypeError("beams takes two energies, or the sum of the two four-momenta")
        return beams[0], beams[1]
    if type(beams) is list and len(beams) == 2 and all(map(np.isscalar, beams)):
        return beams[0], beams[1]
    if isinstance(beams, np.ndarray) and beams.shape[-1:] == (2,) and not fields_of(beams):
        return (beams[..., 0], beams[..., 1]) if beams.dtype != object else None
    return None


def sum_of_beams(
    sqrt_s: Column | None, beams: Momenta | None, radians: Column | None, a: Column
) -> Components:
    """As mrc_beams_crossing(). `a` is any column of V_a, for the shape of the events."""
    if beams is None:
        total, difference = as_column(sqrt_s, "sqrt_s"), 0.0
        if radians is not None:
            # As mrc_equal_beam_energy(): sqrt_s stays the invariant mass.
            total = in_double(total) / np.cos(radians / 2)
    elif energies := _two_energies(beams, a):
        forward, backward = (in_double(as_column(energy, "beams")) for energy in energies)
        if anywhere(forward <= 0) or anywhere(backward <= 0):
            raise ValueError("both energies of beams must be above 0, as in beams=(7, 4)")
        total, difference = forward + backward, forward - backward
    elif radians is None:
        return components(beams, "beams")
    else:
        raise TypeError(
            "crossing_angle goes with sqrt_s or two energies; a four-momentum has its direction"
        )
    if radians is None:
        return total, 0.0, 0.0, difference
    return total, total * np.sin(radians / 2), 0.0, difference * np.cos(radians / 2)
