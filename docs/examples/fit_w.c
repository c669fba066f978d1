/* Fits simulated W pairs, and checks that the mass comes back. */
#include <mrc/fit_w.h>

int main(void)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_WW);
    process.finals = MRC_FINAL_E_MU;
    process.has_only_ww = true;
    process.model.m_w = 80.9;
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), mrc_sampling_default(3000), NULL);
    //! [fit_w]
    mrc_w_options options = mrc_w_options_default();
    options.process.has_only_ww = true;
    options.trials = 200000;

    mrc_error error;
    mrc_w_fit *fit = mrc_w_fit_new(options, &error);
    mrc_read read = fit != NULL ? MRC_READ_EVENT : MRC_READ_ERROR;
    mrc_entry entry;
    while (read == MRC_READ_EVENT) {
        read = mrc_simulation_next(simulation, &entry, &error);
        if (read == MRC_READ_EVENT && !mrc_w_fit_add(fit, &entry, &error)) {
            read = MRC_READ_ERROR;
        }
    }
    mrc_fit result = {0};
    if (read == MRC_READ_END && mrc_w_fit_run(fit, &result, &error)) {
        printf("m_W = %.2f +- %.2f GeV\n", result.mass, result.error);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    mrc_w_fit_free(fit);
    //! [fit_w]
    mrc_simulation_close(simulation);

    return fabs(result.mass - 80.9) < 3 * result.error && result.error < 0.15 ? 0 : 1;
}
