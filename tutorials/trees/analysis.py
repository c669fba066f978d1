"""The search from end to end: train, choose the bins, and only then make the test sample."""

import itertools
from dataclasses import dataclass

import numpy as np
from bins import Counts, choose_edges, counted, require_filled
from forests import Forest, Sieve
from limits import SYSTEMATIC, expected_cls
from samples import PLAIN, WITH_M_RC, Floats, Generator, Sample, joined

MASSES = (124, 126, 128, 130, 132, 134, 137, 140)
VARIABLES = {"without m_RC": PLAIN, "with m_RC": WITH_M_RC}

# Trials of the largest background, and of each signal.
TRAINING, TRAINING_SIGNAL = 3e6, 4e4
TEST, TEST_SIGNAL = 6e6, 6e4
TREES = 200


@dataclass(frozen=True)
class Result:
    """In the bins of one forest, for the test sample."""

    name: str
    has_radiation: bool
    signals: dict[int, Floats]
    backgrounds: dict[str, Floats]
    total: Counts
    cls: Floats  # A row for each mass, as expected_cls gives it.
    checks: dict[str, list[float]]  # The median CLs of each mass, on harsher terms.


def split(sample: Sample) -> tuple[Sample, Sample]:
    """Trees flatter the events that they grew on, so a third is kept back to choose the bins."""
    is_kept = np.arange(len(sample.weight)) % 3 == 0
    return sample.part(~is_kept, 3 / 2), sample.part(is_kept, 3)


def train(generator: Generator, effort: float) -> tuple[Sieve, dict[str, tuple[Forest, Floats]]]:
    # One forest serves all masses, so each counts alike, whatever its cross section.
    signals = [generator.signal(mass, effort * TRAINING_SIGNAL) for mass in MASSES]
    signal, kept_signal = split(joined([s.part(slice(None), 1 / s.weight.sum()) for s in signals]))
    background, kept = split(joined(list(generator.backgrounds(effort * TRAINING).values())))

    sieve = Sieve.trained_on(signal, background)
    signal, kept_signal, background, kept = map(sieve, (signal, kept_signal, background, kept))
    forests = {}
    for name, variables in VARIABLES.items():
        forest = Forest(signal, background, variables, TREES)
        edges = choose_edges(
            forest.score(kept_signal), kept_signal.weight, forest.score(kept), kept.weight
        )
        forests[name] = forest, edges
    return sieve, forests


def harsher(total: Counts, backgrounds: list[Sample]) -> dict[str, Counts]:
    heaviest = np.array([sample.weight.max(initial=0) for sample in backgrounds])
    return {
        "unlucky": Counts(total.events + heaviest.sum(), total.variance + heaviest @ heaviest),
        "5% a bin": Counts(total.events, total.variance + (SYSTEMATIC * total.events) ** 2),
    }


def search(has_radiation: bool, effort: float = 1, seed: int = 1) -> list[Result]:
    generator = Generator(has_radiation, itertools.count(1_000_000 * seed))
    sieve, forests = train(generator, effort)
    signals = {mass: sieve(generator.signal(mass, effort * TEST_SIGNAL)) for mass in MASSES}
    backgrounds = {name: sieve(s) for name, s in generator.backgrounds(effort * TEST).items()}

    results = []
    for name, (forest, edges) in forests.items():
        s = {m: counted(forest.score(x), x.weight, edges).events for m, x in signals.items()}
        b = {part: counted(forest.score(x), x.weight, edges) for part, x in backgrounds.items()}
        total = Counts(
            np.sum([x.events for x in b.values()], axis=0),
            np.sum([x.variance for x in b.values()], axis=0),
        )
        require_filled(total)
        cls = np.array([expected_cls(s[mass], total) for mass in MASSES])
        checks = {
            check: [expected_cls(s[mass], counts)[2] for mass in MASSES]
            for check, counts in harsher(total, list(backgrounds.values())).items()
        }
        parts = {part: x.events for part, x in b.items()}
        results.append(Result(name, has_radiation, s, parts, total, cls, checks))
    return results
