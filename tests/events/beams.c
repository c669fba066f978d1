#include "events/select/drift.h"
#include "harness/decays.h"
#include "harness/files.h"
#include "harness/samples.h"
#include "harness/test.h"

#include <mrc/event.h>

/* Events whose muons and neutrino add up to `total`, less what radiation takes unrecorded, under
 * an <init> of 120 GeV on 120 GeV. */
static const char *write_events(mrc_vec4 total, bool radiates, bool has_neutrino)
{
    uint64_t seed = 5;
    const double lean = total.px / total.e; // The photons run along the beams.
    FILE *file = fopen(write_file("events", ""), "w");
    ck_assert_ptr_nonnull(file);
    fputs("<LesHouchesEvents>\n<init>\n11 -11 120 120 0 0 0 0 3 1\n2 0 1 1\n</init>\n", file);
    for (int i = 0; i < 200; i++) {
        const double loss = radiates ? 40 * pow(random_between(&seed, 0, 1), 9) : 0;
        const double a = random_between(&seed, 10, 40), b = random_between(&seed, 10, 40);
        fprintf(file, "<event>\n%d 1 1 0 0 0\n", has_neutrino ? 3 : 2);
        fprintf(file, "13 1 0 0 0 0 %.9f 0 0 %.9f 0 0 9\n", a, a);
        fprintf(file, "-13 1 0 0 0 0 0 %.9f 0 %.9f 0 0 9\n", b, b);
        if (has_neutrino) {
            fprintf(file, "14 1 0 0 0 0 %.9f %.9f %.9f %.9f 0 0 9\n", total.px - a - loss * lean,
                    total.py - b, total.pz + (i % 2 == 0 ? loss : -loss) * sqrt(1 - lean * lean),
                    total.e - a - b - loss);
        }
        fputs("</event>\n", file);
    }
    fputs(LHE_TAIL, file);
    ck_assert_int_eq(fclose(file), 0);
    return "events";
}

TEST(a_crossing_that_only_the_final_state_shows_draws_a_warning_with_the_flag)
{
    const mrc_vec4 total = mrc_beams_crossing(120, 120, 0.030);
    mrc_selection selection = mrc_selection_default();
    for (int radiates = 0; radiates < 2; radiates++) {
        selection.crossing_angle = 0;
        const char *path = write_events(total, radiates, true);
        EXPECT_HAS(read_path(path, selection).warnings, "crossing_angle = 30");
        selection.crossing_angle = 0.030;
        const reading right = read_path(path, selection);
        ck_assert_str_eq(right.warnings, "");
        const mrc_event event = right.first.event;
        EXPECT_NEAR(event.missing.px + event.visible_a.px, 240 * sin(0.015), 1e-9);
    }
}

TEST(other_energies_draw_a_warning_with_the_flag)
{
    mrc_selection selection = mrc_selection_default();
    EXPECT_HAS(read_path(write_events(mrc_beams_symmetric(250), false, true), selection).warnings,
               "fit sqrt_s = 250");
    EXPECT_HAS(read_path(write_events(mrc_beams_symmetric(230), true, true), selection).warnings,
               "fit sqrt_s = 230");
    const char *path = write_events(mrc_beams_crossing(140, 100, 0), false, true);
    EXPECT_HAS(read_path(path, selection).warnings, "fit beam_energy = 140:100");
    selection.beam_energy[0] = 140;
    selection.beam_energy[1] = 100;
    ck_assert_str_eq(read_path(path, selection).warnings, "");
}

TEST(radiation_and_unrecorded_invisibles_draw_no_warning)
{
    const mrc_vec4 total = mrc_beams_symmetric(240);
    const mrc_selection selection = mrc_selection_default();
    ck_assert_str_eq(read_path(write_events(total, true, true), selection).warnings, "");
    ck_assert_str_eq(read_path(write_events(total, false, false), selection).warnings, "");
}

TEST(a_recoil_that_is_all_the_rest_draws_a_warning)
{
    const char *text = replaced(CSV_SAMPLE, "10,0,-6,8", "180,-30,-40,0");
    EXPECT_HAS(read_text(text, mrc_selection_default()).warnings, "columns = \"r=\"");
}

