"""Event files as arrays."""

import os
import re
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Literal, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._code import Code

# Both are in the order of their enums in <mrc/selection.h>.
Visible: TypeAlias = Literal["leptons", "muons", "electrons", "e-mu", "hemispheres"]
Missing: TypeAlias = Literal["beams", "truth"]
_VISIBLE_PARENTS = 5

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
    """The file's nominal weight, not normalised."""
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


def _in_python_terms(message: bytes, path: str) -> str:
    """The C library's advice names the flags of the mrc command."""
    text = os.fsdecode(message)
    cause = text.removeprefix(path)
    advice = re.sub(r"--invisible (\d+)", r"invisible=[\1]", cause)
    advice = re.sub("--sqrt-s( GEV)?", "sqrt_s", advice)
    return text.removesuffix(cause) + advice.replace("--missing truth", 'missing="truth"')


def _index_of(choice: str, choices: tuple[str, ...], argument: str) -> int:
    if choice not in choices:
        raise ValueError(f"{argument} is {choice!r}, which is not one of {', '.join(choices)}")
    return choices.index(choice)


class _Reader:
    def __init__(
        self,
        path: str | os.PathLike[str],
        visible: Visible | None,
        parent: int | None,
        missing: Missing,
        eta_max: float,
        sqrt_s: float | None,
        invisible: Iterable[int],
    ) -> None:
        if visible is not None and parent is not None:
            raise TypeError("visible and parent both choose the V systems; give one")
        if sqrt_s is not None and not sqrt_s > 0:
            raise ValueError(f"sqrt_s is {sqrt_s}, which is not above 0")
        sides = _index_of(visible or "leptons", get_args(Visible), "visible")
        self.path = os.fspath(path)
        if self.path != "-" and not self.path.startswith("builtin:"):
            Path(self.path).stat()  # For the usual FileNotFoundError.
        self.event_count = 0
        self.warning_count = 0
        try:
            self.handle = _core.open_reader(
                os.fsencode(self.path),
                sides if parent is None else _VISIBLE_PARENTS,
                _index_of(missing, get_args(Missing), "missing"),
                parent or 0,
                eta_max,
                sqrt_s or 0.0,
                np.fromiter(invisible, np.intc),
            )
        except ValueError as error:
            raise self.translated(error) from None

    def translated(self, error: ValueError) -> ValueError:
        if len(error.args) != 2:
            return error
        failure = ReadError(_in_python_terms(error.args[0], self.path))
        failure.line = error.args[1]
        return failure

    def warn(self, stacklevel: int) -> None:
        while (warning := _core.reader_warning(self.handle, self.warning_count)) is not None:
            self.warning_count += 1
            warnings.warn(_in_python_terms(warning, self.path), ReadWarning, stacklevel=stacklevel)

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
    parent: int | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    sqrt_s: float | None = None,
    invisible: Iterable[int] = (),
) -> Iterator[Events]:
    """Like `read`, but `step` events at a time. The events before a fault come before its error."""
    if step < 1:
        raise ValueError(f"step is {step}, which is not 1 or more")
    return _Reader(path, visible, parent, missing, eta_max, sqrt_s, invisible).parts(step, 0)


def read(
    path: str | os.PathLike[str],
    *,
    visible: Visible | None = None,
    parent: int | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    sqrt_s: float | None = None,
    invisible: Iterable[int] = (),
) -> Events:
    """Reads an LHE, HepMC2, HepMC3 or CSV file, plain or gzip, with the selection of `mrc masses`.

    Args:
        path: The file; "-" for standard input; or "builtin:ww" for a small sample.
        visible: What V_a and V_b are; two leptons by default.
        parent: Takes the visible descendants of two parents with this PDG code instead.
        missing: Whether p_miss is the beams minus all that is visible, or the true invisibles.
        eta_max: Visible means that |eta| is below this.
        sqrt_s: The collision energy in GeV, in place of the file's beams.
        invisible: PDG codes of invisibles besides neutrinos, sneutrinos, 1000022 and 1000039.

    Raises:
        ReadError: The file is not sound.
    """
    reader = _Reader(path, visible, parent, missing, eta_max, sqrt_s, invisible)
    parts = list(reader.parts(16 * _EVENTS_PER_CALL, 1))
    # Joined as columns, which is how `masses` takes them fastest.
    columns = ([getattr(part, field.name).T for part in parts] for field in fields(Events))
    return Events(*(np.concatenate(pieces, axis=-1).T for pieces in columns))
