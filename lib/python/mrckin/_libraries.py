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


def is_deferred(column: Column) -> bool:
    """Whether its numbers are yet to be computed by Dask, or it is Dask's stand-in for them."""
    if is_instance(column, "awkward", "Array"):
        return bool(awkward().backend(column) == "typetracer")
    return is_lazy(column) or (
        is_instance(column, "xarray", "DataArray") and column.chunks is not None
    )


def shape_of(column: Column) -> tuple[int | None, ...]:
    """None for a jagged axis, and for the length of a dask-awkward array."""
    if not is_awkward(column):
        return () if isinstance(column, float | int) else tuple(np.shape(column))
    types = awkward().types
    shape, level = [None if is_deferred(column) else len(column)], column.layout.form.type
    while isinstance(level, types.ListType | types.RegularType | types.OptionType):
        if not isinstance(level, types.OptionType):
            shape.append(level.size if isinstance(level, types.RegularType) else None)
        level = level.content
    return tuple(shape)


def axes_vary(column: Column) -> list[bool]:
    """For each axis, whether it is jagged."""
    return [axis > 0 and size is None for axis, size in enumerate(shape_of(column))]


def as_column(value: Any, name: str) -> Column:
    """Numbers in a form that a ufunc takes. Arrays that have labels or lists keep them."""
    if isinstance(value, float | int) or is_awkward(value):
        return value
    library = type(value).__module__.partition(".")[0]
    needs_numpy = library in ("polars", "pyarrow", "dask", "dask_expr")
    try:
        if library == "pandas" and not isinstance(getattr(value, "dtype", None), np.dtype):
            # pandas's own types and Arrow's have gaps, and know no ufunc with several results.
            plain = np.asarray(value.astype(np.float64))
            is_series = is_instance(value, "pandas", "Series")
            value = type(value)(plain, value.index, name=value.name) if is_series else plain
        elif is_instance(value, "pandas", "DataFrame", "Index"):
            value = value.to_numpy()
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
    if is_deferred(column):
        return column.astype(np.float64)
    return np.multiply(column, np.float64(1), dtype=np.float64)


def anywhere(condition: Column) -> bool:
    """False for numbers that are yet to be computed."""
    return not is_deferred(condition) and bool(np.any(condition))


def replaced(column: Column, condition: Column, value: float) -> Column:
    """With `value` where the condition holds, and without a copy if it holds nowhere."""
    if not is_deferred(condition) and not anywhere(condition):
        return column
    if is_awkward(condition) or is_awkward(column):
        return awkward().where(condition, value, column)
    if is_instance(condition, "xarray", "DataArray"):
        return sys.modules["xarray"].where(condition, value, column)
    if is_instance(condition, "pandas", "Series"):
        return (column + 0.0 * condition).mask(condition, value)
    is_masked = np.ma.isMA(condition) or np.ma.isMA(column)
    return (np.ma.where if is_masked else np.where)(condition, value, column)[()]
