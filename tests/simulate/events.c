/* What single events look like. */
#include "simulate/runs.h"

TEST_EACH(every_event_conserves_momentum_at_each_vertex, MRC_PROCESS_PAIR + 1)
{
    mrc_process process = mrc_process_default((mrc_process_kind)row);
    process.beam_energy[0] = 150;
    process.has_radiation = true;
    process.beam_spread = 0.01;
    process.finals = 63;
    process.m_invisible = 10;
    process.m_visible = row == MRC_PROCESS_PAIR ? 80 : 0;
    mrc_generator *generator = generator_of(process);
    size_t events = 0;
    for (uint64_t i = 0; i < 20000; i++) {
        mrc_random random = mrc_random_for(1, MRC_STREAM_EVENTS, i);
        mrc_trial trial;
        mrc_generator_try(generator, &random, &trial);
        if (trial.weight == 0) {
            continue;
        }
        events++;
        mrc_vec4 daughters[mrc_most_true_particles + 1] = {{.e = 0}};
        for (size_t k = trial.truth.count; k-- > 0;) {
            const mrc_true_particle *particle = &trial.truth.particles[k];
            daughters[particle->mother] = mrc_vec4_add(daughters[particle->mother], particle->p);
            EXPECT_NEAR(mrc_vec4_mass_squared(particle->p), particle->mass * particle->mass, 1e-5);
            EXPECT(!particle->has_decayed || test_distance4(daughters[k + 1], particle->p) < 1e-7);
        }
        EXPECT_NEAR4(daughters[MRC_FROM_BEAMS], mrc_vec4_add(trial.beams[0], trial.beams[1]), 1e-7);
    }
    ck_assert_uint_gt(events, 5000);
    free(generator);
}

/* Weighted means of the shares of their taus' energies that the two charged daughters take. */
typedef struct shares {
    double one, product;
} shares;

static shares energy_shares(mrc_process process, int daughter)
{
    mrc_generator *generator = generator_of(process);
    shares sums = {0};
    double weight = 0;
    for (uint64_t i = 0; i < 60000; i++) {
        mrc_random random = mrc_random_for(1, MRC_STREAM_EVENTS, i);
        mrc_trial trial;
        mrc_generator_try(generator, &random, &trial);
        double share = 0;
        double product = 1;
        for (size_t k = 0; trial.weight > 0 && k < trial.truth.count; k++) {
            const mrc_true_particle *particle = &trial.truth.particles[k];
            const mrc_true_particle *mother =
                &trial.truth.particles[particle->mother > 0 ? particle->mother - 1 : 0];
            if (abs(particle->pdg) == daughter && particle->mother > 0 &&
                abs(mother->pdg) == MRC_TAU) {
                product *= share = particle->p.e / mother->p.e;
            }
        }
        weight += trial.weight;
        sums = (shares){sums.one + trial.weight * share, sums.product + trial.weight * product};
    }
    free(generator);
    return (shares){sums.one / weight, sums.product / weight};
}

TEST(taus_from_a_w_are_left_handed)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = MRC_FINAL_MU_TAU;
    process.tau_decays = MRC_TAU_TO_PION;
    EXPECT_NEAR(energy_shares(process, MRC_PION).one, 1.0 / 3, 0.012);
    process.tau_decays = MRC_TAU_TO_ELECTRON;
    EXPECT_NEAR(energy_shares(process, MRC_ELECTRON).one, 0.4, 0.01);
}

TEST(taus_from_the_z_are_polarised_and_correlated)
{
    mrc_process process = at_energy(MRC_PROCESS_TAU_PAIR, 91.1876);
    process.tau_decays = MRC_TAU_TO_PION;
    const double vector_over_axial = 1 - 4 * process.model.electroweak.sin2_theta_w;
    const double polarisation =
        -2 * vector_over_axial / (1 + vector_over_axial * vector_over_axial);
    const shares found = energy_shares(process, MRC_PION);
    EXPECT_NEAR(found.one, 0.5 + polarisation / 6, 0.007);
    EXPECT_NEAR(found.product - found.one * found.one, (1 - polarisation * polarisation) / 36,
                0.003);
}

TEST(resolution_and_spread_widen_a_line_by_what_they_should)
{
    enum { events = 20000 };
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = 119.99999;
    process.resolution = 0.02;
    mrc_generator *generator = generator_of(process);
    mrc_survey survey;
    ck_assert(mrc_survey_of(generator, 20000, &survey, NULL));
    double sums[2] = {0};
    for (uint64_t i = 0, kept = 0; kept < events; i++) {
        mrc_trial trial;
        if (mrc_try_to_keep(generator, &survey, 3, i, &trial) > 0) {
            sums[0] += trial.truth.particles[1].p.e;
            sums[1] += pow(trial.truth.particles[1].p.e, 2);
            kept++;
        }
    }
    EXPECT_NEAR(sums[0] / events, 60, 0.05);
    EXPECT_NEAR(sqrt(sums[1] / events - pow(sums[0] / events, 2)), 1.2, 0.03);

    generator->process.beam_spread = 0.01;
    double variance = 0;
    for (uint64_t i = 0; i < events; i++) {
        mrc_random random = mrc_random_for(1, MRC_STREAM_EVENTS, i);
        mrc_trial trial;
        mrc_generator_try(generator, &random, &trial);
        variance += pow(trial.beams[1].e - 120, 2) / events;
    }
    EXPECT_NEAR(sqrt(variance), 1.2, 0.03);
    free(generator);
}
