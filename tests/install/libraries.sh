#!/usr/bin/env bash
# Installs mrc from a tarball and from a git URL, and uses it as others would. Arguments are
# Meson options for the build from the tarball. Start it with './run test install'.
# shellcheck source=tests/install/common.sh
source "$(dirname "$0")/common.sh"

ten_lines=$top/tutorials/01-one-event/ten_lines.c
bounds=$(cc -I"$top/lib/include" "$ten_lines" "$top/build/lib/geometry/libmrc.a" -lm && ./a.out)
"$top/build/mrc" masses builtin:ww -o wanted.csv 2>/dev/null

# install_from SOURCE PREFIX [MESON OPTION...]
install_from() {
    quietly meson setup "$1/build" "$1" --prefix "$scratch/$2" --libdir lib "${@:3}"
    quietly meson install -C "$1/build"
}

needs_of() { objdump -p "$1" | awk '$1 == "NEEDED" { print $2 }' | xargs; }

exported_by() { nm -D --defined-only "$@" | awk 'NF == 3 && $3 !~ /MRC_PRIVATE_/ { print $3 }' | sort; }

# private_in NM-OPTION LIBRARY...
private_in() { nm -D "$@" | sed -n 's/.* \(mrc_\w*\)@*MRC_PRIVATE_.*/\1/p' | sort -u; }

check_no_copies() {
    local libraries=("$1"/lib/libmrc*.so) library copies
    # A name that is global in an archive is no inline function of a header, which each file may have.
    nm -g --defined-only "$1"/lib/*.a | awk 'NF == 3 { print $3 }' | sort -u >globals.txt
    copies=$(for library in "${libraries[@]}"; do
        nm --defined-only "$library" | awk '{ sub(/@.*/, "", $3); print $3 }' | sort -u | comm -12 - globals.txt
    done | sort | uniq -c | awk '$1 > 1 { print $2 } END { if (NR == 0) print "(no symbols)" }')
    [[ -z $copies ]] || fail "more than one library holds $copies"
    diff <(private_in --defined-only "${libraries[@]}") <(private_in --undefined-only "${libraries[@]}") ||
        fail "the private exports are not those that the upper libraries use"
}

# The functions that carry MRC_API in these headers.
declared_in() { cat "$@" | grep -Pzo '(?m)^MRC_API[^(;]*\b\Kmrc_\w+(?=\()' | tr '\0' '\n' | sort; }

