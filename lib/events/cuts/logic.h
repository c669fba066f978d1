/* Proves that conditions are never true together, or that one always is.
 *
 * One quantity at a time, its possible values are split at the numbers that it is compared with.
 * The conditions are then worked out for each piece, with all else left free. So what is proved is
 * so, but a contradiction that rests on kinematics, as between m_rc_min and m_rc_max, is missed. */
#ifndef MRC_EVENTS_LOGIC_H
#define MRC_EVENTS_LOGIC_H

#include "events/cuts/expression.h"

enum { mrc_most_nodes = 2 * mrc_most_terms };

/* A term that stands for all those, in any of the cuts, that are written alike. */
typedef struct mrc_node {
    const mrc_expression *cut;
    const mrc_term *term;
    size_t left, right; /* Earlier nodes. */
} mrc_node;

/* Starts with a count of 0. */
typedef struct mrc_logic {
    mrc_node nodes[mrc_most_nodes];
    size_t count;
} mrc_logic;

/* Gives the node of each of the cut's terms, or returns false if there may be no room for them. */
bool mrc_logic_add(mrc_logic *logic, const mrc_expression *cut, size_t nodes[mrc_most_terms]);

/* Whether the `and` of these conditions is sure to be `truth`, by some quantity of the first. */
bool mrc_logic_proves(const mrc_logic *logic, const size_t *conditions, size_t count, bool truth);

#endif
