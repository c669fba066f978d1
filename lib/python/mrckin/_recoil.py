"""Adds up R, which is one four-momentum for each pair of V_a and V_b, from its particles."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from . import _core
from ._coordinates import all_replaced
from ._labelled import is_data_array, is_series
from ._libraries import (
    Column,
    Components,
    Momenta,
    awkward,
    axes_vary,
    in_double,
    is_awkward,
    is_deferred,
    shape_of,
)
from ._messages import warn
from ._momenta import components, is_record, lists_arrays
from ._shapes import axis_count, check_indexes, deepest, jaggedness, with_events_first

NO_RECOIL: Components = (0.0, 0.0, 0.0, 0.0)


def _with_nan_for_none(column: Column) -> Column:
    if is_awkward(column):
        return awkward().fill_none(column, np.nan)
    return np.ma.filled(in_double(column), np.nan) if np.ma.isMA(column) else column


def _count(condition: Column) -> int:
    return 0 if is_deferred(condition) else int(np.sum(condition))


def _without_absent(found: Components, visibles: tuple[Column, ...], warns: bool) -> Components:
    """As in a table, a particle that is None, NaN or a filler throughout adds nothing."""
    found = _four(list(map(_with_nan_for_none, found)))
    if all(map(is_series, (*found, visibles[0]))):
        # A sum by groupby has no row for an event without particles.
        ours, events = found[0].index, visibles[0].index
        pairs = ours.nlevels == events.nlevels and ours.is_unique and events.is_unique
        if pairs and not ours.equals(events) and not events.isin(ours).all():
            found = _four([column.align(visibles[0])[0] for column in found])
    absent = _core.is_absent(*found)
    # Padding is plainly meant so, and an event that was not selected lacks V_a too.
    count = _count(absent) if warns and axis_count(found) <= axis_count(visibles) else 0
    if count > 0 and count > _count(np.isnan(_with_nan_for_none(visibles[0]))):
        warn(
            "recoil has no four-momentum for some events, and such events have no R; a list, as in "
            "recoil=[photon], says that this is meant",
            code="columns",
        )
    return all_replaced(found, absent, 0.0)


def _sum_over(column: Column, axis: int, keepdims: bool = False) -> Column:
    """A list that is None adds nothing. A NaN spoils its event."""
    column = in_double(column)
    if is_awkward(column):
        return awkward().fill_none(awkward().sum(column, axis=axis, keepdims=keepdims), 0)
    if is_data_array(column):
        return column.sum(column.dims[axis], skipna=False)
    return np.sum(column, axis=axis)


def _added_up(particles: Components, axes: int) -> Components:
    """Sums over all axes after the first `axes`, and over the last one in any case."""
    count = axis_count(particles)
    if any(0 < len(axes_vary(column)) < count for column in particles):
        raise ValueError("some components of recoil are jagged, or have an axis that others lack")
    if not all(map(axes_vary, particles)):
        # A constant, such as pz = 0, is that of each particle.
        zeros = 0 * in_double(deepest(particles))
        particles = _four([column if axes_vary(column) else zeros + column for column in particles])
    # An axis of length 1 stays where a and b have one, or the events would move to another axis.
    sums = _four([_sum_over(column, -1, keepdims=count <= axes) for column in particles])
    return _added_up(sums, axes) if count - 1 > axes else sums


def _four(columns: Sequence[Column]) -> Components:
    e, px, py, pz = columns
    return e, px, py, pz


def _of_one_array(found: Components, visibles: tuple[Column, ...], is_list: bool) -> Components:
    axes, ours = axis_count(visibles), deepest(found)
    if jaggedness(found) > jaggedness(visibles):
        return _added_up(found, max(axes, 1))
    if axis_count(found) <= axes:
        return found
    shape, events = shape_of(ours), shape_of(deepest(visibles))
    # Awkward's first axis is always that of the events. NumPy's may be one of alternatives.
    if (axes > 0 and shape[:axes] == events) or (is_awkward(ours) and len(shape) > 1):
        return _added_up(found, max(axes, 1))
    if is_list:
        return _four([_sum_over(column, 0) for column in found])
    warn(
        "recoil has an axis that a and b lack, and each entry along it is taken for the whole of "
        "R; if those are particles, add them up first",
        code="setting",
    )
    return found


def _of_collection(found: Components, visibles: tuple[Column, ...]) -> Components:
    """In a list, every axis that is not surely one of a and b is one of particles."""
    axes = max(axis_count(visibles), 1)
    if jaggedness(found) > 0 or axis_count(found) > (1 if jaggedness(visibles) > 0 else axes):
        return _added_up(found, axes)
    return _four(list(map(in_double, found)))


def _of_one_event(found: Components) -> Components:
    return _added_up(found, 0) if axis_count(found) > 0 else found


def _of_list(items: Sequence[Any], visibles: tuple[Column, ...]) -> Components:
    each = {f"recoil[{i}]": components(item, f"recoil[{i}]") for i, item in enumerate(items)}
    each = {name: _without_absent(found, visibles, warns=False) for name, found in each.items()}
    lengths = {shape_of(deepest(found))[:1] for found in each.values()} - {()}
    events = shape_of(deepest(visibles))
    if not events and all(axis_count(found) <= 1 for found in each.values()):
        return _four(list(np.sum(list(map(_of_one_event, each.values())), axis=0)))
    if events == (len(items),) and lengths != {events}:
        # Not collections then, but the particles of one event after another.
        return _four(list(np.transpose(list(map(_of_one_event, each.values())))))
    if len(lengths) > 1:
        told = ", ".join(
            f"{name} has {shape_of(deepest(c))[0]}" for name, c in each.items() if axis_count(c)
        )
        raise ValueError(f"the collections do not have the same events: {told}")
    parts = {name: tuple(_of_collection(found, visibles)) for name, found in each.items()}
    check_indexes(parts)
    if any(is_awkward(column) for columns in parts.values() for column in columns):
        plain = {n: tuple(c.to_numpy() if is_series(c) else c for c in p) for n, p in parts.items()}
        parts = with_events_first(plain)
    return _four([sum(terms[1:], terms[0]) for terms in zip(*parts.values(), strict=True)])


def total_recoil(recoil: Momenta, visibles: tuple[Column, ...]) -> Components:
    """Takes one collection or a list of them, with one particle or several for each event."""
    if type(recoil) is tuple and (len(recoil) != 4 or any(map(is_record, recoil))):
        recoil = list(recoil)
    if type(recoil) is list and not recoil:
        return NO_RECOIL
    if lists_arrays(recoil):
        return _of_list(recoil, visibles)
    found = components(recoil, "recoil")
    has_spare_axis = axis_count(found) > axis_count(visibles) > 0
    if type(recoil) is tuple and has_spare_axis and shape_of(found[0])[-1:] == (4,):
        raise ValueError(
            "recoil is a tuple of four arrays, each four wide; if they are particles, give a "
            "list, and if they are E, px, py and pz, a dict with those names"
        )
    is_list = type(recoil) is list
    return _of_one_array(_without_absent(found, visibles, not is_list), visibles, is_list)
