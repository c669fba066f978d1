"""Boosted trees that score events, and the sieve that spares them the easy ones."""

from dataclasses import dataclass

import numpy as np
from samples import PLAIN, WITH_M_RC, Floats, Sample, joined
from sklearn.ensemble import HistGradientBoostingClassifier

SIEVE_KEEPS = 0.7  # Of the signal.
SIEVE_EVENTS = 200_000


class Forest:
    def __init__(
        self, signal: Sample, background: Sample, variables: tuple[str, ...], trees: int
    ) -> None:
        self._columns = [WITH_M_RC.index(name) for name in variables]
        # Both classes get one total weight, or the rare signal would hardly move the loss.
        weight = np.concatenate([s.weight / s.weight.sum() for s in (signal, background)])
        self._model = HistGradientBoostingClassifier(
            max_iter=trees,
            learning_rate=0.15,
            min_samples_leaf=200,  # So that no leaf is made for one heavy event.
            l2_regularization=10,
            early_stopping=False,
            random_state=1,
        )
        self._model.fit(
            joined([signal, background]).values[:, self._columns],
            np.arange(len(weight)) < len(signal.weight),
            sample_weight=weight / weight.mean(),
        )

    def score(self, sample: Sample) -> Floats:
        """Higher for events that are more like the signal."""
        if len(sample.weight) == 0:
            return np.empty(0)
        return np.asarray(self._model.decision_function(sample.values[:, self._columns]))


@dataclass(frozen=True)
class Sieve:
    """A few trees that drop the plainest background. They never see the m_RC variables."""

    forest: Forest
    threshold: float

    @staticmethod
    def trained_on(signal: Sample, background: Sample) -> "Sieve":
        few = background.part(slice(None, None, 1 + len(background.weight) // SIEVE_EVENTS))
        forest = Forest(signal, few, PLAIN, trees=20)
        scores = forest.score(signal)
        order = np.argsort(scores)
        below = np.cumsum(signal.weight[order]) / signal.weight.sum()
        return Sieve(forest, scores[order][np.searchsorted(below, 1 - SIEVE_KEEPS)])

    def __call__(self, sample: Sample) -> Sample:
        return sample.part(self.forest.score(sample) >= self.threshold)
