/* The data in groups of cells, and what the signal and the backgrounds expect there. */
#ifndef MRC_FIT_MASS_MODEL_H
#define MRC_FIT_MASS_MODEL_H

#include "fit/mass/morph.h"

/* The parts are the signal, and then each background. */
enum { mrc_most_parts = 1 + mrc_most_backgrounds };

typedef struct mrc_mass_model {
    const mrc_mass_fit *fit;
    mrc_morph *morph;
    double lightest, heaviest; /* Of the templates. */
    mrc_grid grid;
    size_t group_of[mrc_most_cells], group_count; /* Cells with few events are pooled. */

    double mass, sizes[mrc_most_parts]; /* A part's size is its Σw, in the range or not. */
    double data[mrc_most_cells];
    double data_weight[mrc_most_cells]; /* Σw² / Σw, by which a count's variance exceeds it. */

    /* For each part: the probability of each group by each half, and the variance of their mean
     * over it.
     */
    double probabilities[mrc_most_parts][2][mrc_most_cells];
    double noise[mrc_most_parts][mrc_most_cells];
    double template_noise[mrc_most_templates][mrc_most_cells];
} mrc_mass_model;

/* For its grid, with each cell a group. */
void mrc_mass_model_count(mrc_mass_model *model);

/* Pools the cells that expect few events at its mass and sizes. */
void mrc_mass_model_pool(mrc_mass_model *model);

/* Sets the mass, and the signal's probabilities and noise. */
void mrc_mass_model_move(mrc_mass_model *model, double mass);

/* How the signal's probabilities change between mass − down and mass + up, for each unit of mass.
 */
void mrc_mass_model_slopes(const mrc_mass_model *model, double down, double up, size_t half,
                           double *slopes);

double mrc_mass_model_expected(const mrc_mass_model *model, size_t half, size_t group);

static inline double mrc_mass_model_mean(const mrc_mass_model *model, size_t group)
{
    return (mrc_mass_model_expected(model, 0, group) + mrc_mass_model_expected(model, 1, group)) /
           2;
}

/* The variance of that mean. */
double mrc_mass_model_noise(const mrc_mass_model *model, size_t group);

static inline bool mrc_mass_model_is_free(const mrc_mass_model *model, size_t part)
{
    return part == 0 || !model->fit->backgrounds[part - 1].is_fixed;
}

#endif
