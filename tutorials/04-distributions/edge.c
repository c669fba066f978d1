/* The edge of m_LSP^max in simulated smuon pairs, as a histogram of text. */
#include <mrc/histogram.h>
#include <mrc/mrc.h>
#include <mrc/simulate.h>

static void print(const mrc_histogram *histogram)
{
    puts("m_LSP^max  events  error");
    for (size_t bin = 0; bin < mrc_histogram_bin_count(histogram); bin++) {
        const double events = mrc_histogram_bin(histogram, bin).events;
        printf("%2.0f to %2.0f %8.0f %6.0f  ", mrc_histogram_edge(histogram, bin),
               mrc_histogram_edge(histogram, bin + 1), events, sqrt(events));
        for (int marks = 0; marks < (int)(events / 20); marks++) {
            putchar('#');
        }
        putchar('\n');
    }
}

int main(void)
{
    // [edge]
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = 115;
    process.m_invisible = 80;

    mrc_error error = {.message = "out of memory"};
    mrc_simulation *simulation =
        mrc_simulation_open(process, mrc_selection_default(), mrc_sampling_default(5000), &error);
    mrc_histogram *histogram = mrc_histogram_new(76, 86, 10);

    mrc_read read = simulation != NULL && histogram != NULL ? MRC_READ_EVENT : MRC_READ_ERROR;
    mrc_entry entry;
    while (read == MRC_READ_EVENT) {
        read = mrc_simulation_next(simulation, &entry, &error);
        if (read == MRC_READ_EVENT && entry.verdict == MRC_SELECTED) {
            mrc_histogram_fill(histogram, mrc_masses_from_event(entry.event, 0).m_lsp_max, 1);
        }
    }
    // [edge]
    if (read == MRC_READ_END) {
        print(histogram);
    } else {
        fprintf(stderr, "%s\n", error.message);
    }
    mrc_histogram_free(histogram);
    mrc_simulation_close(simulation);
    return read == MRC_READ_END ? 0 : 1;
}
