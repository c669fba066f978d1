#include "figures/course/save.h"

#include "common/lesson.h"

void save_figure(const char *name, double width, double height,
                 void (*draw)(mrc_canvas *canvas, mrc_box page, const void *subject),
                 const void *subject)
{
    const mrc_figure figure = {width, height, 1.5, &mrc_theme_light, draw, .subject = subject};
    mrc_error error;
    mrc_faults faults;
    lesson_require(mrc_figure_write(&figure, mrc_phrase_of("%s.pdf", name).text, NULL, &error),
                   &error);
    lesson_require(mrc_figure_write(&figure, mrc_phrase_of("%s.png", name).text, &faults, &error),
                   &error);
    if (faults.count > 0) {
        lesson_fail("%s: %s", name, faults.first.text);
    }
}
