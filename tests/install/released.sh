#!/usr/bin/env bash
# Builds and runs the examples and lessons of each release against today's installed mrc:
# released.sh PREFIX. They come from git's history. libraries.sh starts it.
set -euo pipefail
top=$(cd "$(dirname "$0")/../.." && pwd)
# shellcheck source=tests/install/checks.sh
source "$top/tests/install/checks.sh"
export PKG_CONFIG_PATH=$1/lib/pkgconfig LD_LIBRARY_PATH=$1/lib OMP_WAIT_POLICY=passive
read -ra flags <<<"-Werror=implicit-function-declaration -Werror=incompatible-pointer-types \
    -Werror=int-conversion -Itutorials $(pkg-config --cflags mrc-plot gsl zlib)"
read -ra libraries <<<"$(pkg-config --libs mrc-plot gsl zlib)"
python=$top/build/venv/bin/python

# build PROGRAM FILE...
build() { quietly cc "${flags[@]}" "${@:2}" "${libraries[@]}" -o "$1"; }

# Each example of the reference checks its own result.
try_examples() {
    local source
    for source in docs/examples/*.c; do
        build example "$source"
        quietly ./example
    done
    build example examples/subproject/analysis.c
    prints negative-invisible-energy ./example
    prints "solved; m_RC^min:" "$python" docs/examples/first.py
    # The release's own test of from_root.py makes its input. Dask's workers take long to start.
    quietly "$python" -m pytest -q -p no:cacheprovider tests/python/test_lesson.py -k root_file
    PYTHONPATH=tutorials/09-own-events quietly "$python" -c \
        'import many_files; assert many_files.histogram_of("builtin:ww").any()'
    quietly c++ -fsyntax-only "${flags[@]:3}" examples/hepmc3/loop.cpp

    build program tutorials/01-one-event/ten_lines.c
    prints "m_I <= " ./program
    build program tutorials/02-construction/steps.c
    prints "m_RC^min = " ./program
    build program tutorials/03-walking-the-disc/walk.c
    quietly ./program prior
}

# The other lessons of the first release use private headers. So do its exercises' checks.
try_lessons() {
    local name lesson
    quietly cc "${flags[@]}" -c tutorials/common/*.c tutorials/checks/check.c
    local common=(lesson.o samples.o whole_file.o) plain=tutorials/figures/plain
    for name in boost edge significance threshold one_bin tip limit; do
        build program tutorials/[01]*/"$name.c" "${common[@]}"
        quietly ./program
    done
    for name in distributions table; do
        build "$name" tutorials/0*/"$name.c" "$plain/$name.c" "${common[@]}"
        quietly "./$name" --quick
        prints PNG head -c 4 "$name.png"
    done
    build program tutorials/09-own-events/w_edges.c "${common[@]}"
    prints "steeply at 8" ./program builtin:ww w-edges.png
    build mystery tutorials/08*/{mystery,unknown_pair}.c tutorials/class/*.c "$plain/mystery.c" "${common[@]}"
    quietly ./mystery make 1001 mystery.csv
    prints "m_P = 112." ./mystery fit mystery.csv

    # These would take minutes, or need data, so they are only built.
    build program tutorials/06*/{reach,boxes}.c "$plain/reach.c" "${common[@]}"
    build program tutorials/07*/{p*,s*,w_mass}.c "$plain/w_mass.c" "${common[@]}"
    build program tutorials/08*/tau_mass.c "$plain/tau_mass.c" "${common[@]}"
    build program tutorials/11*/{forest,tree,examples}.c "${common[@]}"
    for name in tutorials/10*/{census,stand_in}.c tutorials/solutions/mystery.c; do
        build program "$name" "${common[@]}"
    done

    for lesson in {1..11}; do
        build solution check.o tutorials/{checks,solutions}/"lesson_$lesson.c"
        prints "exercise 3: right" ./solution
    done
}

for release in 8d41435 46a010a; do
    if ! git -C "$top" cat-file -e "$release^{commit}" 2>/dev/null; then
        echo "skipped: the examples of $release, which this copy's history lacks"
        continue
    fi
    mkdir "$release"
    git -C "$top" archive "$release" docs/examples examples tutorials tests/python | tar -C "$release" -xf -
    (
        cd "$release"
        try_examples
        [[ $release == 8d41435 ]] || try_lessons
    )
    passed "the examples of $release"
done
