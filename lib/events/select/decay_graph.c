#include "events/select/decay_graph.h"

#include <stdlib.h>

static int by_origin(const void *left, const void *right)
{
    const mrc_link *a = left;
    const mrc_link *b = right;
    return (a->from > b->from) - (a->from < b->from);
}

bool mrc_decay_graph_init(mrc_decay_graph *graph, const mrc_record *record, mrc_direction direction)
{
    const size_t count = record->link_count;
    *graph = (mrc_decay_graph){
        .record = record,
        .links = calloc(count + 1, sizeof(mrc_link)),
        .link_count = count,
        .particle_marks = calloc(record->particle_count + 1, 1),
        .link_marks = calloc(count + 1, 1),
        .reached = calloc(count + 1, sizeof(int)),
    };
    if (graph->links == NULL || graph->particle_marks == NULL || graph->link_marks == NULL ||
        graph->reached == NULL) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const mrc_link link = record->links[i];
        graph->links[i] = direction == MRC_TO_DAUGHTERS ? link : (mrc_link){link.to, link.from};
    }
    qsort(graph->links, count, sizeof *graph->links, by_origin);
    return true;
}

void mrc_decay_graph_free(mrc_decay_graph *graph)
{
    free(graph->links);
    free(graph->particle_marks);
    free(graph->link_marks);
    free(graph->reached);
}

size_t mrc_first_link_from(const mrc_decay_graph *graph, int node)
{
    size_t low = 0;
    size_t high = graph->link_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (graph->links[middle].from < node) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t mrc_decay_graph_mark(const mrc_decay_graph *graph, int node, unsigned char mark)
{
    size_t count = 0;
    for (size_t done = 0;; node = graph->reached[done++]) {
        for (size_t i = mrc_first_link_from(graph, node);
             mrc_link_leaves(graph, i, node) && (graph->link_marks[i] & mark) == 0; i++) {
            const int next = graph->links[i].to;
            graph->link_marks[i] |= mark;
            graph->reached[count++] = next;
            if (mrc_node_is_particle(graph->record, next)) {
                graph->particle_marks[next - 1] |= mark;
            }
        }
        if (done == count) {
            return count;
        }
    }
}
