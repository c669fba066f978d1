"""Simulated events."""

import os
from dataclasses import replace
from typing import TYPE_CHECKING

from . import _core
from ._events import Events, empty_table, events_in, origin_of, warn_of_mistakes
from ._messages import raising
from ._process import Options, Process, process_of
from ._selection import Codes, Cuts, Missing, Visible, selection_of, whole_number

if TYPE_CHECKING:
    from typing_extensions import Unpack

if hasattr(_core, "end_idle_threads") and hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_core.end_idle_threads)


def simulate(
    process: Process,
    events: int | float = 10_000,
    *,
    seed: int = 1,
    weighted: bool = False,
    lhe: str | os.PathLike[str] | None = None,
    visible: Visible | None = None,
    parent: Codes | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    invisible: Codes = (),
    cuts: Cuts = (),
    **options: "Unpack[Options]",
) -> Events:
    """Simulates e+e- events, on all cores, and selects them as `read` would.

    The weights are in fb, and add up to the cross section. A seed gives the events of
    `mrc simulate`, on any number of threads.

    Args:
        process: "smuon", "ww" (two leptons and two neutrinos), "tautau", "zh", "pair" or
            "mumu".
        events: How many; or, if they are weighted, how many trials, of which some give none.
        seed: Different seeds give independent events.
        weighted: Events of unequal weight, which are many times quicker to make.
        lhe: Also writes all the events to this LHE file, for which they are made a second time.
        visible, parent, missing, eta_max, invisible, cuts: As for `read`.
        options: The flags of `mrc simulate`. One that does not apply is an error.

            any process: sqrt_s (240) or beams, crossing_angle (mrad), isr, isr_angles, fsr,
                beam_spread, resolution
            smuon: m_parent (115), m_invisible (0), smuons ("left,right"), radiated_smuon
            pair: m_parent, m_invisible, m_visible (0, a muon), spin (0 or 0.5)
            ww: final ("e-e,e-mu,mu-mu"; also "e-tau", "mu-tau", "tau-tau"), ww_only,
                neutrinos ("e,mu,tau"), min_m_ll (4), min_delta_r (0), max_electron_eta (5)
            ww, zh: m_w (80.39), width_w (2.085)
            ww, tautau, zh: tau_decay (some of "e,mu,pi", or "none"), m_tau
            mumu: min_m_ll
            zh: higgs ("decayed", "nu-nu-h" or "mu-mu-h")
    """
    count = whole_number(events, "events", 1)
    request = (*process_of(process, dict(options)), count, whole_number(seed, "seed", 0), weighted)
    selection = selection_of(visible, parent, missing, eta_max, invisible=invisible, cuts=cuts)
    if lhe is not None and weighted:
        raise TypeError("lhe takes events of equal weight, so it does not go with weighted")
    warn_of_mistakes(cuts)
    table = empty_table(count)
    with raising(ValueError):
        made, run = _core.simulate(request, selection, table)
    if lhe is not None:
        with raising(OSError):
            _core.simulate_to_file(request, os.fsencode(lhe))
    origin = replace(origin_of(selection, visible), weights_are_fb=True, runs=(run,))
    return events_in(table[:, :made], origin)
