"""The warnings of `mrc masses`, by the library's own rules, for events that are in arrays."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._events import Events
from ._labelled import aligned
from ._libraries import Column, awkward, axes_vary, is_awkward, is_deferred
from ._messages import Heard, in_python_terms, warn

# The library judges events in bulk, which costs more than their masses do. So it sees all of a
# small array, and stretches from all over a large one.
_STRETCH = 4096
_FEWEST_STRETCHES = 4
_LONGEST_STEP = 128 * _STRETCH

_OF_RECOIL = re.compile(b"recoil (system|has)")

# What the library says of a table's columns, and what holds for the arguments of `masses`.
_FOR_ARRAYS = {
    r"^arrays: ": "",
    r"--columns miss= takes it": "sqrt_s or beams, in place of missing, takes it",
    r"those columns hold (.*), leave them out with --columns r=": r"recoil holds \1, leave it out",
    r"such events have the status unphysical-visible": "leave such events out",
    r"(--crossing-angle (?:0|MRAD))$": r"\1, beside --sqrt-s or two energies",
}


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
    has_recoil = len(rows) > 12 and rows[12].strides != (0,)
    if has_recoil and step > _STRETCH and not any(_OF_RECOIL.search(text) for text, _ in heard):
        # One impossible R is enough, so none may be skipped.
        worst = _core.least_physical(tuple(rows[12:]))
        found: Heard = []
        _core.judge_rows(tuple(row[worst : worst + 1] for row in rows), 1, 1, found)
        heard += [each for each in found if _OF_RECOIL.search(each[0])]
    for message, _ in heard:
        text = message.decode()
        for for_tables, for_arrays in _FOR_ARRAYS.items():
            text = re.sub(for_tables, for_arrays, text)
        warn(in_python_terms(text))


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
        warn(_core.explain_outcome(np.ones(1), _counted(codes.astype(np.uint8)))[0])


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
        cause, advice = _core.explain_outcome(self.by_verdict, self.by_status)
        return cause, in_python_terms(advice)