static mrc_vec4 beams_of(mrc_entry entry)
{
    return mrc_vec4_add(mrc_vec4_add(entry.event.visible_a, entry.event.visible_b),
                        mrc_vec4_add(entry.event.missing, entry.recoil));
}

/* As boostInteraction() in DD4hep's Geant4InputHandling.cpp, whose angle is half of ours. */
static mrc_vec4 boosted_as_in_dd4hep(mrc_vec4 p, double crossing_angle)
{
    return boosted(p, (mrc_vec3){1, 0, 0}, asinh(tan(crossing_angle / 2)));
}

TEST(under_an_angle_sqrt_s_stays_the_invariant_mass_and_beam_energies_stay_those_in_the_lab)
{
    mrc_selection selection = mrc_selection_default();
    selection.crossing_angle = 0.030;
    // The table's column sqrt_s has 250.
    EXPECT_NEAR4(beams_of(read_text(CSV_SAMPLE, selection).first),
                 boosted_as_in_dd4hep(mrc_beams_symmetric(250), 0.030), 1e-10);
    const char *path = write_events(mrc_beams_symmetric(240), false, false);
    EXPECT_NEAR(beams_of(read_path(path, selection).first).e, 240, 1e-10);
    selection.sqrt_s = 240;
    const mrc_vec4 beams = beams_of(read_path(path, selection).first);
    EXPECT_NEAR4(beams, boosted_as_in_dd4hep(mrc_beams_symmetric(240), 0.030), 1e-10);
    EXPECT_NEAR(beams.e, 240.027, 1e-4); // 240 / cos(0.015)
    selection.sqrt_s = 0;
    selection.beam_energy[0] = 7;
    selection.beam_energy[1] = 4;
    EXPECT_NEAR(beams_of(read_path(path, selection).first).e, 11, 1e-10);
    selection.crossing_angle = 83;
    EXPECT_HAS(read_path(path, selection).error.message, "radians");
}

TEST(sqrt_s_taken_for_the_lab_energy_or_the_reverse_draws_advice_that_works)
{
    mrc_selection selection = mrc_selection_default();
    selection.crossing_angle = 0.030;
    const char *path =
        write_events(boosted_as_in_dd4hep(mrc_beams_symmetric(240), 0.030), true, true);
    EXPECT_HAS(read_path(path, selection).warnings, "fit sqrt_s = 240 crossing_angle = 30");
    selection.sqrt_s = 240;
    ck_assert_str_eq(read_path(path, selection).warnings, "");
    path = write_events(mrc_beams_crossing(120, 120, 0.030), true, true);
    EXPECT_HAS(read_path(path, selection).warnings, "fit sqrt_s = 239.973 crossing_angle = 30");
    selection.sqrt_s = 239.973;
    ck_assert_str_eq(read_path(path, selection).warnings, "");
}

typedef bool keeper(mrc_vec4 a, mrc_vec4 b);

typedef struct table_recipe {
    double m_parent; /* At 0 the parents are the visibles. */
    size_t events;
    double true_mrad, told_mrad;
    const char *advice; /* NULL for no warning. */
    keeper *keeps;
    size_t copies;
} table_recipe;

/* Pairs at 240 GeV, whose parents decay isotropically to a massless V and a massless I. */
static mrc_drift drift_of(table_recipe recipe, uint64_t first_seed)
{
    const double told = recipe.told_mrad / 1000, mass = recipe.m_parent;
    const mrc_vec4 beams = boosted_as_in_dd4hep(mrc_beams_symmetric(240), told);
    mrc_drift drift = {0};
    for (size_t copy = 0; copy <= recipe.copies; copy++) {
        uint64_t seed = first_seed;
        for (size_t i = 0; i < recipe.events; i++) {
            const mrc_vec3 axis = random_direction(&seed);
            mrc_vec4 sides[2];
            for (size_t side = 0; side < 2; side++) {
                const mrc_vec3 flight = mrc_vec3_scale(side == 0 ? 1 : -1, axis);
                const mrc_vec4 at_rest = mrc_vec4_make(1, random_direction(&seed));
                const mrc_vec4 p =
                    mass > 0 ? boosted(scaled(mass / 2, at_rest), flight, acosh(120 / mass))
                             : scaled(random_between(&seed, 119, 121), mrc_vec4_make(1, flight));
                sides[side] = boosted_as_in_dd4hep(p, recipe.true_mrad / 1000);
            }
            if (recipe.keeps == NULL || recipe.keeps(sides[0], sides[1])) {
                mrc_drift_add(&drift, beams, mrc_vec4_add(sides[0], sides[1]), sides, 1);
            }
        }
    }
    return drift;
}

