/* The pulls of the whole W fit at the corners of what it accepts:
 * bench-w-corners [EXPERIMENTS [SEED [TEXT]]]
 *
 * Each experiment has events of its own, and simulates its own templates. */
#include "support/array.h"
#include "tally.h"

#include <mrc/fit_w.h>

typedef enum weighting { PLAIN, HEAVY, NEGATIVE } weighting;

/* What is left out is as in the paper, for eμ events of the WW diagrams. */
static const struct setting {
    const char *name;
    mrc_w_method method;
    weighting weights;
    size_t events;
    double m_w, width_w, sqrt_s;
    uint64_t trials;
    const char *cut;
    bool has_all_channels;
    bool has_untold_radiation;
    double untold_resolution;
} settings[] = {
    {"500 events", MRC_W_JOINT, .events = 500},
    {"500 events, min", MRC_W_MIN, .events = 500},
    {"500 events, max, m_W = 76.4", MRC_W_MAX, .events = 500, .m_w = 76.4},
    {"500 events, ring, m_W = 84.4", MRC_W_RING, .events = 500, .m_w = 84.4},
    {"500 events, energy", MRC_W_ENERGY, .events = 500},
    {"550 events, ring, three channels", MRC_W_RING, .events = 550, .has_all_channels = true},
    {"500 events at 161 GeV", MRC_W_JOINT, .events = 500, .sqrt_s = 161},
    {"500 events at 500 GeV", MRC_W_JOINT, .events = 500, .sqrt_s = 500},
    {"500 events, ring, width 0.5 GeV", MRC_W_RING, .events = 500, .width_w = 0.5},
    {"500 events, ring, pT > 40 GeV", MRC_W_RING, .events = 500, .cut = "min(pt_a, pt_b) > 40"},
    {"4,000, ring, heavy weights", MRC_W_RING, HEAVY, .events = 4000},
    {"2,000, ring, negative weights", MRC_W_RING, NEGATIVE, .events = 2000},
    {"5,000, 50,000 trials", MRC_W_JOINT, .events = 5000, .trials = 50000},
    {"2,000, ring, untold radiation", MRC_W_RING, .events = 2000, .has_untold_radiation = true},
    {"2,000, untold radiation", MRC_W_JOINT, .events = 2000, .has_untold_radiation = true},
    {"3,000 at 165 GeV, untold radiation", MRC_W_JOINT, .events = 3000, .sqrt_s = 165,
     .has_untold_radiation = true},
    {"2,000, ring, untold 2% resolution", MRC_W_RING, .events = 2000, .untold_resolution = 0.02},
};

static mrc_w_options options_for(const struct setting *of)
{
    mrc_w_options options = mrc_w_options_default();
    mrc_process *process = &options.process;
    options.method = of->method;
    options.trials = of->trials;
    options.selection.cuts = &of->cut;
    options.selection.cut_count = of->cut != NULL ? 1 : 0;
    options.listen = tally_listen;
    process->has_only_ww = true;
    process->finals = of->has_all_channels ? MRC_FINAL_NO_TAUS : MRC_FINAL_E_MU;
    process->model.width_w = of->width_w > 0 ? of->width_w : process->model.width_w;
    if (of->sqrt_s > 0) {
        process->beam_energy[0] = process->beam_energy[1] = of->sqrt_s / 2;
    }
    return options;
}

/* The events with a hard V_a are thinned by 8, or one in four of them is negative. Either way, they
 * keep their sum. */
static double weight_of(weighting kind, const mrc_entry *entry)
{
    if (kind == PLAIN || entry->event.visible_a.e < 70) {
        return 1;
    }
    if (kind == HEAVY) {
        return entry->number % 8 == 0 ? 8 : 0;
    }
    return entry->number % 4 == 0 ? -2 : 2;
}

static void measure(const struct setting *of, bench_plan plan)
{
    tally sums = {0};
    mrc_w_options options = options_for(of);
    options.context = &sums;
    mrc_process truth = options.process;
    truth.model.m_w = of->m_w > 0 ? of->m_w : truth.model.m_w;
    truth.has_radiation = of->has_untold_radiation;
    truth.resolution = of->untold_resolution;
    mrc_sampling sampling = mrc_sampling_default(100 * plan.experiments * of->events);
    sampling.seed = 100 * plan.seed + (uint64_t)(of - settings);
    mrc_simulation *simulation = mrc_simulation_open(truth, options.selection, sampling, NULL);
    for (size_t i = 0; simulation != NULL && i < plan.experiments; i++) {
        mrc_w_fit *fit = mrc_w_fit_new(options, NULL);
        mrc_entry entry;
        for (size_t taken = 0;
             taken < of->events && mrc_simulation_next(simulation, &entry, NULL) == MRC_READ_EVENT;
             taken += entry.verdict == MRC_SELECTED ? 1 : 0) {
            entry.weight = weight_of(of->weights, &entry);
            mrc_w_fit_add(fit, &entry, NULL);
        }
        mrc_fit found;
        tally_add(&sums, mrc_w_fit_run(fit, &found, NULL) ? &found : NULL, truth.model.m_w);
        mrc_w_fit_free(fit);
    }
    mrc_simulation_close(simulation);
    tally_print(of->name, &sums);
}

int main(int argc, char **argv)
{
    const bench_plan plan = bench_plan_of(argc, argv);
    tally_print_header();
    for (const struct setting *of = settings; of < settings + MRC_COUNT(settings); of++) {
        if (strstr(of->name, plan.text) != NULL) {
            measure(of, plan);
        }
    }
    return 0;
}
