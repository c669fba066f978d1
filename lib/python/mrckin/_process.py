"""Checks the options of a simulated process, and puts them as process.c takes them."""

import math
from collections.abc import Iterable
from typing import Any, Literal, TypeAlias, TypedDict, get_args

import numpy as np

from ._selection import Energies, angle_of, index_of, is_number, positive, two_energies

# Both are in the order of their enums in <mrc/simulate.h>.
Process: TypeAlias = Literal["smuon", "ww", "tautau", "zh", "pair", "mumu"]
Higgs: TypeAlias = Literal["decayed", "nu-nu-h", "mu-mu-h"]

Words: TypeAlias = str | Iterable[str]


class Options(TypedDict, total=False):
    """The flags of `mrc simulate`."""

    sqrt_s: float
    beams: Energies
    crossing_angle: float
    isr: bool
    isr_angles: bool
    fsr: bool
    beam_spread: float
    resolution: float
    m_parent: float
    m_invisible: float
    smuons: Words
    radiated_smuon: bool
    m_visible: float
    spin: float
    final: Words
    ww_only: bool
    neutrinos: Words
    m_w: float
    width_w: float
    min_m_ll: float
    min_delta_r: float
    max_electron_eta: float
    tau_decay: Words
    m_tau: float
    higgs: Higgs


# The options that apply to some processes only.
_OWN_OPTIONS = {
    "smuon": "m_parent m_invisible smuons radiated_smuon",
    "ww": "final ww_only neutrinos m_w width_w min_m_ll min_delta_r max_electron_eta "
    "tau_decay m_tau",
    "tautau": "tau_decay m_tau",
    "zh": "m_w width_w tau_decay m_tau higgs",
    "pair": "m_parent m_invisible m_visible spin",
    "mumu": "min_m_ll",
}
_COMMON_OPTIONS = "sqrt_s beams crossing_angle isr isr_angles fsr beam_spread resolution"
# Each word is a bit, from the lowest.
_SETS = {
    "smuons": ("left", "right"),
    "final": ("e-e", "e-mu", "mu-mu", "e-tau", "mu-tau", "tau-tau"),
    "neutrinos": ("e", "mu", "tau"),
    "tau_decay": ("e", "mu", "pi"),
}


def _bits(name: str, given: Any) -> int:
    is_list = isinstance(given, Iterable) and not isinstance(given, str)
    words = list(given) if is_list else [word.strip() for word in str(given).split(",")]
    if name == "tau_decay" and words in ([], ["none"]):
        return 0
    if not words:
        raise ValueError(f"{name} is empty, but needs some of {', '.join(_SETS[name])}")
    return sum({1 << index_of(word, _SETS[name], name) for word in words})


def _value(name: str, given: Any) -> float:
    if name in _SETS:
        return _bits(name, given)
    if name == "higgs":
        return index_of(given, get_args(Higgs), name)
    if name == "crossing_angle":
        return angle_of(given)
    if name == "spin":
        if given not in (0, 0.5):
            raise ValueError(f"spin is {given!r}, which is not 0 or 0.5")
        return bool(given)
    if Options.__annotations__[name] is bool:
        if not isinstance(given, bool | np.bool_):
            raise TypeError(f"{name} is {given!r}, which is not True or False")
        return bool(given)
    if not (is_number(given) and 0 <= given < math.inf):
        raise ValueError(f"{name} is {given!r}, which is not a number, 0 or more")
    return float(given)


def process_of(process: str, options: dict[str, Any]) -> tuple[int, dict[str, float]]:
    """The kind, and what differs from its defaults. None leaves a default."""
    kind = index_of(process, get_args(Process), "process")
    allowed = f"{_COMMON_OPTIONS} {_OWN_OPTIONS[process]}".split()
    given = {name: value for name, value in options.items() if value is not None}
    for name in options:
        if name not in Options.__annotations__ or (name in given and name not in allowed):
            raise TypeError(
                f"{name} does not apply to {process}, whose options are {', '.join(allowed)}"
            )
    if "sqrt_s" in given and "beams" in given:
        raise TypeError("sqrt_s and beams both set the energy; give one")
    changes: dict[str, float] = {}
    if "sqrt_s" in given:
        changes["sqrt_s"] = positive(given.pop("sqrt_s"), "sqrt_s")
    if "beams" in given:
        changes["forward"], changes["backward"] = two_energies(given.pop("beams"))
    return kind, changes | {name: _value(name, value) for name, value in given.items()}
