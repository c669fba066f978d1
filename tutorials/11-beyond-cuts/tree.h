/* A small decision tree, written to be read. For real work, see tutorials/trees. */
#ifndef MRC_TUTORIALS_TREE_H
#define MRC_TUTORIALS_TREE_H

#include <stdbool.h>
#include <stddef.h>

enum { variable_count = 10, step_count = 48, most_levels = 4 };

typedef struct example {
    unsigned char steps[variable_count]; /* Each variable's range is cut into equal steps. */
    bool is_signal;
    double events; /* How many it stands for in the experiment. */
    double weight; /* How much it counts with the next tree. */
    double score;
} example;

typedef struct node {
    bool is_leaf;
    int variable, step; /* The question: has that variable reached this step? */
    double signal, background;
} node;

/* The root is node 1. From node n, "no" leads to node 2n and "yes" to node 2n + 1. */
typedef struct tree {
    node nodes[2 << most_levels];
} tree;

/* It asks up to `levels` questions in a row, from 1 to most_levels. */
tree tree_grow(const example *examples, size_t count, int levels);

/* Above 0 if the example ends in a leaf with more signal than background, and else below. */
double tree_vote(const tree *grown, const example *one);

#endif
