#include "events/select/pdg.h"

#include <stdlib.h>

enum { gluon = 21, first_superpartner = 1000000, first_nucleus = 1000000000 };

/* By the last two digits, which superpartners share with their partners. */
static int fundamental_three_charge(int code)
{
    if (code >= 1 && code <= 8) {
        return code % 2 == 1 ? -1 : 2;
    }
    if (code >= 11 && code <= 18) {
        return code % 2 == 1 ? -3 : 0;
    }
    return code == 24 || code == 34 || code == 37 ? 3 : 0;
}

/* Its digits name quarks: nq2 and nq3 for a meson, with nq1 for a baryon. The 4900000 block is the
 * hidden valley, whose quarks are not ours. */
static bool is_hadron(int code)
{
    return code / 10 % 10 != 0 && code / 100 % 10 != 0 && code / 100000 != 49;
}

static int three_charge_of_particle(int code)
{
    if (code >= first_nucleus) {
        return 3 * (code / 10000 % 1000);
    }
    if (code < 3 * first_superpartner && code % first_superpartner < 100) {
        return fundamental_three_charge(code % 100);
    }
    if (!is_hadron(code)) {
        return 0;
    }
    const int q1 = code / 1000 % 10;
    const int q2 = code / 100 % 10;
    const int q3 = code / 10 % 10;
    if (q1 != 0) {
        return fundamental_three_charge(q1) + fundamental_three_charge(q2) +
               fundamental_three_charge(q3);
    }
    // In a meson with a positive code, a heavier quark of the down type is the antiquark.
    const int charge = fundamental_three_charge(q2) - fundamental_three_charge(q3);
    return q2 % 2 == 1 ? -charge : charge;
}

int mrc_pdg_three_charge(int pdg)
{
    return pdg < 0 ? -three_charge_of_particle(-pdg) : three_charge_of_particle(pdg);
}

bool mrc_pdg_is_invisible(int pdg)
{
    switch (abs(pdg)) {
    case 12:
    case 14:
    case 16:
    case 18:
    case 1000012:
    case 1000014:
    case 1000016:
    case 2000012:
    case 2000014:
    case 2000016:
    case 1000022:
    case 1000039:
        return true;
    default:
        return false;
    }
}

bool mrc_pdg_is_known_visible(int pdg)
{
    const int code = abs(pdg);
    return code == mrc_pdg_photon || code == gluon || is_hadron(code) ||
           mrc_pdg_three_charge(code) != 0;
}

const char *mrc_pdg_unstable_name(int pdg)
{
    switch (abs(pdg)) {
    case 6:
        return "top quarks";
    case mrc_pdg_tau:
        return "taus";
    case 23:
        return "Z bosons";
    case 24:
        return "W bosons";
    case 25:
        return "Higgs bosons";
    case 1000011:
    case 2000011:
        return "selectrons";
    case 1000013:
    case 2000013:
        return "smuons";
    case 1000015:
    case 2000015:
        return "staus";
    case 1000024:
    case 1000037:
        return "charginos";
    default:
        return NULL;
    }
}
