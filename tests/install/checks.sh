# shellcheck shell=bash
# How these scripts pass and fail.
fail() { echo "FAILED: $*" >&2 && exit 1; }
passed() { printf 'passed at %3d s: %s\n' "$SECONDS" "$*"; }

quietly() {
    local log
    log=$("$@" 2>&1) || { echo "$log" >&2 && fail "$*"; }
}

# prints TEXT COMMAND...
prints() {
    local printed
    printed=$("${@:2}" 2>&1) || fail "${*:2}: $printed"
    [[ $printed == *"$1"* ]] || fail "${*:2} printed '$printed' and not '$1'"
}
