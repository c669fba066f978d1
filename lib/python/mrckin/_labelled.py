"""pandas and xarray pair the events of two columns by their labels, and not by their places."""

import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ._libraries import Column, is_instance


def is_series(column: Column) -> bool:
    return is_instance(column, "pandas", "Series")


def is_data_array(column: Column) -> bool:
    return is_instance(column, "xarray", "DataArray")


def aligned(columns: Sequence[Column], join: str = "inner") -> list[Column]:
    """The same columns, now with each event in the same place."""
    found = list(columns)
    series = [place for place, column in enumerate(found) if is_series(column)]
    for place in series[1:]:
        if not found[place].index.equals(found[series[0]].index):
            found[place] = found[place].reindex(found[series[0]].index)
    if places := [place for place, column in enumerate(found) if is_data_array(column)]:
        xarray = sys.modules["xarray"]
        alike = xarray.align(*(found[place] for place in places), join=join, copy=False)
        for place, column in zip(places, xarray.broadcast(*alike), strict=True):
            found[place] = column
    return found


def apply_to_chunks(function: Callable[..., Any], columns: Sequence[Column], kinds: str) -> Any:
    """For xarray over Dask, which knows no ufunc with several results. They stay lazy."""
    return sys.modules["xarray"].apply_ufunc(
        function,
        *columns,
        join="inner",
        dask="parallelized",
        output_core_dims=[()] * len(kinds),
        output_dtypes=list(map(np.dtype, kinds)),
        dask_gufunc_kwargs={"allow_rechunk": True},
    )
