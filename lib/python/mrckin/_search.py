"""Counts events in signal regions."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple, get_args

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._events import (
    Events,
    Origin,
    Role,
    Verdict,
    rejected,
    warn_if_jets_are_missing,
)
from ._messages import AnalysisWarning, Heard, ReadError, notes_in, raising, warn
from ._reach import significance
from ._reading import existing
from ._samples import (
    Sample,
    SampleLike,
    checked_choices,
    choice_of,
    dataset_of,
    origin_in,
    sample_of,
    samples_of,
    with_cuts,
)
from ._selection import Choices, Visible, positive

if TYPE_CHECKING:
    from typing_extensions import Unpack

PAPER_REGIONS: str = _core.paper_regions
"""The paper's smuon search, as a text to copy and change."""

# The flavours of the two leptons, in rising order.
_FLAVOURS = {"muons": (13, 13), "electrons": (11, 11), "e-mu": (11, 13)}
_PAIRS = "a V_a and a V_b"


class Counts(NamedTuple):
    """One entry for each region, or each line of a cut flow."""

    expected: NDArray[np.float64]
    """The events expected at the luminosity."""
    error: NDArray[np.float64]
    """Its Monte Carlo error."""
    events: NDArray[np.int64]
    """How many events of the samples passed."""


class CutFlow(NamedTuple):
    """What is left after each cut of the selection and the preselection."""

    cuts: tuple[str, ...]
    signal: Counts
    background: Counts


@dataclass(frozen=True, eq=False)
class Search:
    """The yields of each region. Printed, it is two tables."""

    regions: tuple[str, ...]
    signal: Counts
    background: Counts
    """Of all the backgrounds together."""
    z_simple: NDArray[np.float64]
    """s / sqrt(s + b); NaN without background."""
    z_asimov: NDArray[np.float64]
    """The paper's Z_A, with the regions' systematic error; NaN without background."""
    cut_flow: CutFlow
    notes: tuple[str, ...]
    """The cross section and the energy that each file was taken to have."""

    def __str__(self) -> str:
        flow, width = self.cut_flow, max(map(len, self.cut_flow.cuts + self.regions))
        lines = [f"{'':{width}} {'signal':>12} {'background':>12} {'z_asimov':>9}"]
        for cut, s, b in zip(
            flow.cuts, flow.signal.expected, flow.background.expected, strict=True
        ):
            lines.append(f"{cut:{width}} {s:12.1f} {b:12.1f}")
        columns = (self.regions, self.signal.expected, self.background.expected, self.z_asimov)
        for name, s, b, z in zip(*columns, strict=True):
            lines.append(f"{name:{width}} {s:12.1f} {b:12.1f} {z:9.2f}")
        return "\n".join(lines)


class _Regions:
    def __init__(self, given: str | os.PathLike[str]) -> None:
        is_path = not isinstance(given, str) or "\n" not in given
        text = existing(given) if is_path else given
        with raising(ReadError):
            self.handle, names, labels, visible, self.systematic, self.needs_jets = (
                _core.open_regions(os.fsencode(text), is_path)
            )
        self.names, self.labels = tuple(map(os.fsdecode, names)), tuple(map(os.fsdecode, labels))
        self.visible: Visible = get_args(Visible)[visible]


class _Counted(NamedTuple):
    name: str
    lines: NDArray[np.float64]
    """The events, the sum of weights and that of their squares, for each line of yields.h."""
    identity: object
    origin: Origin


def _narrowed(events: Events, visible: Visible) -> Events:
    """Leaves the leptons that the regions are for, unless the events come from another choice."""
    if events._origin.visible or events._origin.parents or visible == "leptons":
        return events
    if visible not in _FLAVOURS:
        raise ValueError(f"the regions are for {visible}; make the events with visible={visible!r}")
    if visible != "e-mu" and np.any(events.verdict == Verdict.TOO_MANY_LEPTONS):
        warn(
            f"the regions are for {visible}, and events with a third lepton of the other flavour "
            f"are lost; make the events with visible={visible!r}",
            AnalysisWarning,
            "selection",
        )
    flavours = np.sort(abs(events.pdg), axis=1)
    is_other = flavours.any(axis=1) & (flavours != _FLAVOURS[visible]).any(axis=1)
    narrowed = rejected(events, is_other, Verdict.TOO_FEW_LEPTONS)
    return replace(narrowed, _origin=replace(events._origin, visible=visible))


