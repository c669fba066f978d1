#include "checks/check.h"

#include <mrc/simulate.h>
#include <stdlib.h>

enum { exercise_count = 3, rounds = 40, most_events = 4000 };

static struct {
    bool has_failed;
    double answer, right;
} marks[exercise_count];

void expect(int exercise, double answer, double right, double within)
{
    if (!(fabs(answer - right) <= within) && !marks[exercise - 1].has_failed) {
        marks[exercise - 1].has_failed = true;
        marks[exercise - 1].answer = answer;
        marks[exercise - 1].right = right;
    }
}

weighted_events make_sample(uint64_t seed, double m_parent, double m_invisible, size_t count)
{
    static mrc_event events[most_events];
    static double weights[most_events];
    mrc_process process = mrc_process_default(MRC_PROCESS_PAIR);
    process.m_parent = m_parent;
    process.m_invisible = m_invisible;
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_PARENTS;
    selection.parent_pdg = 1000013;
    selection.eta_max = INFINITY;
    mrc_sampling sampling = mrc_sampling_default(count < most_events ? count : most_events);
    sampling.seed = seed;
    sampling.is_weighted = true;
    sampling.tuning_trials = 0;

    mrc_error error = {.message = "a trial gave no event"};
    mrc_simulation *simulation = mrc_simulation_open(process, selection, sampling, &error);
    size_t made = 0;
    mrc_entry entry;
    while (simulation != NULL &&
           mrc_simulation_next(simulation, &entry, &error) == MRC_READ_EVENT) {
        // The true weights tell only the angle to the beam, on which no mass depends.
        events[made] = entry.event;
        weights[made] = (double)(1 + made % 3);
        made++;
    }
    mrc_simulation_close(simulation);
    if (made < count) {
        fprintf(stderr, "the exercises cannot be marked: %s\n", error.message);
        exit(2);
    }
    return (weighted_events){events, weights, count};
}

int main(void)
{
    for (uint64_t round = 0; round < rounds; round++) {
        check_round(round);
    }
    int failures = 0;
    for (int i = 0; i < exercise_count; i++) {
        failures += marks[i].has_failed ? 1 : 0;
        if (!marks[i].has_failed) {
            printf("exercise %d: right\n", i + 1);
        } else if (isnan(marks[i].answer)) {
            printf("exercise %d: not yet; it gives NaN\n", i + 1);
        } else {
            printf("exercise %d: not yet; in one case it gives %.7g, where %.7g is right\n", i + 1,
                   marks[i].answer, marks[i].right);
        }
    }
    return failures > 0 ? 1 : 0;
}
