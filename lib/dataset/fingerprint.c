#include "dataset/fingerprint.h"

#include <math.h>
#include <string.h>

/* Momenta are rounded to this share of E_a + E_b. Six digits or single precision then move few
 * events to another cell, while even back-to-back pairs have 10⁹ cells to fall in. */
static const double cells_per_energy = 16384;

static uint64_t cell_of(double place)
{
    return fabs(place) < 1e9 ? (uint64_t)(int64_t)(place + (1e9 + 0.5)) : 0;
}

static uint64_t hash_of(mrc_vec4 p, double scale)
{
    return mrc_hash_with(
        mrc_hash_with(mrc_hash_with(0, cell_of(p.px * scale)), cell_of(p.py * scale)),
        cell_of(p.pz * scale));
}

static void insert(mrc_fingerprint *print, mrc_event_hash item, bool marks_repeats)
{
    mrc_event_hash *lowest = print->lowest;
    size_t place = print->count;
    while (place > 0 && lowest[place - 1].hash >= item.hash) {
        place--;
    }
    if (place < print->count && lowest[place].hash == item.hash) {
        lowest[place].is_repeated = lowest[place].is_repeated || marks_repeats;
    } else if (place < mrc_fingerprint_size) {
        print->count += print->count < mrc_fingerprint_size;
        memmove(&lowest[place + 1], &lowest[place], (print->count - 1 - place) * sizeof item);
        lowest[place] = item;
    }
}

void mrc_fingerprint_add(mrc_fingerprint *print, const mrc_entry *entry)
{
    const mrc_vec4 a = entry->event.visible_a, b = entry->event.visible_b;
    const double energy = a.e + b.e, cells_per_gev = 10;
    if (entry->verdict == MRC_SELECTED && energy > 0) {
        const double scale = cells_per_energy / energy;
        // A sum, since another format may list V_b first.
        const uint64_t hash =
            mrc_hash_with(hash_of(a, scale) + hash_of(b, scale), cell_of(cells_per_gev * energy));
        const float weight = fabs(entry->weight) < 1e38 ? (float)entry->weight : 0;
        insert(print, (mrc_event_hash){hash, weight, false}, true);
    }
}

void mrc_fingerprint_merge(mrc_fingerprint *into, const mrc_fingerprint *from)
{
    for (size_t i = 0; i < from->count; i++) {
        insert(into, from->lowest[i], false);
    }
}

/* Up to this hash it has every event. */
static uint64_t reach_of(const mrc_fingerprint *print)
{
    return print->count == mrc_fingerprint_size ? print->lowest[print->count - 1].hash : UINT64_MAX;
}

static double count_within(const mrc_fingerprint *print, uint64_t reach)
{
    size_t count = 0;
    while (count < print->count && print->lowest[count].hash <= reach) {
        count++;
    }
    return (double)count;
}

/* Toy events, such as those along one axis, fill their few cells and meet by chance. The cells that
 * one sample hits twice show how often. */
static double accidental_overlap(const mrc_fingerprint *print)
{
    const double margin = 4;
    double repeated = 0;
    for (size_t i = 0; i < print->count; i++) {
        repeated += print->lowest[i].is_repeated;
    }
    return margin * repeated / (double)print->count;
}

mrc_overlap mrc_fingerprint_overlap(const mrc_fingerprint *first, const mrc_fingerprint *second)
{
    const double least_share = 0.1, rounding = 1e-3, fewest_sampled = 3;
    double shared = 0, ratio = NAN;
    bool is_reweighted = false;
    for (size_t i = 0, k = 0; i < first->count && k < second->count;) {
        const mrc_event_hash a = first->lowest[i], b = second->lowest[k];
        if (a.hash == b.hash) {
            const double own = (double)a.weight / (double)b.weight;
            ratio = isnan(ratio) ? own : ratio;
            is_reweighted = is_reweighted || fabs(own - ratio) > rounding * fabs(ratio);
            shared++;
        }
        i += a.hash <= b.hash;
        k += b.hash <= a.hash;
    }
    const uint64_t reach = reach_of(first) < reach_of(second) ? reach_of(first) : reach_of(second);
    if (shared < (reach == UINT64_MAX ? 1 : fewest_sampled)) {
        return (mrc_overlap){0};
    }
    const mrc_overlap found = {shared / count_within(first, reach),
                               shared / count_within(second, reach), is_reweighted};
    const double accidental = fmax(accidental_overlap(first), accidental_overlap(second));
    return fmax(found.of_first, found.of_second) > least_share + accidental ? found
                                                                            : (mrc_overlap){0};
}
