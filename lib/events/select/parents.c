#include "events/select/decay_graph.h"
#include "events/select/pdg.h"
#include "events/select/sides.h"

#include <stdlib.h>

enum { from_a = 1, from_b = 2, has_copy = 4, leads_to_the_end = 8 };

typedef struct search {
    mrc_decay_graph graph;
    const unsigned char *is_eligible; /* By particle; NULL if all are. */
    int parents[2];
    size_t found;
} search;

static bool is_of_kind(const search *hunt, int node, int pdg)
{
    const mrc_record *record = hunt->graph.record;
    return mrc_node_is_particle(record, node) && abs(record->particles[node - 1].pdg) == abs(pdg) &&
           (hunt->is_eligible == NULL || hunt->is_eligible[node - 1] != 0);
}

/* Generators write a particle again each time it radiates or recoils. This marks the first link of
 * every node that has such a copy among its daughters. */
static void mark_copied(const search *hunt, int pdg)
{
    const mrc_decay_graph *graph = &hunt->graph;
    memset(graph->link_marks, 0, graph->link_count);
    for (size_t i = 0; i < graph->link_count; i++) {
        if (is_of_kind(hunt, graph->links[i].to, pdg)) {
            graph->link_marks[mrc_first_link_from(graph, graph->links[i].from)] |= has_copy;
        }
    }
}

static bool has_marked_copy(const mrc_decay_graph *graph, int node)
{
    const size_t link = mrc_first_link_from(graph, node);
    return mrc_link_leaves(graph, link, node) && (graph->link_marks[link] & has_copy) != 0;
}

static bool is_last_copy(const mrc_decay_graph *graph, int node)
{
    for (size_t i = mrc_first_link_from(graph, node); mrc_link_leaves(graph, i, node); i++) {
        const int next = graph->links[i].to;
        if (has_marked_copy(graph, next < 0 ? next : node)) {
            return false;
        }
    }
    return true;
}

static void find_parents(search *hunt, int pdg)
{
    mark_copied(hunt, pdg);
    for (int node = 1; mrc_node_is_particle(hunt->graph.record, node); node++) {
        if (is_of_kind(hunt, node, pdg) && is_last_copy(&hunt->graph, node) && hunt->found++ < 2) {
            hunt->parents[hunt->found - 1] = node;
        }
    }
}

static mrc_verdict assign_sides(const mrc_decay_graph *graph, int earlier, int later,
                                mrc_seen *seen, size_t count)
{
    const mrc_particle *first = &graph->record->particles[earlier - 1];
    const mrc_particle *second = &graph->record->particles[later - 1];
    if (first->is_final || second->is_final) {
        return MRC_UNDECAYED_PARENT;
    }
    const bool first_is_a = mrc_pdg_three_charge(first->pdg) <= mrc_pdg_three_charge(second->pdg);
    memset(graph->particle_marks, 0, graph->record->particle_count);
    mrc_decay_graph_mark(graph, earlier, first_is_a ? from_a : from_b);
    mrc_decay_graph_mark(graph, later, first_is_a ? from_b : from_a);

    unsigned sides_seen = 0;
    for (size_t i = 0; i < count; i++) {
        const unsigned marks = graph->particle_marks[seen[i].index];
        if (marks == (from_a | from_b)) {
            return MRC_SHARED_DESCENDANT;
        }
        seen[i].side = marks == from_a   ? MRC_SIDE_A
                       : marks == from_b ? MRC_SIDE_B
                                         : MRC_SIDE_RECOIL;
        sides_seen |= marks;
    }
    return sides_seen == (from_a | from_b) ? MRC_SELECTED : MRC_EMPTY_SIDE;
}

static mrc_verdict try_parents(search *hunt, const mrc_selection *selection, mrc_seen *seen,
                               size_t count)
{
    hunt->found = 0;
    find_parents(hunt, selection->parent_pdg);
    for (size_t i = 0; i < selection->more_parent_count; i++) {
        find_parents(hunt, selection->more_parent_pdg[i]);
    }
    if (hunt->found != 2) {
        return MRC_NOT_TWO_PARENTS;
    }
    const size_t earlier = hunt->parents[0] < hunt->parents[1] ? 0 : 1;
    return assign_sides(&hunt->graph, hunt->parents[earlier], hunt->parents[1 - earlier], seen,
                        count);
}

/* Some generators keep copies of the hard process, from which nothing descends, for the record. */
static bool try_without_history(search *hunt, const mrc_selection *selection, mrc_seen *seen,
                                size_t count, mrc_verdict *verdict)
{
    const mrc_record *record = hunt->graph.record;
    mrc_decay_graph upwards;
    const bool has_memory = mrc_decay_graph_init(&upwards, record, MRC_TO_MOTHERS);
    if (has_memory) {
        for (int node = 1; mrc_node_is_particle(record, node); node++) {
            if (record->particles[node - 1].is_final) {
                upwards.particle_marks[node - 1] |= leads_to_the_end;
                mrc_decay_graph_mark(&upwards, node, leads_to_the_end);
            }
        }
        hunt->is_eligible = upwards.particle_marks;
        const mrc_verdict second = try_parents(hunt, selection, seen, count);
        *verdict = second != MRC_NOT_TWO_PARENTS ? second : *verdict;
    }
    mrc_decay_graph_free(&upwards);
    return has_memory;
}

bool mrc_sides_from_parents(mrc_seen *seen, size_t count, const mrc_record *record,
                            const mrc_selection *selection, mrc_verdict *verdict)
{
    search hunt = {0};
    bool has_memory = mrc_decay_graph_init(&hunt.graph, record, MRC_TO_DAUGHTERS);
    if (has_memory) {
        *verdict = try_parents(&hunt, selection, seen, count);
    }
    if (has_memory && *verdict != MRC_SELECTED && hunt.found >= 2) {
        has_memory = try_without_history(&hunt, selection, seen, count, verdict);
    }
    mrc_decay_graph_free(&hunt.graph);
    return has_memory;
}
