#include "fit/mass/model.h"

static void gather(const mrc_mass_model *model, const double *cells, double *groups)
{
    memset(groups, 0, model->group_count * sizeof *groups);
    for (size_t cell = 0; cell < mrc_grid_size(&model->grid); cell++) {
        groups[model->group_of[cell]] += cells[cell];
    }
}

/* Fills each half's Σw, and Σw² / Σw. A few events tell little of the latter, so it starts from one
 * of the sample's usual weight. Returns the sample's whole weight. */
static double count_sample(const mrc_mass_model *model, const mrc_fit_sample *sample,
                           double halves[2][mrc_most_cells], double *weights)
{
    mrc_cell_sums sums;
    mrc_grid_count(&model->grid, sample, &sums);
    gather(model, sums.halves[0], halves[0]);
    gather(model, sums.halves[1], halves[1]);
    gather(model, sums.squares, weights);
    const mrc_count all = mrc_fit_sample_count(sample);
    const double usual = all.weight_squared / all.weight;
    for (size_t group = 0; group < model->group_count; group++) {
        weights[group] = (weights[group] + usual * usual) /
                         (fmax(halves[0][group] + halves[1][group], 0) + usual);
    }
    return all.weight;
}

static void count_groups(mrc_mass_model *model)
{
    const mrc_mass_fit *fit = model->fit;
    double halves[2][mrc_most_cells];
    count_sample(model, &fit->data, halves, model->data_weight);
    for (size_t group = 0; group < model->group_count; group++) {
        model->data[group] = halves[0][group] + halves[1][group];
    }
    for (size_t i = 0; i < fit->template_count; i++) {
        const double total =
            count_sample(model, &fit->templates[i], halves, model->template_noise[i]);
        for (size_t group = 0; group < model->group_count; group++) {
            model->template_noise[i][group] /= total;
        }
    }
    for (size_t part = 1; part <= fit->background_count; part++) {
        const double total =
            count_sample(model, &fit->backgrounds[part - 1], halves, model->noise[part]);
        for (size_t group = 0; group < model->group_count; group++) {
            model->probabilities[part][0][group] = 2 * halves[0][group] / total;
            model->probabilities[part][1][group] = 2 * halves[1][group] / total;
            model->noise[part][group] /= total;
        }
        model->sizes[part] = mrc_mass_model_is_free(model, part) ? model->sizes[part] : total;
    }
}

void mrc_mass_model_count(mrc_mass_model *model)
{
    model->group_count = mrc_grid_size(&model->grid);
    for (size_t cell = 0; cell < model->group_count; cell++) {
        model->group_of[cell] = cell;
    }
    count_groups(model);
}

void mrc_mass_model_pool(mrc_mass_model *model)
{
    const double least_events = 8;
    const size_t cells = mrc_grid_size(&model->grid);
    size_t group = 0;
    double events = 0;
    for (size_t cell = 0; cell < cells; cell++) {
        if (events >= least_events) {
            group++;
            events = 0;
        }
        events += mrc_mass_model_mean(model, cell) / model->data_weight[cell];
        model->group_of[cell] = group;
    }
    model->group_count = group + (events >= least_events || group == 0 ? 1 : 0);
    for (size_t cell = 0; cell < cells; cell++) {
        model->group_of[cell] -= model->group_of[cell] == model->group_count ? 1 : 0;
    }
    count_groups(model);
    mrc_mass_model_move(model, model->mass);
}

static void find_probabilities(const mrc_mass_model *model, double mass, size_t half,
                               double *probabilities)
{
    double cells[mrc_most_cells];
    mrc_morph_probabilities(model->morph, &model->grid, mass, half, cells);
    gather(model, cells, probabilities);
}

void mrc_mass_model_move(mrc_mass_model *model, double mass)
{
    model->mass = mass;
    find_probabilities(model, mass, 0, model->probabilities[0][0]);
    find_probabilities(model, mass, 1, model->probabilities[0][1]);
    double shares[mrc_most_templates];
    mrc_morph_shares(model->morph, mass, shares);
    for (size_t group = 0; group < model->group_count; group++) {
        model->noise[0][group] = 0;
        for (size_t i = 0; i < model->fit->template_count; i++) {
            model->noise[0][group] += shares[i] * shares[i] * model->template_noise[i][group];
        }
    }
}

void mrc_mass_model_slopes(const mrc_mass_model *model, double down, double up, size_t half,
                           double *slopes)
{
    double below[mrc_most_cells];
    find_probabilities(model, model->mass - down, half, below);
    find_probabilities(model, model->mass + up, half, slopes);
    for (size_t group = 0; group < model->group_count; group++) {
        slopes[group] = (slopes[group] - below[group]) / (down + up);
    }
}

double mrc_mass_model_expected(const mrc_mass_model *model, size_t half, size_t group)
{
    double sum = 0;
    for (size_t part = 0; part <= model->fit->background_count; part++) {
        sum += model->sizes[part] * model->probabilities[part][half][group];
    }
    return sum;
}

double mrc_mass_model_noise(const mrc_mass_model *model, size_t group)
{
    double sum = 0;
    for (size_t part = 0; part <= model->fit->background_count; part++) {
        const double probability =
            (model->probabilities[part][0][group] + model->probabilities[part][1][group]) / 2;
        sum += pow(model->sizes[part], 2) * fabs(probability) * model->noise[part][group];
    }
    return sum;
}
