/* Whether the two-mass fit's errors are right: bench-pair-pulls map|settings|untold [FITS [SEED]]
 */
#include "pair_toys.h"
#include "support/array.h"

#include <stdio.h>
#include <string.h>

static const pair_toys settings[] = {
    {"60 events", 100, 40, 60, .resolution = 0},
    {"0.5% resolution", 100, 40, 1000, .resolution = 0.005},
    {"5% resolution", 100, 40, 1000, .resolution = 0.05},
    {"0.5%, threshold", 119.88, 40, 1000, .resolution = 0.005},
    {"0.5%, 1.5% gap", 100, 98.5, 1000, .resolution = 0.005},
    {"muon mass, 1% gap", 24, 23.76, 1000, .m_visible = 0.1056584},
    {"V of 80.4 GeV", 112, 20, 1000, 80.4, 0.005, .cut = NULL},
    {"V nearly at rest", 100, 19, 1000, .m_visible = 80.4},
    {"radiation, no mass", 100, 0, 1000, .resolution = 0.005, .has_radiation = true},
    {"showers", 100, 40, 1000, .has_showers = true},
    {"30 mrad, a cut", 100, 40, 1000, .crossing_angle = 0.03,
     .cut = "m_rc_min > 60 and pt_miss > 20"},
    {"weighted", 100, 40, 1000, .has_radiation = true, .is_weighted = true},
    {"smuons", 115, 40, 1000, .are_smuons = true},
    {"1.777 GeV, 7 on 4", 1.777, 0, 1000, 0.775, 0.005, {7, 4}, .crossing_angle = 0.083},
};

static const pair_toys untold[] = {
    {"0.1%, 200 events", 100, 40, 200, .resolution = 0.001, .is_untold = true},
    {"0.1%, 3000", 100, 40, 3000, .resolution = 0.001, .is_untold = true},
    {"0.5%, 200", 100, 40, 200, .resolution = 0.005, .is_untold = true},
    {"0.5%, 1000", 100, 40, 1000, .resolution = 0.005, .is_untold = true},
    {"3%, 200", 100, 40, 200, .resolution = 0.03, .is_untold = true},
    {"radiation, 200", 100, 40, 200, .has_radiation = true, .is_untold = true},
    {"radiation, 1000", 100, 40, 1000, .has_radiation = true, .is_untold = true},
    {"the same, threshold", 119.5, 40, 1000, .has_radiation = true, .is_untold = true},
    {"showers, 1000", 100, 40, 1000, .has_showers = true, .is_untold = true},
};

static void print_table(const pair_toys *rows, size_t count, size_t fits, uint64_t seed)
{
    puts("                                     over 3 sigma              pull of m_P  pull of "
         "m_I^2\n"
         "setting             answers  warned  and silent  error/GeV   mean  width    mean  width");
    for (size_t i = 0; i < count; i++) {
        const pair_pulls pulls = pair_pulls_of(&rows[i], fits, seed + i);
        printf("%-19s %7zu %7zu %11zu %10.4f %6.2f %6.2f %7.2f %6.2f\n", rows[i].name,
               pulls.answers, pulls.warned, pulls.silently_wrong, pulls.error, pulls.mean[0],
               pulls.width[0], pulls.mean[1], pulls.width[1]);
        fflush(stdout);
    }
}

/* As CSV. */
static void print_map(size_t fits, uint64_t seed)
{
    static const size_t sizes[] = {200, 1000, 10000};
    static const double speeds[] = {0.1, 0.5, 0.9, 0.999}, gaps[] = {0.01, 0.05, 0.3, 1};
    const size_t plane = MRC_COUNT(speeds) * MRC_COUNT(gaps);
    const double beam_energy = 120;
    puts("events,share_of_beam,gap,fits,answers,warned,error,mean_parent,width_parent,"
         "mean_invisible,width_invisible");
    for (size_t i = 0; i < MRC_COUNT(sizes) * plane; i++) {
        const double share = speeds[i % MRC_COUNT(speeds)],
                     gap = gaps[i % plane / MRC_COUNT(speeds)];
        const pair_toys toys = {.m_parent = share * beam_energy,
                                .m_invisible = share * beam_energy * (1 - gap),
                                .events = sizes[i / plane]};
        const pair_pulls pulls = pair_pulls_of(&toys, fits, seed + i);
        printf("%zu,%g,%g,%zu,%zu,%zu,%.3g,%.3f,%.3f,%.3f,%.3f\n", toys.events, share, gap,
               pulls.fits, pulls.answers, pulls.warned, pulls.error, pulls.mean[0], pulls.width[0],
               pulls.mean[1], pulls.width[1]);
        fflush(stdout);
    }
}

int main(int argc, char **argv)
{
    const char *job = argc > 1 ? argv[1] : "settings";
    const size_t fits = argc > 2 ? strtoul(argv[2], NULL, 10) : 100;
    const uint64_t seed = argc > 3 ? strtoull(argv[3], NULL, 10) : 1000;
    if (fits > 1 && strcmp(job, "map") == 0) {
        print_map(fits, seed);
    } else if (fits > 1 && strcmp(job, "settings") == 0) {
        print_table(settings, MRC_COUNT(settings), fits, seed);
    } else if (fits > 1 && strcmp(job, "untold") == 0) {
        print_table(untold, MRC_COUNT(untold), fits, seed);
    } else {
        fputs("Usage: bench-pair-pulls map|settings|untold [FITS [SEED]]\n", stderr);
        return 2;
    }
    return 0;
}
