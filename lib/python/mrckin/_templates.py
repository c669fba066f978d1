"""Fits a mass between the user's own samples."""

import math
import os
from collections.abc import Mapping, Sequence
from enum import IntEnum
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._events import Events, Origin, Role, warn_if_jets_are_missing
from ._messages import (
    AnalysisWarning,
    FitError,
    Heard,
    ReadError,
    need_part,
    notes_in,
    raising,
    warn,
)
from ._samples import (
    Sample,
    SampleLike,
    checked_choices,
    choice_of,
    dataset_of,
    origin_in,
    paths_of,
    sample_of,
    samples_of,
    with_cuts,
)
from ._selection import Choices, is_number, positive, whole_number

if TYPE_CHECKING:
    from typing_extensions import Unpack

Range: TypeAlias = tuple[float, float]
_EVERYTHING = (-math.inf, math.inf)
_MOST_TEMPLATES, _MOST_BACKGROUNDS = 64, 8


class FittedHistogram(NamedTuple):
    """One variable of a fit in equal bins, for a plot. The fit itself has bins of its own."""

    edges: NDArray[np.float64]
    data: NDArray[np.float64]
    error: NDArray[np.float64]
    """Of the data."""
    signal: NDArray[np.float64]
    """At the fitted mass."""
    background: NDArray[np.float64]
    """All of them together."""


class MassFit(NamedTuple):
    """A mass, in the unit of the templates'. The errors are statistical."""

    mass: float
    error: float
    """The next two in quadrature."""
    data_error: float
    """From the number of events, and their weights."""
    template_error: float
    """From the noise of the templates and the backgrounds."""
    chi_squared: float
    degrees_of_freedom: float
    events: int
    """How many of the data were fitted."""
    backgrounds: tuple[float, ...]
    """Each one's share of the data in the range."""
    histograms: tuple[FittedHistogram, ...]
    """One for each variable."""
    notes: tuple[str, ...]
    """What the fit assumed."""


class _Role(IntEnum):
    DATA = 0
    TEMPLATE = 1
    FITTED_BACKGROUND = 2
    FIXED_BACKGROUND = 3


class _Part(NamedTuple):
    name: str
    sample: Sample
    role: _Role
    mass: float = 0.0


class _Added(NamedTuple):
    name: str
    origin: Origin


def _variables(given: Any) -> tuple[str, ...]:
    texts = tuple(given) if isinstance(given, list | tuple) else (given,)
    if len(texts) not in (1, 2) or not all(isinstance(text, str) for text in texts):
        raise TypeError(f"variable is {given!r}, which is not a text such as 'm_rc_min', or two")
    return texts


def _is_range(given: Any) -> bool:
    return np.iterable(given) and list(map(is_number, given)) == [True, True]


def _ranges(given: Any, count: int) -> list[Range]:
    each = [None] * count if given is None else [given] if count == 1 else given
    if not np.iterable(each) or [one is None or _is_range(one) for one in each] != [True] * count:
        wanted = "(low, high)" if count == 1 else "a (low, high) or None for each variable"
        raise ValueError(f"range is {given!r}, which is not {wanted}")
    return [_EVERYTHING if one is None else (one[0], one[1]) for one in [*each, None][:2]]


def _parts(data: SampleLike, templates: Any, backgrounds: Any, is_fixed: bool) -> list[_Part]:
    if not isinstance(templates, Mapping):
        raise TypeError("templates takes a dict from masses to samples, such as {80.2: 'a.lhe'}")
    if not 2 <= len(templates) <= _MOST_TEMPLATES:
        raise ValueError(f"it takes templates at 2 to {_MOST_TEMPLATES} masses")
    parts = [_Part("the data", sample_of(data), _Role.DATA)]
    for mass, given in templates.items():
        if not (is_number(mass) and math.isfinite(mass)):
            raise ValueError(f"templates has the key {mass!r}, which is not a mass")
        parts.append(_Part(f"the template at {mass:g}", sample_of(given), _Role.TEMPLATE, mass))
    others = samples_of(backgrounds)
    if len(others) > _MOST_BACKGROUNDS:
        raise ValueError(f"it takes at most {_MOST_BACKGROUNDS} backgrounds")
    if is_fixed and not others:
        raise ValueError("luminosity fixes the backgrounds, and there are none")
    role = _Role.FIXED_BACKGROUND if is_fixed else _Role.FITTED_BACKGROUND
    parts += [_Part(f"backgrounds[{place}]", other, role) for place, other in enumerate(others)]
    for part in parts:
        if part.sample.cross_section is not None and part.role != _Role.FIXED_BACKGROUND:
            raise ValueError(
                f"{part.name} has a cross section, which only a background with luminosity can use"
            )
    return parts


