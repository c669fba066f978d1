/* Sums the weights of smuon pairs, and checks the sum against the formula for no width. */
#include <mrc/simulate.h>

int main(void)
{
    //! [simulate]
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = 100;
    process.m_invisible = 80;
    mrc_sampling sampling = mrc_sampling_default(20000);
    sampling.is_weighted = true;

    mrc_error error;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), sampling, &error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry;
    double all = 0, selected = 0;
    while (simulation != NULL &&
           (read = mrc_simulation_next(simulation, &entry, &error)) == MRC_READ_EVENT) {
        all += entry.weight;
        selected += entry.verdict == MRC_SELECTED ? entry.weight : 0;
    }
    mrc_simulation_close(simulation);
    if (read == MRC_READ_ERROR) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("%.0f fb, of which %.0f fb are selected\n", all, selected);
    //! [simulate]

    const double narrow = mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 100).value;
    return fabs(all / narrow - 1) < 0.03 && selected > 0.9 * all && selected < all ? 0 : 1;
}
