#include "checks/check.h"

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
    const mrc_vec4 beams = mrc_beams_symmetric(240);
    const double s = m_parent * m_parent;
    for (size_t i = 0; i < count && i < most_events; i++) {
        mrc_random random = mrc_random_for(seed, MRC_STREAM_EXERCISES, i);
        const mrc_vec4 parent = mrc_split_off(beams, 240 * 240, s, s, mrc_any_direction(&random));
        const mrc_vec4 a =
            mrc_split_off(parent, s, 0, m_invisible * m_invisible, mrc_any_direction(&random));
        const mrc_vec4 b = mrc_split_off(mrc_vec4_sub(beams, parent), s, 0,
                                         m_invisible * m_invisible, mrc_any_direction(&random));
        events[i] = mrc_event_from_beams(beams, a, b, (mrc_vec4){0});
        weights[i] = (double)(1 + i % 3);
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
