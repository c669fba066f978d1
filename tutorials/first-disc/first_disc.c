/* Draws the disc of the first event of a file that has one: first-disc FILE OUT.png */
#include "draw/base/figure.h"
#include "draw/event/disc.h"

#include <mrc/reader.h>

static void draw(mrc_canvas *canvas, mrc_box page, const void *scene)
{
    mrc_draw_disc(canvas, mrc_box_inset(page, 12, 12), scene);
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("Usage: first-disc FILE OUT.png\n", stderr);
        return 2;
    }
    mrc_error error = {.message = "no event has a disc"};
    mrc_reader *reader = mrc_reader_open(argv[1], mrc_selection_default(), &error);
    mrc_entry entry;
    bool found = false;
    while (!found && reader != NULL && mrc_reader_next(reader, &entry, &error) == MRC_READ_EVENT) {
        found = mrc_masses_from_event(entry.event, 0).status == MRC_OK;
    }
    mrc_reader_close(reader);

    if (found) {
        const mrc_scene scene = mrc_scene_of(entry.event, 0);
        const mrc_figure figure = {600, 520, 2, &mrc_theme_light, draw, .subject = &scene};
        if (mrc_figure_write(&figure, argv[2], NULL, &error)) {
            return 0;
        }
    }
    fprintf(stderr, "first-disc: %s\n", error.message);
    return 1;
}
