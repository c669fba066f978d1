"""Finds E, px, py and pz in the many forms that four-momenta come in. Labels win over places."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

import numpy as np

from ._coordinates import four_momentum, with_momentum_names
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
    shape_of,
)

_ORDER = ("e", "px", "py", "pz")
_ITEMS_TO_LOOK_AT = 16


def _stored_by_vector(value: Any) -> set[str]:
    if is_awkward(value) or is_instance(value, "awkward", "Record"):
        return set(value.fields)
    if isinstance(value, np.ndarray):
        return set(value.dtype.names or ())
    parts = (value.azimuthal, value.longitudinal, value.temporal)
    return {name for part in parts for name in getattr(part, "_fields", ())}


def _from_vector(value: Any, argument: str) -> Components:
    """In the coordinates that it stores, since a mistake shows only there."""
    stored = _stored_by_vector(value)
    if is_awkward(value):
        value = in_double(value)
    elif isinstance(value, np.ndarray):
        kinds = [(name, value.dtype[name]) for name in value.dtype.names or ()]
        wide = [(name, np.float64 if kind == np.float32 else kind) for name, kind in kinds]
        value = value.astype(wide, copy=False)
    is_polar = "phi" in stored and stored.isdisjoint({"x", "px"})
    along = [name for name in ("theta", "eta") if name in stored and stored.isdisjoint({"z", "pz"})]
    given = {"pt": value.rho, "phi": value.phi} if is_polar else {"px": value.x, "py": value.y}
    given |= {along[0]: getattr(value, along[0])} if along else {"pz": value.z}
    has_mass = stored.isdisjoint({"t", "E", "e", "energy"})
    given |= {"mass": value.tau} if has_mass else {"e": value.t}
    return four_momentum(given, {}, argument)


def _name_components(labels: list[str]) -> bool:
    return any(meaning_of(label, True) for label in with_momentum_names(labels))


def is_record(value: Any) -> bool:
    """Whether it has labels of its own. Those of a column of pandas or xarray name the events."""
    if is_instance(value, "pandas", "Series") and value.dtype.kind != "O":
        return value.index.dtype.kind in "OU" and _name_components(list(map(str, value.index)))
    if is_instance(value, "pandas", "Series") or is_instance(value, "xarray", "DataArray"):
        return _name_components([label for label, _ in fields_of(value)])
    return bool(fields_of(value))


def _name_of(column: Any) -> str | None:
    name = None if is_awkward(column) else getattr(column, "name", None)
    return name if isinstance(name, str) else None


def _are_other_coordinates(columns: Sequence[Any]) -> bool:
    """Whether their names are such as x, y, z, t or p, theta, phi, E."""
    names = [_name_of(column) or "" for column in columns]
    meanings = {meaning_of(name, True) for name in with_momentum_names(names)}
    return len(meanings - {None}) == 4 and not all(map(meaning_of, names))


def _from_columns(columns: tuple[Any, ...], argument: str) -> Components:
    if any(map(is_record, columns)):
        raise TypeError(f"{argument} is a tuple of records; several events go in a list")
    if len(columns) != 4:
        raise ValueError(f"{argument} is a tuple of {len(columns)}, not (E, px, py, pz)")
    names = list(map(_name_of, columns))
    # Arithmetic hands a name on, so its unit may be out of date.
    said = (meaning_of(name or "", True) for name in names)
    has_units = any(meaning and meaning.units_per_gev != 1 for meaning in said)
    if _are_other_coordinates(columns) and not has_units:
        return from_fields(list(zip(map(str, names), columns, strict=True)), argument)
    # And a name that comes twice says nothing.
    labels = [name if name and names.count(name) == 1 else "" for name in names]
    meanings = [meaning_of(label) for label in labels]
    if any(m and m.quantity != wanted for m, wanted in zip(meanings, _ORDER, strict=True)):
        if all(meanings) and not has_units:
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


def _are_named_columns(items: list[Any]) -> bool:
    return len(items) == 4 and (
        all(meaning_of(_name_of(item) or "") for item in items) or _are_other_coordinates(items)
    )


def _has_events(item: Any) -> bool:
    """Whether it is more than one four-momentum. A plain list is left to NumPy."""
    if type(item) is list:
        return False
    if fields := fields_of(item):
        return any(shape_of(column) for _, column in fields)
    if isinstance(item, tuple):
        return any(map(shape_of, item))
    return len(shape_of(item)) > 1 or getattr(getattr(item, "dtype", None), "kind", "") == "O"


def lists_arrays(value: Momenta) -> bool:
    """Whether it is a list of arrays of four-momenta, and so no array of them itself."""
    if type(value) is not list or _are_named_columns(value):
        return False
    return any(map(_has_events, value[:_ITEMS_TO_LOOK_AT]))


def components(value: Momenta, argument: str) -> Components:
    """E, px, py and pz of `value`, which messages call `argument`."""
    if is_instance(value, "vector", "Lorentz"):
        return _from_vector(value, argument)
    if is_lazy(value) and is_instance(value._meta, "vector", "Lorentz"):
        return _from_vector(value, argument)
    if fields := fields_of(value):
        return from_fields(fields, argument)
    if isinstance(value, tuple):
        return _from_columns(value, argument)
    if (items := _as_list(value)) is not None:
        if _are_named_columns(items):
            return _from_columns(tuple(items), argument)
        if _holds_labels(items):
            return _from_rows(items, argument)
        value = items
    value = _with_rows_of_four(value, argument)
    return value[..., 0], value[..., 1], value[..., 2], value[..., 3]