check_symbols() {
    local prefix=$1 library
    prints libmrc.so.0 objdump -p "$prefix/lib/libmrc.so"
    prints libmrc-events.so.1 objdump -p "$prefix/lib/libmrc-events.so"
    for library in "$prefix"/lib/libmrc-{analysis,plot}.so; do
        [[ ! -e $library ]] || prints "${library##*/}.0" objdump -p "$library"
    done
    [[ $(needs_of "$prefix/lib/libmrc.so") =~ ^(lib[mc]\.so\.[0-9]+ ?)+$ ]] || fail "libmrc needs more than libm"
    diff <(exported_by "$prefix"/lib/libmrc*.so) <(declared_in "$prefix"/include/mrc/*.h) ||
        fail "the exported symbols are not the MRC_API functions"
    diff <(declared_in "$prefix"/include/mrc/*.h) \
        <(grep -hv '^static\|^typedef' "$prefix"/include/mrc/*.h | grep -oP '^(?=\w).*?\b\Kmrc_\w+(?=\()' | sort) ||
        fail "a function of the headers lacks MRC_API"
    check_no_copies "$prefix"
    # The internal names of a static library must not clash with a user's.
    ! nm -g --defined-only "$prefix"/lib/*.a | awk 'NF == 3' | grep -v ' mrc_' || fail "a name lacks mrc_"
}

check_headers() {
    local prefix=$1 header
    for header in "$prefix"/include/mrc/*.h; do
        quietly cc -std=c99 -pedantic -Werror -fsyntax-only -I"$prefix/include" -include "$header" \
            -xc - <<<"int main(void);"
        quietly c++ -std=c++11 -pedantic -Werror -fsyntax-only -I"$prefix/include" -include "$header" \
            -xc++ - <<<"int main();"
    done
    ! grep -iE 'cairo|pango|gsl[_/]|glib|philox|Random123' "$prefix"/include/mrc/*.h ||
        fail "a header names one of our dependencies"
}

# check_example PREFIX PACKAGE EXAMPLE: with the shared libraries, and then with the static ones.
check_example() {
    local prefix=$1 source=$top/docs/examples/$3.c flags
    local -x PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    read -ra flags <<<"$(pkg-config --cflags --libs "$2") -Wl,-rpath,$prefix/lib"
    quietly cc "$source" "${flags[@]}" -o example
    quietly ./example
    prints "lib$2.so" needs_of example

    # Debian has no static Pango, so only our own libraries are taken as archives.
    read -ra flags <<<"$(pkg-config --static --cflags --libs "$2" | sed -E 's/-l(mrc[a-z-]*)/-l:lib\1.a/g')"
    quietly cc "$source" "${flags[@]}" -o example
    quietly ./example
    [[ $(needs_of example) != *libmrc* ]] || fail "$2 was not linked statically"
}

check_programs_built_on() {
    local prefix=$1 flags static
    export PKG_CONFIG_PATH=$prefix/lib/pkgconfig
    read -ra flags <<<"$(pkg-config --cflags --libs mrc) -Wl,-rpath,$prefix/lib"
    quietly cc "$ten_lines" "${flags[@]}" -o in-c
    prints "$bounds" ./in-c
    prints libmrc.so.0 needs_of in-c

    read -ra flags <<<"$(pkg-config --cflags --libs mrc-events) -Wl,-rpath,$prefix/lib"
    quietly c++ -std=c++11 -pthread "$top/tests/geometry/from_cpp.cpp" "${flags[@]}" -o in-cpp
    quietly ./in-cpp

    read -ra static <<<"$(pkg-config --static --cflags --libs mrc-events)"
    quietly cc -static "$top/docs/examples/api.c" "${static[@]}" -o static
    prints "the greatest m_RC^min" ./static
    unset PKG_CONFIG_PATH
}

check_installation() {
    local prefix=$scratch/$1 page
    check_symbols "$prefix"
    check_headers "$prefix"
    check_programs_built_on "$prefix"
    check_example "$prefix" mrc-analysis fit_pair
    check_example "$prefix" mrc-plot plot
    "$prefix/bin/mrc" masses builtin:ww 2>/dev/null | cmp - wanted.csv || fail "mrc masses differs"
    quietly "$prefix/bin/mrc-view" builtin:ww --export "$1-file.png"
    quietly "$prefix/bin/mrc-view" --preset tau --export "$1-preset.png"
    prints PNG head -c 4 "$1-file.png" "$1-preset.png"
    for page in "$top"/docs/man/*.1; do
        cmp "$page" "$prefix/share/man/man1/${page##*/}" || fail "$page is not installed"
    done
}

quietly meson setup repository/build repository -Dauto_features=disabled
quietly meson dist -C repository/build --no-tests --formats gztar
tar -xf repository/build/meson-dist/mrc-*.tar.gz
mv mrc-*/ unpacked
install_from unpacked from-tarball -Dcli=enabled -Dviewer=enabled -Ddocs=enabled "$@"
rm -rf unpacked
check_installation from-tarball
prints mrc_masses_from_columns cat from-tarball/share/doc/mrc/html/group__batch.html
passed "from a tarball"

"$top/tests/install/lessons.sh" "$scratch/repository/tutorials" "$scratch/from-tarball"
passed "the lessons, taken home"

"$top/tests/install/released.sh" "$scratch/from-tarball"

