"""The expected CLs of a binned count, and the mass at which it crosses 5%."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np
import pyhf
from bins import Counts
from samples import Floats

SYSTEMATIC = 0.05
LEVEL = 0.05


def expected_cls(signal: Floats, background: Counts, systematic: float = SYSTEMATIC) -> Floats:
    """If there is no signal: at -2, -1, 0, +1 and +2 standard deviations of the data's luck."""
    strength = [{"name": "mu", "type": "normfactor", "data": None}]
    errors = [
        {"name": "rate", "type": "normsys", "data": {"lo": 1 - systematic, "hi": 1 + systematic}},
        {"name": "mc", "type": "staterror", "data": np.sqrt(background.variance).tolist()},
    ]
    samples = [
        {"name": "signal", "data": signal.tolist(), "modifiers": strength},
        {"name": "background", "data": background.events.tolist(), "modifiers": errors},
    ]
    model = pyhf.Model({"channels": [{"name": "score", "samples": samples}]}, poi_name="mu")

    # The data are exactly the background, so their best fit is known, and one fit is left to do.
    best = model.config.suggested_init()
    best[model.config.poi_index] = 0
    data = model.expected_data(best)
    _, with_signal = pyhf.infer.mle.fixed_poi_fit(
        1, data, model, init_pars=best, return_fitted_val=True
    )
    z = np.sqrt(max(0, float(with_signal) - pyhf.infer.mle.twice_nll(best, data, model)[0]))
    # The asymptotic formula of Cowan, Cranmer, Gross and Vitells, as in pyhf.infer.hypotest.
    cdf = pyhf.tensorlib.normal_cdf
    luck = np.arange(2.0, -3, -1)
    return np.asarray(cdf(-z - luck) / cdf(-luck))


def mass_limit(masses: Sequence[float], cls: Sequence[float] | Floats) -> float:
    """Where exclusion first ends; -inf or inf if that is below or above the scan."""
    allowed = np.flatnonzero(np.asarray(cls) > LEVEL)
    if len(allowed) == 0:
        return np.inf
    i = allowed[0]
    if i == 0:
        return -np.inf
    # CLs falls too steeply to interpolate, but its significance is nearly exponential in the mass.
    last, level, first = (np.log(-NormalDist().inv_cdf(p / 2)) for p in (cls[i - 1], LEVEL, cls[i]))
    return float(masses[i - 1] + (masses[i] - masses[i - 1]) * (last - level) / (last - first))
