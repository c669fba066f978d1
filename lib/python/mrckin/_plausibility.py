"""The warnings of `mrc masses`, by the library's own rules, for events that are in arrays."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._events import Events
from ._fields import fields_of
from ._labelled import aligned
from ._labels import species_of
from ._libraries import Column, Momenta, as_column, awkward, axes_vary, is_awkward, is_deferred
from ._messages import Heard, warn, worded

# The library judges events in bulk, which costs more than their masses do. So it sees all of a
# small array, and stretches from all over a large one.
_STRETCH = 4096
_FEWEST_STRETCHES = 4
_LONGEST_STEP = 128 * _STRETCH

# A greater one is a filler.
_GREATEST_CHARGE = 3
# e, mu, tau, pi, K and p.
_CHARGED_CODES = (11, 13, 15, 211, 321, 2212)


def _as_rows(columns: Sequence[Column]) -> list[NDArray[np.float64]]:
    """Each column with one number for each event or candidate; if it can be, without a copy."""
    columns = aligned(columns)
    if any(map(is_awkward, columns)):
        ak = awkward()
        places = [place for place, column in enumerate(columns) if axes_vary(column)]
        arrays = [
            ak.Array(columns[p]) if is_awkward(columns[p]) else np.asarray(columns[p])
            for p in places
        ]
        if any(any(axes_vary(array)) for array in arrays):
            arrays = [ak.flatten(array, axis=None) for array in ak.broadcast_arrays(*arrays)]
        for place, array in zip(places, arrays, strict=True):
            columns[place] = ak.to_numpy(array)
    filled = (np.ma.filled(c.astype(float), np.nan) if np.ma.isMA(c) else c for c in columns)
    whole = np.broadcast_arrays(*(np.require(np.asarray(c), np.float64, "A") for c in filled))
    return [array.reshape(-1) for array in whole]


def warn_of_momenta(columns: Sequence[Column]) -> None:
    """The columns are those of V_a and V_b, then of p_miss or else of the beams and R."""
    if any(map(is_deferred, columns)):
        return
    rows = _as_rows(columns)
    step = min(max(len(rows[0]) // _FEWEST_STRETCHES, _STRETCH), _LONGEST_STEP)
    heard: Heard = []
    _core.judge_rows(tuple(rows), _STRETCH, step, heard)
    for message in heard:
        warn(message)


def _count_like_signs(quantity: str, a: NDArray[np.float64], b: NDArray[np.float64]) -> int:
    if quantity == "charge":
        product = a * b
        return int(np.count_nonzero((product > 0) & (product <= _GREATEST_CHARGE**2)))
    # Codes that are all positive may tell the flavour alone.
    has_signs = (a < 0).any() or (b < 0).any()
    return int(np.isin(abs(a[a == b]), _CHARGED_CODES).sum()) if has_signs else 0


def warn_of_like_signs(a: Momenta, b: Momenta) -> None:
    """By the fields with their charges, or else with their codes."""
    fields = fields_of(a), fields_of(b)
    for quantity in ("charge", "pdg") if all(fields) else ():
        of_a, of_b = (species_of(each, quantity) for each in fields)
        if of_a is None or of_b is None or is_deferred(of_a[1]) or is_deferred(of_b[1]):
            continue
        try:
            rows = _as_rows([as_column(of_a[1], of_a[0]), as_column(of_b[1], of_b[0])])
        except (TypeError, ValueError):
            # The masses need no charges, so those that are not numbers are no error.
            continue
        if count := _count_like_signs(quantity, *rows):
            warn(
                f"a and b have the same charge in {count} of {len(rows[0])} pairs; these are kept, "
                f"unless you take those where {of_a[0]} of a times {of_b[0]} of b is negative",
                code="selection",
            )
        return


def _counted(codes: NDArray[Any]) -> NDArray[np.float64]:
    return np.bincount(codes, minlength=256).astype(np.float64)


def warn_if_none_is_solved(status: Column) -> None:
    """A single event is no sample, and its status says it all."""
    if is_deferred(status):
        return
    codes = np.ma.compressed(
        awkward().to_numpy(awkward().flatten(status, axis=None))
        if is_awkward(status)
        else np.asanyarray(status)
    )
    if len(codes) > 1 and codes[:_STRETCH].all() and codes.all():
        found = _core.explain_outcome(np.ones(1), _counted(codes.astype(np.uint8)))
        if found is not None:
            warn(found[0])


class Outcome:
    """Tells why no event of a file has masses."""

    def __init__(self) -> None:
        self.by_verdict, self.by_status = np.zeros((2, 256))

    def count(self, events: Events) -> None:
        if self.by_status[0] == 0:
            self.by_verdict += _counted(events.verdict)
            status = _core.masses(*events.a.T, *events.b.T, *events.missing.T, 0.0)[0]
            self.by_status += _counted(status[events.selected])

    def explained(self) -> tuple[str, str]:
        """The cause and the advice, which are empty if there is none."""
        found = _core.explain_outcome(self.by_verdict, self.by_status)
        return ("", "") if found is None else (worded(found[0]), worded(found[1]))
