"""Sees to it that an event meets only its own numbers when the arguments broadcast."""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np

from ._labelled import is_data_array, is_series
from ._libraries import Column, axes_vary, is_awkward, shape_of
from ._messages import warn

# The columns of each argument, under its name.
Arguments: TypeAlias = dict[str, tuple[Column, ...]]

_MOMENTA = ("a", "b", "missing", "beams", "recoil")
# More values than this are not as many as the events by chance.
_LONGEST_SCAN = 100


def deepest(columns: tuple[Column, ...]) -> Column:
    """The one with the most axes."""
    return max(columns, key=lambda column: len(shape_of(column)))


def axis_count(columns: tuple[Column, ...]) -> int:
    return max(len(shape_of(column)) for column in columns)


def jaggedness(columns: tuple[Column, ...]) -> int:
    return max(sum(axes_vary(column)) for column in columns)


def _named_columns(arguments: Arguments) -> Iterator[tuple[str, Column]]:
    return ((name, column) for name, columns in arguments.items() for column in columns)


def with_events_first(arguments: Arguments) -> Arguments:
    """Awkward pairs first axes where lists are jagged, but last axes where all are equally long."""
    columns = tuple(column for _, column in _named_columns(arguments))
    model = shape_of(deepest(tuple(filter(is_awkward, columns)) or (0,)))
    if len(model) < 2 or jaggedness(columns) > 0:
        return arguments

    def widened(column: Column) -> Column:
        shape = shape_of(column)
        if not 0 < len(shape) < len(model) or shape[0] != model[0]:
            return column
        array = column if is_awkward(column) else np.asanyarray(column)
        return array[(slice(None),) * len(shape) + (None,) * (len(model) - len(shape))]

    return {name: tuple(map(widened, columns)) for name, columns in arguments.items()}


def _check_lists(arguments: Arguments) -> None:
    """What an event has once may meet each of its candidates. The reverse is likely a mistake."""
    depths = {name: jaggedness(columns) for name, columns in arguments.items()}
    events = shape_of(deepest(arguments["a"] + arguments["b"]))[:1]
    for name, columns in arguments.items():
        shape = shape_of(deepest(columns))
        if any(map(is_awkward, columns)) and shape[:1] == events:
            depths[name] = len(shape) - 1
    for name, depth in depths.items():
        if name in ("missing", "beams", "recoil") and depth > max(depths["a"], depths["b"]):
            raise ValueError(
                f"{name} has a list for each event, but a and b have one four-momentum; "
                f"add up its entries, or take one as in {name}[:, 0]"
            )
        other = {"a": "b", "b": "a"}.get(name, max("a", "b", key=depths.__getitem__))
        if depth > depths[other]:
            warn(
                f"{name} has a list for each event but {other} has not, so each entry gives its "
                "own result; if that is meant, pass them through ak.broadcast_arrays first",
                code="setting",
            )


def _crossing(names: tuple[str, str], ours: Column, theirs: Column, are_momenta: bool) -> str:
    """Why each event of one column would meet every event of the other; empty if it would not."""
    name, other = names
    if is_data_array(ours) and is_data_array(theirs):
        for mine in (dim for dim in ours.dims if dim not in theirs.dims):
            for its in (dim for dim in theirs.dims if dim not in ours.dims):
                if ours.sizes[mine] == theirs.sizes[its] > 1:
                    return (
                        f"{name} lies along {mine!r} and {other} along {its!r}, so every event "
                        f"would meet every other; give {name}.rename({{{mine!r}: {its!r}}})"
                    )
        return ""
    if len(shape_of(ours)) < len(shape_of(theirs)):
        name, other, ours, theirs = other, name, theirs, ours
    long, short = shape_of(ours), shape_of(theirs)
    spare = long[len(short) :]
    if None in long or long[: len(short)] != short or set(short) <= {1} or not spare:
        return ""
    if not are_momenta and set(spare) != {1}:
        return ""
    return (
        f"{name} has the shape {long} and {other} {short}, so one event would meet the numbers "
        f"of another; take one entry of {name} for each event, as in {name}[:, 0], or give "
        f"{other} that axis too, as in {other}[:, None]"
    )


def _check_crossings(arguments: Arguments) -> None:
    """NumPy pairs last axes, so that (N, 1) with (N,) makes N * N results."""
    for name, columns in arguments.items():
        for other in ("a", "b"):
            theirs, is_momentum = deepest(arguments[other]), name in _MOMENTA
            for ours in {shape_of(column): column for column in columns}.values():
                if cause := _crossing((name, other), ours, theirs, is_momentum):
                    if is_momentum or (shape_of(theirs)[0] or 0) > _LONGEST_SCAN:
                        raise ValueError(cause)
                    warn(cause.replace("would meet", "meets"), code="setting")
                    return


def paired(arguments: Arguments) -> Arguments:
    """The same arguments, such that they broadcast event by event, or else an error."""
    if any(is_awkward(column) for _, column in _named_columns(arguments)):
        _check_lists(arguments)
        arguments = with_events_first(arguments)
    if axis_count(tuple(column for _, column in _named_columns(arguments))) > 1 or any(
        is_data_array(column) for column in arguments["a"] + arguments["b"]
    ):
        _check_crossings(arguments)
    return arguments


def check_indexes(arguments: Arguments) -> None:
    """pandas pairs rows by their index, which repeats an event if it has several rows."""
    columns = list(_named_columns(arguments))
    indexed = [(name, c.index) for name, c in columns if is_series(c)]
    for name, index in indexed[1:]:
        first, wanted = indexed[0]
        if index.equals(wanted):
            continue
        if index.nlevels != wanted.nlevels or not (index.is_unique and wanted.is_unique):
            raise ValueError(
                f"the indexes of {first} and {name} do not pair their rows one to one; "
                "if the rows are particles, add up those of each event first"
            )
        for plain, column in columns:
            if axes_vary(column) and not is_series(column):
                raise ValueError(
                    f"the indexes of {first} and {name} differ, and {plain} has none to go by"
                )


def mismatch(arguments: Arguments) -> str:
    """Why they do not broadcast, in terms of the arguments and not of their twenty columns."""
    shapes: dict[str, str] = {}
    for name, column in _named_columns(arguments):
        if axes_vary(column):
            shape = str(column.type).rpartition(" * ")[0] if is_awkward(column) else column.shape
            shapes[f"{name} is {shape}"] = name
    text = f"the arguments do not have the same events and candidates: {', '.join(shapes)}"
    if "recoil" in arguments and jaggedness(arguments["recoil"]) > 0:
        text += "; to add up the particles of each event, give recoil=[particles]"
    return text
