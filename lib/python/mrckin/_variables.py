"""The variables that cuts, histograms, fits and `Events.evaluate` know."""

from dataclasses import dataclass

from . import _core


@dataclass(frozen=True)
class Variable:
    """What there is to say of one variable."""

    name: str
    symbol: str
    """As plain text, such as `m_RC^min`."""
    unit: str
    """`GeV`, `rad` or empty."""
    range: tuple[float, float]
    """No value lies outside it."""
    meaning: str
    takes_prior: bool
    """Whether it may be written as `m_rc_min(40)` is."""


def variables() -> dict[str, Variable]:
    """Every variable by its name. With `_pp` at its end, a name is of the PP frame."""
    found: dict[str, Variable] = {}
    while (fields := _core.describe_variable(len(found))) is not None:
        found[fields[0]] = Variable(*fields)
    return found
