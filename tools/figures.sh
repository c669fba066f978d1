#!/usr/bin/env bash
# Draws the pictures of docs/images again, after './run tutorials'. It needs ImageMagick.
# w-edges.png comes from './run pythia'.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

draw() { build/mrc-view "${@:2}" --export "docs/images/$1.png"; }

draw viewer --preset smuon-40 --event 3 --truth --size 1440x900
draw truth --preset ww --event 5 --truth --size 1280x800
draw smuon-search --preset smuon-search --cut 'm_rc_min > 85' --size 1440x900
draw lecture --preset boosted --present --step 3 --size 960x540
draw step-mode --preset boosted --present --step 6 --theme dark --size 960x540

# These are in the API reference, docs/examples/api.dox.
draw step-2 --preset tau --step 2 --panel space --size 800x520
for step in 4 5 6; do
    draw "step-$step" --preset c-inside --step "$step" --panel space --size 860x600
done
draw disc --preset c-inside --panel disc --size 660x600
draw curves --preset c-inside --panel curves --size 900x420
draw region --preset c-inside --m-invisible 30 --panel region --size 560x480

build/mrc-view --frames 40 --size 1040x650 --export "$scratch/sweep.png"
convert -delay 14 "$scratch"/sweep-*.png -dither None -remap "$scratch/sweep-0001.png" \
    -layers Optimize docs/images/sweep.gif

for figure in distributions table reach-plane reach w-templates w-scans tau-mass mystery; do
    cp "build/tutorials/$figure.png" docs/images/
done

python3 tools/literate.py --pictures tutorials/*/README.md
