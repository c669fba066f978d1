"""How well a signal stands out: its rate, its significance and its best cuts."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import numpy as np

from . import _core
from ._events import Events, Role, Table, table_of, warn_if_jets_are_missing
from ._libraries import Column, as_column
from ._messages import Heard, notes_in, raising
from ._rows import result_at, work_out
from ._samples import Sample, dataset_of, sample_of, samples_of
from ._selection import index_of, is_number, positive

# In the order of mrc_statistic.
Statistic: TypeAlias = Literal["simple", "asimov"]


class BestCuts(NamedTuple):
    """The best of all the combinations."""

    significance: float
    """With the background raised by its Monte Carlo error; 0 if none could be judged."""
    cuts: tuple[str, ...]
    """As texts for `cuts=`. A variable that is best left alone has none."""


def _of_numbers(formula: str, **given: Column) -> Any:
    arguments = {name: (as_column(value, name),) for name, value in given.items()}
    return result_at(work_out(formula, dict(arguments)), 0)


def _statistic(statistic: Statistic, systematic: Column) -> int:
    if statistic == "simple" and np.any(systematic):
        raise TypeError('systematic has no part in statistic="simple"')
    return index_of(statistic, get_args(Statistic), "statistic")


def significance(
    signal: Column, background: Column, *, systematic: Column = 0.0, statistic: Statistic = "asimov"
) -> Any:
    """The expected significance of a count, in standard deviations. All arguments broadcast.

    Args:
        signal: The events expected of it; 0 or more, or the result is NaN.
        background: The same; above 0, or the result is NaN.
        systematic: The share by which the background is uncertain, as 0.05 in the paper.
        statistic: The paper's Z_A, or s / sqrt(s + b).
    """
    return _of_numbers(
        "significance",
        statistic=_statistic(statistic, systematic),
        signal=signal,
        background=background,
        systematic=systematic,
    )


def smuon_cross_section(m_smuon: Column, sqrt_s: Column = 240.0) -> Any:
    """The paper's cross section in fb for smuon pairs, left plus right. Both arguments broadcast.

    It is at tree level, for smuons of no width and beams that lose no energy, so it is 0 from
    m_smuon = sqrt_s / 2 upwards. It is NaN for a mass or an energy that cannot be.
    """
    return _of_numbers("smuon_cross_section", m_smuon=m_smuon, sqrt_s=sqrt_s)


def _expected(samples: list[Sample], luminosity: float, variables: Iterable[str]) -> list[Table]:
    """The signal's events and then each background's, with the weights that are expected."""
    heard: Heard = []
    tables, identities = [], []
    for place, sample in enumerate(samples):
        if not isinstance(sample.source, Events):
            raise TypeError(
                "optimise takes Events; for a file, give Sample(read(path), cross_section)"
            )
        warn_if_jets_are_missing(sample.source, variables)
        name = f"backgrounds[{place - 1}]" if place else "the signal"
        role = Role.BACKGROUND if place else Role.SIGNAL
        with raising(ValueError):
            scale, identity = _core.identify(dataset_of(sample, name, role, {}, luminosity, heard))
        tables.append(table_of(replace(sample.source, weight=scale * sample.source.weight)))
        identities.append(identity)
    with raising(ValueError):
        _core.check_together(tuple(identities), heard)
    notes_in(heard)
    return tables


def optimise(
    signal: Events | Sample,
    backgrounds: Events | Sample | Sequence[Events | Sample],
    thresholds: Mapping[str, Iterable[float]],
    *,
    luminosity: float = 5000.0,
    systematic: float = 0.0,
    statistic: Statistic = "asimov",
) -> BestCuts:
    """Tries every combination of the cuts "variable > threshold" on the selected events.

    A combination counts only with over 25 effective background events, so that none wins by luck.

    Args:
        signal, backgrounds, luminosity: As for `search`, but not files.
        thresholds: Those to try for each variable, in rising order, as in
            `{"m_rc_min": range(70, 110, 5)}`. For upper limits, negate the variable.
        systematic, statistic: As for `significance`.
    """
    luminosity = positive(luminosity, "luminosity")
    if not (is_number(systematic) and 0 <= systematic < np.inf):
        raise ValueError(f"systematic is {systematic!r}, which is not a share such as 0.05")
    chosen = _statistic(statistic, systematic)
    ours, *others = _expected([sample_of(signal), *samples_of(backgrounds)], luminosity, thresholds)
    if not others:
        raise ValueError("optimise needs a background")
    tables = ours, np.hstack(others)
    choices = tuple(
        (os.fsencode(variable), np.fromiter(values, np.float64))
        for variable, values in thresholds.items()
    )
    best = np.empty(len(choices))
    with raising(ValueError):
        found = _core.optimise(*tables, choices, chosen, systematic, best)
    pairs = zip(thresholds, best.tolist(), strict=True)
    return BestCuts(found, tuple(f"{name} > {value!r}" for name, value in pairs if value > -np.inf))
