/* The two edges of a WW sample: w-edges FILE OUT.png
 *
 * m_RC^min cannot exceed the parent's mass, and m_RC^max cannot fall short of it, so one
 * distribution ends and the other begins at m_W. */
#include <mrc/mrc.h>
#include <mrc/plot.h>
#include <mrc/reader.h>

static const double nominal_m_w = 80.385;
enum { lower, upper, both };

typedef struct distributions {
    mrc_histogram *shown[both];
    mrc_histogram *fine[both];
} distributions;

static bool fill(const distributions *all, const char *path, mrc_error *error)
{
    mrc_reader *reader = mrc_reader_open(path, mrc_selection_default(), error);
    mrc_entry entry;
    mrc_read read = MRC_READ_ERROR;
    while (reader != NULL && (read = mrc_reader_next(reader, &entry, error)) == MRC_READ_EVENT) {
        if (entry.verdict != MRC_SELECTED) {
            continue;
        }
        const mrc_masses masses = mrc_masses_from_event(entry.event, 0);
        for (size_t i = 0; i < both; i++) {
            const double mass = i == lower ? masses.m_rc_min : masses.m_rc_max;
            mrc_histogram_fill(all->shown[i], mass, entry.weight);
            mrc_histogram_fill(all->fine[i], mass, entry.weight);
        }
    }
    mrc_reader_close(reader);
    return read == MRC_READ_END;
}

static bool draw(const distributions *all, const char *path, mrc_error *error)
{
    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = "mass (GeV)";
    options.y_title = "events per GeV";
    options.height = 340;
    mrc_plot *plot = mrc_plot_new(options);
    double highest = 0;
    for (size_t i = 0; i < both; i++) {
        const mrc_histogram *shown = all->shown[i];
        mrc_plot_histogram(plot, shown, 1, MRC_PLOT_LINE, i == lower ? "m_rc_min" : "m_rc_max");
        highest = fmax(highest, mrc_histogram_bin(shown, mrc_histogram_peak(shown)).weight);
    }
    mrc_plot_curve(plot, (const double[]){nominal_m_w, nominal_m_w}, (const double[]){0, highest},
                   2, "the generator's W mass");
    const bool is_written = mrc_plot_write(plot, path, error);
    mrc_plot_free(plot);
    return is_written;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("Usage: w-edges FILE OUT.png\n", stderr);
        return 2;
    }
    distributions all;
    bool has_memory = true;
    for (size_t i = 0; i < both; i++) {
        all.shown[i] = mrc_histogram_new(0, 120, 120);
        all.fine[i] = mrc_histogram_new(68, 93, 250);
        has_memory = has_memory && all.shown[i] != NULL && all.fine[i] != NULL;
    }

    mrc_error error = {.message = "out of memory"};
    const bool has_worked =
        has_memory && fill(&all, argv[1], &error) && draw(&all, argv[2], &error);
    if (has_worked) {
        // The W's width smears each edge, so the bins on either side are summed over about as much.
        const size_t window = 20;
        printf("m_RC^min falls most steeply at %.1f GeV\nm_RC^max rises most steeply at %.1f GeV\n",
               mrc_histogram_steepest(all.fine[lower], -1, window),
               mrc_histogram_steepest(all.fine[upper], +1, window));
    } else {
        fprintf(stderr, "w-edges: %s\n", error.message);
    }
    for (size_t i = 0; i < both; i++) {
        mrc_histogram_free(all.shown[i]);
        mrc_histogram_free(all.fine[i]);
    }
    return has_worked ? 0 : 1;
}
