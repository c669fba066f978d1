# shellcheck shell=bash disable=SC2034
# Packages and build folders, for ./run and .ci/run.

build_packages=(gcc libc6-dev meson ninja-build pkg-config python3 zlib1g-dev libcairo2-dev
    libpango1.0-dev libsdl2-dev libgsl-dev librandom123-dev
    fonts-dejavu-core fonts-open-sans fonts-liberation)
test_packages=(check g++ xvfb xauth xdotool)
aarch64_packages=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-user gcc meson ninja-build
    pkg-config python3)
docs_packages=(doxygen doxygen-awesome-css libjs-mathjax libjs-lunr)
web_packages=(emscripten esbuild node-pako gcc libc6-dev meson ninja-build python3
    fonts-dejavu-core fonts-open-sans fonts-liberation2)
tree_tools=(scikit-learn==1.9.1 pyhf==0.7.6 matplotlib==3.11.2)
# dask-awkward works with no later Dask.
python_test_tools=(pytest==9.2.0 awkward==2.15.1 vector==1.9.0 uproot==5.7.9 distributed==2025.3.1
    dask-awkward==2026.2.1 xarray==2026.9.0 polars==2.2.0 pyarrow==26.0.1 pandas "${tree_tools[@]}")
reference_readers=(pylhe==2.1.0 pyhepmc==2.16.1)
site_test_tools=(pytest==9.2.0 selenium==4.51.0)
wheel_tools=(build==1.6.1 auditwheel==6.8.2 patchelf==0.19.3.0 wheel==0.48.0)

dnf_line="sudo dnf install gcc gcc-c++ meson pkgconf zlib-devel cairo-devel pango-devel \
SDL2-devel gsl-devel Random123-devel check-devel python3-devel open-sans-fonts \
liberation-serif-fonts dejavu-sans-fonts"
# Homebrew has no Random123, so lib/stand_in serves there.
brew_line="brew install meson pkgconf cairo pango sdl2 gsl check font-open-sans font-liberation font-dejavu"

advise_on_other_systems() {
    if command -v meson >/dev/null && pkg-config --exists zlib pangocairo sdl2 gsl check 2>/dev/null; then
        return
    fi
    echo "Some packages are missing. Install them, then run this again:" >&2
    if [[ $(uname) == Darwin ]]; then
        echo "  $brew_line" >&2
    else
        echo "  $dnf_line" >&2
        command -v dnf >/dev/null || echo "(Those are Fedora's names.)" >&2
    fi
    exit 1
}

need_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        advise_on_other_systems
        return
    fi
    local package missing=() as_root=(env DEBIAN_FRONTEND=noninteractive)
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] ||
            missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Development tools from PyPI, into build/venv.
need_python_tools() {
    need_packages python3-venv
    [[ -x build/venv/bin/pip ]] || python3 -m venv build/venv
    build/venv/bin/pip install --quiet --disable-pip-version-check --only-binary :all: "$@"
}

# need_conda_package NAME VERSION: from conda-forge, into build/NAME.
need_conda_package() {
    local prefix=$PWD/build/$1 micromamba
    # Written last, so that an interrupted download is not taken for a whole one.
    [[ ! -f $prefix/has-$2 ]] || return 0
    micromamba=$(command -v micromamba) || micromamba=build/micromamba/bin/micromamba
    if [[ ! -x $micromamba ]]; then
        echo "Installing micromamba into build/micromamba" >&2
        need_python_tools py-rattler==0.28.0
        build/venv/bin/python tests/install/get_micromamba.py build/micromamba
    fi
    echo "Installing $1 $2 into build/$1" >&2
    rm -rf "$prefix"
    "$micromamba" create --yes --quiet --root-prefix "$PWD/build/conda" --prefix "$prefix" \
        --override-channels --channel conda-forge "$1==$2"
    touch "$prefix/has-$2"
}

# The Python package, into build/venv.
build_mrckin() {
    need_packages "${build_packages[@]}" python3-dev
    need_python_tools meson-python==0.22.1 'numpy>=2' 'pip>=23.1'
    build/venv/bin/pip install --quiet --no-build-isolation --no-deps --force-reinstall \
        -Cbuild-dir=build/python -Csetup-args=--werror .
}

# Shows what a command printed only if it fails.
quietly() {
    local log
    log=$("$@" 2>&1) || { echo "$log" >&2 && exit 1; }
}

# build_web [MESON OPTION...]: the viewer for browsers, into build/web.
build_web() {
    local into=${MRC_WEB_BUILD:-build}
    need_packages "${web_packages[@]}"
    need_python_tools fonttools==4.69.1
    # Debian keeps pako and Emscripten's modules there, where only its own node looks.
    export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs
    if [[ ! -f $into/wasm/build.ninja ]]; then
        quietly meson setup "$into/wasm" --cross-file web/emscripten.ini "$@"
    elif (($# > 0)); then
        quietly meson configure "$into/wasm" "$@"
    fi
    quietly ninja -C "$into/wasm"
    mkdir -p "$into/web"
    cp "$into/wasm/web/index.html" web/embed.js "$into/web"
}

# From here on, build_web and the browser's tests use a recent Emscripten, and folders of their own.
use_new_emscripten() {
    need_conda_package emscripten 4.0.9
    # conda-forge pairs it with Binaryen 117, which lacks options that it passes.
    need_conda_package binaryen 121
    export EM_BINARYEN_ROOT=$PWD/build/binaryen
    # Only its commands, since it brings a Python and a Clang too.
    mkdir -p build/new-emscripten/bin
    ln -sf "$PWD"/build/emscripten/bin/em{cc,ar,-config} build/new-emscripten/bin
    export PATH=$PWD/build/new-emscripten/bin:$PATH MRC_WEB_BUILD=build/new-emscripten
}

# build_into FOLDER [MESON OPTION...]
build_into() {
    local folder=$1
    shift
    need_packages "${build_packages[@]}"
    if [[ ! -f $folder/build.ninja ]]; then
        quietly meson setup "$folder" -Dcli=enabled -Dviewer=enabled -Dtutorials=enabled "$@"
    elif (($# > 0)); then
        meson configure "$folder" "$@" >/dev/null
    fi
    if [[ -t 1 ]]; then
        ninja -C "$folder"
    else
        quietly ninja -C "$folder"
    fi
}
