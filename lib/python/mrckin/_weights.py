"""The weight of each event of a ROOT file."""

import math
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._detectors import Format
from ._libraries import awkward
from ._messages import ReadError, ReadWarning, warn
from ._selection import is_number

# Where Delphes and EDM4hep list an event's other weights. Those from LHE files have an ID too.
_LISTS = ("Weight.Weight", "WeightLHEF.Weight", "_EventHeader_weights", "EventHeader_0")


def check_weight(weight: Any) -> None:
    is_name = isinstance(weight, str) and weight
    if not (weight is None or is_name or (is_number(weight) and math.isfinite(weight))):
        raise ValueError(f"weight is {weight!r}, which is neither a number nor a branch's name")


def _entry(values: Any, place: int) -> NDArray[np.float64]:
    """NaN for an event that lacks it."""
    ak = awkward()
    values = ak.firsts(values[:, place:]) if values.ndim > 1 else values
    return np.asarray(ak.to_numpy(ak.fill_none(ak.values_astype(values, np.float64), np.nan)))


def _named(source: Format, name: str) -> NDArray[np.float64] | None:
    """By a branch, by a place in one as in "Weight.Weight[2]", or by the ID of an LHE weight."""
    indexed = re.fullmatch(r"(.+)\[(\d+)\]", name)
    branch, place = (indexed[1], int(indexed[2])) if indexed else (name, 0)
    if branch in source.branches:
        values = source.whole(branch)
        is_numeric = re.search(r"\* (float|u?int)\d+$", str(values.type)) is not None
        return _entry(values, place) if is_numeric and (values.ndim == 2 or place == 0) else None
    for stem in ("WeightLHEF", "Weight"):
        if name.isdecimal() and f"{stem}.ID" in source.branches:
            return _entry(
                source.whole(f"{stem}.Weight")[source.whole(f"{stem}.ID") == int(name)], 0
            )
    return None


def _are_set(weights: NDArray[np.float64] | None) -> bool:
    return weights is not None and bool(np.nan_to_num(weights).any())


def _others(source: Format) -> list[str]:
    return [f'weight="{name}[0]"' for name in _LISTS if _are_set(_named(source, name))]


def weights_of(source: Format, weight: str | float | None) -> NDArray[np.float64]:
    if isinstance(weight, str):
        weights = _named(source, weight)
        if weights is None or np.isnan(weights).all():
            raise ReadError(
                f"{source.path}: no event has the weight {weight!r}; give the name of a branch of "
                f"numbers, or {' or '.join([*_others(source), 'weight=1'])}"
            )
        if not weights.any():
            warn(
                f"{source.path}: every event has the weight 0 in {weight}",
                ReadWarning,
                code="weights",
            )
        return weights
    if weight is not None:
        return np.full(source.count, float(weight))
    nominal = _named(source, source.weight_branch)
    if nominal is not None and _are_set(nominal):
        return nominal
    # ddsim leaves the weight at 0 unless its input has one.
    if nominal is not None and (others := _others(source)):
        warn(
            f"{source.path}: no event has a weight in {source.weight_branch}, so each gets 1; "
            f"{' or '.join(others)} takes the first of the others, and weight=1 keeps these",
            ReadWarning,
            code="weights",
        )
    return np.ones(source.count)
