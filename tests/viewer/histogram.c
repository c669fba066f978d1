/* Whatever the sample and the prior, the histogram shows the bulk of the values, spread out. */
#include "harness/decays.h"
#include "viewer/views.h"

static void expect_useful(const view *state, double least_share)
{
    const event_counts *counts = &state->counts;
    size_t with_value = 0;
    for (size_t i = 0; i < state->events->count; i++) {
        const mrc_entry entry = stored_entry(sample_at(state->events, i));
        with_value +=
            entry.verdict != MRC_SELECTED || isnan(quantity_value(counts->shown[0], &entry)) ? 0
                                                                                             : 1;
    }
    size_t filled = 0;
    double total = 0;
    for (size_t bin = 0; bin < counts->bin_count; bin++) {
        filled += counts->sums.bins[0][bin] > 0 ? 1 : 0;
        total += counts->sums.bins[0][bin];
    }
    ck_assert_msg(total >= least_share * (double)with_value && filled >= 8,
                  "%s, %s, prior %g: %g of %zu in %zu bins", state->events->title,
                  variable_name(counts->shown[0].which), state->prior, total, with_value, filled);
    EXPECT_NEAR(total + (double)counts->sums.outside, (double)with_value, 1e-6);
}

static const struct {
    const char *preset;
    double prior;
} priors[] = {{"ww", 30},         {"smuon-0", 0},   {"smuon-40", 40}, {"smuon-80", 80},
              {"smuon-110", 110}, {"smuon-110", 0}, {"tau", 0.5}};

TEST_EACH(the_range_follows_the_prior, MRC_COUNT(priors))
{
    view *state = view_of_preset(priors[row].preset);
    view_set_prior(state, priors[row].prior);
    for (int i = 0; i <= VARIABLE_M_VV; i++) {
        view_work(state, INFINITY);
        expect_useful(state, 0.98);
        type(state, "h");
    }
}

/* Two massless visibles at a right angle, with energies about `energy`. */
static void write_rows(FILE *file, size_t count, double energy, double sqrt_s, const char *weight)
{
    uint64_t seed = count;
    for (size_t i = 0; i < count; i++) {
        const double a = energy * random_between(&seed, 0.5, 1.5);
        const double b = energy * random_between(&seed, 0.5, 1.5);
        fprintf(file, "%g,%g,0,0,%g,0,%g,0,%g,%s\n", a, a, b, b, sqrt_s, weight);
    }
}

static const struct {
    struct {
        size_t count;
        double energy, sqrt_s;
        const char *weight;
    } runs[2];
    variable shown;
    double least_share, highest;
} files[] = {
    // Wild tracks.
    {{{3000, 30, 240, "1"}, {60, 3000, 240, "1"}}, VARIABLE_M_VV, 0.97, 110},
    // No solution among the first events.
    {{{5000, 300, 240, "1"}, {300, 30, 240, "1"}}, VARIABLE_M_RC_MIN, 1, 120},
    // Two files joined, of which the second is the larger and the heavier.
    {{{2500, 1, 10, "1"}, {6000, 30, 240, "1"}}, VARIABLE_M_RC_MAX, 1, 130},
    {{{100, 30, 240, "0"}, {200, 30, 240, "0"}}, VARIABLE_M_RC_MIN, 1, 120},
    {{{100, 30, 240, "1e-60"}, {200, 30, 240, "1e-60"}}, VARIABLE_M_RC_MIN, 0.999, 120},
};

TEST_EACH(the_range_is_that_of_the_bulk_of_the_whole_file, MRC_COUNT(files))
{
    FILE *file = fopen("in.csv", "w");
    ck_assert_ptr_nonnull(file);
    fputs("a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,sqrt_s,weight\n", file);
    for (size_t i = 0; i < 2; i++) {
        write_rows(file, files[row].runs[i].count, files[row].runs[i].energy,
                   files[row].runs[i].sqrt_s, files[row].runs[i].weight);
    }
    ck_assert_int_eq(fclose(file), 0);
    view *state = view_of_preset("by-hand");
    view_set_variable(state, 0, files[row].shown);
    view_open_file(state, "in.csv");
    view_work(state, INFINITY);
    expect_useful(state, files[row].least_share);
    EXPECT(state->counts.ranges[0].high <= files[row].highest);
    EXPECT(state->pile.map.m_parent_high >
           sample_at(state->events, state->at.index)->event.visible_a.e);
    EXPECT(state->scene.point.status == MRC_OK);
}

TEST(a_long_tail_does_not_squeeze_the_peak_into_one_bin)
{
    static subsample values;
    for (int i = 0; i < 10000; i++) {
        subsample_add(&values, i < 8500 ? 2.0 * i / 8500 : 45);
    }
    const axis_range shown = subsample_range(&values);
    EXPECT(shown.low == 0 && shown.high > 2 && shown.high <= 10);
}
