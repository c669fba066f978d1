from typing import Any, NamedTuple

from . import _core
from ._code import Code
from ._momenta import Column, Momenta, components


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
) -> Masses:
    """Bounds the masses of each event. All arguments broadcast, and are in GeV.

    Four-momenta may be arrays whose last axis is (E, px, py, pz), tuples of those four columns,
    `vector` objects, or records (Awkward, NumPy, pandas, dict) with fields such as px or pt.

    Args:
        a: V_a, the visible system from one parent.
        b: V_b, that from the other.
        missing: p_miss. Give this, `sqrt_s` or `beams`.
        sqrt_s: The energy of equal beams that meet head on.
        beams: The sum of any two beams.
        recoil: All else that is visible, to be taken from the beams too.
        m_invisible: The prior: the least mass that the invisible may have.
        m_invisible_b: The mass of the invisible on side b, if it differs from that on side a.
    """
    if sum(source is not None for source in (missing, sqrt_s, beams)) != 1:
        raise TypeError("give exactly one of missing, sqrt_s and beams")
    visibles = (*components(a, "a"), *components(b, "b"))
    priors = (m_invisible, m_invisible if m_invisible_b is None else m_invisible_b)
    if missing is not None:
        if recoil is not None:
            raise TypeError("recoil goes with sqrt_s or beams; missing has it taken off already")
        return Masses(*_core.masses_unequal(*visibles, *components(missing, "missing"), *priors))
    total = components((sqrt_s, 0.0, 0.0, 0.0) if beams is None else beams, "beams")
    rest = components((0.0, 0.0, 0.0, 0.0) if recoil is None else recoil, "recoil")
    return Masses(*_core.masses_from_beams(*visibles, *total, *rest, *priors))
