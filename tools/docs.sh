#!/usr/bin/env bash
# Builds the site into build/docs/html, or into html in the folder given. './run docs' starts it.
set -euo pipefail
cd "$(dirname "$0")/.."
site=${1:-$PWD/build/docs}/html

theme=/usr/share/doxygen-awesome-css/doxygen-awesome.css
mathjax=${MATHJAX:-/usr/share/javascript/mathjax}
lunr=${LUNR:-/usr/share/javascript/lunr/lunr.min.js}

rm -rf "$site"
mkdir -p "$site"
if [[ -f $lunr ]]; then
    cp "$lunr" "$site/lunr.min.js"
    export MRC_SEARCHES_NAMES=NO
else
    echo "The search will find only names and titles: set LUNR to Lunr 2's lunr.min.js." >&2
    export MRC_SEARCHES_NAMES=YES
fi
# Doxygen knows a picture by its name alone, so it must not see those of docs/images/live.
MRC_IMAGES=$(echo docs/images/*.*) \
    MRC_SITE=$site MRC_THEME=$([[ ! -f $theme ]] || echo "$theme") doxygen docs/Doxyfile

# The site takes its own copy of MathJax 2, so that it works offline and anywhere.
if [[ -f $mathjax/MathJax.js ]]; then
    for part in MathJax.js extensions jax/element jax/input/TeX jax/output/SVG; do
        mkdir -p "$site/mathjax/$(dirname "$part")"
        cp -RL "$mathjax/$part" "$site/mathjax/$part"
    done
else
    echo "Formulas will show as TeX: set MATHJAX to a folder with MathJax 2." >&2
fi

if [[ -f build/web/index.html ]]; then
    mkdir "$site/viewer"
    cp build/web/{index.html,embed.js} "$site/viewer"
else
    echo "The panels will be pictures: './run web' builds the viewer that makes them live." >&2
fi

python3 tools/finish_site.py "$site"
echo "The site starts at $site/index.html"
