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

/* 10LZZZAAAI */
static bool is_nucleus(int code)
{
    const int protons = code / 10000 % 1000;
    const int nucleons = code / 10 % 1000;
    return code / (first_nucleus / 10) == 10 && nucleons > 0 && protons <= nucleons;
}

/* Its digits name quarks, nq2 and nq3 for a meson and nq1 too for a baryon, and then 2J + 1. Models
 * of new particles take codes that end in the same way, such as 5000521, so the rest counts too:
 * the seventh digit is 0, or the 9 of the mesons that fit no quark model. */
static bool is_meson_or_baryon(int code)
{
    enum { k_long = 130, k_short = 310, heaviest_quark = 5, exotic_block = 90 };
    const int states = code % 10;
    const int q3 = code / 10 % 10;
    const int q2 = code / 100 % 10;
    const int q1 = code / 1000 % 10;
    const int block = code / 100000;
    if (q3 == 0 || q2 == 0 || q3 > heaviest_quark || q2 > heaviest_quark || q1 > heaviest_quark) {
        return false;
    }
    if (q1 != 0) {
        return block <= 2 && states > 0 && states % 2 == 0 && q1 >= q2 && q1 >= q3;
    }
    return code == k_long || code == k_short ||
           ((block <= 3 || block == exotic_block) && states % 2 == 1 && q2 >= q3);
}

/* What is left of a beam's proton before it hadronises. */
static bool is_diquark(int code)
{
    const int q2 = code / 100 % 10;
    return code < 6000 && q2 > 0 && code / 1000 >= q2 && (code % 100 == 1 || code % 100 == 3);
}

static int three_charge_of_particle(int code)
{
    if (is_nucleus(code)) {
        return 3 * (code / 10000 % 1000);
    }
    if (code < 3 * first_superpartner && code % first_superpartner < 100) {
        return fundamental_three_charge(code % 100);
    }
    if (!is_meson_or_baryon(code)) {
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

bool mrc_pdg_is_hadron(int pdg)
{
    return is_meson_or_baryon(abs(pdg)) || is_nucleus(abs(pdg));
}

bool mrc_pdg_is_known_visible(int pdg)
{
    const int code = abs(pdg);
    return code == mrc_pdg_photon || code == gluon || mrc_pdg_is_hadron(code) ||
           mrc_pdg_three_charge(code) != 0 || is_diquark(code);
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
    case 34:
        return "W' bosons";
    case 37:
        return "charged Higgs bosons";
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
