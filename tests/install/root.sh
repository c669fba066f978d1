#!/usr/bin/env bash
# Compiles the RDataFrame example against PyPI's ROOT, and holds it to mrckin.
# Start it with './run test root'.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

python=$top/build/venv/bin/python
root=$("$python" -c 'import sysconfig; print(sysconfig.get_path("platlib"))')/ROOT
# The root-config of this package names folders that do not exist.
quietly c++ -std=c++17 -Wall -Wextra -Werror "$top/examples/root/define.cpp" -o define \
    -I"$top/lib/include" "$top/build/lib/geometry/libmrc.a" -isystem "$root/include" -L"$root/lib" \
    -Wl,-rpath,"$root/lib" -Wl,-rpath-link,"$root/../root.libs" \
    -lROOTDataFrame -lROOTVecOps -lTreePlayer -lTree -lRIO -lCore

"$python" - <<'END' || fail "the RDataFrame example differs from mrckin"
import subprocess
import mrckin, numpy as np, uproot
events = mrckin.read("builtin:ww")
parts = ("e", "px", "py", "pz")
branches = {f"{side}_{part}": getattr(events, side)[:, k] for side in "ab" for k, part in enumerate(parts)}
with uproot.recreate("in.root") as file:
    file.mktree("events", dict.fromkeys(branches, "float64")).extend(branches)
subprocess.run(["./define", "in.root", "out.root", "240"], check=True)
found = uproot.open("out.root:masses").arrays(library="np")
wanted = mrckin.masses(events.a, events.b, sqrt_s=240)
assert np.count_nonzero(found["status"] == 0) > 100
for name in ("status", "m_rc_min", "m_rc_max"):
    np.testing.assert_array_equal(found[name], getattr(wanted, name))
END
passed "in an RDataFrame"