static bool is_acoplanar(mrc_vec4 a, mrc_vec4 b)
{
    return cos(atan2(a.py, a.px) - atan2(b.py, b.px)) > -0.5;
}

static bool is_coplanar(mrc_vec4 a, mrc_vec4 b)
{
    return cos(atan2(a.py, a.px) - atan2(b.py, b.px)) < -0.97;
}

static bool is_unbalanced(mrc_vec4 a, mrc_vec4 b)
{
    return hypot(a.px + b.px, a.py + b.py) > 60;
}

static bool misses_a_hole(mrc_vec4 a, mrc_vec4 b)
{
    return fabs(atan2(a.py, a.px)) > 0.2 && fabs(atan2(b.py, b.px)) > 0.2;
}

static bool goes_left(mrc_vec4 a, mrc_vec4 b)
{
    return a.px + b.px < 0;
}

static const table_recipe tables[] = {
    {80, 30000, 0, 30, .advice = "give {head_on}"},
    {80, 30000, 30, 0, .advice = "give the true angle"},
    {80, 10000, -30, 30, .advice = "with its sign"},
    {80, 100000, 30, 15, .advice = "not at 15"},
    {80, 3000, 0, 300, .advice = "not at 300"},
    {1.777, 600, 0, 30, .advice = "give {head_on}"},
    {1.777, 600, 30, 0, .advice = "not at 0"},
    {0, 30, 0, 30, .advice = "crossed at 0 +- 1 mrad"},
    {0, 30, 14, 0, .advice = "crossed at 14 +- 1 mrad"},
    {80, 100000, 0, 0, .advice = NULL},
    {80, 100000, 83, 83, .advice = NULL},
    {0, 1000, 30, 30, .advice = NULL},
    {80, 100000, 30, 30, .keeps = is_acoplanar},
    {80, 100000, 30, 30, .keeps = is_coplanar},
    {80, 100000, 30, 30, .keeps = is_unbalanced},
    {80, 100000, 0, 0, .keeps = misses_a_hole},
    {80, 1000, 0, 0, .keeps = goes_left},
    {80, 1000, 0, 0, .copies = 100},
};

TEST_EACH(the_visible_particles_contradict_a_wrong_angle_and_only_that, MRC_COUNT(tables))
{
    const mrc_drift drift = drift_of(tables[row], 11);
    mrc_drift_warning warning = {""};
    EXPECT(mrc_drift_contradicts(&drift, &warning) == (tables[row].advice != NULL));
    EXPECT_HAS(warning.text, tables[row].advice != NULL ? tables[row].advice : "");
}

TEST(chance_does_not_contradict_a_right_angle)
{
    const double masses[] = {0, 1.777, 80};
    uint64_t seed = 3;
    for (size_t i = 0; i < 600; i++) {
        const double mrad = i % 2 == 0 ? 0 : 30;
        const table_recipe recipe = {masses[i % 3], 1 + i, mrad, mrad, .advice = NULL};
        const mrc_drift drift = drift_of(recipe, random_bits(&seed));
        mrc_drift_warning warning;
        EXPECT(!mrc_drift_contradicts(&drift, &warning));
    }
}

TEST(a_table_in_mev_draws_advice_that_works)
{
    const char *text = "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz\n30000,30000,0,0,40000,0,40000,0\n";
    mrc_selection selection = mrc_selection_default();
    selection.sqrt_s = 240;
    EXPECT_HAS(read_text(text, selection).warnings, "columns = \"unit=MeV\"");
    selection.columns = "unit=MeV";
    const reading followed = read_text(text, selection);
    ck_assert_str_eq(followed.warnings, "");
    EXPECT_NEAR4(followed.first.event.missing, by_hand.missing, 1e-10);
}

/* Pairs as in drift_of(), but moving along z. With no parents, the visibles are measured to 10%
 * rms. */
