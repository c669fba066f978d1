"""The construction beyond the masses. All arguments are those of `masses`, and broadcast."""

from typing import TYPE_CHECKING, Any, TypedDict, TypeVar, get_args, get_type_hints

import numpy as np

from ._libraries import Column, Momenta, as_column
from ._masses import event_arguments, prior_arguments, visible_arguments
from ._plausibility import warn_of_like_signs, warn_of_momenta
from ._rows import result_at, work_out
from ._shapes import paired
from ._steps import Construction, Point, Region, Solutions

if TYPE_CHECKING:
    from typing_extensions import Unpack

_Result = TypeVar("_Result")


class Collision(TypedDict, total=False):
    """What `masses` takes in place of `missing`."""

    sqrt_s: Column | None
    beams: Momenta | None
    recoil: Momenta | None
    crossing_angle: Column | None


def _unpacked(kind: type[_Result], results: Any, place: int = 0) -> tuple[_Result, int]:
    """Fills the fields of `kind` from `place` on, and tells where it ended."""
    fields = []
    for name, hint in get_type_hints(kind, include_extras=True).items():
        if hasattr(hint, "_fields"):
            value, place = _unpacked(hint, results, place)
        elif get_args(hint):
            width = get_args(hint)[1]
            value, place = result_at(results, slice(place, place + width)), place + width
        else:
            dtype = np.uint8 if name == "status" else bool if name[:3] == "is_" else np.float64
            value, place = result_at(results, place, dtype), place + 1
        fields.append(value)
    return kind(*fields), place


def _on_events(
    formula: str,
    momenta: tuple[Momenta, Momenta, Momenta | None],
    collision: Collision,
    priors: tuple[Column, Column | None] = (0.0, None),
    **asked: Column,
) -> Any:
    if unknown := collision.keys() - Collision.__annotations__:
        raise TypeError(f"{formula}() got an unexpected keyword argument {min(unknown)!r}")
    arguments = event_arguments(*momenta, **collision)
    momenta_names = list(arguments)
    # The places that formulas.c keeps for R, for whether there are beams, and for what is asked.
    arguments["has_beams"] = (1.0,) if "recoil" in arguments else (0.0,) * 5
    arguments |= prior_arguments(*priors)
    arguments |= {name: (as_column(value, name),) for name, value in asked.items()}
    if len(asked) < 2:
        arguments["unused"] = (0.0,) * (2 - len(asked))
    arguments = paired(arguments)
    results = work_out(formula, arguments)
    warn_of_momenta([column for name in momenta_names for column in arguments[name]])
    warn_of_like_signs(*momenta[:2])
    return results


def construction(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None = None,
    *,
    m_invisible: Column = 0.0,
    m_invisible_b: Column | None = None,
    **collision: "Unpack[Collision]",
) -> Construction:
    """Every step for each event: the PP frame, the triangles, the plane, the disc and the masses.

    The arguments are those of `masses`. `disc.o`, `disc.a`, `disc.b` and `disc.c` are the paper's
    O, A, B and C.
    """
    results = _on_events("construction", (a, b, missing), collision, (m_invisible, m_invisible_b))
    return _unpacked(Construction, results)[0]


def point(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None = None,
    *,
    phi: Column,
    r: Column,
    m_invisible: Column = 0.0,
    m_invisible_b: Column | None = None,
    **collision: "Unpack[Collision]",
) -> Point:
    """Completes each event with I at one point of its disc.

    The arguments are those of `masses`, and:
        phi: The angle about O in radians, 0 towards B.
        r: The distance from O in GeV. Beyond `disc.oa`, the status is `OUTSIDE_DISC`.
    """
    priors = (m_invisible, m_invisible_b)
    results = _on_events("point", (a, b, missing), collision, priors, phi=phi, r=r)
    return _unpacked(Point, results)[0]


def solutions(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None = None,
    *,
    m_parent: Column,
    m_invisible: Column,
    m_invisible_b: Column | None = None,
    **collision: "Unpack[Collision]",
) -> Solutions:
    """The two sets of momenta that each event can have, if these are its masses.

    The arguments are those of `masses`, but `m_invisible` is exact. An event that does not allow
    the masses has the status `OUTSIDE_DISC`.
    """
    priors = (m_invisible, m_invisible_b)
    results = _on_events("solutions", (a, b, missing), collision, priors, m_parent=m_parent)
    return _unpacked(Solutions, results)[0]


def region(
    a: Momenta,
    b: Momenta,
    missing: Momenta | None = None,
    *,
    m_invisible: Column,
    m_invisible_b: Column | None = None,
    **collision: "Unpack[Collision]",
) -> Region:
    """The parent masses that each event allows, if the invisible has exactly this mass.

    The arguments are those of `masses`. With `m_invisible` from 0 to m_LSP^max, the results
    outline the event's allowed region; above that, the status is `OUTSIDE_DISC`.
    """
    results = _on_events("region", (a, b, missing), collision, (m_invisible, m_invisible_b))
    return _unpacked(Region, results)[0]


def m_recoil(
    a: Momenta, b: Momenta, missing: Momenta | None = None, **collision: "Unpack[Collision]"
) -> Any:
    """The invariant mass of p_miss in GeV, or NaN. The arguments are those of `masses`."""
    return result_at(_on_events("m_recoil", (a, b, missing), collision), 0)


def m_vv(a: Momenta, b: Momenta) -> Any:
    """The invariant mass of V_a + V_b in GeV, or NaN. The arguments are those of `masses`."""
    return result_at(work_out("m_vv", paired(visible_arguments(a, b))), 0)
