#!/usr/bin/env bash
# The tau's mass from real LEP muon pairs: lep_tau.sh MRC FOLDER [--quick] FILE...
# docs/lep.md says where the files are from. The samples and the picture go into FOLDER.
# --quick makes only the first fit, with smaller templates.
set -euo pipefail
mrc=$(realpath "$1") folder=$2
shift 2
is_quick=false events=3e5 sets=(usual blurred again)
if [[ ${1:-} == --quick ]]; then
    is_quick=true events=6e4 sets=(usual)
    shift
fi
mkdir -p "$folder"
# The files give each muon the energy of a massless one.
"$mrc" masses "$@" --columns a_m=0.10566,b_m=0.10566,a_e=,b_e= --cut 'Q1 * Q2 < 0' --momenta \
    -o "$folder/data.csv" 2>"$folder/log" || { cat "$folder/log" >&2 && exit 1; }
cd "$folder"

masses=(1.4 1.6 1.8 2.0 2.2)
# Nearly all the muons of the files are within 5 degrees of a right angle to the beams.
window() { echo "min(p_a, p_b) > $1 and max(e_a, e_b) < $2 and max(|cos_theta_a|, |cos_theta_b|) < $3"; }

# The files have no photons, so the simulation hides its own. Only rows near the window are kept.
simulate() {
    "$mrc" simulate "${@:2}" --sqrt-s 91.28 --isr-angles --fsr 2>>log |
        "$mrc" masses - --invisible 22 --cut "$(window 15 36 0.2)" --momenta 2>>log |
        grep -v not-selected >"$1"
}

# The Z peak shows a resolution of 5% at 45 GeV. It grows with the momentum, and ours are half that.
seed=0
for set in "${sets[@]}"; do
    [[ ! -t 2 ]] || echo "Simulating the $set templates: $events tau pairs at each of ${#masses[@]} masses." >&2
    [[ $set == blurred ]] && resolution=0.05 || resolution=0.025
    for mass in "${masses[@]}"; do
        simulate "taus-$set-$mass.csv" tautau --tau-decay mu --m-tau "$mass" \
            --resolution "$resolution" -n "$events" --seed $((++seed))
    done
done

# Z → μμ gets in when both muons lose energy to photons beside them, or are badly measured, and neither
# turns them. So its shape is that of the data's own Z peak, with each momentum scaled into the window.
"$mrc" masses data.csv --cut '40 < min(e_a, e_b) and max(e_a, e_b) < 52' --momenta 2>>log |
    awk -F, 'NR == 1 { print "sqrt_s,a_m,a_px,a_py,a_pz,b_m,b_px,b_py,b_pz" }
        NR > 1 && $11 != "" {
            a = (15 + 21 * (NR * 0.7548777 % 1)) / $11
            b = (15 + 21 * (NR * 0.5698403 % 1)) / $15
            printf "91.28,0.10566,%f,%f,%f,0.10566,%f,%f,%f\n", a * $12, a * $13, a * $14, b * $16, b * $17, b * $18
        }' >muons.csv

# fit LABEL SET WINDOW OPTION...
fit() {
    local mass templates=() row
    for mass in "${masses[@]}"; do templates+=(--template "taus-$2-$mass.csv:$mass"); done
    row=$("$mrc" fit data.csv "${templates[@]}" --cut "$3" "${@:4}" 2>>log | tail -n 1) ||
        { tail -n 1 log >&2 && exit 1; }
    central=${central:-${row%%,*}}
    awk -F, -v label="$1" -v central="$central" '{
        printf "%-38s %6d %6.0f +- %2.0f %+6.0f %6.0f/%-3d %9.0f%%\n", label, $3, 1000 * $1, 1000 * $2,
            1000 * ($1 - central), $6, $7, 100 * $8 }' <<<"$row"
}

printf '%-38s %6s %12s %6s %10s %10s\n' "" events "m_tau, MeV" shift chi2/dof "Z to mu mu"
usual=$(window 15 32 0.085)
with_z=(--range 0:3 --background muons.csv)
fit "the fit" usual "$usual" "${with_z[@]}" --plot lep-tau.png
! $is_quick || exit 0
fit "templates with other seeds" again "$usual" "${with_z[@]}"
fit "12 bins" usual "$usual" "${with_z[@]}" --bins 12
fit "energies below 29 GeV" usual "$(window 15 29 0.085)" "${with_z[@]}"
fit "energies below 35 GeV" usual "$(window 15 35 0.085)" "${with_z[@]}"
fit "momenta above 17 GeV" usual "$(window 17 32 0.085)" "${with_z[@]}"
fit "|cos theta| below 0.07" usual "$(window 15 32 0.07)" "${with_z[@]}"
fit "|cos theta| below 0.1" usual "$(window 15 32 0.1)" "${with_z[@]}"
fit "m_RC^min up to 2.2 GeV, not 3" usual "$usual" --range 0:2.2 --background muons.csv
fit "a resolution of 5%, not 2.5%" blurred "$usual" "${with_z[@]}"
fit "no background" usual "$usual" --range 0:3
fit "no background, m_RC^min from 0.5 GeV" usual "$usual" --range 0.5:3
