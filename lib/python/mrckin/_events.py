"""Selected events as arrays, and as the table in which the C code takes and gives them."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._code import Code
from ._messages import AnalysisWarning, Heard, notes_in, raising, warn
from ._selection import Cuts, Selection, Visible, cut_texts, selection_of

Table: TypeAlias = NDArray[np.float64]

# Each array's rows in a table, in the order of convert.c, and its type.
_LAYOUT: dict[str, tuple[int | slice, type]] = {
    "weight": (0, np.float64),
    "a": (slice(1, 5), np.float64),
    "b": (slice(5, 9), np.float64),
    "missing": (slice(9, 13), np.float64),
    "recoil": (slice(13, 17), np.float64),
    "pt_jet": (17, np.float64),
    "pdg": (slice(18, 20), np.int32),
    "verdict": (20, np.uint8),
    "cuts_passed": (21, np.uint8),
    "number": (22, np.int64),
}
_ROW_COUNT = 23
_NOT_GIVEN: Any = None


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
    FAILED_CUT = 13
    REJECTED_EARLIER = 14

    @property
    def message(self) -> str:
        """A phrase that explains it to a person."""
        return _core.verdict_message(self)


@dataclass(frozen=True)
class Origin:
    """How events were selected, which a fit must repeat on its simulation."""

    visible: Visible | None = None
    parents: tuple[int, ...] = ()
    eta_max: float = 3.0
    cuts: tuple[str, ...] = ()
    weights_are_fb: bool = False
    runs: tuple[tuple[int, int, int], ...] = field(default=(), compare=False, repr=False)
    """The mrc_origin of each run that mrc simulated: a hash of its settings, its seed and size."""
    is_masked: bool = field(default=False, compare=False, repr=False)
    lost_selected: bool = field(default=False, compare=False, repr=False)
    """Whether a mask has taken events away, and whether some of those were selected."""


def origin_of(selection: Selection, visible: Visible | None) -> Origin:
    cuts = tuple(map(os.fsdecode, selection.cuts))
    return Origin(visible, tuple(selection.parents.tolist()), selection.eta_max, cuts)


@dataclass(frozen=True, eq=False)
class Events:
    """Every event of a file or a simulation, selected or not.

    Momenta have the shape (events, 4), as (E, px, py, pz) in GeV, and are NaN unless selected.
    """

    number: NDArray[np.int64]
    """The place in the file, from 1."""
    weight: NDArray[np.float64]
    """The file's nominal weight, or the one asked for, not normalised. From `simulate`, in fb."""
    verdict: NDArray[np.uint8]
    """Each event's `Verdict`."""
    a: NDArray[np.float64]
    b: NDArray[np.float64]
    missing: NDArray[np.float64]
    recoil: NDArray[np.float64]
    pdg: NDArray[np.int32] = _NOT_GIVEN
    """Of shape (events, 2): the codes of V_a and V_b where each is one particle, or else 0."""
    pt_jet: NDArray[np.float64] = _NOT_GIVEN
    """The pT of the hardest jet in R, or 0. NaN unless selected, and for CSV, which has no jets."""
    cuts_passed: NDArray[np.uint8] = _NOT_GIVEN
    """How many of the cuts hold, before the first that fails."""
    _origin: Origin = field(default=Origin(), repr=False)

    def __post_init__(self) -> None:
        for name, value, tail in (("pdg", 0, (2,)), ("pt_jet", np.nan, ()), ("cuts_passed", 0, ())):
            if getattr(self, name) is None:
                filled: Any = np.full(np.shape(self.number) + tail, value, _LAYOUT[name][1])
                object.__setattr__(self, name, filled)

    def __len__(self) -> int:
        return len(self.number)

    def __getitem__(self, chosen: slice | NDArray[np.bool_] | NDArray[np.integer]) -> "Events":
        part = replace(self, **{name: getattr(self, name)[chosen] for name in _LAYOUT})
        if isinstance(chosen, slice) or len(part) == len(self):
            return part
        lost = self._origin.lost_selected or bool(part.selected.sum() < self.selected.sum())
        return replace(part, _origin=replace(self._origin, is_masked=True, lost_selected=lost))

    @property
    def selected(self) -> NDArray[np.bool_]:
        """A mask, as in `events[events.selected]`."""
        return np.asarray(self.verdict == Verdict.SELECTED)

    def evaluate(self, text: str) -> NDArray[Any]:
        """Each event's value of a variable such as `m_rc_min(40)`, or the mask of a cut.

        An event that is not selected, or lacks the variable, has NaN and fails the cut.
        """
        is_cut = re.search("[<>=]", text) is not None
        warn_if_jets_are_missing(self, [text])
        values = np.empty(len(self))
        with raising(ValueError):
            _core.evaluate(os.fsencode(text), is_cut, table_of(self), values)
        warn_of_mistakes([text] if is_cut else [])
        return values == 1 if is_cut else values

    def cut(self, cuts: Cuts) -> "Events":
        """The same events, as if these cuts had been given to `read` or `simulate` too.

        Unlike a mask, this keeps the sample whole, and tells the fits what to cut in their
        simulation.
        """
        texts = cut_texts(cuts)
        origin = replace(self._origin, cuts=cut_texts(self._origin.cuts + texts))
        warn_if_jets_are_missing(self, texts)
        table, holds = table_of(self), np.empty(len(self))
        passing, cuts_passed = self.selected, np.array(self.cuts_passed)
        for text in texts:
            with raising(ValueError):
                _core.evaluate(os.fsencode(text), True, table, holds)
            passing = passing & (holds == 1)
            cuts_passed += passing
        warn_of_mistakes(texts, after=self._origin.cuts)
        events = rejected(self, self.selected & ~passing, Verdict.FAILED_CUT)
        return replace(events, cuts_passed=cuts_passed, _origin=origin)

    def to_csv(self, path: str | os.PathLike[str], add: Mapping[str, str] | None = None) -> None:
        """Writes the table of `mrc masses --momenta`, which `read`, `mrc` and `mrc-view` take.

        The file appears whole or not at all, and is packed if its name ends in .gz. `add`
        appends columns by name, as in `add={"x": "2 * e_a_pp / m_pair"}`.
        """
        added = tuple((os.fsencode(name), os.fsencode(text)) for name, text in (add or {}).items())
        warn_if_jets_are_missing(self, (add or {}).values())
        with raising(OSError):
            _core.write_csv(os.fsencode(path), table_of(self), added)


