/* The masses and couplings of the Standard Model's leptons and bosons. */
#ifndef MRC_SIMULATE_MODEL_H
#define MRC_SIMULATE_MODEL_H

#include "formulas/units.h"
#include "simulate/physics/spinor.h"

#include <mrc/simulate.h>
#include <stdbool.h>
#include <stdlib.h>

enum {
    MRC_ELECTRON = 11,
    MRC_MUON = 13,
    MRC_TAU = 15,
    MRC_PHOTON = 22,
    MRC_Z = 23,
    MRC_W = 24,
    MRC_HIGGS = 25,
    MRC_PION = 211,
    MRC_LEFT_SMUON = 1000013,
    MRC_RIGHT_SMUON = 2000013,
    MRC_NEUTRALINO = 1000022,
    MRC_CHARGINO = 1000024
};

/* In GeV, from the Review of Particle Physics. */
static const double mrc_m_electron = 0.000510999;
static const double mrc_m_muon = 0.1056583755;
static const double mrc_m_pion = 0.13957039;
static const double mrc_m_higgs = 125.0;
static const double mrc_width_higgs = 0.00407;

/* Real photons couple with α at zero momentum. */
static const double mrc_alpha_of_real_photons = 1 / 137.035999;

typedef enum mrc_chirality { MRC_LEFT, MRC_RIGHT } mrc_chirality;

static inline mrc_model mrc_model_default(void)
{
    return (mrc_model){mrc_electroweak_default(), .m_w = 80.39, .width_w = 2.085, .m_tau = 1.77693};
}

/* A pair's V that is no heavier than a muon, rounded, is one. */
static inline bool mrc_visible_is_muon(double m_visible)
{
    return m_visible < 1.01 * mrc_m_muon;
}

static inline bool mrc_is_neutrino(int lepton)
{
    return lepton % 2 == 0;
}

/* The code of the charged lepton that a lepton or antilepton belongs with. */
static inline int mrc_family_of(int lepton)
{
    return abs(lepton) - (mrc_is_neutrino(lepton) ? 1 : 0);
}

static inline int mrc_charge_of(int lepton)
{
    const int unless_neutral = lepton > 0 ? -1 : 1;
    return mrc_is_neutrino(lepton) ? 0 : unless_neutral;
}

/* e² and g². */
static inline double mrc_e_squared(const mrc_model *model)
{
    return 4 * M_PI * model->electroweak.alpha;
}

static inline double mrc_g_squared(const mrc_model *model)
{
    return mrc_e_squared(model) / model->electroweak.sin2_theta_w;
}

/* (T₃ − Q sin²θ_W) g / cos θ_W. The W⁺ itself has T₃ = Q = 1. */
static inline double mrc_z_coupling(const mrc_model *model, double isospin, double charge)
{
    const double sin2 = model->electroweak.sin2_theta_w;
    return sqrt(mrc_g_squared(model) / (1 - sin2)) * (isospin - charge * sin2);
}

/* For the lepton's field: the sign of its code does not matter. */
static inline double mrc_lepton_z_coupling(const mrc_model *model, int lepton,
                                           mrc_chirality chirality)
{
    const int charge = mrc_charge_of(abs(lepton));
    return mrc_z_coupling(model, chirality == MRC_LEFT ? charge + 0.5 : 0, charge);
}

/* The width stays for spacelike s too. The mass is then simply complex, and the diagrams still
 * cancel where electromagnetic gauge invariance needs them to. */
static inline double complex mrc_propagator(double s, double mass, double width)
{
    const double offset = s - mass * mass;
    const double scale = 1 / (offset * offset + mass * width * mass * width);
    return offset * scale - I * (mass * width * scale);
}

static inline double complex mrc_z_propagator(const mrc_model *model, double s)
{
    return mrc_propagator(s, model->electroweak.m_z, model->electroweak.width_z);
}

static inline double complex mrc_w_propagator(const mrc_model *model, double s)
{
    return mrc_propagator(s, model->m_w, model->width_w);
}

/* Photon and Z exchange between the beams and a pair with the charges of a charged lepton. */
static inline double complex mrc_annihilation(const mrc_model *model, double s, mrc_chirality beams,
                                              mrc_chirality pair)
{
    return mrc_e_squared(model) / s + mrc_lepton_z_coupling(model, MRC_ELECTRON, beams) *
                                          mrc_lepton_z_coupling(model, MRC_ELECTRON, pair) *
                                          mrc_z_propagator(model, s);
}

#endif
