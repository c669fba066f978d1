import csv
import io
import subprocess
from pathlib import Path

import numpy as np
import pytest

import mrckin

TOP = Path(__file__).resolve().parents[2]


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


@pytest.fixture
def lesson(monkeypatch):
    monkeypatch.syspath_prepend(TOP / "tutorials/09-own-events")
    return TOP / "tutorials/09-own-events"
