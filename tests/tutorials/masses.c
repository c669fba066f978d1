#include "mystery/program.h"
#include "tutorials/results.h"

/* Over eight seeds that the lesson does not use, the quick errors scatter by 2.5%, or by 3.5% with
 * radiation. Their means are up to 7.5% and 13% above the other calculation's: these templates are
 * small, and our leptons radiate too. */
static void expect_w_error(const char *results, const char *method, bool radiates, double expected)
{
    result found =
        result_of(results, text_of("error/%s/%s", radiates ? "radiation" : "no radiation", method));
    found.error = (radiates ? 0.035 : 0.025) * expected;
    expect_result(found, expected, (radiates ? 0.13 : 0.075) * expected);
}

TEST(the_w_errors_are_the_expected_ones_and_can_be_believed)
{
    // In MeV, from the Fisher information of a separate tree-level calculation, which is not in
    // this repository: e-mu in 5/ab, without radiation and with that lost in the beam pipe.
    static const struct {
        const char *method;
        double quiet, radiating;
    } expected[] = {{"m_RC^min", 6.4, 8.2},
                    {"m_RC^max", 4.8, 5.9},
                    {"ring bound", 4.5, 5.5},
                    {"joint", 3.6, 4.4}};
    const char *results = run_quickly("w-mass");
    for (size_t i = 0; i < MRC_COUNT(expected); i++) {
        const char *method = expected[i].method;
        expect_w_error(results, method, false, expected[i].quiet);
        expect_w_error(results, method, true, expected[i].radiating);
        expect_result(result_of(results, text_of("pull width/as large/%s", method)), 1, 0);
        expect_result(result_of(results, text_of("pull width/a fifth/%s", method)), 1, 0);
        // The mass with which the lesson simulates.
        expect_result(result_of(results, text_of("m_W/%s", method)), 80390, 0);
        expect_result(result_of(results, text_of("miss/lighter/%s", method)), 0, 0);
        expect_result(result_of(results, text_of("miss/heavier/%s", method)), 0, 0);
        const result slope = result_of(results, text_of("slope/%s", method));
        expect_result(slope, 1, 0);
        // Or else a slope that is wrong by a third could pass.
        EXPECT(4 * slope.error < 1 / 3.0);
    }
    // No fit can beat the limit. It has no second source: 3.49 +- 0.07 is from our own full run.
    result limit = result_of(results, "limit/e-mu");
    EXPECT(limit.value < expected[3].quiet + 4 * limit.error);
    limit.error = hypot(limit.error, 0.07);
    expect_result(limit, 3.49, 0);
    expect_result(result_of(results, "scatter over predicted"), 1, 0);
}

TEST(both_edges_give_the_tau_mass_at_every_machine_and_pass_their_pull_test)
{
    const char *const machines[] = {"BESIII; 3.773 GeV", "BESIII; 4.26 GeV",
                                    "Belle II; 7 on 4 GeV"};
    const char *const edges[] = {"m_RC^min", "ring bound"};
    const char *results = run_quickly("tau-mass");
    result mean_width = {"the mean of the widths", 0, 0};
    for (size_t k = 0; k < MRC_COUNT(edges); k++) {
        for (size_t i = 0; i < MRC_COUNT(machines); i++) {
            // The PDG's mass, with which the lesson simulates. The templates are 10 MeV apart.
            const result mass = result_of(results, text_of("m_tau/%s/%s", machines[i], edges[k]));
            expect_result(mass, 1776.93, 0);
            EXPECT(mass.error < 1);
        }
        // With so few events at the edge, m_RC^min's pulls have a mean of -0.12 and a width of 0.92
        // in the long run.
        const result width = result_of(results, text_of("pull width/%s", edges[k]));
        expect_result(result_of(results, text_of("pull mean/%s", edges[k])), 0, k == 0 ? 0.12 : 0);
        expect_result(width, 1, k == 0 ? 0.08 : 0);
        mean_width.value += width.value / 2;
        mean_width.error = hypot(mean_width.error, width.error / 2);
    }
    // Leaving the templates' noise out would widen both kinds by 1.4.
    expect_result(mean_width, 1, 0.04);
}

TEST(the_mystery_fit_passes_its_pull_test)
{
    const char *const kinds[] = {"smuons", "charginos"}, *const masses[] = {"m_P", "m_I"};
    const char *results = run_quickly("mystery");
    result mean_width = {"the mean of the widths", 0, 0};
    for (size_t k = 0; k < MRC_COUNT(kinds); k++) {
        EXPECT_NEAR(result_of(results, text_of("failed fits/%s", kinds[k])).value, 0, 0);
        for (size_t i = 0; i < MRC_COUNT(masses); i++) {
            const result width =
                result_of(results, text_of("pull width/%s/%s", kinds[k], masses[i]));
            expect_result(result_of(results, text_of("pull mean/%s/%s", kinds[k], masses[i])), 0,
                          0);
            expect_result(width, 1, 0);
            mean_width.value += width.value / 4;
            // The two masses of a sample move together, so only the two kinds are independent.
            mean_width.error = width.error / M_SQRT2;
        }
    }
    expect_result(mean_width, 1, 0);
}

TEST(the_hardest_mystery_defeats_the_ready_made_fits_and_can_be_solved)
{
    // None of the seeds from which the tolerance comes.
    ck_assert_int_eq(shell(MYSTERY "make 2718 in.csv --level 3").status, 0);
    EXPECT_HAS(shell(MYSTERY "fit in.csv").err, "is for you to solve");
    const outcome plain = shell("mrc fit-pair in.csv --resolution 0.03");
    ck_assert_int_eq(plain.status, 1);
    EXPECT_HAS(plain.err, "no background");

    // A copy for students has no solutions.
    if (file_exists(SOURCE_FOLDER "/tutorials/solutions")) {
        const char *found =
            shell("'" BUILD_FOLDER "/tutorials/solve-mystery' --csv 0.03 in.csv").out;
        const outcome checked =
            shell(MYSTERY "check 2718 %f %f --level 3", csv_number(found, 0, "m_parent"),
                  csv_number(found, 0, "m_invisible"));
        ck_assert_msg(checked.status == 0, "%s", found);
    }
}
