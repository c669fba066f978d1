/* Draws a histogram and an event, and checks that the files are what their names say. */
#include <mrc/plot.h>
#include <string.h>

static bool begins_with(const char *path, const char *mark)
{
    char head[8] = "";
    FILE *file = fopen(path, "rb");
    if (file == NULL) {
        return false;
    }
    const bool is_read = fread(head, 1, sizeof head, file) == sizeof head;
    fclose(file);
    return is_read && memcmp(head, mark, strlen(mark)) == 0;
}

int main(void)
{
    //! [plot]
    const char *const paths[] = {"builtin:ww"};
    mrc_error error = {.message = "out of memory"};
    mrc_histogram *histogram = mrc_histogram_new(60, 120, 30);
    const bool is_filled =
        histogram != NULL &&
        mrc_histogram_fill_sample(histogram, "m_rc_max", mrc_sample_default(paths, 1), &error);

    mrc_plot_options options = mrc_plot_options_default();
    options.x_title = "m_rc_max (GeV)";
    options.y_title = "weight per 2 GeV";
    mrc_plot *plot = mrc_plot_new(options);
    mrc_plot_histogram(plot, histogram, 1, MRC_PLOT_POINTS, "W pairs");

    const mrc_event event = {{60, 60, 0, 0}, {40, 0, 40, 0}, {140, -60, -40, 0}};
    const bool is_drawn = is_filled && mrc_plot_write(plot, "edge.png", &error) &&
                          mrc_plot_event(event, 0, "event.pdf", &error);
    if (!is_drawn) {
        fprintf(stderr, "%s\n", error.message);
    }
    mrc_plot_free(plot);
    mrc_histogram_free(histogram);
    //! [plot]

    return is_drawn && begins_with("edge.png", "\x89PNG") && begins_with("event.pdf", "%PDF") ? 0
                                                                                              : 1;
}
