/* The paper's search for smuons. */
#ifndef MRC_ANALYSIS_SEARCH_H
#define MRC_ANALYSIS_SEARCH_H

#include "events/select/selector.h"

#include <mrc/masses.h>

enum { mrc_region_count = 12 };

/* The energy in GeV that the cuts and regions were made for. */
static const double mrc_search_sqrt_s = 240;

/* "SRL-01" and so on. */
const char *mrc_region_name(size_t region);

/* The cuts before the regions, in their order. */
typedef enum mrc_cut {
    MRC_CUT_NONE,
    MRC_CUT_MUON_PAIR,
    MRC_CUT_JET_VETO,
    MRC_CUT_RECOIL_MASS,
    MRC_CUT_Z_VETOES,
    MRC_CUT_HEAVY_PARENT,
    mrc_cut_count,
    MRC_CUT_PRESELECTION = MRC_CUT_RECOIL_MASS
} mrc_cut;

const char *mrc_cut_name(mrc_cut cut);

/* Two opposite muons above 1 GeV within |η| < 3. */
mrc_selection mrc_search_selection(void);

typedef struct mrc_candidate {
    mrc_cut last_passed;
    bool is_odd; /* Empty, or with a number that cannot be used. It passes no cut. */
    /* These exist from the preselection on, and the masses only if the event has a solution. */
    double m_recoil;
    mrc_masses masses;
    unsigned regions; /* Bit i for region i. They overlap. */
} mrc_candidate;

/* `selector` is the one that made the entry. */
mrc_candidate mrc_search_judge(const mrc_entry *entry, const mrc_selector *selector);

typedef struct mrc_count {
    double events, weight, weight_squared;
} mrc_count;

static inline void mrc_count_add(mrc_count *count, double weight)
{
    count->events++;
    count->weight += weight;
    count->weight_squared += weight * weight;
}

typedef struct mrc_yields {
    mrc_count cuts[mrc_cut_count], regions[mrc_region_count];
    mrc_count odd;
} mrc_yields;

void mrc_yields_count(mrc_yields *yields, const mrc_candidate *candidate, double weight);

/* Adds `part` with its weights multiplied by `scale`. */
void mrc_yields_add(mrc_yields *total, const mrc_yields *part, double scale);

typedef enum mrc_statistic {
    MRC_STATISTIC_SIMPLE,
    MRC_STATISTIC_ASIMOV,
    mrc_statistic_count
} mrc_statistic;

/* s / √(s + b), or Z_A with an uncertainty of 5% on b. NaN unless s ≥ 0 and b > 0. */
double mrc_search_significance(mrc_statistic statistic, double signal, double background);

#endif