static reading read_pairs(double m_parent, double rapidity, keeper *keeps, mrc_selection selection)
{
    uint64_t seed = 7;
    FILE *file = fopen(write_file("events", ""), "w");
    ck_assert_ptr_nonnull(file);
    fputs("a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz,beamE,beamPz\n", file);
    for (int kept = 0; kept < 1000;) {
        const mrc_vec3 axis = random_direction(&seed);
        mrc_vec4 sides[2];
        for (size_t side = 0; side < 2; side++) {
            const mrc_vec3 flight = mrc_vec3_scale(side == 0 ? 1 : -1, axis);
            const mrc_vec4 at_rest = mrc_vec4_make(1, random_direction(&seed));
            const mrc_vec4 p =
                m_parent > 0 ? boosted(scaled(m_parent / 2, at_rest), flight, acosh(120 / m_parent))
                             : scaled(random_between(&seed, 100, 140), mrc_vec4_make(1, flight));
            sides[side] = boosted(p, (mrc_vec3){0, 0, 1}, rapidity);
        }
        if (keeps == NULL || keeps(sides[0], sides[1])) {
            for (size_t side = 0; side < 2; side++) {
                fprintf(file, "%.9f,%.9f,%.9f,%.9f,", sides[side].e, sides[side].px, sides[side].py,
                        sides[side].pz);
            }
            fputs("260,100\n", file); // 180 GeV on 80 GeV, with the rapidity ln 1.5.
            kept++;
        }
    }
    ck_assert_int_eq(fclose(file), 0);
    return read_path("events", selection);
}

static mrc_selection in_place_of_the_tables(double forward, double backward)
{
    mrc_selection selection = mrc_selection_default();
    selection.beam_energy[0] = forward;
    selection.beam_energy[1] = backward;
    selection.columns = "beam=";
    return selection;
}

static const double parent_masses[] = {1.777, 80, 115};

TEST_EACH(unequal_beams_show_as_a_drift_along_z, MRC_COUNT(parent_masses))
{
    const double mass = parent_masses[row];
    EXPECT_HAS(read_pairs(mass, log(1.5), NULL, in_place_of_the_tables(120, 120)).warnings,
               "beam_energy = GEV:GEV");
    EXPECT_HAS(read_pairs(mass, log(1.5), NULL, in_place_of_the_tables(80, 180)).warnings,
               "not 80 and 180");
    ck_assert_str_eq(read_pairs(mass, log(1.5), NULL, in_place_of_the_tables(180, 80)).warnings,
                     "");
    EXPECT_HAS(read_pairs(mass, 0, NULL, mrc_selection_default()).warnings,
               "sqrt_s = 240 columns = \"beam=\"");
    ck_assert_str_eq(read_pairs(mass, 0, NULL, in_place_of_the_tables(120, 120)).warnings, "");
}

static bool goes_forward(mrc_vec4 a, mrc_vec4 b)
{
    return a.pz + b.pz > 0;
}

static bool has_a_forward(mrc_vec4 a, mrc_vec4 b)
{
    (void)b;
    return a.pz > 0;
}

static bool are_not_backward(mrc_vec4 a, mrc_vec4 b)
{
    return a.pz > -0.5 * a.e && b.pz > -0.5 * b.e;
}

TEST_EACH(a_cut_on_one_side_is_no_boost, MRC_COUNT(parent_masses))
{
    keeper *const cuts[] = {goes_forward, has_a_forward, are_not_backward};
    for (size_t i = 0; i < MRC_COUNT(cuts); i++) {
        ck_assert_str_eq(
            read_pairs(parent_masses[row], 0, cuts[i], in_place_of_the_tables(120, 120)).warnings,
            "");
    }
}

TEST(events_far_from_a_solution_draw_a_warning_but_resolution_and_a_prior_do_not)
{
    EXPECT_HAS(read_pairs(80, 0, NULL, in_place_of_the_tables(60, 60)).warnings,
               "sqrt_s is the energy of both beams");
    mrc_selection selection = in_place_of_the_tables(120, 120);
    ck_assert_str_eq(read_pairs(0, 0, NULL, selection).warnings, "");
    selection.m_invisible[0] = selection.m_invisible[1] = 100;
    ck_assert_str_eq(read_pairs(80, 0, NULL, selection).warnings, "");
}
