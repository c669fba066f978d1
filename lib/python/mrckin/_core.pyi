from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._selection import Selection

_Doubles: TypeAlias = NDArray[np.float64]
_Heard: TypeAlias = list[tuple[bytes, bool]]
_Range: TypeAlias = tuple[float, float]
_Source: TypeAlias = _Doubles | tuple[Any, ...]
_Request: TypeAlias = tuple[int, dict[str, float], int, int, bool]

version: str
masses: np.ufunc
masses_unequal: np.ufunc
masses_from_beams: np.ufunc
paper_regions: str
line_of_pairs: int
line_of_preselection: int

def status_message(status: int, /) -> str: ...
def verdict_message(verdict: int, /) -> str: ...
def output_count(formula: str, /) -> int: ...
def work_out(formula: str, inputs: _Doubles, outputs: _Doubles, /) -> None: ...
def open_reader(path: bytes, selection: Selection, /) -> object: ...
def read_into(reader: object, table: _Doubles, first: int, most: int, /) -> int: ...
def reader_warning(reader: object, index: int, /) -> bytes | None: ...
def select_particles(
    name: bytes,
    selection: Selection,
    particles: _Doubles,
    events: _Doubles,
    first_number: int,
    table: _Doubles,
    heard: _Heard,
    /,
) -> None: ...
def evaluate(text: bytes, is_cut: bool, table: _Doubles, values: _Doubles, /) -> None: ...
def write_csv(path: bytes, table: _Doubles, /) -> None: ...
def open_regions(
    text: bytes, is_path: bool, /
) -> tuple[object, list[bytes], list[bytes], int, float, float, bool]: ...
def count_regions(
    regions: object, source: _Source, /
) -> tuple[list[tuple[float, float, float]], _Range]: ...
def energies_agree(a: _Range, b: _Range, /) -> bool: ...
def fill_histogram(
    source: _Source, variable: bytes, bins: int, range: _Range, /
) -> list[tuple[float, float, float, float]]: ...
def optimise(
    signal: _Doubles,
    background: _Doubles,
    choices: tuple[tuple[bytes, _Doubles], ...],
    statistic: int,
    systematic: float,
    best: _Doubles,
    /,
) -> float: ...
def pile_up(
    table: _Doubles, high: _Range, m_invisible: _Doubles, m_parent: _Doubles, shares: _Doubles, /
) -> tuple[float, float, int]: ...

# These exist only if Random123 was found,
def simulate(request: _Request, selection: Selection, table: _Doubles, /) -> int: ...
def simulate_to_file(request: _Request, path: bytes, /) -> None: ...
def end_idle_threads() -> None: ...

# and these if GSL was too.
def open_fit(
    variables: tuple[bytes, ...], first: _Range, second: _Range, bins: int, heard: _Heard, /
) -> object: ...
def add_to_fit(fit: object, role: int, mass: float, source: _Source, /) -> None: ...
def fit(
    fit: object, /
) -> tuple[
    tuple[float, float, float, float, float, float, int], list[float], list[list[tuple[float, ...]]]
]: ...
def fit_w(
    table: _Doubles,
    selection: Selection,
    process: dict[str, float],
    method: int,
    trials: int,
    heard: _Heard,
    /,
) -> tuple[float, float, float, float, float, float, int]: ...
def fit_pair(
    table: _Doubles,
    selection: Selection,
    process: dict[str, float],
    kind: int,
    seed: int,
    heard: _Heard,
    /,
) -> tuple[float, float, float, float, float, float, float, float, float, int]: ...
