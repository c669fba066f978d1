"""Runs a formula of formulas.c on every kind of array. Its results lie along a new last axis."""

import sys
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._labelled import aligned, is_series
from ._lazy import lazy_inputs
from ._libraries import Column, awkward, axes_vary, in_double, is_awkward, is_lazy
from ._shapes import Arguments, mismatch

# Few enough for the inputs to stay in the cache, and for Ctrl-C to be heard.
_ROWS_PER_CALL = 4096


def _on_numpy(formula: str, *columns: Column) -> NDArray[np.float64]:
    filled = (np.ma.filled(in_double(c), np.nan) if np.ma.isMA(c) else c for c in columns)
    arrays = np.broadcast_arrays(*(np.asarray(column, np.float64) for column in filled))
    flat = [array.reshape(-1) for array in arrays]
    results = np.empty((flat[0].size, _core.output_count(formula)))
    for first in range(0, len(results), _ROWS_PER_CALL):
        part = slice(first, first + _ROWS_PER_CALL)
        _core.work_out(formula, np.stack([column[part] for column in flat], axis=1), results[part])
    return results.reshape(*arrays[0].shape, results.shape[1])


def _on_awkward(formula: str, *columns: Column) -> Any:
    import awkward as ak  # A worker may not have it loaded yet.

    if any(is_awkward(c) and ak.backend(c) == "typetracer" for c in columns):
        # Dask asks for the type of the result, with arrays that hold nothing.
        empty = (
            ak.typetracer.length_zero_if_typetracer(c) if is_awkward(c) else c for c in columns
        )
        return ak.Array(_on_awkward(formula, *empty).layout.to_typetracer(forget_length=True))

    places = [place for place, column in enumerate(columns) if axes_vary(column)]

    def at_leaves(layouts: Any, **_: Any) -> Any:
        layouts = layouts if isinstance(layouts, list | tuple) else [layouts]
        if not all(layout.is_numpy or layout.is_unknown for layout in layouts):
            return None
        leaves = dict(zip(places, map(ak.to_numpy, layouts), strict=True))
        inputs = (leaves.get(place, column) for place, column in enumerate(columns))
        return ak.contents.NumpyArray(_on_numpy(formula, *inputs))

    arrays = [c if is_awkward(c) else np.asarray(c) for c in (columns[p] for p in places)]
    return ak.transform(at_leaves, *ak.broadcast_arrays(*arrays))


def _paired_by_place(arguments: Arguments) -> list[Column]:
    """The results have no labels, so those of the inputs must be in one order."""
    named = [(name, column) for name, columns in arguments.items() for column in columns]
    indexed = [(name, c.index) for name, c in named if is_series(c)]
    for name, index in indexed[1:]:
        if not index.equals(indexed[0][1]):
            raise ValueError(f"the indexes of {indexed[0][0]} and {name} differ; align them first")
    return aligned([column for _, column in named], join="exact")


def work_out(formula: str, arguments: Arguments) -> Any:
    """A NumPy array, or else an Awkward or a lazy one if an argument is."""
    columns = _paired_by_place(arguments)
    if any(map(is_lazy, columns)):
        return sys.modules["dask_awkward"].map_partitions(
            partial(_on_awkward, formula), *lazy_inputs(arguments), label=formula
        )
    try:
        return (_on_awkward if any(map(is_awkward, columns)) else _on_numpy)(formula, *columns)
    except ValueError as error:
        raise ValueError(mismatch(arguments)) from error


def result_at(results: Any, place: int | slice, kind: type = np.float64) -> Any:
    if is_awkward(results):
        return awkward().values_astype(results[..., place], kind)
    return results[..., place].astype(kind, copy=False)[()]
