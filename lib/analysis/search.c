#include "analysis/search.h"

#include "analysis/jets.h"

#include <mrc/significance.h>

typedef enum variable {
    NO_MORE,
    M_RC_MIN,
    M_RC_MAX,
    M_LSP_MAX,
    DELTA_M_MAX,
    BOTH_ENERGIES
} variable;

/* low < variable(prior) < high, in GeV. */
typedef struct window {
    variable variable;
    double prior, low, high;
} window;

enum { most_windows = 3 };
#define UP INFINITY

/* The paper's Table I. It prints m_RC^max for SRM-05, but its yields are those of m_RC^min. */
// clang-format off
static const struct {
    const char *name;
    window windows[most_windows];
} regions[mrc_region_count] = {
    {"SRL-01", {{M_RC_MIN, 0, 85, UP}}},
    {"SRL-02", {{M_RC_MIN, 0, 95, UP},       {M_RC_MAX, 0, 117, UP},  {BOTH_ENERGIES, 0, 50, 70}}},
    {"SRM-01", {{M_LSP_MAX, 0, 40, 60},      {M_RC_MIN, 0, 85, UP},   {M_RC_MAX, 40, 110, UP}}},
    {"SRM-02", {{M_LSP_MAX, 0, 50, 70},      {M_RC_MIN, 40, 100, UP}, {M_RC_MAX, 40, 110, UP}}},
    {"SRM-03", {{M_LSP_MAX, 0, 60, 80},      {M_RC_MIN, 40, 95, UP}}},
    {"SRM-04", {{M_LSP_MAX, 0, 70, 85},      {M_RC_MIN, 70, 100, UP}}},
    {"SRM-05", {{M_LSP_MAX, 0, 80, 95},      {M_RC_MIN, 80, 105, UP}}},
    {"SRH-01", {{DELTA_M_MAX, 0, 35, 50},    {BOTH_ENERGIES, 0, 34, 44}}},
    {"SRH-02", {{DELTA_M_MAX, 0, 25, 40},    {BOTH_ENERGIES, 0, 28, 37}}},
    {"SRH-03", {{DELTA_M_MAX, 0, 15, 30},    {BOTH_ENERGIES, 0, 22, 28}}},
    {"SRH-04", {{DELTA_M_MAX, 0, 0, 20},     {BOTH_ENERGIES, 0, 15, 18}}},
    {"SRH-05", {{DELTA_M_MAX, 0, 0, 10}}},
};
// clang-format on

const char *mrc_region_name(size_t region)
{
    return regions[region].name;
}

const char *mrc_cut_name(mrc_cut cut)
{
    static const char *const names[mrc_cut_count] = {"all events",
                                                     "two opposite muons",
                                                     "no jet above 10 GeV",
                                                     "m_recoil > 1 GeV",
                                                     "m_mumu not in 80-100, m_recoil not in 85-95",
                                                     "m_rc_max > 110 GeV"};
    return names[cut];
}

mrc_selection mrc_search_selection(void)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible = MRC_VISIBLE_MUONS;
    return selection;
}

/* A mass that does not exist is in no window. */
static bool is_between(double value, double low, double high)
{
    return value > low && value < high;
}

static bool is_within(const window *cut, const mrc_event *event, mrc_masses masses)
{
    if (cut->variable == BOTH_ENERGIES) {
        return is_between(event->visible_a.e, cut->low, cut->high) &&
               is_between(event->visible_b.e, cut->low, cut->high);
    }
    if (cut->prior > 0) {
        masses = mrc_masses_from_event(*event, cut->prior);
    }
    const double values[] = {[M_RC_MIN] = masses.m_rc_min,
                             [M_RC_MAX] = masses.m_rc_max,
                             [M_LSP_MAX] = masses.m_lsp_max,
                             [DELTA_M_MAX] = masses.delta_m_max};
    return cut->variable == NO_MORE || is_between(values[cut->variable], cut->low, cut->high);
}

mrc_candidate mrc_search_judge(const mrc_entry *entry, const mrc_selector *selector)
{
    mrc_candidate candidate = {MRC_CUT_NONE, .is_odd = entry->verdict >= MRC_EMPTY_EVENT};
    if (entry->verdict != MRC_SELECTED) {
        return candidate;
    }
    const mrc_event *event = &entry->event;
    candidate.m_recoil = mrc_event_m_recoil(*event).value;
    candidate.masses = mrc_masses_from_event(*event, 0);
    const mrc_status status = candidate.masses.status;
    candidate.is_odd = status == MRC_NOT_FINITE || status == MRC_UNPHYSICAL_VISIBLE;
    const bool passes[mrc_cut_count] = {
        [MRC_CUT_MUON_PAIR] = !candidate.is_odd,
        [MRC_CUT_JET_VETO] = selector->is_row ? !mrc_is_hard_as_jet(entry->recoil)
                                              : !mrc_has_jet(selector->seen, selector->seen_count),
        [MRC_CUT_RECOIL_MASS] = candidate.m_recoil > 1,
        [MRC_CUT_Z_VETOES] = !is_between(mrc_event_m_vv(*event).value, 80, 100) &&
                             !is_between(candidate.m_recoil, 85, 95),
        [MRC_CUT_HEAVY_PARENT] = candidate.masses.m_rc_max > 110,
    };
    while (candidate.last_passed + 1 < mrc_cut_count && passes[candidate.last_passed + 1]) {
        candidate.last_passed++;
    }

    for (size_t i = 0; candidate.last_passed == MRC_CUT_HEAVY_PARENT && i < mrc_region_count; i++) {
        bool is_inside = true;
        for (size_t k = 0; is_inside && k < most_windows; k++) {
            is_inside = is_within(&regions[i].windows[k], event, candidate.masses);
        }
        candidate.regions |= is_inside ? 1U << i : 0;
    }
    return candidate;
}

void mrc_yields_count(mrc_yields *yields, const mrc_candidate *candidate, double weight)
{
    if (candidate->is_odd) {
        mrc_count_add(&yields->odd, weight);
    }
    for (mrc_cut cut = MRC_CUT_NONE; cut <= candidate->last_passed; cut++) {
        mrc_count_add(&yields->cuts[cut], weight);
    }
    for (size_t i = 0; i < mrc_region_count; i++) {
        if ((candidate->regions >> i & 1) != 0) {
            mrc_count_add(&yields->regions[i], weight);
        }
    }
}

static void add_counts(mrc_count *total, const mrc_count *part, size_t count, double scale)
{
    for (size_t i = 0; i < count; i++) {
        total[i].events += part[i].events;
        total[i].weight += scale * part[i].weight;
        total[i].weight_squared += scale * scale * part[i].weight_squared;
    }
}

void mrc_yields_add(mrc_yields *total, const mrc_yields *part, double scale)
{
    add_counts(&total->odd, &part->odd, 1, scale);
    add_counts(total->cuts, part->cuts, mrc_cut_count, scale);
    add_counts(total->regions, part->regions, mrc_region_count, scale);
}

double mrc_search_significance(mrc_statistic statistic, double signal, double background)
{
    const double systematic_share = 0.05;
    if (statistic == MRC_STATISTIC_SIMPLE) {
        return signal >= 0 && background > 0 ? signal / sqrt(signal + background) : NAN;
    }
    return mrc_significance_asimov(signal, background, systematic_share * background).value;
}
