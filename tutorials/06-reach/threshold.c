/* The smuon pair's cross section through the threshold, without and with the smuon's width. */
#include "common/lesson.h"

static double simulated_cross_section(double m_smuon)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_SMUON);
    process.m_parent = m_smuon;
    mrc_simulation *simulation =
        lesson_simulate(process, mrc_selection_default(), lesson_sampling(20000, 1));
    double sum = 0;
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        sum += entry.weight;
    }
    lesson_finish(simulation);
    return sum;
}

int main(void)
{
    static const double masses[] = {0, 100, 115, 119, 120, 122, 126};
    puts("m, GeV   beta   no width, fb   with its width, fb");
    for (size_t i = 0; i < COUNT_OF(masses); i++) {
        const double m = masses[i];
        printf("%6.0f %6.3f %14.2f", m, sqrt(fmax(0, 1 - pow(m / 120, 2))),
               mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, m).value);
        // A massless smuon has nothing to decay to.
        if (m > 0) {
            printf(" %20.2f", simulated_cross_section(m));
        }
        putchar('\n');
    }
}
