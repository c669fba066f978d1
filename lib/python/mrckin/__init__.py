"""The mass variables of arXiv:2211.08132, for arrays of events.

>>> import mrckin
>>> events = mrckin.read("builtin:ww")
>>> found = mrckin.masses(events.a, events.b, events.missing)
>>> lower_bounds = found.m_rc_min[found.status == mrckin.Status.OK]
"""

from . import _core, ufuncs
from ._distributions import Histogram, PileUp, histogram, pile_up
from ._events import Events, Verdict, concatenate
from ._fits import PairFit, WFit, fit_pair, fit_w
from ._geometry import construction, m_recoil, m_vv, point, region, solutions
from ._masses import Masses, Status, masses
from ._messages import AnalysisWarning, FitError, ReadError, ReadWarning
from ._reach import BestCuts, optimise, significance, smuon_cross_section
from ._reading import iterate, read
from ._root import read_root
from ._samples import Sample
from ._search import PAPER_REGIONS, Search, search
from ._simulation import simulate
from ._steps import Construction, Point, Region, Solutions
from ._templates import FittedHistogram, MassFit, fit
from ._variables import Variable, variables

__version__: str = _core.version
__all__ = [
    "AnalysisWarning",
    "BestCuts",
    "Construction",
    "Events",
    "FitError",
    "FittedHistogram",
    "Histogram",
    "MassFit",
    "Masses",
    "PAPER_REGIONS",
    "PairFit",
    "PileUp",
    "Point",
    "ReadError",
    "ReadWarning",
    "Region",
    "Sample",
    "Search",
    "Solutions",
    "Status",
    "Variable",
    "Verdict",
    "WFit",
    "concatenate",
    "construction",
    "fit",
    "fit_pair",
    "fit_w",
    "histogram",
    "iterate",
    "m_recoil",
    "m_vv",
    "masses",
    "optimise",
    "pile_up",
    "point",
    "read",
    "read_root",
    "region",
    "search",
    "significance",
    "simulate",
    "smuon_cross_section",
    "solutions",
    "ufuncs",
    "variables",
]