# Without optimisation, which is quicker to build and must give the same digits.
quietly git clone "$url" cloned
(
    # As with Homebrew.
    hide_headers Random123
    install_from cloned from-git --buildtype plain -Dtutorials=disabled -Dtests=disabled
)
prints lib/stand_in/Random123/philox.h ninja -C cloned/build -t deps
install_from cloned batch-node --reconfigure -Dviewer=disabled -Ddrawing=disabled
rm -rf cloned
check_installation from-git
passed "from a git URL"

simulated() { "$1" simulate smuon --isr -n 50 -o "$2" 2>/dev/null; }
simulated "$top/build/mrc" wanted.lhe
simulated from-git/bin/mrc stand-in.lhe
cmp wanted.lhe stand-in.lhe || fail "the events differ without Random123"
philox() { cc -O2 "$@" "$top/tests/install/philox.c" -o philox && ./philox; }
philox >philox.txt
for width in -D -U; do
    philox -I"$top/lib/stand_in" -w "${width}__SIZEOF_INT128__" | cmp - philox.txt ||
        fail "the stand-in differs from Random123"
done
passed "without Random123"

[[ ! -e batch-node/bin/mrc-view && ! $(ldd batch-node/bin/mrc) =~ SDL|cairo|pango ]] ||
    fail "a batch node would need graphics"
batch-node/bin/mrc masses builtin:ww 2>/dev/null | cmp - wanted.csv || fail "mrc masses differs"
passed "for a batch node"

# install_without PREFIX PATTERN: as on a machine that lacks the packages whose names match.
install_without() {
    local folder file
    mkdir "$1-packages"
    for folder in $(pkg-config --variable pc_path pkg-config | tr : ' '); do
        for file in "$folder"/*.pc; do
            [[ ! -f $file || ${file##*/} =~ $2 ]] || ln -sf "$file" "$1-packages/"
        done
    done
    quietly git clone "$url" "$1-source"
    # Meson would ask CMake for what pkg-config does not know.
    CMAKE=false PKG_CONFIG_PATH='' PKG_CONFIG_LIBDIR=$scratch/$1-packages install_from "$1-source" "$1" \
        --buildtype plain -Dtests=disabled
    check_symbols "$scratch/$1"
    check_headers "$scratch/$1"
}

install_without no-cairo 'cairo|pango'
[[ -e no-cairo/bin/mrc && -z $(find no-cairo -name 'libmrc-plot*' -o -name mrc-plot.pc -o -name plot.h) ]] ||
    fail "without cairo, all but the pictures should be installed"
check_example "$scratch/no-cairo" mrc-analysis simulate
passed "without cairo"

install_without no-gsl gsl
[[ -z $(find no-gsl -name '*mrc-analysis*' -o -name '*mrc-plot*' -o -name simulate.h) ]] ||
    fail "without GSL, only the geometry and the readers should be installed"
check_example "$scratch/no-gsl" mrc-events cuts
passed "without GSL"

quietly git clone "$url" bare
PKG_CONFIG_LIBDIR=/nowhere install_from bare alone -Dauto_features=disabled --buildtype plain
[[ $(needs_of alone/lib/libmrc.so) =~ ^(lib[mc]\.so\.[0-9]+ ?)+$ ]] || fail "libmrc needs more than libm"
check_headers "$scratch/alone"
[[ ! -e alone/bin && ! -e alone/include/mrc/reader.h ]] || fail "more than libmrc is installed"
passed "the geometry alone"

# A parent's -ffast-math must not reach the statuses.
cp -R "$top/examples/subproject" .
mkdir subproject/subprojects
printf '[wrap-git]\nurl = %s\nrevision = HEAD\n' "$url" >subproject/subprojects/mrc.wrap
quietly meson setup subproject/build subproject --force-fallback-for mrc -Dc_args=-ffast-math
quietly meson compile -C subproject/build
columns=$(cc -I"$top/lib/include" subproject/analysis.c "$top/build/lib/geometry/libmrc.a" -lm && ./a.out)
[[ $columns == ok*negative-invisible-energy* ]] || fail "the example printed $columns"
prints "$columns" subproject/build/analysis
passed "as a Meson subproject"

