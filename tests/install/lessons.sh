#!/usr/bin/env bash
# Takes the course home, as tutorials/README.md says to: lessons.sh TUTORIALS PREFIX.
# The command and the files of each program are read from that page. libraries.sh starts it.
set -euo pipefail
# shellcheck source=tests/install/checks.sh
source "$(dirname "$0")/checks.sh"
export PKG_CONFIG_PATH=$2/lib/pkgconfig LD_LIBRARY_PATH=$2/lib OMP_WAIT_POLICY=passive
cp -R "$1" course
cd course

command=$(grep '^cc ' README.md) || fail "the README has no command"
# build PROGRAM FILES
build() { program=$1 files=$2 quietly bash -c "$command"; }

# shellcheck disable=SC2016 # The backquotes are Markdown's.
while read -r program files; do
    build "$program" "$files"
done < <(sed -n 's/^| `\([a-z-]*\)` | `\(.*\)` |$/\1 \2/p' README.md)
grep -oP "^  '\K[a-z-]+(?=': \[)" meson.build | while read -r program; do
    [[ -x $program ]] || fail "the README does not say how to build $program"
done

prints "m_I <= " ./ten-lines
prints "m_RC^min = " ./steps
prints "ring bound" ./walk prior
prints "steeply at 8" ./w-edges builtin:ww w-edges.png
prints "SGN(110)" ./distributions --quick
prints "is seen best in SRL-02" ./table --quick
prints "the same with m_RC, with radiation" ./reach --quick
prints "initial-state radiation" ./w-mass --quick
prints "Belle II" ./tau-mass --quick
prints "charginos  m_I" ./mystery --quick
quietly ./mystery make 1001 mystery.csv
prints "m_P = 112." ./mystery fit mystery.csv
for figure in w-edges distributions table reach w-templates w-scans tau-mass mystery; do
    prints PNG head -c 4 "$figure.png"
done

for folder in [01][0-9]-*/; do
    lesson=$((10#${folder:0:2}))
    build exercise "checks/check.c checks/lesson_$lesson.c ${folder}exercises.c"
    [[ $(./exercise | grep -c 'not yet') == 3 ]] || fail "the starter of lesson $lesson"
    build solution "checks/check.c checks/lesson_$lesson.c solutions/lesson_$lesson.c"
    prints "exercise 3: right" ./solution
done
