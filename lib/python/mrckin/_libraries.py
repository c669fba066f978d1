"""Tells the arrays of optional libraries apart, and imports none of them."""

import sys
from typing import Any, TypeAlias

import numpy as np

# Awkward, pandas, xarray and vector share no base class, so these cannot be narrower.
Column: TypeAlias = Any
Momenta: TypeAlias = Any
Components: TypeAlias = tuple[Column, Column, Column, Column]


def is_instance(value: object, module: str, *classes: str) -> bool:
    """The objects of a module cannot exist unless somebody has imported it."""
    loaded = sys.modules.get(module)
    return loaded is not None and any(
        isinstance(value, getattr(loaded, name, ())) for name in classes
    )


def awkward() -> Any:
    return sys.modules["awkward"]


def is_lazy(value: object) -> bool:
    return is_instance(value, "dask_awkward", "Array")


def is_awkward(value: object) -> bool:
    return is_instance(value, "awkward", "Array") or is_lazy(value)


def axes_vary(column: Column) -> list[bool]:
    """For each axis, whether it is jagged."""
    if not is_awkward(column):
        return [False] * np.ndim(column)
    types = awkward().types
    varies, level = [False], column.layout.form.type
    while isinstance(level, types.ListType | types.RegularType | types.OptionType):
        if not isinstance(level, types.OptionType):
            varies.append(isinstance(level, types.ListType))
        level = level.content
    return varies


def as_column(value: Any, name: str) -> Column:
    """Numbers in a form that a ufunc takes. Arrays that have labels or lists keep them."""
    if isinstance(value, float | int) or is_awkward(value):
        return value
    needs_numpy = type(value).__module__.partition(".")[0] in ("polars", "pyarrow", "dask")
    try:
        if needs_numpy or not hasattr(value, "dtype"):
            value = np.asarray(value)
        if value.dtype.kind in "biuf":
            return value
        if value.dtype.kind == "O":
            return value.astype(np.float64)
    except (TypeError, ValueError):
        pass
    raise TypeError(
        f"{name} does not hold plain numbers; "
        "lists of unequal length go in an Awkward array, as from uproot's library='ak'"
    )


def in_double(column: Column) -> Column:
    """Files often hold float32, in which E^2 - p^2 would be all rounding."""
    if is_awkward(column):
        return awkward().values_astype(column, np.float64)
    return np.multiply(column, np.float64(1), dtype=np.float64)
