#!/usr/bin/env bash
# Installs a self-contained wheel into a new environment, and uses every part: wheel.sh /PATH/OF/WHEEL
# Start it with './run wheel'.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

tools=$top/build/venv/bin
quietly "$tools/python" -m venv --without-pip clean
quietly "$tools/pip" --python clean/bin/python install --no-compile "$1[root]"
quietly clean/bin/python "$top/tests/install/use_wheel.py"
prints "AND GPL-3.0-or-later" clean/bin/python "$top/tests/install/check_licences.py"
passed "every part of mrckin from $(basename "$1")"
