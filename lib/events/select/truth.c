#include "events/select/truth.h"

#include "events/select/pdg.h"

#include <stdlib.h>

static const mrc_vec4 unknown = {NAN, NAN, NAN, NAN};

/* Generators write mothers before daughters, so a few passes over the links reach everything. */
enum { most_passes = 32 };

/* A node's marks. Each is for side a, and shifted by one for side b. */
enum { above_v = 1, on_side = 4, above_i = 16, below_parent = 64 };

static unsigned both(unsigned mark)
{
    return mark | mark << 1;
}

typedef struct family {
    const mrc_selector *selector;
    const mrc_record *record;
    unsigned char *marks; /* Indexed by node, negative ones included. */
    size_t farthest;      /* Of the nodes, from 0. */
    bool has_settled;
} family;

/* Hands both sides' `mark` on to all ancestors, or to all descendants. */
static void spread(family *tree, unsigned mark, bool upwards)
{
    const mrc_record *record = tree->record;
    bool has_changed = true;
    for (int pass = 0; has_changed && pass < most_passes; pass++) {
        has_changed = false;
        for (size_t i = 0; i < record->link_count; i++) {
            const mrc_link link = record->links[upwards ? record->link_count - 1 - i : i];
            unsigned char *target = &tree->marks[upwards ? link.from : link.to];
            const unsigned marked =
                *target | (tree->marks[upwards ? link.to : link.from] & both(mark));
            has_changed = has_changed || marked != *target;
            *target = (unsigned char)marked;
        }
    }
    tree->has_settled = tree->has_settled && !has_changed;
}

static bool has_only(const family *tree, size_t particle, unsigned mark, unsigned side)
{
    return (tree->marks[particle + 1] & both(mark)) == mark << side;
}

static bool may_be_parent(const mrc_selection *selection, int pdg)
{
    bool is_named = pdg == selection->parent_pdg || pdg == -selection->parent_pdg;
    for (size_t i = 0; i < selection->more_parent_count; i++) {
        is_named = is_named || llabs(pdg) == llabs(selection->more_parent_pdg[i]);
    }
    return is_named || selection->visible != MRC_VISIBLE_PARENTS;
}

static bool is_invisible(const family *tree, size_t particle)
{
    const mrc_particle *each = &tree->record->particles[particle];
    return each->is_final && mrc_is_invisible_under(&tree->selector->selection, each->pdg);
}

/* A side is all that descends from an ancestor of its V that is no ancestor of the other V. */
static void mark_sides(family *tree)
{
    for (size_t i = 0; i < tree->selector->seen_count; i++) {
        const mrc_seen *seen = &tree->selector->seen[i];
        if (seen->side != MRC_SIDE_RECOIL) {
            tree->marks[seen->index + 1] = seen->side == MRC_SIDE_A ? above_v : above_v << 1;
        }
    }
    spread(tree, above_v, true);
    for (size_t i = 0; i < tree->record->particle_count; i++) {
        const unsigned above = tree->marks[i + 1] & both(above_v);
        if (above != both(above_v) &&
            may_be_parent(&tree->selector->selection, tree->record->particles[i].pdg)) {
            tree->marks[i + 1] |= (unsigned char)(above * on_side);
        }
    }
    spread(tree, on_side, false);
}

/* The last copy of the side's first ancestor of both V and I that follows a node; 0 if none does.
 */
static size_t next_ancestor(const family *tree, unsigned side, size_t after)
{
    const mrc_particle *particles = tree->record->particles;
    size_t node = 0;
    for (size_t i = after; i < tree->record->particle_count; i++) {
        if (has_only(tree, i, above_v, side) && has_only(tree, i, above_i, side) &&
            has_only(tree, i, on_side, side) &&
            may_be_parent(&tree->selector->selection, particles[i].pdg) &&
            (node == 0 || particles[i].pdg == particles[node - 1].pdg)) {
            node = i + 1;
        }
    }
    return node;
}

/* Returns how many particles of V and I descend from it. Photons join V from anywhere. */
static size_t take_as_parent(family *tree, unsigned side, size_t node)
{
    unsigned char *all = tree->marks - tree->farthest;
    for (size_t i = 0; i <= 2 * tree->farthest; i++) {
        all[i] &= (unsigned char)~(below_parent << side);
    }
    tree->marks[node] |= (unsigned char)(below_parent << side);
    spread(tree, below_parent, false);
    size_t held = 0;
    for (size_t i = 0; i < tree->record->particle_count; i++) {
        const mrc_particle *each = &tree->record->particles[i];
        if (each->is_final && each->pdg != mrc_pdg_photon &&
            has_only(tree, i, below_parent, side)) {
            held += has_only(tree, i, above_v, side) || is_invisible(tree, i) ? 1 : 0;
        }
    }
    return held;
}

