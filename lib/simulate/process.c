#include "simulate/process.h"

#include "dataset/fingerprint.h"
#include "events/select/beams.h"
#include "support/array.h"

mrc_process mrc_process_default(mrc_process_kind kind)
{
    return (mrc_process){
        .kind = kind,
        .model = mrc_model_default(),
        .beam_energy = {120, 120},
        .m_parent = 115,
        .smuons = 3,
        .finals = MRC_FINAL_NO_TAUS,
        .neutrinos = 7,
        .tau_decays = kind == MRC_PROCESS_HIGGS ? MRC_TAU_TO_MUON : MRC_TAU_TO_ANY,
        .min_m_ll = 4,
        .max_electron_eta = 5,
    };
}

mrc_origin mrc_origin_of(const mrc_process *process, mrc_sampling sampling)
{
    const mrc_process *p = process;
    const mrc_electroweak *z = &p->model.electroweak;
    // clang-format off
    const double settings[] = {
        p->kind, z->alpha, z->sin2_theta_w, z->m_z, z->width_z, p->model.m_w, p->model.width_w,
        p->model.m_tau, p->beam_energy[0], p->beam_energy[1], p->crossing_angle,
        mrc_beams_radiate(p), p->beam_spread, p->resolution, p->m_parent, p->m_invisible,
        p->m_visible, p->smuons, p->muon_radiates_smuon, p->parent_is_fermion, p->finals,
        p->has_only_ww, p->neutrinos, p->tau_decays, p->higgs, p->min_m_ll, p->min_delta_r,
        p->max_electron_eta, p->has_final_radiation, p->has_radiation_angles};
    // clang-format on
    uint64_t hash = 0;
    for (size_t i = 0; i < MRC_COUNT(settings); i++) {
        // Rounded to a billionth, since the beams may have been computed from √s.
        hash = mrc_hash_with(hash, (uint64_t)llround(1e9 * fmax(-1e9, fmin(settings[i], 1e9))));
    }
    return (mrc_origin){hash, sampling.seed, sampling.count};
}

void mrc_process_set_sqrt_s(mrc_process *process, double sqrt_s)
{
    process->beam_energy[0] = process->beam_energy[1] =
        mrc_equal_beam_energy(sqrt_s, process->crossing_angle);
}

mrc_vec4 mrc_along_beam(const mrc_process *process, size_t beam, double energy)
{
    const double half = process->crossing_angle / 2;
    return (mrc_vec4){energy, half != 0 ? energy * sin(half) : 0, 0,
                      (beam == 0 ? energy : -energy) * cos(half)};
}

static bool is_within(double value, double low, double high)
{
    return value >= low && value <= high;
}

static const char *problem_with_masses(const mrc_process *process)
{
    const double sqrt_s = mrc_process_sqrt_s(process);
    const bool has_new_particles =
        process->kind == MRC_PROCESS_SMUON || process->kind == MRC_PROCESS_PAIR;
    if (has_new_particles && !(process->m_invisible >= 0 && process->m_visible >= 0 &&
                               process->m_invisible + process->m_visible < process->m_parent)) {
        return "the parent must be heavier than what it decays to";
    }
    const double thresholds[] = {
        [MRC_PROCESS_SMUON] = 2 * process->m_invisible,
        [MRC_PROCESS_WW] = 2 * fmax(process->min_m_ll, 2 * process->model.m_tau),
        [MRC_PROCESS_TAU_PAIR] = 2 * process->model.m_tau,
        [MRC_PROCESS_HIGGS] = mrc_m_higgs,
        [MRC_PROCESS_PAIR] = 2 * process->m_parent,
        [MRC_PROCESS_MUON_PAIR] = fmax(process->min_m_ll, 2 * mrc_m_muon),
    };
    return sqrt_s > thresholds[process->kind] ? NULL
                                              : "the collision energy is below the threshold";
}

const char *mrc_process_problem(const mrc_process *process)
{
    if ((unsigned)process->kind > MRC_PROCESS_MUON_PAIR ||
        (unsigned)process->higgs > MRC_HIGGS_WITH_MUONS) {
        return "there is no such kind of process";
    }
    const mrc_electroweak *z = &process->model.electroweak;
    if (!is_within(z->alpha, 1e-6, 1) || !is_within(z->sin2_theta_w, 1e-3, 0.999) ||
        !is_within(z->m_z, 1, 1e4) || !is_within(z->width_z, 1e-3, 100)) {
        return "the couplings or the Z are out of range; start from the default process";
    }
    if (!(fabs(process->crossing_angle) <= MRC_MAX_CROSSING_ANGLE)) {
        return "the beams must cross at 1 radian (1000 mrad) or less";
    }
    // Beyond these, rounding spoils the cancellations between diagrams.
    if (!is_within(process->beam_energy[0], 0.1, 1e4) ||
        !is_within(process->beam_energy[1], 0.1, 1e4)) {
        return "each beam must have between 0.1 GeV and 10 TeV";
    }
    if (!(process->min_m_ll >= 0.01) || !is_within(process->max_electron_eta, 0.1, 13)) {
        return "the least m_ll must be 0.01 GeV or more, and the electrons' greatest |eta| from "
               "0.1 to 13";
    }
    if (!is_within(process->beam_spread, 0, 0.1) || !is_within(process->resolution, 0, 0.5)) {
        return "the beam spread (at most 0.1) and the resolution (at most 0.5) are fractions";
    }
    if (!is_within(process->model.m_w, 10, 1000) || !is_within(process->model.width_w, 1e-3, 20)) {
        return "the W needs a mass from 10 to 1000 GeV, and a width from 0.001 to 20 GeV";
    }
    if (!(process->min_delta_r >= 0)) {
        return "the least separation of the leptons must be 0 or more";
    }
    if (!(process->model.m_tau > mrc_m_pion)) {
        return "the tau must be heavier than the pion";
    }
    return problem_with_masses(process);
}
