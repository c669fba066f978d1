"""The C library's errors, warnings and notes, as Python's."""

import json
import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeAlias, TypeVar

from . import _core

# The text, the code, the severity, the line, and each setting with its value and its place.
Message: TypeAlias = tuple[bytes, str, int, int, list[tuple[str, bytes | None, int, int]]]
Heard: TypeAlias = list[Message]

_WARNING = 1
_Kind = TypeVar("_Kind", bound=Exception)


class _Diagnostic:
    code: str = "other"
    """What it is about, such as "beams". Messages may be reworded; their codes stay."""

    advice: tuple[tuple[str, str | None], ...] = ()
    """Each setting that the message names, with the value that it advises or None."""


class ReadError(_Diagnostic, ValueError):
    """A file cannot be read. The message is `FILE:LINE: cause`."""

    code = "format"

    line: int = 0
    """The line at fault, from 1; 0 if no one line is."""


class ReadWarning(_Diagnostic, UserWarning):
    """A file can be read, but holds something suspect."""


class FitError(_Diagnostic, ValueError):
    """These events cannot be fitted, or the fit finds no sound minimum."""

    code = "fit"


class AnalysisWarning(_Diagnostic, UserWarning):
    """A search, a histogram or a fit has a result, but there is a reason to doubt it."""


# What is no keyword of the same name.
_OTHER_WORDS = {
    "background_cross_section": "Sample(source, cross_section)",
    "cross_section": "Sample(source, cross_section)",
    "cut": "cuts",
    "cut_table": "read(path, cuts=...).to_csv(other)",
    "head_on": "crossing_angle=0",
    "pair_fit": "fit_pair",
    "quoting": "",
    "settings": "keywords",
    "template_fit": "mrckin.fit",
    "w_fit": "fit_w",
}
_SWITCHES = ("fsr", "isr", "isr_angles", "ww_only")
_TEXTS = ("cut", "file_weights", "method", "missing", "model", "visible", "weight")
_UNKNOWN_VALUES = (None, "ETA", "FB", "GEV", "MRAD", "NAME", "PDG")


def _literal(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def as_keyword(setting: str, value: str | None) -> str:
    """A setting that the library advises, as it would be typed in a call."""
    name = _OTHER_WORDS.get(setting, setting)
    if setting in _SWITCHES:
        return f"{name}=True"
    if value is None or value in _UNKNOWN_VALUES:
        return name
    if setting == "unpack":
        return f"unpack it first, with {value}"
    if setting == "spin":
        return f"spin={0.5 if value == '1/2' else value}"
    if setting == "beams":
        return f"beams=({', '.join(value.split(':'))})"
    if setting in ("invisible", "parent"):
        return f"{name}=[{value}]"
    if setting == "columns":
        pairs = (entry.partition("=") for entry in value.split(",") if entry != "...")
        items = (f"{_literal(ours)}: {_literal(its) if its else None}" for ours, _, its in pairs)
        return f"columns={{{', '.join(items)}}}"
    return f"{name}={_literal(value) if setting in _TEXTS else value}"


def worded(message: Message) -> str:
    """The text, with the settings that it advises as keywords."""
    text, _, _, _, advice = message
    parts, done = [], 0
    for setting, value, start, end in advice:
        between = os.fsdecode(text[done:start])
        parts.append(", " if done > 0 and between == " " else between)
        parts.append(as_keyword(setting, None if value is None else os.fsdecode(value)))
        done = end
    return "".join(parts) + os.fsdecode(text[done:])


def exception_of(kind: type[_Kind], message: Message) -> _Kind:
    """An error or a warning with the message's text, code, line and advice."""
    _, code, _, line, advice = message
    found = kind(worded(message))
    settings = tuple((name, value and os.fsdecode(value)) for name, value, _, _ in advice)
    vars(found).update(code=code, line=line, advice=settings)
    return found


def warn(
    message: str | Message, category: type[Warning] = UserWarning, code: str = "other"
) -> None:
    """Points at the first caller outside this package. `code` is for a text of our own."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    if isinstance(message, str):
        message = own_warning(code, message)
    warnings.warn(exception_of(category, message), stacklevel=level)


def own_warning(code: str, text: str) -> Message:
    return os.fsencode(text), code, _WARNING, 0, []


@contextmanager
def raising(kind: type[Exception]) -> Iterator[None]:
    """Turns the ValueError(*Message) of `_core` into a `kind`."""
    try:
        yield
    except ValueError as error:
        if len(error.args) != 5 or not isinstance(error.args[0], bytes):
            raise
        raise exception_of(kind, error.args) from None


def notes_in(heard: Heard) -> tuple[str, ...]:
    """Gives the warnings, and returns the rest."""
    for message in heard:
        if message[2] == _WARNING:
            warn(message, AnalysisWarning)
    return tuple(worded(message).strip() for message in heard if message[2] != _WARNING)


def need_part(function: str) -> None:
    """The fits are built only where GSL is found."""
    if not hasattr(_core, function):
        raise ImportError(
            f"mrckin was built without {function}, which needs GSL. Add libgsl-dev (Debian, "
            "Ubuntu), gsl-devel (Fedora) or gsl (Homebrew), then install mrckin again with pip's "
            "--force-reinstall --no-cache-dir"
        )
