"""The mass variables of arXiv:2211.08132, for arrays of events.

>>> import mrckin
>>> events = mrckin.read("builtin:ww")
>>> found = mrckin.masses(events.a, events.b, events.missing)
>>> lower_bounds = found.m_rc_min[found.status == mrckin.Status.OK]
"""

from . import _core, ufuncs
from ._events import Events, Verdict, concatenate
from ._geometry import construction, m_recoil, m_vv, point, region, solutions
from ._masses import Masses, Status, masses
from ._messages import AnalysisWarning, FitError, ReadError, ReadWarning
from ._reading import iterate, read
from ._simulation import simulate
from ._steps import Construction, Point, Region, Solutions

__version__: str = _core.version
__all__ = [
    "AnalysisWarning",
    "Construction",
    "Events",
    "FitError",
    "Masses",
    "Point",
    "ReadError",
    "ReadWarning",
    "Region",
    "Solutions",
    "Status",
    "Verdict",
    "concatenate",
    "construction",
    "iterate",
    "m_recoil",
    "m_vv",
    "masses",
    "point",
    "read",
    "region",
    "simulate",
    "solutions",
    "ufuncs",
]
