#!/usr/bin/env bash
# Installs mrckin from a wheel, an sdist and a git URL, each into a new environment.
# Start it with './run test install'.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

tools=$top/build/venv/bin
analysis='
import importlib.resources, mrckin
events = mrckin.read("builtin:ww")
found = mrckin.masses(events.a, events.b, events.missing)
print(mrckin.__version__, importlib.resources.files("mrckin").joinpath("py.typed").is_file())
print(found.m_rc_min.tolist())'
wanted=$("$tools/python" -c "$analysis")
[[ $wanted == "$("$top/build/mrc" --version | cut -d' ' -f2) True"* ]] || fail "$wanted"

check() {
    quietly "$tools/python" -m venv --without-pip "$1"
    quietly "$tools/pip" --python "$1/bin/python" install --no-compile "${@:2}"
    prints "$wanted" "$1/bin/python" -c "$analysis"
    passed "mrckin from $1"
}

quietly "$tools/python" -m build --outdir dist repository
# The oldest NumPy that pyproject.toml allows, where this Python has it.
oldest=$("$tools/python" -c 'import sys; print("numpy<1.24" if sys.version_info < (3, 12) else "numpy")')
check wheel dist/*.whl "$oldest"
# Without optimisation, which is quicker to build and must give the same digits.
check sdist dist/*.tar.gz -Csetup-args=-Dbuildtype=plain
check git "git+$url" -Csetup-args=-Dbuildtype=plain
