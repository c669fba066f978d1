"""Event files as arrays."""

import operator
import os
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, fields
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._code import Code
from ._selection import (
    Codes,
    Columns,
    Energies,
    Missing,
    Selection,
    Visible,
    in_python_terms,
    selection_of,
)

_COLUMN_COUNT = 17
# Ctrl-C is heard only between two calls of the C code.
_EVENTS_PER_CALL = 4096


class Verdict(Code):
    """Whether an event was selected, or the first requirement that it failed."""

    SELECTED = 0
    TOO_FEW_LEPTONS = 1
    TOO_MANY_LEPTONS = 2
    SAME_FLAVOUR = 3
    SAME_CHARGE = 4
    NOT_TWO_PARENTS = 5
    UNDECAYED_PARENT = 6
    SHARED_DESCENDANT = 7
    EMPTY_SIDE = 8
    EMPTY_EVENT = 9
    UNREADABLE_PARTICLE = 10
    IMPOSSIBLE_PARTICLE = 11
    UNREADABLE_WEIGHT = 12

    @property
    def message(self) -> str:
        """A phrase that explains it to a person."""
        return _core.verdict_message(self)


class ReadError(ValueError):
    """A file cannot be read. The message is `FILE:LINE: cause`."""

    line: int = 0
    """The line at fault, from 1; 0 if no one line is."""


class ReadWarning(UserWarning):
    """A file can be read, but holds something suspect."""


@dataclass(frozen=True, eq=False)
class Events:
    """Every event of a file, selected or not.

    Momenta have the shape (events, 4), as (E, px, py, pz) in GeV, and are NaN unless selected.
    """

    number: NDArray[np.int64]
    """The place in the file, from 1."""
    weight: NDArray[np.float64]
    """The file's nominal weight, or the one asked for; not normalised."""
    verdict: NDArray[np.uint8]
    """Each event's `Verdict`."""
    a: NDArray[np.float64]
    b: NDArray[np.float64]
    missing: NDArray[np.float64]
    recoil: NDArray[np.float64]

    def __len__(self) -> int:
        return len(self.number)

    def __getitem__(self, chosen: slice | NDArray[np.bool_] | NDArray[np.integer]) -> "Events":
        return Events(*(getattr(self, field.name)[chosen] for field in fields(self)))

    @property
    def selected(self) -> NDArray[np.bool_]:
        """A mask, as in `events[events.selected]`."""
        return np.asarray(self.verdict == Verdict.SELECTED)


def _decoded(message: bytes, path: str) -> str:
    text = os.fsdecode(message)
    cause = text.removeprefix(path)
    return text.removesuffix(cause) + in_python_terms(cause)


class _Reader:
    def __init__(self, path: str | os.PathLike[str], selection: Selection) -> None:
        self.path = os.fsdecode(path)
        if self.path != "-" and not self.path.startswith("builtin:"):
            Path(self.path).stat()  # For the usual FileNotFoundError.
        self.event_count = 0
        self.warning_count = 0
        try:
            self.handle = _core.open_reader(os.fsencode(self.path), *selection)
        except ValueError as error:
            raise self.translated(error) from None

    def translated(self, error: ValueError) -> ValueError:
        if len(error.args) != 2:
            return error
        failure = ReadError(_decoded(error.args[0], self.path))
        failure.line = error.args[1]
        return failure

    def warn(self, stacklevel: int) -> None:
        while (warning := _core.reader_warning(self.handle, self.warning_count)) is not None:
            self.warning_count += 1
            warnings.warn(_decoded(warning, self.path), ReadWarning, stacklevel=stacklevel)

    def take(self, most: int) -> Events:
        """Fewer come only at the end, or before an error, which the next call raises."""
        verdicts, columns = np.empty(most, np.uint8), np.empty((_COLUMN_COUNT, most))
        count = 0
        while count < most:
            wanted = min(most - count, _EVENTS_PER_CALL)
            try:
                added = _core.read_into(self.handle, verdicts, columns, count, wanted)
            except ValueError as error:
                if count == 0:
                    raise self.translated(error) from None
                added = 0
            count += added
            if added < wanted:
                break
        numbers = np.arange(count, dtype=np.int64) + self.event_count + 1
        self.event_count += count
        momenta = (columns[first : first + 4, :count].T for first in range(1, _COLUMN_COUNT, 4))
        return Events(numbers, columns[0, :count], verdicts[:count], *momenta)

    def parts(self, step: int, own_frames: int) -> Iterator[Events]:
        """Warnings point at the caller, who is `own_frames` above this."""
        while True:
            try:
                part = self.take(step)
            finally:
                self.warn(own_frames + 3)
            if len(part) == 0:
                return
            yield part


def iterate(
    path: str | os.PathLike[str],
    *,
    step: int = 100_000,
    visible: Visible | None = None,
    parent: Codes | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    sqrt_s: float | None = None,
    invisible: Codes = (),
    beams: Energies | None = None,
    crossing_angle: float | None = None,
    weight: str | None = None,
    columns: Columns | None = None,
) -> Iterator[Events]:
    """Like `read`, but `step` events at a time. The events before a fault come before its error."""
    if operator.index(step) < 1:
        raise ValueError(f"step is {step}, which is not 1 or more")
    selection = selection_of(
        visible, parent, missing, eta_max, sqrt_s, invisible, beams, crossing_angle, weight, columns
    )
    return _Reader(path, selection).parts(step, 0)


def read(
    path: str | os.PathLike[str],
    *,
    visible: Visible | None = None,
    parent: Codes | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    sqrt_s: float | None = None,
    invisible: Codes = (),
    beams: Energies | None = None,
    crossing_angle: float | None = None,
    weight: str | None = None,
    columns: Columns | None = None,
) -> Events:
    """Reads an LHE, HepMC2, HepMC3 or CSV file, plain or gzip, with the selection of `mrc masses`.

    Args:
        path: The file; "-" for standard input; or "builtin:ww" for a small sample.
        visible: What V_a and V_b are; two leptons by default.
        parent: Takes the visible descendants of two parents with this PDG code, or these, instead.
        missing: Whether p_miss is the beams minus all that is visible, or the true invisibles.
        eta_max: Visible means that |eta| is below this.
        sqrt_s: The collision energy in GeV, in place of the file's beams.
        invisible: PDG codes of invisibles besides neutrinos, sneutrinos, 1000022 and 1000039.
        beams: Instead of `sqrt_s`, the energies in GeV of the beams towards +z and -z.
        crossing_angle: The beams' full angle in mrad, in the x-z plane, so that the pair moves
            along +x. It replaces the file's, even if it is 0.
        weight: The name of the weight, or of the CSV column, to read in place of the nominal one.
        columns: Which columns of a CSV file hold what, as in `{"a_e": "E1", "b": "mu2"}`. A number
            is a constant, and None is no column.

    Raises:
        ReadError: The file is not sound.
    """
    selection = selection_of(
        visible, parent, missing, eta_max, sqrt_s, invisible, beams, crossing_angle, weight, columns
    )
    parts = list(_Reader(path, selection).parts(16 * _EVENTS_PER_CALL, 1))
    # Joined as columns, which is how `masses` takes them fastest.
    by_field = ([getattr(part, field.name).T for part in parts] for field in fields(Events))
    return Events(*(np.concatenate(pieces, axis=-1).T for pieces in by_field))
