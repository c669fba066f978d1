"""Histograms of a variable, and the pile-up of the events' allowed regions."""

import os
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._events import Events, Role, table_of, warn_if_jets_are_missing
from ._messages import AnalysisWarning, Heard, ReadError, notes_in, raising, warn
from ._samples import SampleLike, checked_choices, dataset_of, paths_of, sample_of, with_cuts
from ._selection import Choices, positive, whole_number

if TYPE_CHECKING:
    from typing_extensions import Unpack

# As many as the pile-up has, along m_I and m_P.
_CELLS = (240, 320)


class Histogram(NamedTuple):
    """Equal bins, as for matplotlib's `stairs(weight, edges)`. The last has its upper edge."""

    weight: NDArray[np.float64]
    edges: NDArray[np.float64]
    error: NDArray[np.float64]
    """The Monte Carlo error of each bin's weight."""
    events: NDArray[np.int64]
    outside: float
    """The weight of the selected events that lie below or above, or lack the variable."""
    notes: tuple[str, ...]
    """The cross section and the energy that each file was taken to have."""


class PileUp(NamedTuple):
    """The allowed regions of many events, laid over each other. Masses are in GeV."""

    m_invisible: NDArray[np.float64]
    """The centres of the cells."""
    m_parent: NDArray[np.float64]
    share: NDArray[np.float64]
    """Of the events that allow each cell, as `share[m_parent, m_invisible]`."""
    tip: tuple[float, float]
    """The heaviest (m_invisible, m_parent) that nearly all allow: a guess at the true masses.

    NaN, with a warning, if the grid ends below it.
    """
    events: int
    """How many were piled up."""


def histogram(
    sample: SampleLike,
    variable: str,
    bins: int,
    range: tuple[float, float],
    *,
    luminosity: float | None = None,
    **selection: "Unpack[Choices]",
) -> Histogram:
    """A weighted histogram of the selected events. Files are streamed, so they may be of any size.

    Args:
        sample: As the signal of `search`.
        variable: A text such as "m_rc_min(40)" or "e_a + e_b".
        bins: How many, from 1 to 1,000.
        range: The lowest and the highest edge.
        luminosity: In inverse fb, for the events expected. Without it, the weights are as they are.
        selection: The keywords of `read`, for files; `cuts` applies to `Events` too.
    """
    sample = sample_of(sample)
    choices = checked_choices(selection, [sample])
    if luminosity is None and sample.cross_section is not None:
        raise TypeError("a cross_section needs a luminosity")
    luminosity = 0.0 if luminosity is None else positive(luminosity, "luminosity")
    heard: Heard = []
    sample = with_cuts(sample, choices)
    if isinstance(sample.source, Events):
        warn_if_jets_are_missing(sample.source, [variable])
    source = dataset_of(sample, "the sample", Role.SIGNAL, choices, luminosity, heard)
    try:
        with raising(ReadError if paths_of(sample) else ValueError):
            count = whole_number(bins, "bins", 1)
            lines, _ = _core.fill_histogram(source, os.fsencode(variable), count, range)
    finally:
        notes = notes_in(heard)
    edges, counts, weight, variance = np.array(lines).T
    error, outside = np.sqrt(variance[:-1]), float(weight[-1])
    return Histogram(weight[:-1], edges, error, counts[:-1].astype(np.int64), outside, notes)


def pile_up(events: Events, m_invisible_high: float, m_parent_high: float) -> PileUp:
    """Piles up the first 5,000 events that have a solution, whatever their weights.

    The grid runs from 0 to the two masses, in GeV. Half of the collision energy holds every event.
    """
    high = positive(m_invisible_high, "m_invisible_high"), positive(m_parent_high, "m_parent_high")
    m_invisible, m_parent = (
        (np.arange(cells) + 0.5) * end / cells for cells, end in zip(_CELLS, high, strict=True)
    )
    share = np.empty(_CELLS)
    *tip, count = _core.pile_up(table_of(events), high, m_invisible, m_parent, share)
    if count > 0 and np.isnan(tip[0]):
        warn(
            f"the tip is outside the grid, which ends at m_invisible = {high[0]:g} and m_parent = "
            f"{high[1]:g} GeV; raise those, to half of the collision energy at most",
            AnalysisWarning,
            "setting",
        )
    return PileUp(m_invisible, m_parent, share.T, (tip[0], tip[1]), count)
