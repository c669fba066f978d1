/* Walks along an event's mother-daughter links. Each link is followed at most once per mark, so
 * cycles and shared vertices cost nothing extra. */
#ifndef MRC_EVENTS_DECAY_GRAPH_H
#define MRC_EVENTS_DECAY_GRAPH_H

#include "events/record.h"

typedef enum mrc_direction { MRC_TO_DAUGHTERS, MRC_TO_MOTHERS } mrc_direction;

typedef struct mrc_decay_graph {
    const mrc_record *record;
    mrc_link *links; /* In the walk's direction, sorted by their origin. */
    size_t link_count;
    unsigned char *particle_marks, *link_marks;
    int *reached; /* The nodes of the last walk; one that has several ways to it comes as often. */
} mrc_decay_graph;

/* False if memory ran out. Free the graph in either case. */
bool mrc_decay_graph_init(mrc_decay_graph *graph, const mrc_record *record,
                          mrc_direction direction);
void mrc_decay_graph_free(mrc_decay_graph *graph);

/* The links from a node are those from this one on for which mrc_link_leaves() holds. */
size_t mrc_first_link_from(const mrc_decay_graph *graph, int node);

static inline bool mrc_link_leaves(const mrc_decay_graph *graph, size_t link, int node)
{
    return link < graph->link_count && graph->links[link].from == node;
}

static inline bool mrc_node_is_particle(const mrc_record *record, int node)
{
    return node > 0 && (size_t)node <= record->particle_count;
}

/* Marks all that lies beyond `node` and has not been reached with this mark before. Returns the
 * length of `reached`. */
size_t mrc_decay_graph_mark(const mrc_decay_graph *graph, int node, unsigned char mark);

#endif
