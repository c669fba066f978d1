#include "events/select/truth.h"

#include <stdlib.h>

static const mrc_vec4 unknown = {NAN, NAN, NAN, NAN};

/* Generators write mothers before daughters, so a few passes over the links reach everything. */
enum { most_passes = 32 };
enum { above_a = 1, above_b = 2, above_both = 3, below_a = 4, below_b = 8 };

/* `marks` is indexed by node, negative ones included. */
static bool spread_marks(const mrc_record *record, unsigned char *marks, bool upwards)
{
    bool has_changed = true;
    for (int pass = 0; has_changed && pass < most_passes; pass++) {
        has_changed = false;
        for (size_t i = 0; i < record->link_count; i++) {
            const mrc_link link = record->links[upwards ? record->link_count - 1 - i : i];
            const unsigned above = marks[link.from] & above_both;
            const unsigned inherited = (marks[link.from] & (below_a | below_b)) |
                                       (above != above_both ? above * below_a : 0);
            unsigned char *target = &marks[upwards ? link.from : link.to];
            const unsigned marked = *target | (upwards ? marks[link.to] & above_both : inherited);
            has_changed = has_changed || marked != *target;
            *target = (unsigned char)marked;
        }
    }
    return !has_changed;
}

/* I_a descends from an ancestor of V_a that is no ancestor of V_b. */
static mrc_vec4 by_descent(const mrc_selector *selector, const mrc_record *record,
                           unsigned char *marks)
{
    for (size_t i = 0; i < selector->seen_count; i++) {
        const mrc_seen *seen = &selector->seen[i];
        if (seen->side != MRC_SIDE_RECOIL) {
            marks[seen->index + 1] = seen->side == MRC_SIDE_A ? above_a : above_b;
        }
    }
    if (!spread_marks(record, marks, true) || !spread_marks(record, marks, false)) {
        return unknown;
    }
    mrc_vec4 sum = {0};
    for (size_t i = 0; i < record->particle_count; i++) {
        const mrc_particle *particle = &record->particles[i];
        if (particle->is_final && (marks[i + 1] & (below_a | below_b)) == below_a &&
            mrc_selector_is_invisible(selector, particle->pdg)) {
            sum = mrc_vec4_add(sum, particle->p);
        }
    }
    return sum.e > 0 ? sum : unknown;
}

/* Without mothers: the one of just two invisibles that is the lepton's own antineutrino. */
static mrc_vec4 by_flavour(const mrc_selector *selector, const mrc_record *record)
{
    int lepton = 0;
    for (size_t i = 0; i < selector->seen_count; i++) {
        lepton = selector->seen[i].side == MRC_SIDE_A ? selector->seen[i].pdg : lepton;
    }
    mrc_vec4 partner = unknown;
    size_t invisibles = 0;
    for (size_t i = 0; i < record->particle_count; i++) {
        const mrc_particle *particle = &record->particles[i];
        if (particle->is_final && mrc_selector_is_invisible(selector, particle->pdg)) {
            invisibles++;
            partner = particle->pdg == -1 - lepton ? particle->p : partner;
        }
    }
    return invisibles == 2 ? partner : unknown;
}

mrc_vec4 mrc_true_invisible_a(const mrc_selector *selector, const mrc_record *record)
{
    size_t farthest = record->particle_count;
    for (size_t i = 0; i < record->link_count; i++) {
        const size_t from = (size_t)abs(record->links[i].from);
        const size_t to = (size_t)abs(record->links[i].to);
        farthest = from > farthest ? from : farthest;
        farthest = to > farthest ? to : farthest;
    }
    const bool is_usable = !record->systems.known && farthest <= mrc_most_links;
    unsigned char *marks = is_usable ? calloc(2 * farthest + 1, 1) : NULL;
    if (marks == NULL) {
        return unknown;
    }
    const mrc_vec4 found = by_descent(selector, record, marks + farthest);
    free(marks);
    return isnan(found.e) ? by_flavour(selector, record) : found;
}
