#!/usr/bin/env bash
# Builds mrckin as a wheel that carries its shared libraries: wheel.sh FOLDER [PLAIN WHEEL]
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
mkdir -p "$1"
rm -f "$1"/mrckin-*.whl
quietly auditwheel repair --wheel-dir "$1" "$scratch"/*.whl
