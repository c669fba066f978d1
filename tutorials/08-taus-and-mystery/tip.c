/* How the pile-up closes in on both masses as events are added. */
#include "common/lesson.h"

#include <mrc/construction.h>
#include <mrc/pile_up.h>
#include <mrc/region.h>

enum { event_count = 100 };

static void print_common_range(const mrc_disc *discs, size_t count, double m_invisible)
{
    // [common]
    double lowest = 0, highest = INFINITY;
    size_t without_room = 0;
    for (size_t i = 0; i < count; i++) {
        const mrc_mass_range range = mrc_region_slice(discs[i], m_invisible);
        if (range.status == MRC_OK) {
            lowest = fmax(lowest, range.m_parent_min);
            highest = fmin(highest, range.m_parent_max);
        } else {
            without_room++;
        }
    }
    // [common]
    if (without_room == 0 && lowest <= highest) {
        printf("%3.0f   %6.2f to %6.2f\n", m_invisible, lowest, highest);
    } else {
        printf("%3.0f   none; %zu events allow no such invisible\n", m_invisible, without_room);
    }
}

static void print_tip(const mrc_disc *discs, size_t count)
{
    mrc_pile_up *pile = lesson_allocated(mrc_pile_up_new(120, 120));
    for (size_t i = 0; i < count; i++) {
        mrc_pile_up_add(pile, &discs[i]);
    }
    const mrc_mass_pair tip = mrc_pile_up_tip(pile);
    printf("%6zu %9.1f %6.1f\n", count, tip.m_parent, tip.m_invisible);
    mrc_pile_up_free(pile);
}

int main(void)
{
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = 100;
    process.m_invisible = 60;
    mrc_simulation *simulation =
        lesson_simulate(process, mrc_selection_default(), mrc_sampling_default(1000));
    static mrc_disc discs[event_count];
    size_t count = 0;
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        if (entry.verdict == MRC_SELECTED && count < event_count) {
            discs[count++] = mrc_construction_from_event(entry.event, 0).disc;
        }
    }
    lesson_finish(simulation);

    puts("m_I   m_P that all of 100 events allow");
    static const double tried[] = {0, 20, 40, 50, 59, 61, 70};
    for (size_t i = 0; i < COUNT_OF(tried); i++) {
        print_common_range(discs, count, tried[i]);
    }
    puts("\nevents  tip: m_P    m_I");
    for (size_t some = 1; some <= count; some *= 10) {
        print_tip(discs, some);
    }
}
