#include "analysis/pile_up.h"
#include "harness/decays.h"
#include "harness/test.h"

#include <mrc/mrc.h>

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
