/* Scales a file to a luminosity, and checks that its weights then add up to the events expected. */
#include <mrc/histogram.h>

int main(void)
{
    //! [sample]
    const char *const paths[] = {"builtin:ww"};
    mrc_sample sample = mrc_sample_default(paths, 1);
    sample.luminosity = 5000;
    sample.cross_section = 800;

    mrc_error error = {.message = "out of memory"};
    mrc_histogram *energies = mrc_histogram_new(0, 240, 1);
    if (energies == NULL || !mrc_histogram_fill_sample(energies, "e_a", sample, &error)) {
        fprintf(stderr, "%s\n", error.message);
        mrc_histogram_free(energies);
        return 1;
    }
    const mrc_count selected = mrc_histogram_bin(energies, 0);
    printf("%.0f selected events stand for %.0f +- %.0f\n", selected.events, selected.weight,
           sqrt(selected.weight_squared));
    mrc_histogram_free(energies);
    //! [sample]

    mrc_reader *reader = mrc_reader_open(paths[0], sample.selection, NULL);
    double events = 0;
    for (mrc_entry entry;
         reader != NULL && mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT;) {
        events++;
    }
    mrc_reader_close(reader);
    return fabs(selected.weight / (5000 * 800 * selected.events / events) - 1) < 1e-6 ? 0 : 1;
}
