"""The mass variables of arXiv:2211.08132, for arrays of events.

>>> import mrckin
>>> events = mrckin.read("builtin:ww")
>>> found = mrckin.masses(events.a, events.b, events.missing)
>>> lower_bounds = found.m_rc_min[found.status == mrckin.Status.OK]
"""

from . import _core, ufuncs
from ._events import Events, Verdict, concatenate
from ._masses import Masses, Status, masses
from ._messages import AnalysisWarning, FitError, ReadError, ReadWarning
from ._reading import iterate, read

__version__: str = _core.version
__all__ = [
    "AnalysisWarning",
    "Events",
    "FitError",
    "Masses",
    "ReadError",
    "ReadWarning",
    "Status",
    "Verdict",
    "concatenate",
    "iterate",
    "masses",
    "read",
    "ufuncs",
]
