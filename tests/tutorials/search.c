#include "common/paper.h"
#include "tutorials/results.h"

static double fullest_bin(const char *results, const char *variable_and_sample)
{
    return result_of(results, text_of("fullest bin from/%s", variable_and_sample)).value;
}

TEST(the_distributions_peak_at_the_true_masses)
{
    // The bins are 5 GeV wide, and the smuon has 115 GeV. m_RC^min is nearly level over its last
    // two bins below that.
    const char *results = run_quickly("distributions");
    EXPECT_NEAR(fullest_bin(results, "m_rc_min/SGN(0)"), 107.5, 2.5);
    EXPECT_NEAR(fullest_bin(results, "m_rc_max/SGN(0)"), 115, 0);
    EXPECT_NEAR(fullest_bin(results, "m_lsp_max/SGN(80)"), 80, 0);
    EXPECT_NEAR(fullest_bin(results, "m_rc_max/mumununu"), 80, 0); // The W has 80.4 GeV.
    // The signal too must pay for the cut on Delta R. Without it, 99% of its events pass.
    EXPECT(result_of(results, "events/SGN(0)").value < 0.98 * paper_cross_section * luminosity);
    EXPECT_HAS(read_file("distributions.pdf"), "%PDF");
}

static const char *const regions[region_count] = {"SRL-01", "SRL-02", "SRM-01", "SRM-02",
                                                  "SRM-03", "SRM-04", "SRM-05", "SRH-01",
                                                  "SRH-02", "SRH-03", "SRH-04", "SRH-05"};

TEST(the_table_agrees_with_the_paper_where_it_should)
{
    const char *results = run_quickly("table");
    // From SRM-04 to SRH-04, which depend least on the cuts that the paper does not state. A
    // separate tree-level calculation is up to 11% from the paper there.
    for (size_t i = 5; i < 11; i++) {
        expect_result(result_of(results, text_of("ours/background/%s", regions[i])),
                      paper_background[i], 0.11 * paper_background[i]);
    }

    // The paper's cross section is not MadGraph's, and it does not say which its table has.
    const double normalisation = 1 - madgraph_cross_section / paper_cross_section;
    const char *const signals[signal_count] = {"SGN(0)", "SGN(40)", "SGN(80)", "SGN(110)"};
    for (size_t k = 0; k < signal_count; k++) {
        for (size_t i = 0; i < region_count; i++) {
            if (paper_signal[k][i] > 1000) {
                expect_result(
                    result_of(results, text_of("as in the paper/%s/%s", signals[k], regions[i])),
                    paper_signal[k][i], normalisation * paper_signal[k][i]);
            }
        }
    }

    const double weight = luminosity * madgraph_cross_section / madgraph_events;
    for (size_t i = 0; i < MRC_COUNT(madgraph_signal); i++) {
        result ours = result_of(results, text_of("as in the paper/SGN(40)/%s", regions[i]));
        ours.error = hypot(ours.error, sqrt(weight * madgraph_signal[i]));
        expect_result(ours, madgraph_signal[i], 0);
    }
}

static double reach_of(const char *results, const char *search, const char *limit)
{
    return result_of(results, text_of("%s/LSP 0/%s", search, limit)).value;
}

TEST(the_reach_passes_the_threshold_and_the_new_variables_extend_it)
{
    // A separate tree-level calculation with the paper's backgrounds gives s/sqrt(s + b) = 5.4 at
    // 122 GeV and 2.3 at 126 GeV, and with Z_A limits of 120.8 and 122.8 GeV.
    const double fall = (126 - 122) / log(5.4 / 2.3); // In GeV, for a factor of e.
    const struct {
        const char *name;
        double gev;
    } limits[] = {{"simple/5 sigma", 122 + fall * log(5.4 / 5)},
                  {"simple/2 sigma", 126 + fall * log(2.3 / 2)},
                  {"Z_A/5 sigma", 120.8},
                  {"Z_A/2 sigma", 122.8}};
    // The best region holds about a tenth of a point's 15,000 trials. The 2.3 has two digits.
    const double error = fall / sqrt(1500), rounding = fall * 0.05 / 2.3;
    const char *results = run_quickly("reach");
    for (size_t i = 0; i < MRC_COUNT(limits); i++) {
        const double found =
            reach_of(results, "12 regions; the paper's backgrounds", limits[i].name);
        expect_result((result){limits[i].name, found, error}, limits[i].gev, rounding);
    }
    const char *limit = "simple/2 sigma";
    EXPECT(reach_of(results, "the same with m_RC; no radiation", limit) >
           reach_of(results, "energies; angles; m_recoil; no radiation", limit) +
               4 * M_SQRT2 * error);
    EXPECT(reach_of(results, "12 regions; with radiation", limit) <
           reach_of(results, "12 regions; no radiation", limit));
}
