"""Checks the keywords of `read` and `iterate`, and puts them as <mrc/selection.h> wants them."""

import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, Literal, NamedTuple, TypeAlias, TypedDict, get_args

import numpy as np
from numpy.typing import NDArray

from ._beams import in_radians
from ._messages import warn

# Both are in the order of their enums in <mrc/selection.h>.
Visible: TypeAlias = Literal["leptons", "muons", "electrons", "e-mu", "hemispheres"]
Missing: TypeAlias = Literal["beams", "truth"]
_VISIBLE_PARENTS = 5

Codes: TypeAlias = int | str | Iterable[int]
Energies: TypeAlias = Sequence[float] | NDArray[Any]
Columns: TypeAlias = Mapping[str, str | float | None] | str
Cuts: TypeAlias = str | Iterable[str]

_MOST_CUTS = 64


class Choices(TypedDict, total=False):
    """The keywords of `read`, for the functions that pass them on."""

    visible: Visible | None
    parent: Codes | None
    missing: Missing
    eta_max: float
    sqrt_s: float | None
    invisible: Codes
    beams: Energies | None
    crossing_angle: float | None
    weight: str | None
    columns: Columns | None
    cuts: Cuts


class Selection(NamedTuple):
    """In the order in which convert.c takes them."""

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
    cuts: tuple[bytes, ...]


def index_of(choice: str, choices: tuple[str, ...], argument: str) -> int:
    if choice not in choices:
        raise ValueError(f"{argument} is {choice!r}, which is not one of {', '.join(choices)}")
    return choices.index(choice)


def is_number(value: object) -> bool:
    return isinstance(value, Real) and not isinstance(value, bool)


def _is_code(value: Any) -> bool:
    if isinstance(value, str):
        return re.fullmatch(r"\s*[+-]?[0-9]+\s*", value) is not None and _is_code(int(value))
    return is_number(value) and abs(value) <= np.iinfo(np.intc).max and value == int(value)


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


def two_energies(beams: Any) -> tuple[float, float]:
    is_ordered = isinstance(beams, tuple | list | np.ndarray)
    energies = list(beams) if is_ordered and np.iterable(beams) else []
    if len(energies) != 2 or not all(is_number(e) and 0 < e < math.inf for e in energies):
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
    if isinstance(theirs, Real) and is_number(theirs) and math.isfinite(theirs):
        return f"{ours}={float(theirs)!r}"
    raise ValueError(f"columns[{ours!r}] is {theirs!r}, which is not a name, a number or None")


def _columns(columns: Columns) -> str:
    if isinstance(columns, str):
        return columns
    if not isinstance(columns, Mapping):
        raise TypeError(f"columns is {columns!r}, which is not a dict such as {{'a_e': 'E1'}}")
    return ",".join(_column_entry(ours, theirs) for ours, theirs in columns.items())


def cut_texts(cuts: Cuts) -> tuple[str, ...]:
    """A bare string is one cut."""
    texts = tuple(cuts) if isinstance(cuts, Iterable) and not isinstance(cuts, str) else (cuts,)
    if not all(isinstance(text, str) for text in texts):
        raise TypeError("cuts takes a text such as 'm_rc_min > 85', or a list of them")
    if len(texts) > _MOST_CUTS:
        raise ValueError(
            f"there are {len(texts)} cuts, but at most {_MOST_CUTS}; join some by 'and'"
        )
    return texts


def whole_number(value: Any, argument: str, least: int) -> int:
    """1e5 will do."""
    if not (is_number(value) and least <= value < 2**63 and value == int(value)):
        raise ValueError(f"{argument} is {value!r}, which is not a whole number, {least} or more")
    return int(value)


def positive(value: Any, argument: str) -> float:
    if not (is_number(value) and 0 < value < math.inf):
        raise ValueError(f"{argument} is {value!r}, which is not a number above 0")
    return float(value)


def angle_of(crossing_angle: Any) -> float:
    if not (is_number(crossing_angle) and np.isfinite(crossing_angle)):
        raise ValueError(f"crossing_angle is {crossing_angle!r}, which is no angle in mrad")
    return float(in_radians(crossing_angle))


def selection_of(
    visible: Visible | None = None,
    parent: Codes | None = None,
    missing: Missing = "beams",
    eta_max: float = 3.0,
    sqrt_s: float | None = None,
    invisible: Codes = (),
    beams: Energies | None = None,
    crossing_angle: float | None = None,
    weight: str | None = None,
    columns: Columns | None = None,
    cuts: Cuts = (),
) -> Selection:
    if visible is not None and parent is not None:
        raise TypeError("visible and parent both choose the V systems; give one")
    if sqrt_s is not None and beams is not None:
        raise TypeError("sqrt_s and beams both set the energy; give one")
    if sqrt_s is not None and not sqrt_s > 0:
        raise ValueError(f"sqrt_s is {sqrt_s}, which is not above 0")
    if weight is not None and not (isinstance(weight, str) and weight):
        raise ValueError(f"weight is {weight!r}, which is not a name such as 'nominal' or '1001'")
    for name, value in {"sqrt_s": sqrt_s, "beams": beams, "crossing_angle": crossing_angle}.items():
        if missing == "truth" and value is not None:
            warn(f'{name} has no effect with missing="truth"', code="setting")
    sides = index_of(visible or "leptons", get_args(Visible), "visible")
    return Selection(
        visible=sides if parent is None else _VISIBLE_PARENTS,
        missing=index_of(missing, get_args(Missing), "missing"),
        eta_max=eta_max,
        sqrt_s=sqrt_s or 0.0,
        beams=(0.0, 0.0) if beams is None else two_energies(beams),
        crossing_angle=0.0 if crossing_angle is None else angle_of(crossing_angle),
        head_on=bool(crossing_angle == 0),
        parents=np.empty(0, np.intc) if parent is None else _parents(parent),
        invisible=_codes(invisible, "invisible"),
        weight=None if weight is None else os.fsencode(weight),
        columns=None if columns is None else os.fsencode(_columns(columns)) or None,
        cuts=tuple(map(os.fsencode, cut_texts(cuts))),
    )
