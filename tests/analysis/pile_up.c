#include "analysis/pile_up.h"
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>
#include <mrc/simulate.h>

TEST(every_event_counts_in_the_cell_of_its_true_masses)
{
    static mrc_pile_up pile = {.m_invisible_high = 120, .m_parent_high = 120};
    uint64_t seed = 60;
    for (int i = 0; i < 500; i++) {
        const true_decay truth = random_decay(&seed);
        const uint16_t *cell = &pile.allowed_by[(int)(truth.m_invisible_a / 120 * mrc_pile_columns)]
                                               [(int)(truth.m_parent / 120 * mrc_pile_rows)];
        const unsigned before = *cell;
        const mrc_disc disc = mrc_construction_from_event(truth.event, 0).disc;
        mrc_pile_up_add(&pile, &disc);
        EXPECT(*cell == before + 1);
    }
    ck_assert_uint_eq(pile.allowed_by[mrc_pile_columns - 1][0], 0);
}

static mrc_mass_pair tip_within(double m_invisible_high, double m_parent_high, double m_parent)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = m_parent;
    process.m_invisible = 40;
    mrc_simulation *simulation = mrc_simulation_open(process, mrc_selection_default(),
                                                     (mrc_sampling){400, 1, true, 0}, NULL);
    mrc_pile_up *pile = mrc_pile_up_new(m_invisible_high, m_parent_high);
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        const mrc_disc disc = mrc_construction_from_event(entry.event, 0).disc;
        mrc_pile_up_add(pile, &disc);
    }
    const mrc_mass_pair tip = mrc_pile_up_tip(pile);
    mrc_pile_up_free(pile);
    mrc_simulation_close(simulation);
    return tip;
}

TEST(a_tip_beyond_the_grid_is_not_put_at_its_edge)
{
    const double short_grids[][2] = {{30, 90}, {30, 120}, {120, 97}, {120, 60}, {5, 5}};
    for (size_t i = 0; i < sizeof short_grids / sizeof *short_grids; i++) {
        const mrc_mass_pair tip = tip_within(short_grids[i][0], short_grids[i][1], 100);
        EXPECT(tip.status != MRC_OK && isnan(tip.m_parent));
    }
    // The truth, to a few cells; even in the top row, if no event could reach beyond that.
    EXPECT_NEAR(tip_within(50, 105, 100).m_parent, 100, 2);
    EXPECT_NEAR(tip_within(120, 120, 119.9).m_parent, 119.9, 2);
}
