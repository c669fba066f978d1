#!/usr/bin/env bash
# Builds the Rivet example against an installed mrc, and holds its histograms to mrc masses.
# Start it with './run test rivet'.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

in_rivet() { PATH=$top/build/rivet/bin:$PATH "$@"; }

quietly meson setup repository/build repository --prefix "$scratch/mrc" --libdir lib \
    -Dauto_features=disabled -Devents=enabled -Dcli=enabled
quietly meson install -C repository/build
cp -R repository/examples/rivet plugin
rm -rf repository
cd plugin

read -ra flags <<<"$(PKG_CONFIG_PATH=$scratch/mrc/lib/pkgconfig pkg-config --cflags --libs-only-L mrc)"
quietly in_rivet rivet-build RivetMRC.so MRC_MASSES.cpp "${flags[@]}" -l:libmrc.a
passed "the plugin builds"

files=("$top/lib/events/builtin/ww.hepmc3.gz")
smuons=$top/../shared/generators/mg-py8-smuon-115-40.hepmc.gz
[[ ! -f $smuons ]] || files+=("$smuons")
for file in "${files[@]}"; do
    name=${file##*/}
    quietly "$scratch/mrc/bin/mrc" masses "$file" -o "$name.csv"
    quietly in_rivet rivet --pwd -a MRC_MASSES "$file" -o "$name.yoda"
    agreement=$(in_rivet python "$top/tests/install/compare_rivet.py" "$name.yoda" "$name.csv") ||
        fail "the Rivet example differs from mrc masses on $name"
    passed "in Rivet, on $name: $agreement"
done