def empty_table(count: int) -> Table:
    return np.empty((_ROW_COUNT, count))


def events_in(table: Table, origin: Origin) -> Events:
    """The momenta stay columns, which is how `masses` takes them fastest."""
    arrays: dict[str, Any] = {
        name: table[rows].T.astype(kind, copy=False) for name, (rows, kind) in _LAYOUT.items()
    }
    return Events(**arrays, _origin=origin)


def table_of(events: Events) -> Table:
    if not isinstance(events, Events):
        raise TypeError(f"{type(events).__name__} is not Events, as from read() or simulate()")
    table = empty_table(len(events))
    for name, (rows, kind) in _LAYOUT.items():
        array: NDArray[Any] = np.asarray(getattr(events, name), kind)
        wanted = table[rows].T.shape
        if array.shape != wanted:
            raise ValueError(f"the events' {name} has the shape {array.shape}, not {wanted}")
        table[rows] = array.T
    return table


def rejected(events: Events, mask: NDArray[np.bool_], verdict: Verdict) -> Events:
    table = table_of(events)
    table[_LAYOUT["verdict"][0], mask] = verdict
    for name in ("a", "b", "missing", "recoil", "pt_jet"):
        table[_LAYOUT[name][0], mask] = np.nan
    return events_in(table, events._origin)


def warn_of_mistakes(cuts: Cuts, after: tuple[str, ...] = ()) -> None:
    """For cuts that no reader sees. Those that they come `after` have had their warnings."""
    texts = tuple(map(os.fsencode, cut_texts(after + cut_texts(cuts))))
    for index in range(len(after), len(texts)):
        if (warning := _core.cut_warning(texts, index)) is not None:
            warn(warning, AnalysisWarning)


def warn_if_jets_are_missing(events: Events, texts: Iterable[str]) -> None:
    if any(re.search(r"\bpt_jet\b", text, re.IGNORECASE) for text in texts) and np.any(
        np.isnan(events.pt_jet) & (np.asarray(events.recoil)[:, 0] > 0)
    ):
        warn(
            "these events have no jets, so pt_jet is the pT of R as a whole", AnalysisWarning, "cut"
        )


class Role(IntEnum):
    """As mrc_role."""

    SIGNAL = 0
    BACKGROUND = 1
    DATA = 2
    TEMPLATE = 3


class Dataset(NamedTuple):
    """As source.c takes it. The library has all the rules of weights, energies and repeats."""

    events: Table | tuple[bytes, ...]
    """Or the paths of files."""
    selection: Selection
    name: bytes
    heard: Heard
    role: Role = Role.SIGNAL
    luminosity: float = 0.0
    cross_section: float = 0.0
    weights_are_fb: bool = False
    runs: tuple[tuple[int, int, int], ...] = ()


def dataset_of_events(events: Events, name: str, heard: Heard) -> Dataset:
    table, origin = table_of(events), events._origin
    dataset = Dataset(table, selection_of(cuts=origin.cuts), os.fsencode(name), heard)
    return dataset._replace(weights_are_fb=origin.weights_are_fb, runs=origin.runs)


def end_to_end(parts: Iterable[Events]) -> Events:
    """Joins the pieces in which a file was read."""
    parts = list(parts)
    # Joined as columns, which is how `masses` takes them fastest.
    arrays: dict[str, Any] = {
        name: np.concatenate([np.transpose(getattr(part, name)) for part in parts], axis=-1).T
        for name in _LAYOUT
    }
    return Events(**arrays, _origin=parts[-1]._origin)


def concatenate(parts: Iterable[Events]) -> Events:
    """Joins events that were selected alike. Each keeps its number.

    Simulated runs of one process share its cross section by their sizes, and different processes
    add up; they must have one energy. Events from files keep their weights. A warning tells of
    events that come twice.
    """
    parts = list(parts)
    if not parts or not all(isinstance(part, Events) for part in parts):
        raise TypeError("concatenate takes a list of one or more Events")
    origin = parts[0]._origin
    for part in parts:
        if part._origin != origin:
            raise ValueError(
                f"the events differ in their selection or weights: {origin} and {part._origin}"
            )
    heard: Heard = []
    datasets = (dataset_of_events(part, f"parts[{i}]", heard) for i, part in enumerate(parts))
    luminosity = float(origin.weights_are_fb)  # At 1/fb, the events expected are the fb.
    with raising(ValueError):
        identities = [_core.identify(each._replace(luminosity=luminosity))[1] for each in datasets]
        factors, runs = _core.join(tuple(identities), heard)
    notes_in(heard)
    whole = end_to_end(parts)
    origin = replace(
        origin,
        runs=tuple(runs),
        is_masked=any(part._origin.is_masked for part in parts),
        lost_selected=any(part._origin.lost_selected for part in parts),
    )
    weight = whole.weight * np.repeat(factors, [len(part) for part in parts])
    return replace(whole, weight=weight, _origin=origin)
