#!/usr/bin/env bash
# Builds the site and the man pages into build/docs. Start it with './run docs'.
set -euo pipefail
cd "$(dirname "$0")/.."

theme=/usr/share/doxygen-awesome-css/doxygen-awesome.css
mathjax=${MATHJAX:-/usr/share/javascript/mathjax}

rm -rf build/docs
mkdir -p build/docs/man
MRC_THEME=$([[ ! -f $theme ]] || echo "$theme") doxygen docs/Doxyfile

# The site takes its own copy of MathJax 2, so that it works offline and anywhere.
if [[ -f $mathjax/MathJax.js ]]; then
    for part in MathJax.js extensions jax/element jax/input/TeX jax/output/SVG; do
        mkdir -p "build/docs/html/mathjax/$(dirname "$part")"
        cp -RL "$mathjax/$part" "build/docs/html/mathjax/$part"
    done
else
    echo "Formulas will show as TeX: set MATHJAX to a folder with MathJax 2." >&2
fi

man_page() {
    PATH="$PWD/build:$PATH" help2man --no-info --name "$2" --version-string "$version" \
        --output "build/docs/man/${1// /-}.1" "$1"
}
version=$(build/mrc --version | cut -d' ' -f2)
man_page mrc "mass variables for semi-invisible pair decays at lepton colliders"
man_page mrc-view "see the disc of an event, and move on it"
build/mrc --help | sed -n '/^Commands:/,/^$/s/^  //p' | while read -r command summary; do
    man_page "mrc $command" "$summary"
done

echo "The site starts at $PWD/build/docs/html/index.html"
echo "The man pages are in $PWD/build/docs/man"
