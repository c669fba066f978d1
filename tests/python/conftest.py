import csv
import dataclasses
import io
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import mrckin

TOP = Path(__file__).resolve().parents[2]


def assert_same_events(ours, theirs, atol=0, but=""):
    for field in dataclasses.fields(ours):
        if field.name not in (but, "_origin"):
            arrays = getattr(ours, field.name), getattr(theirs, field.name)
            assert_allclose(*arrays, rtol=0, atol=atol, err_msg=field.name, strict=True)


@pytest.fixture(scope="session")
def ww():
    events = mrckin.read("builtin:ww")
    return events[events.selected]


@pytest.fixture(scope="session")
def reference():
    path = TOP / "tests/geometry/kinematics.csv"
    return np.genfromtxt(path, delimiter=",", names=True, dtype=None, encoding="ascii")


@pytest.fixture(scope="session")
def mrc():
    """Runs the command, and gives the columns of the table that it prints."""

    def run(*arguments):
        command = [TOP / "build/mrc", *map(str, arguments)]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        return {name: cells for name, *cells in zip(*csv.reader(io.StringIO(printed)), strict=True)}

    return run


@pytest.fixture(scope="session")
def help_of():
    """The flags of a command, as Python's keywords."""

    def flags(command):
        printed = subprocess.check_output([TOP / "build/mrc", command, "--help"], text=True)
        found = re.findall(r"^ +(?:-\w, )?--([\w-]+)", printed, re.MULTILINE)
        return {flag.replace("-", "_") for flag in found}

    return flags


@pytest.fixture
def lesson(monkeypatch):
    monkeypatch.syspath_prepend(TOP / "tutorials/09-own-events")
    return TOP / "tutorials/09-own-events"
