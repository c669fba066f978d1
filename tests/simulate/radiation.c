#include "simulate/runs.h"

static const double alpha_over_pi = 1 / 137.035999 / M_PI;

static mrc_trial trial_of(const mrc_generator *generator, uint64_t index)
{
    mrc_random random = mrc_random_for(5, MRC_STREAM_EVENTS, index);
    mrc_trial trial;
    mrc_generator_try(generator, &random, &trial);
    return trial;
}

TEST_EACH(radiation_keeps_momentum_masses_and_the_weight, MRC_PROCESS_MUON_PAIR + 1)
{
    mrc_process process = mrc_process_default((mrc_process_kind)row);
    process.finals |= MRC_FINAL_MU_TAU;
    process.m_invisible = 40;
    process.crossing_angle = 0.03;
    process.has_radiation = true;
    mrc_generator *plain = generator_of(process);
    process.has_final_radiation = process.has_radiation_angles = true;
    mrc_generator *radiating = generator_of(process);
    size_t photons = 0;
    for (uint64_t i = 0; i < 6000; i++) {
        const mrc_trial trial = trial_of(radiating, i);
        EXPECT(trial.weight == trial_of(plain, i).weight);
        mrc_vec4 sums[mrc_most_true_particles + 1] = {{0}};
        for (size_t k = trial.weight > 0 ? trial.truth.count : 0; k-- > 0;) {
            const mrc_true_particle *particle = &trial.truth.particles[k];
            sums[particle->mother] = mrc_vec4_add(sums[particle->mother], particle->p);
            EXPECT_NEAR(mrc_vec4_mass_squared(particle->p), pow(particle->mass, 2), 1e-5);
            EXPECT(particle->p.e > 0);
            if (particle->has_decayed) {
                EXPECT_NEAR4(sums[k + 1], particle->p, 1e-5);
            }
            photons += particle->pdg == MRC_PHOTON && particle->mother != MRC_FROM_BEAMS;
        }
        if (trial.weight > 0) {
            EXPECT_NEAR4(sums[0], mrc_beams_crossing(120, 120, 0.03), 1e-5);
        }
    }
    EXPECT(photons > 100 || row == MRC_PROCESS_MUON_PAIR);
    free(plain);
    free(radiating);
}

/* To first order, a muon pair of mass M loses the share (2α/3π) (ln(M²/m²) − 11/6), which is 1.8%.
 * The next order takes about as much off that. */
TEST(a_muon_pair_loses_the_energy_that_qed_says)
{
    mrc_process process = at_energy(MRC_PROCESS_MUON_PAIR, 91.2);
    process.has_final_radiation = true;
    mrc_generator *generator = generator_of(process);
    enum { events = 300000 };
    double lost = 0;
    for (uint64_t i = 0; i < events; i++) {
        const mrc_truth truth = trial_of(generator, i).truth;
        lost += (1 - (truth.particles[0].p.e + truth.particles[1].p.e) / 91.2) / events;
    }
    free(generator);
    EXPECT_NEAR(lost / (alpha_over_pi * 2 / 3 * (2 * log(91.2 / 0.1056583755) - 11.0 / 6)), 0.985,
                0.02);
}

/* Soft photons of the beams come at (2α/π) dη dE/E, however many harder ones there are. Each count
 * is known to 0.8%, and one photon for each beam would make it 25% too low. */
TEST(the_beams_soft_photons_have_the_rate_of_qed_at_every_eta)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = 20;
    process.has_radiation_angles = true;
    mrc_generator *generator = generator_of(process);
    enum { events = 250000 };
    double counts[3] = {0}, made = 0;
    for (uint64_t i = 0; i < events; i++) {
        const mrc_trial trial = trial_of(generator, i);
        made += trial.weight > 0 ? 1 : 0;
        for (size_t k = 0; trial.weight > 0 && k < trial.truth.count; k++) {
            const mrc_vec4 p = trial.truth.particles[k].p;
            const double eta = fabs(asinh(p.pz / hypot(p.px, p.py)));
            if (trial.truth.particles[k].pdg == MRC_PHOTON && p.e > 0.1 && p.e < 1 && eta < 9) {
                counts[(size_t)(eta / 3)]++;
            }
        }
    }
    free(generator);
    for (size_t i = 0; i < 3; i++) {
        EXPECT_NEAR(counts[i] / made / (2 * alpha_over_pi * 6 * log(10)), 1, 0.04);
    }
}

TEST(muon_pairs_have_the_rate_of_light_taus)
{
    mrc_process taus = at_energy(MRC_PROCESS_TAU_PAIR, 89);
    taus.tau_decays = 0;
    EXPECT_NEAR(rate_of(at_energy(MRC_PROCESS_MUON_PAIR, 89)) / rate_of(taus), 1, 0.015);
}

TEST_EACH(vegas_keeps_more_trials_and_changes_no_rate, 2)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = row == 0 ? MRC_FINAL_E_MU : MRC_FINAL_MU_MU;
    mrc_generator *generator = mrc_generator_new(process, 100000, NULL);
    mrc_survey before, after;
    ck_assert(mrc_survey_of(generator, 200000, &before, NULL) &&
              mrc_generator_adapt(generator, 200000, NULL) &&
              mrc_survey_of(generator, 100000, &after, NULL));
    free(generator);
    EXPECT_NEAR(after.cross_section, before.cross_section, 4 * hypot(before.error, after.error));
    EXPECT(after.ceiling < before.ceiling / 1.8);
}
