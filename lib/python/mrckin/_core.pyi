import numpy as np
from numpy.typing import NDArray

version: str
masses: np.ufunc
masses_unequal: np.ufunc
masses_from_beams: np.ufunc

def status_message(status: int, /) -> str: ...
def verdict_message(verdict: int, /) -> str: ...
def open_reader(
    path: bytes,
    visible: int,
    missing: int,
    eta_max: float,
    sqrt_s: float,
    beams: tuple[float, float],
    crossing_angle: float,
    head_on: bool,
    parents: NDArray[np.intc],
    invisible: NDArray[np.intc],
    weight: bytes | None,
    columns: bytes | None,
    /,
) -> object: ...
def read_into(
    reader: object,
    verdicts: NDArray[np.uint8],
    columns: NDArray[np.float64],
    first: int,
    most: int,
    /,
) -> int: ...
def reader_warning(reader: object, index: int, /) -> bytes | None: ...
