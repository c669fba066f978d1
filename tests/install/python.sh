#!/usr/bin/env bash
# Installs mrckin from a wheel, an sdist and a git URL, each into a new environment, the last two
# without some of its libraries. Then it tries the self-contained wheel.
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
    prints "[MIT AND BSD-3-Clause]" "$1/bin/python" "$top/tests/install/check_licences.py"
    passed "mrckin from $1"
}

# A program that prints the ImportError of this call.
refusal() { printf 'import mrckin\ntry: mrckin.%s\nexcept ImportError as error: print(error)' "$1"; }

quietly "$tools/python" -m build --outdir dist repository
# The oldest NumPy that pyproject.toml allows, where this Python has it.
oldest=$("$tools/python" -c 'import sys; print("numpy<1.24" if sys.version_info < (3, 12) else "numpy")')
check wheel dist/*.whl "$oldest"
prints "pip install uproot" wheel/bin/python -c "$(refusal 'read_root("/dev/null", sqrt_s=240)')"

# hide NAME...: the compiler and pkg-config see all of the system but these.
hide() {
    hide_headers "$@"
    mkdir -p system/pkgconfig
    ln -s "$(pkg-config --variable pcfiledir zlib)/zlib.pc" system/pkgconfig
    export PKG_CONFIG_LIBDIR=$PWD/system/pkgconfig CMAKE=false
}

simulation='import mrckin; print(mrckin.simulate("pair", 7, weighted=True).a.tolist())'
simulated=$("$tools/python" -c "$simulation")

# Without optimisation, which is quicker to build and must give the same digits.
(
    hide gsl Random123
    check sdist dist/*.tar.gz -Csetup-args=-Dbuildtype=plain
    prints "$simulated" sdist/bin/python -c "$simulation"
    prints "Add libgsl-dev (" sdist/bin/python -c "$(refusal 'fit_w(None)')"
    prints SRH-05 sdist/bin/python -c 'from mrckin import *; print(search(Sample("builtin:ww", 1)))'
    hide gsl
    check git "git+$url" -Csetup-args=-Dbuildtype=plain
    prints "Add libgsl-dev (" git/bin/python -c "$(refusal 'fit_pair(None)')"
    prints "$simulated" git/bin/python -c "$simulation"
    passed "all but the fits without GSL, and the same events without Random123"
)

"$top/tools/wheel.sh" "$PWD/repaired" dist/*.whl
"$top/tests/install/wheel.sh" "$PWD"/repaired/*.whl