def _count(
    regions: _Regions, place: int, sample: Sample, choices: Choices, luminosity: float, heard: Heard
) -> _Counted:
    """Place 0 is the signal's."""
    name = f"backgrounds[{place - 1}]" if place else "the signal"
    if isinstance(sample.source, Events):
        events = _narrowed(sample.source, choices.get("visible") or regions.visible)
        warn_if_jets_are_missing(events, ["pt_jet"] if regions.needs_jets else [])
        sample = with_cuts(replace(sample, source=events), choices)
    elif choices.get("visible") is None and choices.get("parent") is None:
        choices = {**choices, "visible": regions.visible}
    role = Role.BACKGROUND if place else Role.SIGNAL
    dataset = dataset_of(sample, name, role, choices, luminosity, heard)
    with raising(ReadError):
        lines, identity = _core.count_regions(regions.handle, dataset)
    origin = origin_in(sample, dataset, choices)
    return _Counted(os.fsdecode(dataset.name), np.array(lines), identity, origin)


def _check_selections(signal: _Counted, backgrounds: list[_Counted]) -> None:
    for other in backgrounds:
        if signal.origin.cuts != other.origin.cuts:
            raise ValueError(
                f"{signal.name} has the cuts {list(signal.origin.cuts)} but {other.name} has "
                f"{list(other.origin.cuts)}; give the same to all, or give them to search() alone"
            )
        if choice_of(signal.origin) != choice_of(other.origin):
            warn(
                f"{signal.name} is selected with {choice_of(signal.origin)}, but {other.name} "
                f"with {choice_of(other.origin)}",
                AnalysisWarning,
                "selection",
            )
    if signal.lines[_core.line_of_pairs, 0] == 0:
        warn(
            f"no event of {signal.name} has {_PAIRS}; see visible and parent",
            AnalysisWarning,
            "selection",
        )


def _counts(lines: NDArray[Any]) -> Counts:
    return Counts(lines[:, 1], np.sqrt(lines[:, 2]), lines[:, 0].astype(np.int64))


def search(
    signal: SampleLike,
    backgrounds: SampleLike | Sequence[SampleLike] = (),
    *,
    regions: str | os.PathLike[str] = PAPER_REGIONS,
    luminosity: float = 5000.0,
    **selection: "Unpack[Choices]",
) -> Search:
    """Counts the events expected in signal regions, as `mrc search` does.

    Args:
        signal: A file, a list of files that are runs of one process, or `Events`. Wrap it in a
            `Sample` to state the cross section, which `Events` from a file need.
        backgrounds: One such sample, or a list with one for each process.
        regions: The preselection and the regions: their text, of several lines, or its file.
        luminosity: In inverse fb.
        selection: The keywords of `read`, for the files; `cuts` applies to `Events` too. The
            regions set the default of `visible`.
    """
    luminosity = positive(luminosity, "luminosity")
    samples = [sample_of(signal), *samples_of(backgrounds)]
    choices = checked_choices(selection, samples)
    stated = _Regions(regions)
    heard: Heard = []
    try:
        counted, *others = (
            _count(stated, place, sample, choices, luminosity, heard)
            for place, sample in enumerate(samples)
        )
        with raising(ValueError):
            _core.check_together(tuple(each.identity for each in (counted, *others)), heard)
    finally:
        # Each file's reader warns of the same mistake in a cut.
        heard = [said for i, said in enumerate(heard) if not (said[2] and said in heard[:i])]
        notes = notes_in(heard)
    _check_selections(counted, others)
    both = (counted.lines, sum((other.lines for other in others), np.zeros_like(counted.lines)))

    first_region = _core.line_of_preselection + len(stated.labels)
    flow = [
        0,
        *range(_core.line_of_pairs, _core.line_of_pairs + 1 + len(counted.origin.cuts)),
        *range(_core.line_of_preselection, first_region),
    ]
    labels = ("all events", _PAIRS, *counted.origin.cuts, *stated.labels)
    s, b = (_counts(lines[first_region:]) for lines in both)
    return Search(
        stated.names,
        s,
        b,
        significance(s.expected, b.expected, statistic="simple"),
        significance(s.expected, b.expected, systematic=stated.systematic),
        CutFlow(labels, *(_counts(lines[flow]) for lines in both)),
        notes,
    )
