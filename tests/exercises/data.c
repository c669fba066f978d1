/* Wrong solutions to lessons 9 to 11. */
#include "mistake.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>

typedef struct tally {
    double read, selected, weight;
    bool has_failed;
} tally;

static tally drain(mrc_reader *reader)
{
    tally found = {0};
    mrc_entry entry;
    while (mrc_reader_next(reader, &entry, NULL) == MRC_READ_EVENT) {
        found.read++;
        found.selected += entry.verdict == MRC_SELECTED;
        found.weight += entry.verdict == MRC_SELECTED ? entry.weight : 0;
    }
    found.has_failed = mrc_reader_next(reader, &entry, NULL) == MRC_READ_ERROR;
    mrc_reader_close(reader);
    return found;
}

static tally count_in(const char *path, double eta_max, mrc_visible visible)
{
    mrc_selection selection = mrc_selection_default();
    selection.eta_max = eta_max;
    selection.visible = visible;
    return drain(mrc_reader_open(path, selection, NULL));
}

double events_selected(const char *path, mrc_selection selection)
{
    const tally found = drain(mrc_reader_open(path, selection, NULL));
    if (draws("every event of the file")) {
        return found.read;
    }
    if (draws("adds up the weights")) {
        return found.weight;
    }
    if (draws("for the default selection")) {
        return count_in(path, 3, MRC_VISIBLE_LEPTONS).selected;
    }
    return no_more();
}

double e_mu_share(const char *path, double eta_max)
{
    const tally mixed = count_in(path, eta_max, MRC_VISIBLE_E_MU);
    const double usual = count_in(path, 3, MRC_VISIBLE_LEPTONS).selected;
    if (draws("all events read")) {
        return mixed.selected / mixed.read;
    }
    if (draws("default acceptance")) {
        return count_in(path, 3, MRC_VISIBLE_E_MU).selected / usual;
    }
    if (draws("Count twice")) {
        return mixed.selected / usual;
    }
    return no_more();
}

double line_at_fault(FILE *stream)
{
    mrc_error on_opening = {0};
    const tally found =
        drain(mrc_reader_open_stream(stream, "stream", mrc_selection_default(), &on_opening));
    if (draws("The loop stopped")) {
        return (double)on_opening.line;
    }
    if (draws("Do not count lines")) {
        return on_opening.line > 0 ? (double)on_opening.line : found.has_failed * (found.read + 2);
    }
    return no_more();
}

double pair_mass(track one, track other)
{
    if (draws("pair's energy")) {
        return one.p + other.p;
    }
    if (draws("exactly back to back")) {
        return 2 * sqrt(one.p * other.p);
    }
    if (draws("along the beam")) {
        return sqrt(2 * one.p * other.p * (1 - cos(one.phi - other.phi)));
    }
    return no_more();
}

double resolution_of(const double *momenta, size_t count, double beam_energy)
{
    if (draws("all the tracks")) {
        return gsl_stats_sd(momenta, 1, count) / beam_energy;
    }
    if (draws("middle 68%")) {
        return gsl_stats_absdev_m(momenta, 1, count, beam_energy) / beam_energy;
    }
    return no_more();
}

static double top_of(const edge_fit *fit, const double y[3])
{
    return fit->masses[1] +
           (fit->masses[1] - fit->masses[0]) * (y[2] - y[0]) / (2 * (2 * y[1] - y[0] - y[2]));
}

double fitted_mass(edge_fit fit)
{
    double taus_alone[3] = {0}, chi_squared[3] = {0}, subtracted[3] = {0};
    for (size_t k = 0; k < 3; k++) {
        for (size_t i = 0; i < fit.bins; i++) {
            const double n = fit.observed[i], taus = fit.taus[k][i],
                         both = taus + fit.background[i];
            taus_alone[k] += n * log(taus) - taus;
            chi_squared[k] += square(n - both) / both;
            subtracted[k] += (n - fit.background[i]) * log(taus) - taus;
        }
    }
    if (draws("leaves out the background")) {
        return top_of(&fit, taus_alone);
    }
    if (draws("chi-squared will not do")) {
        return top_of(&fit, chi_squared);
    }
    if (draws("background together")) {
        return top_of(&fit, subtracted);
    }
    if (draws("templates' own masses")) {
        return fit.masses[1];
    }
    return no_more();
}

double forest_score(const tree_node *trees, size_t count, const double *variables)
{
    double sum = 0, one_level = 0;
    for (const tree_node *root = trees; root < trees + count; root++) {
        const tree_node *node =
            variables[root->variable] < root->threshold ? root->below : root->above;
        one_level += node->score;
        while (node->below != NULL) {
            node = variables[node->variable] < node->threshold ? node->below : node->above;
        }
        sum += node->score;
    }
    if (draws("trees' mean")) {
        return sum / (double)count;
    }
    if (draws("differ in depth")) {
        return one_level;
    }
    return no_more();
}

typedef double cost(const double s[2], const double b[2]);

static double impurity(const double s[2], const double b[2])
{
    return s[0] * b[0] / (s[0] + b[0]) + s[1] * b[1] / (s[1] + b[1]);
}

static double misplaced(const double s[2], const double b[2])
{
    return s[0] + b[1];
}

static double least(cost *of, const training_event *events, size_t count, bool is_weighted)
{
    double best = NAN, lowest = INFINITY;
    for (const training_event *last = events; last < events + count; last++) {
        double s[2] = {0}, b[2] = {0}, next = INFINITY;
        for (const training_event *each = events; each < events + count; each++) {
            const bool is_above = each->value > last->value;
            (each->is_signal ? s : b)[is_above] += is_weighted ? each->weight : 1;
            next = is_above ? fmin(next, each->value) : next;
        }
        best = of(s, b) < lowest ? (last->value + next) / 2 : best;
        lowest = fmin(lowest, of(s, b));
    }
    return best;
}

double best_threshold(const training_event *events, size_t count)
{
    if (draws("counts as 1")) {
        return least(impurity, events, count, false);
    }
    if (draws("cases are wrong")) {
        return least(misplaced, events, count, true);
    }
    return no_more();
}

double signal_limit(unsigned observed, double background)
{
    const double cl_b = gsl_cdf_poisson_P(observed, background);
    if (draws("too small to be seen")) {
        return gsl_cdf_gamma_Qinv(0.05, observed + 1, 1) - background;
    }
    if (draws("That is s + b")) {
        return gsl_cdf_gamma_Qinv(0.05 * cl_b, observed + 1, 1);
    }
    if (draws("Poisson chance")) {
        return 1.64 * sqrt(background);
    }
    return no_more();
}
