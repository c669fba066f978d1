#!/usr/bin/env bash
# How hard is each level of the mystery? mystery_levels.sh [COUNT [FIRST]] solves COUNT practice seeds
# from FIRST on, by default 1 to 20, with 'mrc fit-pair' and with the worked solution.
# Run './run build' first.
set -euo pipefail
build=$(cd "$(dirname "$0")/../build" && pwd)
mystery=$build/tutorials/mystery
first=${2:-1}
seeds=$(seq "$first" $((first + ${1:-20} - 1)))
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# summarise LEVEL METHOD: reads "M_P M_I" for each seed, or "none none".
summarise() {
    local seed m_parent m_invisible mark
    for seed in $seeds; do
        read -r m_parent m_invisible
        mark=0
        [[ $m_parent == none ]] ||
            ! "$mystery" check "$seed" "$m_parent" "$m_invisible" --level "$1" >/dev/null || mark=1
        echo "$mark $m_parent $m_invisible $("$mystery" reveal "$seed" --level "$1")"
    done | awk -v level="$1" -v method="$2" '
        { right += $1 }
        $2 != "none" { answers++; parent += ($2 - $6) ^ 2; invisible += ($3 - $12) ^ 2 }
        END { printf "%5d  %-14s %7d %6d of %d %9.2f %9.2f\n", level, method, answers, right, NR,
                     sqrt(parent / (answers ? answers : 1)), sqrt(invisible / (answers ? answers : 1)) }'
}

printf '%5s  %-14s %7s %12s %9s %9s\n' level method answers right "m_P miss" "m_I miss"
for level in 1 2 3; do
    files=()
    for seed in $seeds; do
        files+=("$seed.csv")
        "$mystery" make "$seed" "$seed.csv" --level "$level"
    done
    read -ra measured < <(sed -n 's/^# Measured as with: //p' "$first.csv" | grep . || echo --resolution 0.005)
    for file in "${files[@]}"; do
        # Level 1 has no limit to its acceptance.
        "$build/mrc" fit-pair "$file" "${measured[@]}" --eta-max "$( ((level == 1)) && echo inf || echo 3)" \
            2>/dev/null | awk -F, 'NR == 2 { print $1, $3 }' || echo none none
    done | summarise "$level" "mrc fit-pair"
    ((level == 1)) || "$build/tutorials/solve-mystery" --csv "${measured[1]}" "${files[@]}" |
        awk -F, 'NR > 1 { print $1, $2 }' | summarise "$level" solve-mystery
done
