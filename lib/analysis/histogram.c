#include "analysis/histogram.h"

#include "analysis/binning.h"
#include "events/cuts/expression.h"

#include <math.h>
#include <stdlib.h>

mrc_histogram mrc_histogram_make(double low, double high, size_t bin_count)
{
    bin_count = bin_count < mrc_most_bins ? bin_count : mrc_most_bins;
    return (mrc_histogram){.low = low, .high = high, .bin_count = bin_count > 0 ? bin_count : 1};
}

mrc_histogram *mrc_histogram_new(double low, double high, size_t bin_count)
{
    const bool is_sound =
        low < high && isfinite(high - low) && bin_count >= 1 && bin_count <= mrc_most_bins;
    mrc_histogram *histogram = is_sound ? malloc(sizeof *histogram) : NULL;
    if (histogram != NULL) {
        *histogram = mrc_histogram_make(low, high, bin_count);
    }
    return histogram;
}

void mrc_histogram_free(mrc_histogram *histogram)
{
    free(histogram);
}

size_t mrc_histogram_find(const mrc_histogram *histogram, double value)
{
    const size_t count = histogram->bin_count;
    const double place =
        (value - histogram->low) * (double)count / (histogram->high - histogram->low);
    if (!(place >= 0 && value <= histogram->high)) {
        return count;
    }
    return place < (double)count ? (size_t)place : count - 1;
}

void mrc_histogram_fill(mrc_histogram *histogram, double value, double weight)
{
    const size_t bin = mrc_histogram_find(histogram, value);
    histogram->events[bin]++;
    histogram->without_value += isnan(value) ? 1 : 0;
    histogram->weight[bin] += weight;
    histogram->weight_squared[bin] += weight * weight;
}

static void fill_values(mrc_histogram *histogram, const mrc_values *values)
{
    for (size_t i = 0; i < values->count; i++) {
        mrc_histogram_fill(histogram, values->list[i].value, values->list[i].weight);
    }
}

bool mrc_histogram_fill_dataset(mrc_histogram *histogram, const char *variable,
                                mrc_dataset *dataset, mrc_error *error)
{
    mrc_values values;
    const bool is_read = mrc_values_read(&values, variable, dataset, error);
    if (is_read) {
        fill_values(histogram, &values);
    }
    free(values.list);
    return is_read;
}

bool mrc_histogram_fill_sample(mrc_histogram *histogram, const char *variable, mrc_sample sample,
                               mrc_error *error)
{
    mrc_dataset dataset = {.sample = sample};
    const bool is_read = mrc_histogram_fill_dataset(histogram, variable, &dataset, error);
    mrc_dataset_clear(&dataset);
    return is_read;
}

bool mrc_histogram_check_variable(const char *variable, const char *name, bool *is_in_gev,
                                  mrc_error *error)
{
    mrc_expression *parsed = mrc_expression_parse(variable, false, name, 0, error);
    const bool is_understood = parsed != NULL;
    *is_in_gev = is_understood && mrc_expression_is_in_gev(parsed);
    mrc_expression_free(parsed);
    return is_understood;
}

bool mrc_histograms_of_datasets(mrc_dataset *const *datasets, size_t count, const char *variable,
                                mrc_binning wished, mrc_histogram **histograms, mrc_error *error)
{
    mrc_values *values = calloc(count + 1, sizeof *values);
    if (values == NULL) {
        return mrc_error_set(error, "histogram", 0, "[system] out of memory");
    }
    bool is_done = true;
    for (size_t i = 0; is_done && i < count; i++) {
        is_done = mrc_values_read(&values[i], variable, datasets[i], error);
    }
    is_done = is_done && mrc_dataset_check_together(datasets, count, error);
    const mrc_binning bins = mrc_binning_for(values, count, wished);
    for (size_t i = 0; i < count; i++) {
        histograms[i] = is_done ? mrc_histogram_new(bins.low, bins.high, bins.count) : NULL;
        if (histograms[i] != NULL) {
            fill_values(histograms[i], &values[i]);
        } else if (is_done) {
            is_done = mrc_error_set(
                error, "histogram", 0,
                "[setting] it needs 1 to 1000 bins, a finite, rising range, and memory");
        }
        free(values[i].list);
    }
    for (size_t i = 0; !is_done && i < count; i++) {
        mrc_histogram_free(histograms[i]);
        histograms[i] = NULL;
    }
    free(values);
    return is_done;
}

double mrc_histogram_without_value(const mrc_histogram *histogram)
{
    return histogram->without_value;
}

size_t mrc_histogram_bin_count(const mrc_histogram *histogram)
{
    return histogram->bin_count;
}

mrc_count mrc_histogram_bin(const mrc_histogram *histogram, size_t bin)
{
    return bin <= histogram->bin_count ? (mrc_count){histogram->events[bin], histogram->weight[bin],
                                                     histogram->weight_squared[bin]}
                                       : (mrc_count){0};
}

double mrc_histogram_edge(const mrc_histogram *histogram, size_t bin)
{
    return histogram->low +
           (histogram->high - histogram->low) * (double)bin / (double)histogram->bin_count;
}

size_t mrc_histogram_peak(const mrc_histogram *histogram)
{
    size_t peak = 0;
    for (size_t bin = 1; bin < histogram->bin_count; bin++) {
        peak = histogram->weight[bin] > histogram->weight[peak] ? bin : peak;
    }
    return peak;
}

double mrc_histogram_steepest(const mrc_histogram *histogram, int direction, size_t window)
{
    double steepest = NAN;
    double greatest_step = 0;
    for (size_t edge = window; edge + window <= histogram->bin_count; edge++) {
        double step = 0;
        for (size_t i = 0; i < window; i++) {
            step += direction * (histogram->weight[edge + i] - histogram->weight[edge - 1 - i]);
        }
        if (step > greatest_step) {
            greatest_step = step;
            steepest = mrc_histogram_edge(histogram, edge);
        }
    }
    return steepest;
}
