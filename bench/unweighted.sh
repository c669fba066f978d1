#!/usr/bin/env bash
# Unweighted events a second from mrc simulate, beside the first release: unweighted.sh MRC FOLDER
set -euo pipefail
ours=$(realpath "$1") folder=$2
release=8d41435
events=1000000
cd "$(dirname "$0")/.."

if [[ ! -x $folder/build/mrc ]]; then
    mkdir -p "$folder"
    git archive "$release" | tar -x -C "$folder"
    meson setup "$folder/build" "$folder" -Dauto_features=disabled -Dcli=enabled >/dev/null
    ninja -C "$folder/build" mrc >/dev/null
fi

# With the tuning and the text.
rate() {
    local start
    start=$(date +%s%N)
    "$1" simulate ww --final "$2" -n "$events" >/dev/null 2>&1
    echo $((events * 1000000000 / ($(date +%s%N) - start)))
}

printf '%-8s %10s %10s %6s\n' leptons release now ratio
for final in e-mu mu-mu; do
    echo "$final $(rate "$folder/build/mrc" "$final") $(rate "$ours" "$final")" |
        awk '{ printf "%-8s %10d %10d %6.1f\n", $1, $2, $3, $3 / $2 }'
done
