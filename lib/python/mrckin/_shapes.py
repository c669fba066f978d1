"""Sees to it that an event meets only its own numbers when the arguments broadcast."""

from collections.abc import Iterator
from typing import TypeAlias

from ._libraries import (
    Column,
    Components,
    Momenta,
    awkward,
    axes_vary,
    in_double,
    is_awkward,
    is_instance,
)
from ._messages import warn
from ._momenta import components, is_record

# The columns of each argument, under its name.
Arguments: TypeAlias = dict[str, tuple[Column, ...]]


def _axis_count(columns: tuple[Column, ...]) -> int:
    return max(len(axes_vary(column)) for column in columns)


def _jaggedness(columns: tuple[Column, ...]) -> int:
    return max(sum(axes_vary(column)) for column in columns)


def _is_collection(value: Momenta) -> bool:
    """Whether it has a list of labelled particles for each event."""
    return is_record(value) and _jaggedness(components(value, "recoil")) > 0


def _added_up(particles: Components, visibles: tuple[Column, ...]) -> Components:
    # An axis of length 1 stays where a and b have one, or the events would slip to another axis.
    keepdims = _axis_count(particles) <= _axis_count(visibles)
    if not all(any(axes_vary(column)) for column in particles):
        raise ValueError("some components of recoil are jagged, and others are not")
    e, px, py, pz = (awkward().sum(in_double(c), axis=-1, keepdims=keepdims) for c in particles)
    return e, px, py, pz


def total_recoil(recoil: Momenta, visibles: tuple[Column, ...]) -> Components:
    """R is one sum for each pair of V_a and V_b, so the lists of particles are added up."""
    if type(recoil) in (list, tuple) and recoil and all(map(_is_collection, recoil)):
        sums = [_added_up(components(each, "recoil"), visibles) for each in recoil]
        e, px, py, pz = (sum(parts[1:], parts[0]) for parts in zip(*sums, strict=True))
        return e, px, py, pz
    found = components(recoil, "recoil")
    if _jaggedness(found) > _jaggedness(visibles):
        return _added_up(found, visibles)
    if _axis_count(found) > _axis_count(visibles):
        warn(
            "recoil has an axis that a and b lack, and each entry along it is taken for the whole "
            "of R; if those are particles, add them up first"
        )
    return found


def _named_columns(arguments: Arguments) -> Iterator[tuple[str, Column]]:
    return ((name, column) for name, columns in arguments.items() for column in columns)


def check_lists(arguments: Arguments) -> None:
    """What an event has once may meet each of its candidates. The reverse is likely a mistake."""
    if not any(is_awkward(column) for _, column in _named_columns(arguments)):
        return
    depths = {name: _jaggedness(columns) for name, columns in arguments.items()}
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
                "own result; if that is meant, pass them through ak.broadcast_arrays first"
            )


def check_indexes(arguments: Arguments) -> None:
    """pandas pairs rows by their index, which repeats an event if it has several rows."""
    columns = list(_named_columns(arguments))
    indexed = [(name, c.index) for name, c in columns if is_instance(c, "pandas", "Series")]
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
            if axes_vary(column) and not is_instance(column, "pandas", "Series"):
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
    if "recoil" in arguments and _jaggedness(arguments["recoil"]) > 0:
        text += "; to add up the particles of each event, give recoil=[particles]"
    return text
