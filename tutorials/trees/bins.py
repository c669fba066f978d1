"""Bins of the trees' score, each with enough simulated background to be trusted."""

from dataclasses import dataclass

import numpy as np
from samples import Floats

# The top bin holds this share of the signal, and each below it more: little is learnt there.
TOP_SHARE, GROWTH = 0.02, 1.4
# Effective background events in a bin. The test sample is six times the one that chooses them.
LEAST_TO_CHOOSE, LEAST_TO_TEST = 30, 50


@dataclass(frozen=True)
class Counts:
    events: Floats
    variance: Floats  # Of the Monte Carlo.

    @property
    def effective(self) -> Floats:
        """How many events of equal weight would be as precise."""
        return self.events**2 / np.where(self.variance > 0, self.variance, np.inf)


def counted(scores: Floats, weight: Floats, edges: Floats) -> Counts:
    """The first and the last bin are open, so `edges` holds only those between two bins."""
    index, size = np.searchsorted(edges, scores, side="right"), len(edges) + 1
    events, variance = (np.bincount(index, w, size).astype(float) for w in (weight, weight**2))
    return Counts(events, variance)


def choose_edges(
    signal_scores: Floats, signal_weight: Floats, scores: Floats, weight: Floats
) -> Floats:
    """From the top down, a bin ends once it and the rest have enough signal and background."""
    steps = np.unique(np.quantile(signal_scores, np.linspace(0, 1, 201)[1:-1]))
    signal = counted(signal_scores, signal_weight / signal_weight.sum(), steps)
    background = counted(scores, weight, steps)

    edges: list[float] = []

    def is_enough(part: slice) -> bool:
        events, variance = background.events[part].sum(), background.variance[part].sum()
        has_signal = signal.events[part].sum() >= TOP_SHARE * GROWTH ** len(edges)
        return bool(has_signal and events**2 >= LEAST_TO_CHOOSE * variance > 0)

    top = len(steps) + 1
    for bottom in range(len(steps), 0, -1):
        if is_enough(slice(bottom, top)) and is_enough(slice(0, bottom)):
            edges.append(steps[bottom - 1])
            top = bottom
    return np.array(edges[::-1])


def require_filled(background: Counts) -> None:
    """A bin that is empty by luck would exclude anything."""
    least = background.effective.min()
    if least < LEAST_TO_TEST:
        raise ValueError(
            f"a bin has {least:.0f} effective background events, and needs {LEAST_TO_TEST}; "
            "simulate more"
        )
