/* The inside of a fit to a user's templates. */
#ifndef MRC_FIT_MASS_SAMPLES_H
#define MRC_FIT_MASS_SAMPLES_H

#include "analysis/histogram.h"
#include "dataset/identity.h"
#include "events/cuts/expression.h"

#include <mrc/fit_mass.h>

enum { mrc_most_templates = 64, mrc_most_backgrounds = 8 };

typedef struct mrc_fit_point {
    double x[2]; /* The second is 0 in a fit of one variable. */
    double weight;
} mrc_fit_point;

/* Its even and its odd events are two independent halves. */
struct mrc_fit_sample {
    mrc_mass_fit *fit;
    double mass;   /* Of a template. */
    bool is_fixed; /* Of a background. */
    mrc_fit_point *points;
    size_t count, capacity;
    double yield;
    mrc_identity identity;
};

/* One variable of a finished fit, in equal bins. */
typedef struct mrc_fit_picture {
    mrc_histogram data, signal, background;
} mrc_fit_picture;

struct mrc_mass_fit {
    mrc_mass_options options; /* Its variables are the expressions' texts. */
    mrc_expression *variables[2];
    size_t variable_count;

    mrc_fit_sample data, templates[mrc_most_templates], backgrounds[mrc_most_backgrounds];
    size_t template_count, background_count;

    bool has_run;
    mrc_fit result;
    size_t events_fitted;
    mrc_fit_picture pictures[2];
};

/* Returns false if two of its samples cannot be used together, and warns if they are suspect. */
bool mrc_mass_fit_check_together(const mrc_mass_fit *fit, mrc_error *error);

static inline double mrc_effective_events(mrc_count count)
{
    return count.weight > 0 ? count.weight * count.weight / count.weight_squared : 0;
}

#endif
