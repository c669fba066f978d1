/* Fits a simulated pair, and checks that both masses come back. */
#include <mrc/fit_pair.h>

int main(void)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = 100;
    process.m_invisible = 60;
    process.resolution = 0.005;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), mrc_sampling_default(1000), NULL);
    //! [fit_pair]
    mrc_pair_options options = mrc_pair_options_default();
    options.process.resolution = 0.005;
    mrc_error error;
    mrc_two_mass_fit *events = mrc_two_mass_fit_new(options, &error);
    bool is_sound = events != NULL;
    mrc_entry entry;
    while (is_sound && mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT) {
        is_sound = mrc_two_mass_fit_add(events, &entry, &error);
    }
    mrc_simulation_close(simulation);

    mrc_pair_fit fit;
    is_sound = is_sound && mrc_two_mass_fit_run(events, &fit, &error);
    mrc_two_mass_fit_free(events);
    if (!is_sound) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("m_P = %.2f +- %.2f GeV, m_I = %.2f +- %.2f GeV\n", fit.m_parent, fit.m_parent_error,
           fit.m_invisible, fit.m_invisible_error);
    //! [fit_pair]

    const bool is_near = fabs(fit.m_parent - 100) < 4 * fit.m_parent_error &&
                         fabs(fit.m_invisible - 60) < 4 * fit.m_invisible_error;
    return is_near && fit.m_parent_error < 0.5 && fit.m_invisible_error < 0.5 ? 0 : 1;
}
