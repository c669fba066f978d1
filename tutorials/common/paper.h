/* Numbers of arXiv:2211.08132, to print beside ours. */
#ifndef MRC_TUTORIALS_PAPER_H
#define MRC_TUTORIALS_PAPER_H

#include "common/samples.h"

/* Table I, in the order of the regions. */
static const double paper_background[region_count] = {7532,  900,  2079, 970,  912, 19941,
                                                      14039, 6412, 5913, 3190, 786, 262};
static const double paper_signal[signal_count][region_count] = {
    {38900, 10900, 6360, 2270, 59, 468, 0, 49, 0, 0, 0, 0},
    {23800, 1410, 22100, 10200, 2460, 4970, 359, 4340, 5, 0, 0, 0},
    {0, 0, 0, 0, 0, 23900, 74100, 11600, 29200, 11900, 0, 0},
    {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 112000},
};

/* Not the paper's, nor ours: SGN(40) in the first regions, from 20,000 events of MadGraph5_aMC@NLO
 * 3.5.7 after the shower of Pythia 8.312, with beams that lose no energy. Then their fb. */
static const double madgraph_signal[] = {23808, 1578, 22070, 10192, 2436, 5224, 307, 4315, 6};
static const double madgraph_events = 20000, madgraph_cross_section = 22.7;

/* The uncertainty that it gives each background. */
static const double paper_systematic = 0.05;

/* In fb, for smuons of 115 GeV. */
static const double paper_cross_section = 23.9;

/* The reach in GeV for a massless LSP, at 5σ and at 2σ, and the cross sections there in fb. */
static const double paper_reach[] = {122, 126};
static const double paper_cross_section_at_reach[] = {0.34, 0.16};

#endif
