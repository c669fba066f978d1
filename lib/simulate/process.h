/* What to simulate. Masses and energies are in GeV. */
#ifndef MRC_SIMULATE_PROCESS_H
#define MRC_SIMULATE_PROCESS_H

#include "simulate/physics/model.h"
#include "simulate/physics/tau_decay.h"

typedef enum mrc_process_kind {
    MRC_PROCESS_SMUON,
    MRC_PROCESS_WW, /* All that gives two charged leptons and two neutrinos. */
    MRC_PROCESS_TAU_PAIR,
    MRC_PROCESS_HIGGS,
    MRC_PROCESS_PAIR
} mrc_process_kind;

/* The charged leptons of MRC_PROCESS_WW, in either order of charge. A set of them is their sum. */
enum {
    MRC_FINAL_E_E = 1,
    MRC_FINAL_E_MU = 2,
    MRC_FINAL_MU_MU = 4,
    MRC_FINAL_E_TAU = 8,
    MRC_FINAL_MU_TAU = 16,
    MRC_FINAL_TAU_TAU = 32,
    MRC_FINAL_NO_TAUS = MRC_FINAL_E_E | MRC_FINAL_E_MU | MRC_FINAL_MU_MU
};

typedef enum mrc_higgs_state {
    MRC_HIGGS_TO_MUON_PAIRS,  /* The decays that can leave two muons and nothing else visible. */
    MRC_HIGGS_WITH_NEUTRINOS, /* These two leave h undecayed. */
    MRC_HIGGS_WITH_MUONS
} mrc_higgs_state;

typedef struct mrc_process {
    mrc_process_kind kind;
    mrc_model model;

    double beam_energy[2]; /* The electron's and the positron's. */
    double crossing_angle; /* In radians, as for mrc_beams_crossing(). */
    bool has_radiation;
    double beam_spread; /* Relative, for each beam. */
    double resolution;  /* Relative, for the momentum of each visible particle. */

    double m_parent, m_invisible, m_visible;
    unsigned smuons;          /* Bit 0 for the left-handed one, bit 1 for the right-handed. */
    bool muon_radiates_smuon; /* Adds those diagrams. */
    bool parent_is_fermion;

    unsigned finals;
    bool has_only_ww; /* Leaves out all diagrams but the three with two W bosons, as Pythia does. */
    unsigned neutrinos; /* Of a pair of one flavour: bit 0 for ν_e, 1 for ν_μ, 2 for ν_τ. */
    unsigned tau_decays;
    mrc_higgs_state higgs;

    /* Massless leptons need these to keep clear of the photon's pole. */
    double min_m_ll, min_delta_r, max_electron_eta;
} mrc_process;

/* The paper's setting: √s = 240 GeV, and neither radiation nor spread nor resolution. */
mrc_process mrc_process_default(mrc_process_kind kind);

/* What is wrong with it, or NULL. */
const char *mrc_process_problem(const mrc_process *process);

static inline double mrc_process_sqrt_s(const mrc_process *process)
{
    return 2 * sqrt(process->beam_energy[0] * process->beam_energy[1]) *
           cos(process->crossing_angle / 2);
}

/* A massless particle that runs with the electrons (0) or the positrons (1). */
mrc_vec4 mrc_along_beam(const mrc_process *process, size_t beam, double energy);

#endif
