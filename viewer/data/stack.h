/* A signal and its backgrounds as one stack of layers, weighted as mrc search weights them. */
#ifndef MRC_VIEWER_STACK_H
#define MRC_VIEWER_STACK_H

#include "data/sample.h"

enum { most_layers = 1 + most_backgrounds, usual_luminosity = 5000 };

static inline size_t stack_depth(const sample *signal)
{
    return 1 + signal->background_count;
}

/* Layer 0 is the signal. */
static inline const sample *stack_layer(const sample *signal, size_t layer)
{
    return layer == 0 ? signal : signal->backgrounds[layer - 1];
}

/* Takes the background over. Returns false, and frees it, if there are too many. */
bool stack_add(sample *signal, sample *background, mrc_error *error);
void stack_remove(sample *signal, size_t layer);

/* The first layer that is still loading; NULL if none is. */
sample *stack_loading(sample *signal);
bool stack_is_loading(const sample *signal);
size_t stack_event_count(const sample *signal);

/* Returns false, with the reason, if mrc search would refuse to weigh this layer in the stack. */
bool stack_check(const sample *signal, size_t layer, mrc_error *error);

/* Adds the warnings of mrc search to those of a layer that has just been loaded. */
void stack_warn_of(const sample *signal, const sample *loaded);

/* One event of the stack. */
typedef struct stack_place {
    size_t layer, index;
} stack_place;

bool stack_passes(const sample *signal, stack_place at);

/* Moves to the next event in this direction, +1 or −1, that passes the selection and the cuts.
 * Returns false if there is none. */
bool stack_move(const sample *signal, stack_place *at, int direction);

#endif
