"""Lists the labelled parts of any kind of table, row or record."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

import numpy as np

from ._libraries import Column, is_awkward, is_instance

# Not a dict, since a table may have one label twice.
Fields: TypeAlias = list[tuple[str, Column]]

# Classes such as ROOT's and HepMC's have one quantity under several of these names.
_ATTRIBUTES = ("px Px", "py Py", "pz Pz", "pt Pt PT", "eta Eta", "phi Phi")
_ATTRIBUTES_OF_ENERGY = ("e E energy Energy", "mass Mass m M")


def _text(label: object) -> str:
    if isinstance(label, tuple):
        return ".".join(_text(level) for level in label if level != "")
    return label.decode(errors="replace") if isinstance(label, bytes) else str(label)


def _only_counts(labels: Any) -> bool:
    """0, 1, 2 and so on are what pandas and xarray show where nobody gave labels."""
    return np.array_equal(labels, np.arange(len(labels)))


def _holds_arrow_structs(value: Any) -> bool:
    return is_instance(value, "pandas", "Series") and is_instance(
        getattr(value.dtype, "pyarrow_dtype", None), "pyarrow", "StructType"
    )


def _of_record(value: Any) -> Fields:
    if isinstance(value, Mapping) or is_instance(value, "pandas", "DataFrame"):
        return [(_text(label), field) for label, field in value.items()]
    if isinstance(value, tuple):
        return list(zip(getattr(value, "_fields", ()), value, strict=False))
    if _holds_arrow_structs(value):
        return _of_record(value.struct.explode())
    if is_instance(value, "polars", "Series") and hasattr(value.dtype, "fields"):
        return _of_record(value.struct.unnest())
    if is_awkward(value) or is_instance(value, "awkward", "Record"):
        labels = value.fields
    elif is_instance(value, "dask_awkward", "Record"):
        raise TypeError("one record of a dask-awkward array must be computed first")
    elif is_instance(value, "polars", "LazyFrame"):
        raise TypeError("a Polars LazyFrame holds no numbers yet; give its .collect()")
    elif hasattr(value, "dtype"):
        labels = getattr(value.dtype, "names", None) or ()
    elif hasattr(value, "column_names"):
        labels = value.column_names
    elif hasattr(value, "columns"):
        labels = value.columns
    else:
        labels = value.keys() if hasattr(value, "keys") else ()
    return [(_text(label), value[label]) for label in labels]


def _of_series(series: Any) -> Fields:
    holds_records = series.dtype.kind == "O" and not np.isscalar(next(iter(series), 0))
    if _only_counts(series.index) or (holds_records and series.index.dtype.kind in "iu"):
        return []
    return [(_text(label), cell) for label, cell in series.items()]


def _of_data_array(array: Any) -> Fields:
    """The labels may lie along any axis, and be any coordinate of it."""
    named = [c for c in array.coords.values() if c.ndim == 1 and c.dtype.kind in "OSUT"]
    if not named and array.ndim > 0 and not _only_counts(array[array.dims[-1]]):
        named = [array[array.dims[-1]]]
    return [
        (_text(label), array.isel({axis.dims[0]: place}, drop=True))
        for axis in named
        for place, label in enumerate(axis.values.tolist())
    ]


def _of_object(value: Any) -> Fields:
    fields = []
    for names in (*_ATTRIBUTES, *_ATTRIBUTES_OF_ENERGY):
        if name := next((name for name in names.split() if hasattr(value, name)), None):
            field = getattr(value, name)
            fields.append((name, field() if callable(field) else field))
    return fields or [(name, getattr(value, name)) for name in "xyzt" if hasattr(value, name)]


def _leaves(fields: Fields, prefix: str) -> Iterator[tuple[str, Column]]:
    for label, field in fields:
        if inner := _of_record(field):
            yield from _leaves(inner, f"{prefix}{label}.")
        else:
            yield prefix + label, field


def fields_of(value: Any) -> Fields:
    """Empty if `value` has no labels. Those of nested records are joined with dots."""
    if type(value) in (list, float, int):
        return []
    if is_instance(value, "pandas", "Series") and not _holds_arrow_structs(value):
        fields = _of_series(value)
    elif is_instance(value, "xarray", "DataArray"):
        fields = _of_data_array(value)
    else:
        fields = _of_record(value)
        if not fields and not hasattr(value, "dtype") and not is_awkward(value):
            fields = _of_object(value)
    return list(_leaves(fields, ""))
