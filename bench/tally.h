/* The pulls of one setting of a benchmark, as a row of its table. */
#ifndef MRC_BENCH_TALLY_H
#define MRC_BENCH_TALLY_H

#include <math.h>
#include <mrc/sample.h>
#include <mrc/templates.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct tally {
    double fits, warned, errors, pulls, squared_pulls;
    bool has_warning; /* The fit that is under way. */
} tally;

/* A listener, whose context is a tally. */
static inline void tally_listen(const char *message, bool is_warning, void *context)
{
    (void)message;
    ((tally *)context)->has_warning |= is_warning;
}

/* `found` is NULL for a fit that was refused. */
static inline void tally_add(tally *sums, const mrc_fit *found, double truth)
{
    if (found != NULL) {
        const double pull = (found->mass - truth) / found->error;
        sums->fits++;
        sums->warned += sums->has_warning ? 1 : 0;
        sums->errors += found->error;
        sums->pulls += pull;
        sums->squared_pulls += pull * pull;
    }
    sums->has_warning = false;
}

static inline void tally_print_header(void)
{
    printf("%-38s %8s %7s %10s %10s %6s\n", "setting", "answers", "warned", "error/MeV",
           "mean pull", "width");
}

static inline void tally_print(const char *setting, const tally *sums)
{
    printf("%-38s %8.0f", setting, sums->fits);
    if (sums->fits > 1) {
        const double mean = sums->pulls / sums->fits;
        printf(" %7.0f %10.1f %10.2f %6.2f", sums->warned, 1000 * sums->errors / sums->fits, mean,
               sqrt((sums->squared_pulls - mean * sums->pulls) / (sums->fits - 1)));
    }
    putchar('\n');
    fflush(stdout);
}

/* The arguments are [EXPERIMENTS [SEED [TEXT]]]. Only settings with the text in their names run. */
typedef struct bench_plan {
    size_t experiments;
    uint64_t seed;
    const char *text;
} bench_plan;

static inline bench_plan bench_plan_of(int argc, char **argv)
{
    return (bench_plan){argc > 1 ? strtoul(argv[1], NULL, 10) : 100,
                        argc > 2 ? strtoul(argv[2], NULL, 10) : 1, argc > 3 ? argv[3] : ""};
}

#endif
