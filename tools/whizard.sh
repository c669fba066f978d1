#!/usr/bin/env bash
# Our cross sections at 240 GeV with radiation, beside those of Whizard 1.95 in the CEPC sample list
# (github.com/cepc/hig2inv, table/bg_sample_list.txt). It needs mrc on the PATH.
set -euo pipefail

compare() {
    local name=$1 whizard=$2
    shift 2
    mrc simulate "$@" --isr --tau-decay none -n 1 2>&1 >/dev/null |
        awk -v name="$name" -v whizard="$whizard" \
            '{ printf "%-32s %8.1f %8.1f %+6.1f%%\n", name, $8, whizard, 100 * ($8 / whizard - 1) }'
}

printf '%-32s %8s %8s\n' "cross section in fb" ours Whizard
compare "mu mu nu_mu nu_mu" 221.1 ww --final mu-mu --neutrinos mu --min-m-ll 0.243
compare "mu mu nu_e nu_e" 43.4 ww --final mu-mu --neutrinos e --min-m-ll 0.243
compare "mu mu nu_tau nu_tau" 19.4 ww --final mu-mu --neutrinos tau --min-m-ll 0.243
compare "mu tau nu nu" 403.7 ww --final mu-tau
compare "  with a W width of 2.049 GeV" 403.7 ww --final mu-tau --width-w 2.049
compare "e mu nu nu" 436.7 ww --final e-mu
compare "  with the electron's |eta| < 4" 436.7 ww --final e-mu --max-electron-eta 4
compare "tau tau" 4753 tautau
compare "mu mu h" 6.77 zh --higgs mu-mu-h
compare "nu nu h" 46.3 zh --higgs nu-nu-h
