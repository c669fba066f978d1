/* Chooses a cut against W pairs, and checks that it lies beyond the W's edge. */
#include <mrc/optimiser.h>
#include <mrc/simulate.h>

//! [optimiser]
static bool count(mrc_optimiser *optimiser, mrc_process_kind kind, mrc_error *error)
{
    mrc_sampling sampling = mrc_sampling_default(100000);
    sampling.is_weighted = true;
    mrc_simulation *simulation =
        mrc_simulation_open(mrc_process_default(kind), mrc_selection_default(), sampling, error);
    mrc_read read = MRC_READ_ERROR;
    mrc_entry entry;
    while (simulation != NULL &&
           (read = mrc_simulation_next(simulation, &entry, error)) == MRC_READ_EVENT) {
        mrc_optimiser_count(optimiser, &entry, 5000 * entry.weight, kind == MRC_PROCESS_SMUON);
    }
    mrc_simulation_close(simulation);
    return read == MRC_READ_END;
}

int main(void)
{
    const double masses[] = {40, 60, 85}, energies[] = {20, 40};
    const mrc_cut_choice choices[] = {{"m_rc_min", masses, 3}, {"min(e_a, e_b)", energies, 2}};
    mrc_error error;
    mrc_optimiser *optimiser = mrc_optimiser_new(choices, 2, &error);
    double best[2] = {0, 0};
    if (optimiser != NULL && count(optimiser, MRC_PROCESS_SMUON, &error) &&
        count(optimiser, MRC_PROCESS_WW, &error)) {
        const double z = mrc_optimiser_best(optimiser, MRC_STATISTIC_ASIMOV, 0.05, 2, best);
        printf("Z_A = %.0f with m_rc_min > %g and both energies > %g GeV\n", z, best[0], best[1]);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    mrc_optimiser_free(optimiser);
    return best[0] > 80.4 ? 0 : 1;
}
//! [optimiser]
