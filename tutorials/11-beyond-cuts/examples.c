#include "11-beyond-cuts/examples.h"

#include "common/samples.h"

#include <mrc/cuts.h>

enum { signal_trials = 20000, background_trials = 300000 };

static const struct {
    const char *name;
    double low, high;
} variables[variable_count] = {
    {"m_rc_min", 0, 120}, {"m_rc_max", 108, 120}, {"m_lsp_max", 0, 120},  {"e_a", 0, 120},
    {"e_b", 0, 120},      {"cos_theta_a", -1, 1}, {"cos_theta_b", -1, 1}, {"m_vv", 0, 240},
    {"m_recoil", 0, 240}, {"pt_miss", 0, 120},
};

const char *variable_name(int variable)
{
    return variables[variable].name;
}

double variable_at(int variable, int step)
{
    const double width = variables[variable].high - variables[variable].low;
    return variables[variable].low + width * step / step_count;
}

static unsigned char step_of(int variable, double value)
{
    const double width = variables[variable].high - variables[variable].low;
    const double share = (value - variables[variable].low) / width;
    return (unsigned char)lesson_clamp(share * step_count, 0, step_count - 1);
}

static void add(examples *to, mrc_process process, mrc_sampling sampling,
                mrc_expression *const measures[variable_count])
{
    static const char *const cuts[] = {MUONS_APART, "m_rc_max > 110"};
    mrc_selection selection = mrc_selection_default();
    selection.cuts = cuts;
    selection.cut_count = COUNT_OF(cuts);

    const size_t first = to->count;
    double total = 0;
    mrc_simulation *simulation = lesson_simulate(process, selection, sampling);
    for (mrc_entry entry; mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;) {
        if (entry.verdict != MRC_SELECTED) {
            continue;
        }
        example *one = &to->all[to->count++];
        one->is_signal = process.kind == MRC_PROCESS_SMUON;
        one->events = luminosity * entry.weight;
        total += one->events;
        for (int i = 0; i < variable_count; i++) {
            one->steps[i] = step_of(i, mrc_expression_value(measures[i], &entry));
        }
    }
    lesson_finish(simulation);
    for (size_t i = first; i < to->count; i++) {
        to->all[i].weight = to->all[i].events / total;
    }
}

examples examples_simulate(uint64_t seed)
{
    mrc_expression *measures[variable_count];
    for (int i = 0; i < variable_count; i++) {
        mrc_error error;
        measures[i] = mrc_variable_parse(variables[i].name, NULL, &error);
        lesson_require(measures[i] != NULL, &error);
    }
    examples made = {lesson_allocated(calloc(signal_trials + background_trials, sizeof(example))),
                     0};
    add(&made, smuon_pairs(126, 0), lesson_sampling(signal_trials, seed), measures);
    add(&made, background_sample(0).process, lesson_sampling(background_trials, seed), measures);
    for (int i = 0; i < variable_count; i++) {
        mrc_expression_free(measures[i]);
    }
    return made;
}