def _warn_of_differences(data: _Added, others: list[_Added]) -> None:
    def selection_text(origin: Origin) -> str:
        mask = ", and a mask" if origin.lost_selected else ""
        return f"{choice_of(origin)}, the cuts {sorted(set(origin.cuts))}{mask}"

    for other in others:
        if selection_text(other.origin) != selection_text(data.origin):
            difference = f"{selection_text(data.origin)}, but {other.name} with "
            difference += selection_text(other.origin)
            warn(f"the data are selected with {difference}", AnalysisWarning, "samples")
            return


class _Fit:
    def __init__(
        self, variables: tuple[str, ...], ranges: list[Range], bins: int, luminosity: float
    ) -> None:
        self.variables, self.luminosity = variables, luminosity
        self.heard: Heard = []
        with raising(ValueError):
            texts = tuple(map(os.fsencode, variables))
            self.handle = _core.open_fit(texts, ranges[0], ranges[1], bins, self.heard)

    def add(self, part: _Part, choices: Choices) -> _Added:
        sample = with_cuts(part.sample, choices)
        is_scaled = part.role == _Role.FIXED_BACKGROUND
        if isinstance(sample.source, Events):
            warn_if_jets_are_missing(sample.source, self.variables)
            is_scaled |= part.role == _Role.DATA and sample.source._origin.weights_are_fb
        luminosity = self.luminosity if is_scaled else 0
        # The fit gives each of its samples a role of its own.
        dataset = dataset_of(sample, part.name, Role.DATA, choices, luminosity, self.heard)
        with raising(ReadError if paths_of(sample) else ValueError):
            _core.add_to_fit(self.handle, part.role, part.mass, dataset)
        return _Added(part.name, origin_in(sample, dataset, choices))


def _histogram(bins: list[tuple[float, ...]]) -> FittedHistogram:
    low, high, data, variance, signal, background = np.array(bins).T
    return FittedHistogram(np.append(low, high[-1]), data, np.sqrt(variance), signal, background)


def fit(
    data: SampleLike,
    templates: Mapping[float, SampleLike] | Mapping[int, SampleLike],
    *,
    variable: str | Sequence[str] = "m_rc_min",
    range: Range | Sequence[Range | None] | None = None,
    bins: int | None = None,
    backgrounds: SampleLike | Sequence[SampleLike] = (),
    luminosity: float | None = None,
    **selection: "Unpack[Choices]",
) -> MassFit:
    """Fits a mass to the shape of a variable, between your own samples, as `mrc fit` does.

    Make each template with its own seed, and with several times as many events as the data.

    Args:
        data: A file, a list of files, or `Events`.
        templates: One such sample for each of two or more masses, as in `{80.0: "a.hepmc", ...}`.
        variable: Any that a cut knows, such as "m_rc_min(40)"; or two, for a joint fit.
        range: The (low, high) to fit, or with two variables one such or None for each.
        bins: For each variable, with equal numbers of data; by default they suit the samples.
        backgrounds: One sample, or a list with one for each process. Their sizes are fitted too.
        luminosity: In inverse fb. It fixes each background at its cross section instead, which a
            `Sample` can state. The data's weights then count events; those of `simulate`, which
            are in fb, are scaled.
        selection: The keywords of `read`, for the files; `cuts` applies to `Events` too.

    Raises:
        FitError: The samples are too small, do not depend on the mass, or do not reach the data's.
    """
    need_part("fit")
    parts = _parts(data, templates, backgrounds, luminosity is not None)
    choices = checked_choices(selection, [part.sample for part in parts])
    variables = _variables(variable)
    job = _Fit(
        variables,
        _ranges(range, len(variables)),
        0 if bins is None else whole_number(bins, "bins", 2),
        0 if luminosity is None else positive(luminosity, "luminosity"),
    )
    try:
        first, *others = (job.add(part, choices) for part in parts)
        _warn_of_differences(first, others)
        with raising(FitError):
            found, shares, pictures = _core.fit(job.handle)
    finally:
        notes = notes_in(job.heard)
    return MassFit(*found, tuple(shares), tuple(map(_histogram, pictures)), notes)