# cmake_project NAME 'LINES THAT FIND mrc' SOURCE TARGET [CMAKE OPTION...]
cmake_project() {
    mkdir "$1"
    printf 'cmake_minimum_required(VERSION 3.16)\nproject(use C)\n%s\n' "$2" >"$1/CMakeLists.txt"
    printf 'add_executable(use "%s")\ntarget_link_libraries(use %s)\n' "$3" "$4" >>"$1/CMakeLists.txt"
    quietly cmake -G Ninja -S "$1" -B "$1/build" "${@:5}"
    quietly cmake --build "$1/build"
}
cmake_project fetched "include(FetchContent)
FetchContent_Declare(mrc GIT_REPOSITORY $url GIT_TAG $(git -C repository rev-parse HEAD))
FetchContent_MakeAvailable(mrc)" "$scratch/subproject/analysis.c" mrc::mrc -DCMAKE_C_FLAGS=-ffast-math
prints "$columns" fetched/build/use
mv from-git moved
for static in OFF ON; do
    cmake_project "found-$static" "find_package(mrc 0.1 REQUIRED COMPONENTS events)" \
        "$top/docs/examples/api.c" mrc::events -DCMAKE_PREFIX_PATH="$scratch/moved" -Dmrc_USE_STATIC_LIBS=$static
    prints "the greatest m_RC^min" "found-$static/build/use"
    for pair in analysis:fit_pair plot:plot; do
        part=${pair%:*}
        cmake_project "$part-$static" "find_package(mrc 0.2 REQUIRED COMPONENTS $part)" \
            "$top/docs/examples/${pair#*:}.c" "mrc::$part" -DCMAKE_PREFIX_PATH="$scratch/moved" \
            -Dmrc_USE_STATIC_LIBS=$static
        quietly "$part-$static/build/use"
    done
done
for name in found analysis plot; do
    [[ $(needs_of "$name-OFF/build/use") == *libmrc* && $(needs_of "$name-ON/build/use") != *libmrc* ]] ||
        fail "mrc_USE_STATIC_LIBS does not choose the library"
done
prints "without the component plot" bash -c \
    "! cmake -G Ninja -S plot-OFF -B lacking -DCMAKE_PREFIX_PATH='$scratch/no-cairo'"
passed "from CMake"

quietly cmake -G Ninja -S "$top/examples/hepmc3" -B loop -DCMAKE_PREFIX_PATH="$scratch/from-tarball" \
    -DCMAKE_CXX_FLAGS="-Wall -Wextra -Werror"
quietly cmake --build loop
gzip -dc "$top/lib/events/builtin/ww.hepmc3.gz" >ww.hepmc3
loop/loop ww.hepmc3 >loop.csv
# The example does not dress its leptons, so the events compared are those with nothing to dress.
"$top/build/venv/bin/python" - <<'END' || fail "the HepMC3 loop differs from mrc masses"
import numpy as np, pyhepmc
def is_bare(event):
    photons, leptons = ([p.momentum for p in event.particles if p.status == 1 and abs(p.pid) in kinds]
                        for kinds in ([22], [11, 13]))
    return not any(pyhepmc.delta_r_eta(photon, lepton) < 0.1 for photon in photons for lepton in leptons)
plain = np.array([is_bare(event) for event in pyhepmc.open("ww.hepmc3")])
ours, loop = (np.genfromtxt(name, delimiter=",", names=True) for name in ("wanted.csv", "loop.csv"))
assert np.isfinite(loop["m_rc_min"][plain]).sum() > 20
for name in ("m_rc_min", "m_rc_max", "m_lsp_max"):
    np.testing.assert_allclose(loop[name][plain], ours[name][plain], atol=1e-6)
END
passed "in a HepMC3 event loop"
