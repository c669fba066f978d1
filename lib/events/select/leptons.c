#include "events/select/pdg.h"
#include "events/select/sides.h"

#include <stdlib.h>

static const double dressing_cone = 0.1;
static const double two_pi = 6.28318530717958647692;

/* Dressing tries every photon with every lepton, so this keeps it linear in the event's size. */
enum { most_leptons = 1000 };

/* Moves the electrons and muons to the front, and returns their number. */
static size_t gather_leptons(mrc_seen *seen, size_t count)
{
    size_t leptons = 0;
    for (size_t i = 0; i < count; i++) {
        if (abs(seen[i].pdg) == mrc_pdg_electron || abs(seen[i].pdg) == mrc_pdg_muon) {
            const mrc_seen lepton = seen[i];
            seen[i] = seen[leptons];
            seen[leptons++] = lepton;
        }
    }
    return leptons;
}

static void find_direction(mrc_seen *particle)
{
    particle->eta = asinh(particle->p.pz / hypot(particle->p.px, particle->p.py));
    particle->phi = atan2(particle->p.py, particle->p.px);
}

/* NULL if no lepton is within the cone. A photon along the beam has no ΔR to anything. */
static mrc_seen *nearest_lepton(mrc_seen *leptons, size_t count, const mrc_seen *photon)
{
    mrc_seen *nearest = NULL;
    double least = dressing_cone;
    for (size_t i = 0; i < count; i++) {
        const double delta_eta = photon->eta - leptons[i].eta;
        if (fabs(delta_eta) < least) {
            const double distance =
                hypot(delta_eta, remainder(photon->phi - leptons[i].phi, two_pi));
            if (distance < least) {
                least = distance;
                nearest = &leptons[i];
            }
        }
    }
    return nearest;
}

/* An opening angle is never more than ΔR, and is much quicker to find. */
static bool may_be_near(const mrc_seen *leptons, size_t count, const mrc_seen *photon)
{
    const double least_cosine = 1 - dressing_cone * dressing_cone;
    const mrc_vec3 k = mrc_vec4_momentum(photon->p);
    const double least = least_cosine * mrc_vec3_length(k);
    for (size_t i = 0; i < count; i++) {
        if (!(mrc_vec3_dot(k, leptons[i].bare) < least)) {
            return true;
        }
    }
    return false;
}

/* Distances are to the bare leptons, so the order of the photons does not matter. */
static void dress(mrc_seen *seen, size_t lepton_count, size_t count)
{
    for (size_t i = 0; i < lepton_count; i++) {
        const mrc_vec3 p = mrc_vec4_momentum(seen[i].p);
        seen[i].bare = mrc_vec3_scale(1 / mrc_vec3_length(p), p);
    }
    size_t directions = 0;
    for (size_t i = lepton_count; i < count; i++) {
        if (seen[i].pdg != mrc_pdg_photon || !may_be_near(seen, lepton_count, &seen[i])) {
            continue;
        }
        for (; directions < lepton_count; directions++) {
            find_direction(&seen[directions]);
        }
        find_direction(&seen[i]);
        mrc_seen *lepton = nearest_lepton(seen, lepton_count, &seen[i]);
        if (lepton != NULL) {
            lepton->p = mrc_vec4_add(lepton->p, seen[i].p);
            seen[i].p = (mrc_vec4){0};
        }
    }
}

static bool is_wanted(const mrc_seen *lepton, mrc_visible choice)
{
    const bool is_muon = abs(lepton->pdg) == mrc_pdg_muon;
    const mrc_visible excluded_by = is_muon ? MRC_VISIBLE_ELECTRONS : MRC_VISIBLE_MUONS;
    return choice != excluded_by && lepton->p.e > mrc_least_lepton_energy;
}

mrc_verdict mrc_sides_from_leptons(mrc_seen *seen, size_t count, mrc_visible choice)
{
    const size_t lepton_count = gather_leptons(seen, count);
    if (lepton_count < 2) {
        return MRC_TOO_FEW_LEPTONS;
    }
    if (lepton_count > most_leptons) {
        return MRC_TOO_MANY_LEPTONS;
    }
    if (count > lepton_count) {
        dress(seen, lepton_count, count);
    }

    mrc_seen *pair[2];
    size_t found = 0;
    for (size_t i = 0; i < lepton_count; i++) {
        if (is_wanted(&seen[i], choice)) {
            if (found == 2) {
                return MRC_TOO_MANY_LEPTONS;
            }
            pair[found++] = &seen[i];
        }
    }
    if (found < 2) {
        return MRC_TOO_FEW_LEPTONS;
    }
    if (choice == MRC_VISIBLE_E_MU && abs(pair[0]->pdg) == abs(pair[1]->pdg)) {
        return MRC_SAME_FLAVOUR;
    }
    if ((pair[0]->pdg > 0) == (pair[1]->pdg > 0)) {
        return MRC_SAME_CHARGE;
    }
    // Negative leptons have positive codes.
    for (size_t i = 0; i < 2; i++) {
        pair[i]->side = pair[i]->pdg > 0 ? MRC_SIDE_A : MRC_SIDE_B;
    }
    return MRC_SELECTED;
}
