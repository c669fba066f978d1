"""Finds E, px, py and pz in the many forms that four-momenta come in. Labels win over places."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

import numpy as np

from ._fields import fields_of
from ._labels import from_fields, meaning_of
from ._libraries import (
    Components,
    Momenta,
    as_column,
    awkward,
    axes_vary,
    in_double,
    is_awkward,
    is_instance,
    is_lazy,
)

_ORDER = ("e", "px", "py", "pz")


def _from_vector(value: Any) -> Components:
    if is_awkward(value):
        value = in_double(value)
    elif isinstance(value, np.ndarray):
        kinds = [(name, value.dtype[name]) for name in value.dtype.names or ()]
        wide = [(name, np.float64 if kind == np.float32 else kind) for name, kind in kinds]
        value = value.astype(wide, copy=False)
    return value.t, value.x, value.y, value.z


def is_record(value: Any) -> bool:
    """Whether it has labels of its own. Those of a column of pandas or xarray name the events."""
    if is_instance(value, "pandas", "Series"):
        return value.index.dtype.kind == "O" and any(meaning_of(str(i)) for i in value.index)
    if is_instance(value, "xarray", "DataArray"):
        return any(meaning_of(label) for label, _ in fields_of(value))
    return bool(fields_of(value))


def _name_of(column: Any) -> str | None:
    name = None if is_awkward(column) else getattr(column, "name", None)
    return name if isinstance(name, str) else None


def _from_columns(columns: tuple[Any, ...], argument: str) -> Components:
    if any(map(is_record, columns)):
        raise TypeError(f"{argument} is a tuple of records; several events go in a list")
    if len(columns) != 4:
        raise ValueError(f"{argument} is a tuple of {len(columns)}, not (E, px, py, pz)")
    names = list(map(_name_of, columns))
    # Arithmetic hands a name on, so one that comes twice says nothing.
    labels = [name if name and names.count(name) == 1 else "" for name in names]
    meanings = [meaning_of(label) for label in labels]
    if any(said and said[1] != wanted for said, wanted in zip(meanings, _ORDER, strict=True)):
        if all(meanings):
            with suppress(TypeError):
                return from_fields(list(zip(labels, columns, strict=True)), argument)
        raise TypeError(
            f"{argument} is a tuple, for (E, px, py, pz), but its columns are named "
            f"{', '.join(map(str, names))}; give a dict that says which is which"
        )
    e, px, py, pz = (as_column(column, argument) for column in columns)
    return e, px, py, pz


def _holds_labels(items: Sequence[Any]) -> bool:
    """Looks at types first, since the list may be a million rows of numbers."""
    kinds = set(map(type, items))
    if kinds and kinds <= {list, tuple}:
        return _holds_labels(list(chain.from_iterable(items)))
    if all(issubclass(kind, float | int | np.number) for kind in kinds):
        return False
    return any(
        _holds_labels(item) if type(item) in (list, tuple) else fields_of(item) for item in items
    )


def _from_rows(rows: Sequence[Any], argument: str) -> Components:
    each = [components(row, f"{argument}[{place}]") for place, row in enumerate(rows)]
    # A table in a list is more likely one of several collections than one more axis of events.
    has_table = any(
        axes_vary(found[0]) and type(row) is not list for row, found in zip(rows, each, strict=True)
    )
    if has_table or len({np.shape(found[0]) for found in each}) != 1:
        raise TypeError(
            f"the items of the list {argument} are not all four-momenta or equally long lists of "
            "them; lists of particles go in an Awkward array"
        )
    e, px, py, pz = np.moveaxis(np.array(each, np.float64), 1, 0)
    return e, px, py, pz


def _with_rows_of_four(value: Any, argument: str) -> Any:
    if is_lazy(value):
        return value.map_partitions(_with_rows_of_four, argument)
    if is_awkward(value):
        is_placeholder = awkward().backend(value) == "typetracer"
        fits = is_placeholder or awkward().all(awkward().num(value, axis=-1) == 4)
        shape = value.type
    else:
        value = np.asanyarray(as_column(value, argument))
        fits, shape = value.shape[-1:] == (4,), value.shape
    if not fits:
        raise ValueError(
            f"the last axis of {argument} must be (E, px, py, pz), but its shape is {shape}; "
            "four separate columns go in a tuple"
        )
    return value


def _as_list(value: Any) -> list[Any] | None:
    """The items of a sequence or an array of Python objects."""
    if isinstance(value, Sequence) and not isinstance(value, str | bytes):
        return list(value)
    if is_instance(value, "pyarrow", "Array", "ChunkedArray"):
        return list(value.to_pylist())
    if not is_awkward(value) and getattr(getattr(value, "dtype", None), "kind", "") == "O":
        return list(np.atleast_1d(value).tolist())
    return None


def components(value: Momenta, argument: str) -> Components:
    """E, px, py and pz of `value`, which messages call `argument`."""
    if is_instance(value, "vector", "Lorentz"):
        return _from_vector(value)
    if is_lazy(value) and is_instance(value._meta, "vector", "Lorentz"):
        return _from_vector(value)
    if fields := fields_of(value):
        return from_fields(fields, argument)
    if isinstance(value, tuple):
        return _from_columns(value, argument)
    if (items := _as_list(value)) is not None:
        if len(items) == 4 and all(meaning_of(_name_of(item) or "") for item in items):
            return _from_columns(tuple(items), argument)
        if _holds_labels(items):
            return _from_rows(items, argument)
        value = items
    value = _with_rows_of_four(value, argument)
    return value[..., 0], value[..., 1], value[..., 2], value[..., 3]
