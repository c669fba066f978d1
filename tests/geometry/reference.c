#include "harness/reference.h"
#include "harness/test.h"

#include <mrc/mrc.h>

static void expect_cell(const char *table, size_t row, const char *column, double value)
{
    const double wanted = csv_number(table, row, column);
    ck_assert_msg(isnan(wanted) ? isnan(value)
                                : fabs(value - wanted) <= csv_number(table, row, "tolerance"),
                  "row %zu (%s): %s is %.17g, but we have %.17g", row, csv_cell(table, row, "kind"),
                  column, wanted, value);
}

static void expect_row(const char *table, size_t row, mrc_masses masses)
{
    expect_cell(table, row, "want_rc_min", masses.m_rc_min);
    expect_cell(table, row, "want_rc_max", masses.m_rc_max);
    expect_cell(table, row, "want_lsp_max", masses.m_lsp_max);
    expect_cell(table, row, "want_ring_max", masses.m_ring_max);
    EXPECT((masses.status == MRC_OK) == !isnan(masses.m_rc_min));
}

TEST(every_reference_event_is_within_its_tolerance)
{
    const char *table = read_file(REFERENCE_PATH);
    ck_assert_uint_eq(count_in(table, "\n"), reference_rows + 1);
    for (size_t i = 0; i < reference_rows; i++) {
        const mrc_event event = reference_event(table, i);
        const double prior = csv_number(table, i, "m_invisible");
        const mrc_masses by_steps = mrc_construction_from_event(event, prior).masses;
        const mrc_masses at_once = mrc_masses_from_event(event, prior);
        expect_row(table, i, by_steps);
        expect_row(table, i, at_once);
        ck_assert_int_eq(at_once.status, by_steps.status);
    }
}
