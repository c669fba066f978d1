#!/usr/bin/env bash
# Builds mrckin as a wheel that carries its shared libraries and their licences: wheel.sh FOLDER [PLAIN WHEEL]
# Start it with './run wheel'. Given a plain wheel, it only adds the libraries.
set -euo pipefail
top=$(cd "$(dirname "$0")/.." && pwd)
PATH=$top/build/venv/bin:$PATH
[[ $(uname) == Linux ]] || { echo "auditwheel makes wheels for Linux only" >&2 && exit 1; }
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

quietly() { "$@" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2 && exit 1; }; }

if (($# > 1)); then
    cp "$2" "$scratch"
else
    quietly python -m build --wheel --outdir "$scratch" "$top"
fi
quietly auditwheel repair --wheel-dir "$scratch/audited" "$scratch"/*.whl
quietly wheel unpack --dest "$scratch/plain" "$scratch"/*.whl
quietly wheel unpack --dest "$scratch/repaired" "$scratch"/audited/*.whl
python -B "$top/tools/credit_wheel.py" "$scratch"/plain/* "$scratch"/repaired/*
mkdir -p "$1"
rm -f "$1"/mrckin-*.whl
quietly wheel pack --dest-dir "$1" "$scratch"/repaired/*
