"""The NumPy ufuncs behind `mrckin.masses`, with one argument for each component."""

from ._core import masses, masses_from_beams, masses_unequal

__all__ = ["masses", "masses_from_beams", "masses_unequal"]
