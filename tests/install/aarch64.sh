#!/usr/bin/env bash
# Cross-compiles the geometry and the readers for aarch64, and runs their suites under qemu.
# Start it with './run test aarch64'.
set -euo pipefail
cd "$(dirname "$0")/../.."

folder=$PWD/build/aarch64
sysroot=$folder/sysroot
suites=(geometry formulas support events)
# The cross compiler's own libc lacks the iconv modules, which the readers need for UTF-16.
packages=(libc6 libgcc-s1 zlib1g zlib1g-dev check libsubunit0 libsubunit-dev)

# With lists of its own and no hooks, apt needs no root and leaves the host's packages alone.
download_packages() {
    mkdir -p "$folder"/apt/{lists/partial,cache,debs}
    touch "$folder/apt/status"
    cat >"$folder/apt/config" <<EOF
APT::Architecture "arm64";
#clear APT::Architectures;
APT::Architectures { "arm64"; };
APT::Sandbox::User "$(id -un)";
Acquire::Languages "none";
Dir::Cache "$folder/apt/cache";
Dir::State::Lists "$folder/apt/lists";
Dir::State::Status "$folder/apt/status";
#clear APT::Update;
EOF
    apt-get -c "$folder/apt/config" -qq update
    env -C "$folder/apt/debs" apt-get -c "$folder/apt/config" -qq download "${packages[@]}"
}

unpack_packages() {
    local package link
    mkdir -p "$sysroot/usr/lib"
    ln -s usr/lib "$sysroot/lib"
    for package in "$folder"/apt/debs/*.deb; do
        dpkg-deb --fsys-tarfile "$package" | tar -C "$sysroot" -x --keep-directory-symlink
    done
    # An absolute link would lead out to the host.
    find "$sysroot" -lname '/*' | while read -r link; do
        ln -sfnr "$sysroot$(readlink "$link")" "$link"
    done
}

if ! command -v apt-get >/dev/null; then
    echo "This test takes its compiler and libraries from Debian, and needs apt-get." >&2
    exit 1
fi

if [[ ! -f $folder/packages || $(<"$folder/packages") != "${packages[*]}" ]]; then
    echo "Unpacking ${packages[*]} for arm64 into $sysroot" >&2
    rm -rf "$folder"
    download_packages
    unpack_packages
    rm -rf "$folder/apt"
    echo "${packages[*]}" >"$folder/packages"
fi

if [[ ! -f $folder/build/build.ninja ]]; then
    cat >"$folder/cross.ini" <<EOF
[host_machine]
system = 'linux'
cpu_family = 'aarch64'
cpu = 'aarch64'
endian = 'little'

[binaries]
c = 'aarch64-linux-gnu-gcc'
ar = 'aarch64-linux-gnu-ar'
strip = 'aarch64-linux-gnu-strip'
pkgconfig = 'pkg-config'
exe_wrapper = ['qemu-aarch64', '-L', '$sysroot']

[properties]
sys_root = '$sysroot'
pkg_config_libdir = '$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig'
needs_exe_wrapper = true
EOF
    # A comparison that an unsigned char makes pointless shows only as a warning.
    log=$(meson setup "$folder/build" --cross-file "$folder/cross.ini" --werror \
        -Dauto_features=disabled -Devents=enabled -Dtests=enabled 2>&1) ||
        { echo "$log" >&2 && exit 1; }
fi

# By name, since 'meson test' passes over a suite that does not exist.
log=$(meson compile -C "$folder/build" "${suites[@]/#/test-}" 2>&1) || { echo "$log" >&2 && exit 1; }
meson test -C "$folder/build" --no-rebuild --verbose "${suites[@]}"
