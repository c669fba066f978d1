"""Checks the keywords of `read` and `iterate`, and puts them as <mrc/selection.h> wants them."""

import math
import os
import re
import warnings
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, Literal, NamedTuple, TypeAlias, get_args

import numpy as np
from numpy.typing import NDArray

from ._beams import in_radians

# Both are in the order of their enums in <mrc/selection.h>.
Visible: TypeAlias = Literal["leptons", "muons", "electrons", "e-mu", "hemispheres"]
Missing: TypeAlias = Literal["beams", "truth"]
_VISIBLE_PARENTS = 5

Codes: TypeAlias = int | str | Iterable[int]
Energies: TypeAlias = Sequence[float] | NDArray[Any]
Columns: TypeAlias = Mapping[str, str | float | None] | str

# The caller of read() or iterate().
_STACKLEVEL = 3


class Selection(NamedTuple):
    """In the order of the arguments of `_core.open_reader`."""

    visible: int
    missing: int
    eta_max: float
    sqrt_s: float
    beams: tuple[float, float]
    crossing_angle: float
    head_on: bool
    parents: NDArray[np.intc]
    invisible: NDArray[np.intc]
    weight: bytes | None
    columns: bytes | None


def _index_of(choice: str, choices: tuple[str, ...], argument: str) -> int:
    if choice not in choices:
        raise ValueError(f"{argument} is {choice!r}, which is not one of {', '.join(choices)}")
    return choices.index(choice)


def _is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _is_code(value: Any) -> bool:
    if isinstance(value, str):
        return re.fullmatch(r"\s*[+-]?[0-9]+\s*", value) is not None and _is_code(int(value))
    return _is_number(value) and abs(value) <= np.iinfo(np.intc).max and value == int(value)


def _codes(given: Any, argument: str) -> NDArray[np.intc]:
    """A string is read as on the command line, not character by character."""
    given = given.tolist() if isinstance(given, np.ndarray) else given
    if isinstance(given, str):
        codes = given.split(",") if given else []
    elif isinstance(given, Iterable) and not isinstance(given, bytes | bytearray):
        codes = list(given)
    else:
        codes = [given]
    for code in codes:
        if not _is_code(code):
            raise ValueError(f"{argument} has {code!r}, which is not a PDG code such as 22")
    return np.array([int(code) for code in codes], np.intc)


def _parents(given: Codes) -> NDArray[np.intc]:
    codes = _codes(given, "parent")
    if len(codes) == 0 or not codes.all():
        raise ValueError(f"parent is {given!r}, which is not a PDG code or a list of them")
    return codes


def _energies(beams: Any) -> tuple[float, float]:
    is_ordered = isinstance(beams, tuple | list | np.ndarray)
    energies = list(beams) if is_ordered and np.iterable(beams) else []
    if len(energies) != 2 or not all(_is_number(e) and 0 < e < math.inf for e in energies):
        raise ValueError(f"beams is {beams!r}, which is not two energies above 0, such as (7, 4)")
    return float(energies[0]), float(energies[1])


def _column_entry(ours: object, theirs: object) -> str:
    if not isinstance(ours, str) or not re.fullmatch(r"[\w ()-]+", ours):
        raise ValueError(f"columns has the key {ours!r}, which is not a name such as 'a_e'")
    if isinstance(theirs, str):
        needs_quotes = re.search(r'[,="\r\n]|^\s|\s$', theirs)
        return f"{ours}=" + ('"' + theirs.replace('"', '""') + '"' if needs_quotes else theirs)
    if theirs is None:
        return f"{ours}="
    if isinstance(theirs, Real) and _is_number(theirs) and math.isfinite(theirs):
        return f"{ours}={float(theirs)!r}"
    raise ValueError(f"columns[{ours!r}] is {theirs!r}, which is not a name, a number or None")


