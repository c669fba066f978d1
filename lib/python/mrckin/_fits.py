"""The W fit and the two-mass fit."""

from typing import Literal, NamedTuple, TypeAlias, get_args

from . import _core
from ._events import Events, Table, table_of, warn_of_mistakes
from ._messages import AnalysisWarning, FitError, Heard, need_part, notes_in, raising, warn
from ._process import process_of
from ._selection import Cuts, Selection, cut_texts, index_of, selection_of, whole_number

# In the order of mrc_w_method.
Method: TypeAlias = Literal["min", "max", "ring", "joint", "energy"]
Model: TypeAlias = Literal["pair", "smuon"]


class WFit(NamedTuple):
    """The W mass in GeV. The errors are statistical."""

    m_w: float
    error: float
    """The next two in quadrature."""
    data_error: float
    """From the number of events, and their weights."""
    template_error: float
    """From the noise of the templates."""
    chi_squared: float
    degrees_of_freedom: float
    events: int
    """How many were fitted."""
    notes: tuple[str, ...]
    """What the fit assumed."""


class PairFit(NamedTuple):
    """Both masses in GeV. The errors are statistical, and include the simulation's noise."""

    m_parent: float
    m_parent_error: float
    m_invisible: float
    """0 if its square came out negative."""
    m_invisible_error: float
    correlation: float
    m_invisible_squared: float
    """What is fitted, since it has an error even at m_invisible = 0."""
    m_invisible_squared_error: float
    chi_squared: float
    degrees_of_freedom: float
    events: int
    """How many were fitted."""
    notes: tuple[str, ...]
    """What the fit assumed."""


def _data(events: Events, cuts: Cuts) -> tuple[Table, Selection]:
    """The simulation must pass all that the events have passed."""
    table, origin = table_of(events), events._origin
    if origin.lost_selected:
        warn(
            "a mask has taken selected events away, and the fit's simulation cannot follow it; if "
            "it depends on the momenta, use cut() in its place",
            AnalysisWarning,
        )
    warn_of_mistakes(cuts, after=origin.cuts)
    all_cuts = origin.cuts + cut_texts(cuts)
    return table, selection_of(
        origin.visible, origin.parents or None, eta_max=origin.eta_max, cuts=all_cuts
    )


def fit_w(
    events: Events,
    *,
    method: Method = "joint",
    cuts: Cuts = (),
    isr: bool = False,
    isr_angles: bool = False,
    fsr: bool = False,
    ww_only: bool = False,
    beam_spread: float = 0.0,
    resolution: float = 0.0,
    width_w: float | None = None,
    trials: int | float | None = None,
) -> WFit:
    """Fits the W mass to events of two leptons and two neutrinos, as `mrc fit-w` does.

    It simulates templates for the events' beams, which takes some seconds. They pass
    the acceptance and the cuts that the events were made with, but know nothing of a mask.

    Args:
        events: From `read`, `read_root` or `simulate`; 500 or more with a solution.
        method: What is fitted: m_RC^min, m_RC^max, the ring bound, the first and the third
            together, or the leptons' energies.
        cuts: More cuts, for the events and the templates alike.
        isr: The beams radiate, as they do in nature and in most generators.
        isr_angles: The same, and some of their photons are seen, as after a parton shower.
        fsr: The leptons radiate, as they do in nature and after a shower.
        ww_only: The events lack the single-W and Z diagrams, as Pythia's do.
        beam_spread, resolution, width_w: As for `simulate`.
        trials: For each channel's templates; by default enough to add under 5% to the error.

    Raises:
        FitError: The events cannot be fitted, or there is no sound minimum.
    """
    need_part("fit_w")
    options = {
        "isr": isr,
        "isr_angles": isr_angles,
        "fsr": fsr,
        "ww_only": ww_only,
        "width_w": width_w,
    }
    _, process = process_of("ww", options | {"beam_spread": beam_spread, "resolution": resolution})
    chosen = index_of(method, get_args(Method), "method")
    count = 0 if trials is None else whole_number(trials, "trials", 1)
    heard: Heard = []
    try:
        with raising(FitError):
            found = _core.fit_w(*_data(events, cuts), process, chosen, count, heard)
    finally:
        notes = notes_in(heard)
    return WFit(*found, notes)


def fit_pair(
    events: Events,
    *,
    model: Model = "pair",
    cuts: Cuts = (),
    m_visible: float | None = None,
    spin: float | None = None,
    isr: bool = False,
    isr_angles: bool = False,
    fsr: bool = False,
    beam_spread: float = 0.0,
    resolution: float = 0.0,
    seed: int = 1,
) -> PairFit:
    """Fits the masses of the parent and of the invisible, as `mrc fit-pair` does.

    It compares events of one pair, without background, with its own simulation. That passes the
    acceptance and the cuts that the events were made with, but knows nothing of a mask.

    Args:
        events: From `read`, `read_root` or `simulate`; 50 or more that are selected.
        model: What is simulated: a pair of no width, or smuons with theirs.
        cuts: More cuts, for the events and the simulation alike.
        m_visible: For a pair, the mass of V; by default the events' median.
        spin: For a pair, the parent's, 0 or 0.5; it matters with cuts, radiation or a beam spread.
        isr, isr_angles, fsr, beam_spread, resolution: As for `simulate`.
        seed: Of the fit's simulation.

    Raises:
        FitError: The events cannot be fitted, or no masses describe them.
    """
    need_part("fit_pair")
    index_of(model, get_args(Model), "model")
    options = {
        "m_visible": m_visible,
        "spin": spin,
        "isr": isr,
        "isr_angles": isr_angles,
        "fsr": fsr,
    }
    kind, process = process_of(
        model, options | {"beam_spread": beam_spread, "resolution": resolution}
    )
    heard: Heard = []
    try:
        with raising(FitError):
            data = _data(events, cuts)
            found = _core.fit_pair(*data, process, kind, whole_number(seed, "seed", 0), heard)
    finally:
        notes = notes_in(heard)
    return PairFit(*found, notes)
