"""Signal and backgrounds, after one and the same selection."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

import mrckin

Floats = NDArray[np.float64]

LUMINOSITY = 5000  # In 1/fb.
# The cut on m_vv repeats the generator's at the photon's pole, so that the signal pays it too.
CUTS = ("pt_jet <= 10", "m_recoil > 1", "delta_r > 0.4", "m_vv > 0.25")

PLAIN = (
    *("e_a", "e_b", "cos_theta_a", "cos_theta_b", "delta_phi"),
    *("m_vv", "m_recoil", "pt_miss", "e_r"),
)
WITH_M_RC = (*PLAIN, "m_rc_min", "m_rc_max", "m_ring_max", "m_lsp_max")

# Each has its share of the trials, and its arguments for mrckin.simulate.
BACKGROUNDS: dict[str, tuple[float, dict[str, Any]]] = {
    "mumununu": (1, {"process": "ww", "final": "mu-mu", "min_m_ll": 0.25}),
    "with taus": (0.1, {"process": "ww", "final": "mu-tau,tau-tau", "tau_decay": "mu"}),
    "tautau": (0.1, {"process": "tautau", "tau_decay": "mu"}),
    "Zh": (0.02, {"process": "zh"}),
    "mumu": (0.1, {"process": "mumu"}),
}
TRIALS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Sample:
    values: NDArray[np.float32]  # A row for each event, a column for each name in WITH_M_RC.
    weight: Floats  # In events of the whole luminosity.

    def part(self, chosen: NDArray[np.bool_] | slice, scale: float = 1) -> "Sample":
        return Sample(self.values[chosen], scale * self.weight[chosen])


def joined(samples: list[Sample]) -> Sample:
    return Sample(
        np.concatenate([sample.values for sample in samples]),
        np.concatenate([sample.weight for sample in samples]),
    )


@dataclass(frozen=True)
class Generator:
    """It never takes a seed twice, so all its samples are independent."""

    has_radiation: bool
    seeds: Iterator[int]

    def signal(self, m_smuon: float, trials: float) -> Sample:
        return self._sample({"process": "smuon", "m_parent": m_smuon, "m_invisible": 0}, trials)

    def backgrounds(self, trials: float) -> dict[str, Sample]:
        return {
            name: self._sample(process, share * trials)
            for name, (share, process) in BACKGROUNDS.items()
            # A bare muon pair has missing momentum only if it radiates.
            if name != "mumu" or self.has_radiation
        }

    def _sample(self, process: dict[str, Any], trials: float) -> Sample:
        runs = int(np.ceil(trials / TRIALS_AT_ONCE))
        parts = []
        for _ in range(runs):
            events = mrckin.simulate(
                **process,
                events=round(trials / runs),
                seed=next(self.seeds),
                weighted=True,
                isr_angles=self.has_radiation,
                fsr=self.has_radiation,
                visible="muons",
                eta_max=3,
                cuts=CUTS,
            )
            events = events[events.selected]
            values = np.stack([events.evaluate(name) for name in WITH_M_RC], axis=1)
            parts.append(Sample(values.astype(np.float32), events.weight * LUMINOSITY / runs))
        return joined(parts)
