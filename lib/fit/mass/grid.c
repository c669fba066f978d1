#include "fit/mass/grid.h"

#include <gsl/gsl_sort_double.h>
#include <stdlib.h>

void mrc_grid_whole(mrc_grid *grid, const mrc_mass_fit *fit)
{
    for (size_t v = 0; v < 2; v++) {
        grid->bins[v] = 1;
        grid->edges[v][0] = v < fit->variable_count ? fit->options.range[v][0] : -INFINITY;
        grid->edges[v][1] = v < fit->variable_count ? fit->options.range[v][1] : INFINITY;
    }
}

bool mrc_grid_for_data(mrc_grid *grid, const mrc_mass_fit *fit, size_t bins)
{
    const mrc_fit_sample *data = &fit->data;
    double *values = malloc((data->count + 1) * sizeof *values);
    if (values == NULL) {
        return false;
    }
    mrc_grid whole;
    mrc_grid_whole(&whole, fit);
    *grid = whole;
    for (size_t v = 0; v < fit->variable_count; v++) {
        size_t count = 0;
        for (size_t i = 0; i < data->count; i++) {
            values[count] = data->points[i].x[v];
            count += mrc_grid_find(&whole, &data->points[i]) == 0 ? 1 : 0;
        }
        gsl_sort(values, 1, count);
        // An edge lies between two values, so a value that many events share is never cut in two.
        size_t made = 0;
        for (size_t bin = 1; bin < bins; bin++) {
            size_t next = bin * count / bins;
            while (next > 0 && next < count && values[next] == values[next - 1]) {
                next++;
            }
            if (next > 0 && next < count &&
                (values[next - 1] + values[next]) / 2 > grid->edges[v][made]) {
                grid->edges[v][++made] = (values[next - 1] + values[next]) / 2;
            }
        }
        grid->edges[v][++made] = fit->options.range[v][1];
        grid->bins[v] = made;
    }
    free(values);
    return true;
}

size_t mrc_grid_find(const mrc_grid *grid, const mrc_fit_point *point)
{
    size_t cell = 0;
    for (size_t v = 0; v < 2; v++) {
        const double *edges = grid->edges[v];
        size_t low = 0, high = grid->bins[v];
        if (point->x[v] < edges[low] || point->x[v] >= edges[high]) {
            return mrc_grid_size(grid);
        }
        while (high - low > 1) {
            const size_t middle = (low + high) / 2;
            *(point->x[v] < edges[middle] ? &high : &low) = middle;
        }
        cell = cell * grid->bins[v] + low;
    }
    return cell;
}

void mrc_grid_count(const mrc_grid *grid, const mrc_fit_sample *sample, mrc_cell_sums *sums)
{
    memset(sums, 0, sizeof *sums);
    for (size_t i = 0; i < sample->count; i++) {
        const mrc_fit_point *point = &sample->points[i];
        const size_t cell = mrc_grid_find(grid, point);
        sums->halves[i % 2][cell] += point->weight;
        sums->squares[cell] += point->weight * point->weight;
    }
}