def _columns(columns: Columns) -> str:
    if isinstance(columns, str):
        return columns
    if not isinstance(columns, Mapping):
        raise TypeError(f"columns is {columns!r}, which is not a dict such as {{'a_e': 'E1'}}")
    return ",".join(_column_entry(ours, theirs) for ours, theirs in columns.items())


def selection_of(
    visible: Visible | None,
    parent: Codes | None,
    missing: Missing,
    eta_max: float,
    sqrt_s: float | None,
    invisible: Codes,
    beams: Energies | None,
    crossing_angle: float | None,
    weight: str | None,
    columns: Columns | None,
) -> Selection:
    if visible is not None and parent is not None:
        raise TypeError("visible and parent both choose the V systems; give one")
    if sqrt_s is not None and beams is not None:
        raise TypeError("sqrt_s and beams both set the energy; give one")
    if sqrt_s is not None and not sqrt_s > 0:
        raise ValueError(f"sqrt_s is {sqrt_s}, which is not above 0")
    if crossing_angle is not None and not (
        _is_number(crossing_angle) and np.isfinite(crossing_angle)
    ):
        raise ValueError(f"crossing_angle is {crossing_angle!r}, which is no angle in mrad")
    if weight is not None and not (isinstance(weight, str) and weight):
        raise ValueError(f"weight is {weight!r}, which is not a name such as 'nominal' or '1001'")
    for name, value in {"sqrt_s": sqrt_s, "beams": beams, "crossing_angle": crossing_angle}.items():
        if missing == "truth" and value is not None:
            warnings.warn(f'{name} has no effect with missing="truth"', stacklevel=_STACKLEVEL)
    sides = _index_of(visible or "leptons", get_args(Visible), "visible")
    return Selection(
        visible=sides if parent is None else _VISIBLE_PARENTS,
        missing=_index_of(missing, get_args(Missing), "missing"),
        eta_max=eta_max,
        sqrt_s=sqrt_s or 0.0,
        beams=(0.0, 0.0) if beams is None else _energies(beams),
        crossing_angle=in_radians(crossing_angle or 0.0, _STACKLEVEL),
        head_on=bool(crossing_angle == 0),
        parents=np.empty(0, np.intc) if parent is None else _parents(parent),
        invisible=_codes(invisible, "invisible"),
        weight=None if weight is None else os.fsencode(weight),
        columns=None if columns is None else os.fsencode(_columns(columns)) or None,
    )


def _as_columns(found: re.Match[str]) -> str:
    pairs = (entry.partition("=") for entry in found[1].split(","))
    return (
        "columns={"
        + ", ".join(f"{ours!r}: {theirs or None!r}" for ours, _, theirs in pairs).replace("'", '"')
        + "}"
    )


def in_python_terms(advice: str) -> str:
    """The C library's advice names the flags of the mrc command."""
    number = r"-?\d+(?:\.\d+)?(?:e[+-]?\d+)?"
    advice = re.sub(r"--(invisible|parent) (-?\d+(?:,-?\d+)*)", r"\1=[\2]", advice)
    advice = re.sub(rf"--beams ({number}|GEV):({number}|GEV)", r"beams=(\1, \2)", advice)
    advice = re.sub(r"--(missing|visible) ([a-z]+(?:-mu)?)\b", r'\1="\2"', advice)
    advice = re.sub(r"--weight (NAME|'[^']*')", r"weight=\1", advice)
    advice = re.sub(
        r"--columns (\w+=(?:[\w.]*\w)?(?:,\w+=[\w.]*\w)*)(?:,\.\.\.)?", _as_columns, advice
    )
    return re.sub(
        r"--(sqrt-s|beams|crossing-angle|eta-max|invisible|parent|weight|columns)\b"
        rf"(?: ({number})| (?:GEV|MRAD|ETA|PDG)\b)?",
        lambda found: found[1].replace("-", "_") + (f"={found[2]}" if found[2] else ""),
        advice,
    )
