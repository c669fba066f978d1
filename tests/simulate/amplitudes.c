#include "simulate/runs.h"

/* Each of the three WW diagrams alone grows as s, and their sum falls as 1/s. */
TEST(the_diagrams_cancel_at_high_energy)
{
    double s_times_rate[2];
    for (size_t i = 0; i < 2; i++) {
        const double sqrt_s = i == 0 ? 1000 : 8000;
        mrc_process process = at_energy(MRC_PROCESS_WW, sqrt_s);
        process.finals = MRC_FINAL_MU_TAU;
        process.tau_decays = 0;
        s_times_rate[i] = sqrt_s * sqrt_s * rate_of(process);
    }
    // What is left grows as a logarithm. Without the cancellation the ratio would be thousands.
    EXPECT_NEAR(s_times_rate[1] / s_times_rate[0], 2.2, 0.7);
}

TEST(the_ww_diagrams_alone_are_the_same_for_every_flavour)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.has_only_ww = true;
    process.tau_decays = 0;
    process.finals = MRC_FINAL_MU_TAU;
    const double without_electrons = rate_of(process);
    process.finals = MRC_FINAL_E_MU;
    EXPECT_NEAR(rate_of(process) / without_electrons, 1, 0.02);
}

TEST(the_triple_vertex_is_what_cancels_them)
{
    mrc_process process = at_energy(MRC_PROCESS_WW, 8000);
    process.finals = MRC_FINAL_MU_TAU;
    mrc_generator *generator = generator_of(process);
    mrc_survey whole;
    mrc_survey without;
    ck_assert(mrc_survey_of(generator, 20000, &whole, NULL));
    for (size_t i = 0; i < generator->reaction_count; i++) {
        mrc_diagrams *diagrams = &generator->reactions[i].diagrams;
        for (size_t k = 0; k < diagrams->count; k++) {
            diagrams->all[k].sign *= diagrams->all[k].has_triple_vertex ? 0 : 1;
        }
    }
    ck_assert(mrc_survey_of(generator, 20000, &without, NULL));
    EXPECT(without.cross_section > 1000 * whole.cross_section);
    free(generator);
}

/* The photon's propagator alone would give 1/θ⁴, and a gauge-invariant sum gives 1/θ². */
TEST(a_forward_electron_adds_only_a_logarithm)
{
    double rates[3];
    for (size_t i = 0; i < 3; i++) {
        mrc_process process = mrc_process_default(MRC_PROCESS_WW);
        process.finals = MRC_FINAL_E_MU;
        process.max_electron_eta = 6 + 3 * (double)i;
        rates[i] = rate_of(process);
    }
    EXPECT_NEAR((rates[2] - rates[1]) / (rates[1] - rates[0]), 1.1, 0.4);
}

TEST(the_phase_space_of_massless_particles_has_its_known_volume)
{
    const mrc_channel channels[] = {
        {{mrc_split_towards(mrc_split_of(3, 12, (mrc_map){0}), MRC_POSITRON_BEAM, 0.1),
          mrc_split_of(1, 2, mrc_map_resonance(0, 1, 0.4, 0.2)),
          mrc_split_of(4, 8, mrc_map_pole(0, 1, -0.1))}},
        {{mrc_split_of(4, 11, (mrc_map){0}),
          mrc_split_towards(mrc_split_of(2, 9, mrc_map_flat(0, 1)), MRC_ELECTRON_BEAM, 0.3),
          mrc_split_of(1, 8, mrc_map_flat(0, 1))}}};
    enum { trials = 200000 };
    double volume = 0;
    for (uint64_t i = 0; i < trials; i++) {
        mrc_random random = mrc_random_for(1, MRC_STREAM_EVENTS, i);
        mrc_hard hard = {1, {{0.5, 0, 0, 0.5}, {0.5, 0, 0, -0.5}}, .count = 4};
        double densities[2];
        double uniforms[mrc_most_dimensions];
        for (size_t k = 0; k < mrc_dimensions_of(hard.count); k++) {
            uniforms[k] = mrc_uniform(&random);
        }
        if (mrc_channel_draw(&channels[i % 2], uniforms, &hard)) {
            mrc_channel_densities(channels, 2, &hard, densities);
            volume += 2 / (densities[0] + densities[1]) / trials;
        }
    }
    EXPECT_NEAR(volume * 24576 * pow(M_PI, 5), 1, 0.01);
}
