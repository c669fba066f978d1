#include "fit/w/bins.h"

#include "events/select/pdg.h"
#include "support/array.h"

#include <mrc/construction.h>

static const double usual_m_w = 80.4;
static const double least_same_flavour_mass = 10;
enum { energy_bins = 120 };

/* For the joint fit: how far m_RC^min lies below m_W, and the ring bound above it. The bins are
 * finest within a width of the edge, where the sensitivity is. */
static const double depths[] = {-8,  -5, -3.5, -2.5, -1.8, -1.3, -0.9, -0.5, -0.1, 0.3, 0.7, 1.1,
                                1.5, 2,  2.6,  3.4,  4.5,  6,    8,    11,   15,   20,  28,  40};
enum { depth_bins = MRC_COUNT(depths) + 1 };

static mrc_w_channel channel_of(const mrc_entry *entry)
{
    const int pdg = entry->pdg[0];
    if (pdg == mrc_pdg_electron || pdg == -mrc_pdg_electron) {
        return entry->pdg[1] == -pdg ? MRC_W_E_E : MRC_W_E_MU;
    }
    return (pdg == mrc_pdg_muon || pdg == -mrc_pdg_muon) && entry->pdg[1] == -pdg ? MRC_W_MU_MU
                                                                                  : MRC_W_E_MU;
}

bool mrc_w_event_of(const mrc_entry *entry, mrc_w_event *measured)
{
    const mrc_event event = entry->event;
    const mrc_w_channel channel = channel_of(entry);
    const double weight = entry->weight;
    const mrc_construction steps = mrc_construction_from_event(event, 0);
    const double h = steps.triangles.half_energy;
    if (steps.masses.status != MRC_OK || !(h < 1e30) || !isfinite(weight) ||
        (channel != MRC_W_E_MU && mrc_event_m_vv(event).value < least_same_flavour_mass)) {
        return false;
    }
    *measured =
        (mrc_w_event){(float)steps.masses.m_rc_min,
                      (float)steps.masses.m_rc_max,
                      (float)steps.masses.m_ring_max,
                      {(float)(steps.frame.visible_a.e / h), (float)(steps.frame.visible_b.e / h)},
                      channel,
                      weight};
    return true;
}

double mrc_w_bin_shift(mrc_nodes nodes)
{
    return round(nodes.centre - usual_m_w);
}

static size_t bin_within(double place, size_t count)
{
    return (size_t)fmin(fmax(place, 0), (double)count - 1);
}

static size_t depth_bin(double depth)
{
    size_t bin = 0;
    for (size_t i = 0; i < MRC_COUNT(depths); i++) {
        bin += depth >= depths[i] ? 1 : 0;
    }
    return bin;
}

size_t mrc_w_coarse_bin(size_t joint_bin)
{
    static const double coarse_depths[] = {-2.5, -0.5, 1.5, 4.5, 15};
    const size_t fine[] = {joint_bin / depth_bins, joint_bin % depth_bins};
    size_t coarse[] = {0, 0};
    for (size_t i = 0; i < MRC_COUNT(coarse_depths); i++) {
        coarse[0] += fine[0] >= depth_bin(coarse_depths[i]) ? 1 : 0;
        coarse[1] += fine[1] >= depth_bin(coarse_depths[i]) ? 1 : 0;
    }
    return coarse[0] * (MRC_COUNT(coarse_depths) + 1) + coarse[1];
}

size_t mrc_w_find_bins(const mrc_w_event *event, mrc_w_method method, double shift, size_t bins[2])
{
    if (method == MRC_W_ENERGY) {
        bins[0] = bin_within(energy_bins * (double)event->energy_shares[0], energy_bins);
        bins[1] = bin_within(energy_bins * (double)event->energy_shares[1], energy_bins);
        return 2;
    }
    if (method == MRC_W_JOINT) {
        const double edge = usual_m_w + shift;
        bins[0] =
            depth_bins * depth_bin(edge - event->m_rc_min) + depth_bin(event->m_ring_max - edge);
        return 1;
    }
    const double masses[] = {[MRC_W_MIN] = event->m_rc_min,
                             [MRC_W_MAX] = event->m_rc_max,
                             [MRC_W_RING] = event->m_ring_max};
    bins[0] = bin_within(1 + (masses[method] - shift - mrc_w_window_low) / mrc_w_bin_width,
                         mrc_w_window_bins + 2);
    return 1;
}

void mrc_w_counts_add(mrc_w_counts *counts, const mrc_w_event *event, double shift, double weight)
{
    for (mrc_w_method method = 0; method <= MRC_W_ENERGY; method++) {
        size_t bins[2];
        for (size_t i = mrc_w_find_bins(event, method, shift, bins); i-- > 0;) {
            counts->of[method][bins[i]] += weight;
        }
    }
}
