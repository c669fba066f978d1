"""Runs a ufunc on dask-awkward arrays, which know none with several results."""

import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from ._libraries import Column, axes_vary, is_lazy
from ._shapes import Arguments


def _on_partition(solve: Callable[..., Any], names: Sequence[str], *columns: Column) -> Any:
    import awkward  # A worker may not have it loaded yet.

    return awkward.zip(dict(zip(names, solve(*columns), strict=True)))


def lazy_inputs(arguments: Arguments) -> list[Column]:
    for name, columns in arguments.items():
        if any(not is_lazy(column) and axes_vary(column) for column in columns):
            raise TypeError(
                f"{name} is an array in memory, which cannot be paired with the partitions of a "
                "dask-awkward array; make both lazy, or compute both"
            )
    return [c if is_lazy(c) else float(c) for columns in arguments.values() for c in columns]


def apply_lazily(
    solve: Callable[..., Any], arguments: Arguments, names: Sequence[str]
) -> list[Column]:
    """A lazy array for each result. Computed together, they run `solve` once."""
    results = sys.modules["dask_awkward"].map_partitions(
        partial(_on_partition, solve, names), *lazy_inputs(arguments), label="masses"
    )
    return [results[name] for name in names]
