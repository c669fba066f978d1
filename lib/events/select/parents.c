#include "events/select/pdg.h"
#include "events/select/sides.h"

#include <stdlib.h>

/* A walk down the decay graph. It follows each link at most once per mark, so cycles and shared
 * vertices cost nothing extra. */
typedef struct walk {
    const mrc_record *record;
    unsigned char *particle_marks;
    unsigned char *link_marks;
    int *pending; /* Room for one node per link, and the first. */
} walk;

enum { from_a = 1, from_b = 2, has_copy = 4 };

static int by_origin(const void *left, const void *right)
{
    const mrc_link *a = left;
    const mrc_link *b = right;
    return (a->from > b->from) - (a->from < b->from);
}

static size_t first_link_from(const mrc_record *record, int node)
{
    size_t low = 0;
    size_t high = record->link_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (record->links[middle].from < node) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static bool leaves(const mrc_record *record, size_t link, int node)
{
    return link < record->link_count && record->links[link].from == node;
}

static bool is_particle(const mrc_record *record, int node)
{
    return node > 0 && (size_t)node <= record->particle_count;
}

static bool is_of_kind(const mrc_record *record, int node, int pdg)
{
    return is_particle(record, node) && abs(record->particles[node - 1].pdg) == abs(pdg);
}

/* Generators write a particle again each time it radiates or recoils. This marks the first link of
 * every node that has such a copy among its daughters. */
static void mark_copied(const walk *graph, int pdg)
{
    const mrc_record *record = graph->record;
    for (size_t i = 0; i < record->link_count; i++) {
        if (is_of_kind(record, record->links[i].to, pdg)) {
            graph->link_marks[first_link_from(record, record->links[i].from)] |= has_copy;
        }
    }
}

static bool has_marked_copy(const walk *graph, int node)
{
    const size_t link = first_link_from(graph->record, node);
    return leaves(graph->record, link, node) && (graph->link_marks[link] & has_copy) != 0;
}

static bool is_last_copy(const walk *graph, int node)
{
    const mrc_record *record = graph->record;
    for (size_t i = first_link_from(record, node); leaves(record, i, node); i++) {
        const int next = record->links[i].to;
        if (has_marked_copy(graph, next < 0 ? next : node)) {
            return false;
        }
    }
    return true;
}

static void mark_descendants(const walk *graph, int parent, unsigned char mark)
{
    const mrc_record *record = graph->record;
    size_t pending_count = 0;
    graph->pending[pending_count++] = parent;
    while (pending_count > 0) {
        const int node = graph->pending[--pending_count];
        if (is_particle(record, node)) {
            graph->particle_marks[node - 1] |= mark;
        }
        for (size_t i = first_link_from(record, node);
             leaves(record, i, node) && (graph->link_marks[i] & mark) == 0; i++) {
            graph->link_marks[i] |= mark;
            graph->pending[pending_count++] = record->links[i].to;
        }
    }
}

static mrc_verdict find_parents(const walk *graph, int pdg, int parents[2])
{
    const mrc_record *record = graph->record;
    mark_copied(graph, pdg);
    size_t found = 0;
    for (int node = 1; is_particle(record, node); node++) {
        if (is_of_kind(record, node, pdg) && is_last_copy(graph, node)) {
            if (found == 2) {
                return MRC_NOT_TWO_PARENTS;
            }
            parents[found++] = node;
        }
    }
    return found == 2 ? MRC_SELECTED : MRC_NOT_TWO_PARENTS;
}

static mrc_verdict assign_sides(const walk *graph, int pdg, mrc_seen *seen, size_t count)
{
    int parents[2];
    const mrc_verdict verdict = find_parents(graph, pdg, parents);
    if (verdict != MRC_SELECTED) {
        return verdict;
    }
    const mrc_particle *first = &graph->record->particles[parents[0] - 1];
    const mrc_particle *second = &graph->record->particles[parents[1] - 1];
    if (first->is_final || second->is_final) {
        return MRC_UNDECAYED_PARENT;
    }
    const bool first_is_a = mrc_pdg_three_charge(first->pdg) <= mrc_pdg_three_charge(second->pdg);
    mark_descendants(graph, parents[0], first_is_a ? from_a : from_b);
    mark_descendants(graph, parents[1], first_is_a ? from_b : from_a);

    unsigned sides_seen = 0;
    for (size_t i = 0; i < count; i++) {
        const unsigned marks = graph->particle_marks[seen[i].index];
        if (marks == (from_a | from_b)) {
            return MRC_SHARED_DESCENDANT;
        }
        if (marks != 0) {
            seen[i].side = marks == from_a ? MRC_SIDE_A : MRC_SIDE_B;
        }
        sides_seen |= marks;
    }
    return sides_seen == (from_a | from_b) ? MRC_SELECTED : MRC_EMPTY_SIDE;
}

bool mrc_sides_from_parents(mrc_seen *seen, size_t count, mrc_record *record, int parent_pdg,
                            mrc_verdict *verdict)
{
    if (record->link_count > 0) {
        qsort(record->links, record->link_count, sizeof *record->links, by_origin);
    }
    const walk graph = {
        .record = record,
        .particle_marks = calloc(record->particle_count + 1, 1),
        .link_marks = calloc(record->link_count + 1, 1),
        .pending = calloc(record->link_count + 1, sizeof(int)),
    };
    const bool has_memory =
        graph.particle_marks != NULL && graph.link_marks != NULL && graph.pending != NULL;
    if (has_memory) {
        *verdict = assign_sides(&graph, parent_pdg, seen, count);
    }
    free(graph.particle_marks);
    free(graph.link_marks);
    free(graph.pending);
    return has_memory;
}
