"""Event files as arrays."""

import operator
import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from . import _core
from ._events import Events, empty_table, end_to_end, events_in, origin_of
from ._messages import ReadError, ReadWarning, raising, warn
from ._plausibility import Outcome
from ._selection import Choices, Codes, Columns, Cuts, Energies, Missing, Visible, selection_of

# Ctrl-C is heard only between two calls of the C code.
_EVENTS_PER_CALL = 4096
# No power of two, or the rows of a table would contend for the same lines of the cache.
_EVENTS_PER_PART = 65_000


def existing(path: str | os.PathLike[str]) -> str:
    name = os.fsdecode(path)
    if name != "-" and not name.startswith("builtin:"):
        Path(name).stat()  # For the usual FileNotFoundError.
    return name


class _Reader:
    def __init__(self, path: str | os.PathLike[str], arguments: dict[str, Any]) -> None:
        """`arguments` are all those of `read` or `iterate`, by name."""
        selection = selection_of(**{name: arguments[name] for name in Choices.__annotations__})
        self.path = existing(path)
        self.origin = origin_of(selection, arguments["visible"])
        self.warning_count = 0
        with raising(ReadError):
            self.handle = _core.open_reader(os.fsencode(self.path), selection)

    def warn(self) -> None:
        while (warning := _core.reader_warning(self.handle, self.warning_count)) is not None:
            self.warning_count += 1
            warn(warning, ReadWarning)

    def take(self, most: int) -> Events:
        """Fewer come only at the end, or before an error, which the next call raises."""
        table = empty_table(most)
        count = 0
        while count < most:
            wanted = min(most - count, _EVENTS_PER_CALL)
            try:
                with raising(ReadError):
                    added = _core.read_into(self.handle, table, count, wanted)
            except ReadError:
                if count == 0:
                    raise
                added = 0
            count += added
            if added < wanted:
                break
        runs = _core.reader_runs(self.handle)
        return events_in(table[:, :count], replace(self.origin, runs=runs))

    def parts(self, step: int) -> Iterator[Events]:
        outcome = Outcome()
        while True:
            try:
                part = self.take(step)
            finally:
                self.warn()
            if len(part) == 0:
                break
            outcome.count(part)
            yield part
        cause, advice = outcome.explained()
        if cause:
            warn(
                "; ".join(filter(None, [f"{self.path}: {cause}", advice])), ReadWarning, "selection"
            )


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
    cuts: Cuts = (),
) -> Iterator[Events]:
    """Like `read`, but `step` events at a time. The events before a fault come before its error."""
    if operator.index(step) < 1:
        raise ValueError(f"step is {step}, which is not 1 or more")
    return _Reader(path, locals()).parts(step)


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
    cuts: Cuts = (),
) -> Events:
    """Reads an LHE, HepMC2, HepMC3 or CSV file, plain or gzip, with the selection of `mrc masses`.

    Args:
        path: The file; "-" for standard input; or "builtin:ww" for a small sample.
        visible: What V_a and V_b are; two leptons by default.
        parent: Takes the visible descendants of two parents with this PDG code, or these, instead.
        missing: Whether p_miss is the beams minus all that is visible, or the true invisibles.
        eta_max: Visible means that |eta| is below this.
        sqrt_s: The beams' invariant mass in GeV, in place of the file's beams.
        invisible: PDG codes of invisibles besides neutrinos, sneutrinos, 1000022 and 1000039.
        beams: Instead of `sqrt_s`, the energies in GeV of the beams towards +z and -z.
        crossing_angle: The beams' full angle in mrad, in the x-z plane, so that the pair moves
            along +x. It replaces the file's, even if it is 0.
        weight: The name of the weight, or of the CSV column, to read in place of the nominal one.
        columns: Which columns of a CSV file hold what, as in `{"a_e": "E1", "b": "mu2"}`. A number
            is a constant, and None is no column.
        cuts: A text such as "m_rc_min > 85", or several that must all hold. An event that fails
            one has the verdict `FAILED_CUT`.

    Raises:
        ReadError: The file is not sound.
    """
    return end_to_end(_Reader(path, locals()).parts(_EVENTS_PER_PART))
