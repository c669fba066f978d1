#include "events/formats/species.h"

#include "events/formats/csv/name.h"
#include "events/select/pdg.h"
#include "events/text/input.h"
#include "support/array.h"

#include <math.h>

/* The masses are the Particle Data Group's. */
static const struct {
    int pdg;
    double mass;
    const char *names;
} species[] = {
    {mrc_pdg_electron, 0.00051099895, "e el ele elec electron electrons"},
    {mrc_pdg_muon, 0.1056583755, "mu muon muons"},
    {mrc_pdg_photon, 0, "gamma gam photon photons isr"},
    {mrc_pdg_pion, 0.13957039, "pi pion pions"},
    // A column named k or p is a momentum, and one named tau is often its visible part.
    {321, 0.493677, "k kaon"},
    {mrc_pdg_proton, 0.93827209, "p proton"},
    {mrc_pdg_tau, 1.77686, "tau"},
    {-mrc_pdg_electron, 0.00051099895, "positron"},
    {2112, 0.93956542, "n n0 neutron"},
    {111, 0.1349768, "pi0"},
    {mrc_pdg_long_kaon, 0.497611, "kl kl0 k0l"},
    {310, 0.497611, "ks ks0 k0s"},
    {3122, 1.115683, "lambda lambda0"},
    {12, 0, "nu neutrino nue nuebar antinue"},
    {14, 0, "numu numubar antinumu"},
    {16, 0, "nutau nutaubar antinutau"},
};
enum { species_in_stems = 4 };

double mrc_species_mass(int pdg)
{
    for (size_t i = 0; i < MRC_COUNT(species); i++) {
        if (species[i].pdg == abs(pdg)) {
            return species[i].mass;
        }
    }
    return NAN;
}

static int code_among(const char *name, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (mrc_key_among(name, species[i].names) > 0) {
            return species[i].pdg;
        }
    }
    return 0;
}

int mrc_species_of_key(const char *key)
{
    const char *plus = strstr(key, "plus"), *sign = plus != NULL ? plus : strstr(key, "minus");
    char name[mrc_key_size];
    snprintf(name, sizeof name, "%.*s", (int)(sign != NULL ? (size_t)(sign - key) : strlen(key)),
             key);
    const int code = code_among(name, MRC_COUNT(species));
    return sign != NULL && (mrc_pdg_three_charge(code) > 0) != (plus != NULL) ? -code : code;
}

int mrc_species_of_stem(const char *stem)
{
    static const char *const ranks[] = {"subleading", "sublead", "leading", "lead"};
    for (size_t i = 0; i < MRC_COUNT(ranks); i++) {
        stem += mrc_starts_with(stem, ranks[i]) ? strlen(ranks[i]) : 0;
    }
    for (size_t length = strlen(stem); length > 0; length--) {
        char name[mrc_key_size];
        snprintf(name, sizeof name, "%.*s", (int)length, stem);
        const int code = code_among(name, species_in_stems);
        const char *rest = stem + length + strspn(stem + length, "0123456789");
        if (code != 0 && !mrc_starts_with(stem, "pi0") &&
            (*rest == '\0' || mrc_key_among(rest, "a b m p minus plus neg pos") > 0)) {
            return code;
        }
    }
    return strcmp(stem, "positron") == 0 ? mrc_pdg_electron : 0;
}
