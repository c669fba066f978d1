#!/usr/bin/env bash
# Writes the man pages from the programs' --help, into docs/man or the folder given. They are kept
# in the repository so that installing needs no help2man, and hold no date or version to go stale.
set -euo pipefail
cd "$(dirname "$0")/.."
folder=${1:-docs/man}
mkdir -p "$folder"

man_page() {
    PATH="$PWD/build:$PATH" help2man --no-info --name "$2" --version-string VERSION "$1" |
        sed -e '1c.\\" Written by tools/man_pages.sh from --help.' \
            -e '2s/"1" .*/"1" "" "mrc" "User Commands"/' >"$folder/${1// /-}.1"
}
man_page mrc "mass variables for semi-invisible pair decays at lepton colliders"
man_page mrc-view "see the disc of an event, and move on it"
build/mrc --help | sed -n '/^Commands:/,/^$/s/^  //p' | while read -r command summary; do
    man_page "mrc $command" "$summary"
done
