/* Fits a mass between two simulated templates, and checks that it comes back. */
#include <math.h>
#include <mrc/fit_mass.h>
#include <mrc/simulate.h>

static bool fill(mrc_fit_sample *sample, double m_parent, uint64_t count, uint64_t seed,
                 mrc_error *error)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = m_parent;
    mrc_sampling sampling = mrc_sampling_default(count);
    sampling.seed = seed;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), sampling, error);
    bool is_sound = simulation != NULL;
    mrc_entry entry;
    while (is_sound && mrc_simulation_next(simulation, &entry, error) == MRC_READ_EVENT) {
        is_sound = mrc_fit_sample_add(sample, &entry, error);
    }
    mrc_simulation_close(simulation);
    return is_sound;
}

int main(void)
{
    //! [fit_mass]
    mrc_error error;
    mrc_fit found;
    mrc_mass_fit *fit = mrc_mass_fit_new(mrc_mass_options_default(), &error);
    const bool is_fitted = fit != NULL && fill(mrc_mass_fit_data(fit), 100.4, 2000, 1, &error) &&
                           fill(mrc_mass_fit_template(fit, 99), 99, 10000, 2, &error) &&
                           fill(mrc_mass_fit_template(fit, 101), 101, 10000, 3, &error) &&
                           mrc_mass_fit_run(fit, &found, &error);
    mrc_mass_fit_free(fit);
    if (!is_fitted) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    printf("m_P = %.2f +- %.2f GeV\n", found.mass, found.error);
    //! [fit_mass]
    return found.error < 0.2 && fabs(found.mass - 100.4) < 4 * found.error ? 0 : 1;
}
