#include "figures/mystery.h"

#include "common/lesson.h"

#include <mrc/plot.h>

void save_mystery(const piled_sample both[2])
{
    static const char *const paths[] = {"mystery.png", "mystery.pdf", "mystery-charginos.png",
                                        "mystery-charginos.pdf"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        mrc_error error;
        lesson_require(mrc_plot_pile_up(both[i / 2].pile, paths[i], &error), &error);
    }
}
