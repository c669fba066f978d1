"""The C library's errors, warnings and notes, as Python's."""

import os
import re
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeAlias

from . import _core

# Each message, and whether it is a warning.
Heard: TypeAlias = list[tuple[bytes, bool]]


class ReadError(ValueError):
    """A file cannot be read. The message is `FILE:LINE: cause`."""

    line: int = 0
    """The line at fault, from 1; 0 if no one line is."""


class ReadWarning(UserWarning):
    """A file can be read, but holds something suspect."""


class FitError(ValueError):
    """These events cannot be fitted, or the fit finds no sound minimum."""


class AnalysisWarning(UserWarning):
    """A search, a histogram or a fit has a result, but there is a reason to doubt it."""


def _as_columns(found: re.Match[str]) -> str:
    pairs = (entry.partition("=") for entry in (found[1] or found[2]).split(","))
    return (
        "columns={"
        + ", ".join(f"{ours!r}: {theirs or None!r}" for ours, _, theirs in pairs).replace("'", '"')
        + "}"
    )


def in_python_terms(advice: str) -> str:
    """The C library's advice names the flags of the mrc command."""
    number = r"-?\d+(?:\.\d+)?(?:e[+-]?\d+)?"
    entry = r"\w+=(?:[\w.]*\w)?"
    advice = advice.replace("mrc masses --momenta --cut", "read(path, cuts=...).to_csv(other)")
    advice = advice.replace("; in a shell, put it in quotes", "")
    advice = re.sub(
        r"--cut\b(?: ('[^']*'))?", lambda cut: f"cuts={cut[1]}" if cut[1] else "cuts", advice
    )
    advice = advice.replace("the sample a cross_section", "one as Sample(path, cross_section)")
    advice = re.sub(r"--(invisible|parent) (-?\d+(?:,-?\d+)*)", r"\1=[\2]", advice)
    advice = re.sub(r"(?<=\d) (?=--(?:crossing-angle|sqrt-s|beams) \S)", ", ", advice)
    advice = re.sub(rf"--beams ({number}|GEV):({number}|GEV)", r"beams=(\1, \2)", advice)
    advice = re.sub(r"--(missing|visible) ([a-z]+(?:-mu)?)\b", r'\1="\2"', advice)
    advice = re.sub(r"--weight (NAME|'[^']*')", r"weight=\1", advice)
    advice = re.sub(
        rf"--columns (?:'([^']*=[^']*)'|({entry}(?:,{entry})*)(?:,\.\.\.)?)", _as_columns, advice
    )
    return re.sub(
        r"--(sqrt-s|beams|visible|missing|crossing-angle|eta-max|invisible|parent|weight|columns"
        r"|isr-angles|fsr"
        r"|isr|ww-only|resolution|beam-spread|model|m-visible|spin|trials|method|width-w|seed)\b"
        rf"(?: ({number})| (?:GEV|MRAD|ETA|PDG)\b)?",
        lambda found: found[1].replace("-", "_") + (f"={found[2]}" if found[2] else ""),
        advice,
    )


def decoded(message: bytes, paths: Iterable[str] = ()) -> str:
    """The name of the file that it starts with stays as it is."""
    text = os.fsdecode(message)
    start = max((path for path in paths if text.startswith(path)), key=len, default="")
    return start + in_python_terms(text.removeprefix(start))


def warn(message: str, category: type[Warning] = UserWarning) -> None:
    """Points at the first caller outside this package."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


@contextmanager
def raising(kind: type[Exception], paths: Iterable[str] = ()) -> Iterator[None]:
    """Turns the ValueError(bytes, line) of `_core` into a `kind`."""
    try:
        yield
    except ValueError as error:
        if len(error.args) != 2 or not isinstance(error.args[0], bytes):
            raise
        failure = kind(decoded(error.args[0], paths))
        if isinstance(failure, ReadError):
            failure.line = error.args[1]
        raise failure from None


def notes_in(heard: Heard, paths: Iterable[str] = ()) -> tuple[str, ...]:
    """Gives the warnings, and returns the rest."""
    for message, is_warning in heard:
        if is_warning:
            warn(decoded(message, paths), AnalysisWarning)
    return tuple(decoded(message, paths).strip() for message, warns in heard if not warns)


def need_part(function: str) -> None:
    """The fits are built only where GSL is found."""
    if not hasattr(_core, function):
        raise ImportError(
            f"mrckin was built without {function}, which needs GSL. Add libgsl-dev (Debian, "
            "Ubuntu), gsl-devel (Fedora) or gsl (Homebrew), then install mrckin again with pip's "
            "--force-reinstall --no-cache-dir"
        )