/* A parent is the last ancestor of all of V and I. Where a top quark's b has joined R, the bounds
 * are on the mass of its W. */
static void mark_parent(family *tree, unsigned side)
{
    const int longest_cascade = 8;
    size_t node = next_ancestor(tree, side, 0);
    const size_t held = node > 0 ? take_as_parent(tree, side, node) : 0;
    for (int i = 0; node > 0 && i < longest_cascade; i++) {
        const size_t next = next_ancestor(tree, side, node);
        if (next > 0 && take_as_parent(tree, side, next) != held) {
            take_as_parent(tree, side, node);
            return;
        }
        node = next;
    }
}

static void mark_parents(family *tree)
{
    for (size_t i = 0; i < tree->record->particle_count; i++) {
        const unsigned sides = (tree->marks[i + 1] & both(on_side)) / on_side;
        if (sides != 0 && is_invisible(tree, i)) {
            tree->marks[i + 1] |= (unsigned char)(sides * above_i);
        }
    }
    spread(tree, above_i, true);
    mark_parent(tree, 0);
    mark_parent(tree, 1);
}

static void add_by_descent(family *tree, mrc_truth *truth)
{
    mark_sides(tree);
    mark_parents(tree);
    for (unsigned side = 0; tree->has_settled && side < 2; side++) {
        mrc_vec4 invisible = {0};
        mrc_vec4 parent = {0};
        for (size_t i = 0; i < tree->record->particle_count; i++) {
            const mrc_particle *particle = &tree->record->particles[i];
            if (particle->is_final && has_only(tree, i, below_parent, side)) {
                parent = mrc_vec4_add(parent, particle->p);
                invisible =
                    is_invisible(tree, i) ? mrc_vec4_add(invisible, particle->p) : invisible;
            }
        }
        if (invisible.e > 0) {
            truth->invisible[side] = invisible;
            truth->parent[side] = parent;
        }
    }
}

/* Without mothers: the one of just two invisibles that is the lepton's own antineutrino. */
static mrc_vec4 by_flavour(const family *tree, mrc_side side)
{
    const mrc_selector *selector = tree->selector;
    int lepton = 0;
    for (size_t i = 0; i < selector->seen_count; i++) {
        lepton = selector->seen[i].side == side ? selector->seen[i].pdg : lepton;
    }
    const long long wanted = (lepton > 0 ? -1LL : 1LL) - lepton;
    mrc_vec4 partner = unknown;
    size_t invisibles = 0;
    for (size_t i = 0; i < tree->record->particle_count; i++) {
        if (is_invisible(tree, i)) {
            invisibles++;
            const mrc_particle *particle = &tree->record->particles[i];
            partner = particle->pdg == wanted ? particle->p : partner;
        }
    }
    return invisibles == 2 ? partner : unknown;
}

static size_t farthest_node(const mrc_record *record)
{
    size_t farthest = record->particle_count;
    for (size_t i = 0; i < record->link_count; i++) {
        const size_t from = (size_t)abs(record->links[i].from);
        const size_t to = (size_t)abs(record->links[i].to);
        farthest = from > farthest ? from : farthest;
        farthest = to > farthest ? to : farthest;
    }
    return farthest;
}

mrc_truth mrc_truth_of(const mrc_selector *selector, const mrc_record *record,
                       const mrc_entry *entry)
{
    mrc_truth truth = {{unknown, unknown}, {unknown, unknown}};
    if (entry->verdict != MRC_SELECTED || record->systems.known) {
        return truth;
    }
    const size_t farthest = farthest_node(record);
    unsigned char *marks = farthest <= mrc_most_links ? calloc(2 * farthest + 1, 1) : NULL;
    if (marks == NULL) {
        return truth;
    }
    family tree = {selector, record, marks + farthest, farthest, true};
    add_by_descent(&tree, &truth);
    for (size_t side = 0; side < 2; side++) {
        if (isnan(truth.invisible[side].e)) {
            truth.invisible[side] = by_flavour(&tree, side == 0 ? MRC_SIDE_A : MRC_SIDE_B);
            truth.parent[side] = mrc_vec4_add(
                truth.invisible[side], side == 0 ? entry->event.visible_a : entry->event.visible_b);
        }
    }
    free(marks);
    return truth;
}
