/* The fastest V tells the sum of two rapidities: P's, and V's own in P's rest frame. We try each
 * way to split that sum, and keep the one whose simulated events look most like the data. */
#include "fit/pair/start.h"

#include "geometry/arithmetic.h"
#include "simulate/process.h"

static double log_of_harder(const mrc_pair_event *event, const void *context)
{
    (void)context;
    return log(fmax(event->momentum[0], event->momentum[1]));
}

static double log_of_softer(const mrc_pair_event *event, const void *context)
{
    (void)context;
    return log(fmin(event->momentum[0], event->momentum[1]));
}

static double log_of_acollinearity(const mrc_pair_event *event, const void *context)
{
    (void)context;
    return log(event->acollinearity + 1e-20);
}

enum { variable_count = 3, share_count = 5 };

typedef struct outline {
    double quantiles[variable_count][share_count];
} outline;

static bool find_outline(const mrc_pair_sample *sample, outline *found)
{
    static mrc_pair_variable *const variables[] = {log_of_harder, log_of_softer,
                                                   log_of_acollinearity};
    static const double shares[share_count] = {0.1, 0.3, 0.5, 0.7, 0.9};
    bool is_found = true;
    for (size_t i = 0; is_found && i < variable_count; i++) {
        is_found = mrc_pair_quantiles(sample, variables[i], NULL, shares, share_count,
                                      found->quantiles[i]);
    }
    return is_found;
}

static double difference_of(const outline *data, const outline *simulated)
{
    double sum = 0;
    for (size_t i = 0; i < variable_count; i++) {
        const double spread = data->quantiles[i][share_count - 1] - data->quantiles[i][0] + 1e-6;
        for (size_t k = 0; k < share_count; k++) {
            sum += pow((simulated->quantiles[i][k] - data->quantiles[i][k]) / spread, 2);
        }
    }
    return sum;
}

/* Gives `process` parents of this rapidity, and returns V's speed in their rest frame. */
static double split_at(mrc_process *process, double fastest, double rapidity)
{
    const double m_v = process->m_visible, m = mrc_process_sqrt_s(process) / 2 / cosh(rapidity);
    const double momentum = fastest * cosh(rapidity) - hypot(fastest, m_v) * sinh(rapidity);
    const double energy = hypot(momentum, m_v);
    process->m_parent = m;
    process->m_invisible = root_or_zero(m * m + m_v * m_v - 2 * m * energy);
    return m > m_v ? momentum / energy : 0;
}

/* Returns how many of the trials pass at the best split, or −1 if memory is short. */
static double scan(const mrc_pair_sample *data, const mrc_acceptance *acceptance,
                   mrc_process *process, mrc_pair_trials trials)
{
    const double high_share = 0.96, slowest = 0.005, most_rapidity = 7, stride = 0.3;
    const size_t least_events = 10;
    outline wanted, found;
    double log_of_fastest = 0;
    bool is_sound = find_outline(data, &wanted) &&
                    mrc_pair_quantiles(data, log_of_harder, NULL, &high_share, 1, &log_of_fastest);
    mrc_process trial = *process;
    mrc_pair_sample sample = {0};
    double least = INFINITY, passed = 0, rapidity = slowest;
    while (is_sound && rapidity < most_rapidity) {
        const double speed = split_at(&trial, exp(log_of_fastest), rapidity);
        if (!(speed > slowest)) {
            break;
        }
        is_sound = mrc_pair_simulate(&sample, acceptance, &trial, trials, NULL) &&
                   find_outline(&sample, &found);
        if (is_sound && sample.count >= least_events && difference_of(&wanted, &found) < least) {
            least = difference_of(&wanted, &found);
            passed = (double)sample.count;
            *process = trial;
        }
        rapidity += stride * fmin(tanh(rapidity), speed);
    }
    free(sample.events);
    return is_sound ? passed : -1;
}

bool mrc_pair_start(const mrc_pair_sample *data, const mrc_acceptance *acceptance,
                    mrc_process *process, uint64_t seed, double *efficiency, mrc_error *error)
{
    const double enough = 60;
    mrc_pair_trials trials = {seed, 0, 500};
    double passed = scan(data, acceptance, process, trials);
    if (passed >= 0 && passed < enough) {
        trials.count *= 20;
        passed = scan(data, acceptance, process, trials);
    }
    *efficiency = passed / (double)trials.count;
    if (passed < 0) {
        return mrc_error_set(error, mrc_pair_fit_name, 0, "[system] out of memory");
    }
    return passed > 0 ||
           mrc_error_set(error, mrc_pair_fit_name, 0,
                         "[cut] under 1 in 1000 simulated events pass the cuts, whatever "
                         "the masses, or V is too heavy for these beams");
}
