# shellcheck shell=bash
# A scratch folder outside the checkout, with the working tree as a git repository in it.
set -euo pipefail
top=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# shellcheck source=tests/install/checks.sh
source "$top/tests/install/checks.sh"

mkdir repository
git -C "$top" ls-files -z --cached --others --exclude-standard |
    tar -C "$top" --null --ignore-failed-read -T - -cf - | tar -C repository -xf -
git -C repository init -q
git -C repository add -A
git -C repository -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm test
# shellcheck disable=SC2034
url=file://$scratch/repository

# hide_headers NAME...: from here on, builds see all of /usr/include but these.
hide_headers() {
    local name
    rm -rf system
    mkdir -p system/usr/include
    ln -s /usr/include/* system/usr/include
    for name; do
        rm "system/usr/include/$name"
    done
    export CFLAGS="-isysroot $PWD/system"
}
