/* Piles up simulated events, and checks that the tip is at their masses. */
#include <mrc/construction.h>
#include <mrc/pile_up.h>
#include <mrc/simulate.h>

int main(void)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = 100;
    process.m_invisible = 60;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), mrc_sampling_default(1000), NULL);
    //! [pile_up]
    mrc_pile_up *pile = mrc_pile_up_new(120, 120);
    if (pile == NULL) {
        return 1;
    }
    mrc_entry entry;
    while (mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        const mrc_disc disc = mrc_construction_from_event(entry.event, 0).disc;
        mrc_pile_up_add(pile, &disc);
    }
    const mrc_mass_pair tip = mrc_pile_up_tip(pile);
    printf("the tip is at m_P = %.0f and m_I = %.0f GeV\n", tip.m_parent, tip.m_invisible);
    mrc_pile_up_free(pile);
    //! [pile_up]
    mrc_simulation_close(simulation);

    return fabs(tip.m_parent - 100) < 2 && fabs(tip.m_invisible - 60) < 2 ? 0 : 1;
}
