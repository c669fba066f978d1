/* Turns a record into V_a, V_b, R and p_miss. */
#ifndef MRC_EVENTS_SELECTOR_H
#define MRC_EVENTS_SELECTOR_H

#include "events/cuts/expression.h"
#include "events/select/sides.h"

#include <mrc/reader.h>

/* The sums of an event's final particles. */
typedef struct mrc_final_state {
    mrc_vec4 visible, invisible;
    mrc_vec4 lost; /* Of a visible kind, but outside the acceptance. */
} mrc_final_state;

typedef struct mrc_selector {
    mrc_selection selection;
    void *memory; /* Of the selection's lists and names. */
    double largest_pz_over_pt;
    mrc_expression *cuts[MRC_MOST_CUTS];
    const char *cut_texts[MRC_MOST_CUTS];

    /* These describe the last event. */
    mrc_seen *seen;
    size_t seen_count, seen_capacity;
    mrc_final_state final_state;
    mrc_vec4 beams;    /* Zero if neither the file nor the selection gives them. */
    bool is_row;       /* It had no particles, only V_a, V_b and perhaps R. */
    bool has_sides;    /* It was selected, or failed only a cut. */
    mrc_vec4 sides[2]; /* Then V_a and V_b. */
} mrc_selector;

/* It must not move afterwards. Errors start with `source`. Free it whatever this returns. */
bool mrc_selector_init(mrc_selector *selector, mrc_selection selection, const char *source,
                       mrc_error *error);

/* Whether `header`, which is NULL for all but CSV, has the columns that the cuts name. */
bool mrc_selector_check_cuts(const mrc_selector *selector, const mrc_csv_row *header,
                             const char *source, mrc_error *error);

void mrc_selector_free(mrc_selector *selector);

bool mrc_is_invisible_under(const mrc_selection *selection, int pdg);

/* How many of the cuts hold, before the first that fails. `row` is zero for all but CSV. */
size_t mrc_selector_cuts_passed(const mrc_selector *selector, const mrc_entry *entry,
                                mrc_table_row row);

/* Fills all of the entry but its number. Fails the input if p_miss cannot be had from this file. */
bool mrc_selector_apply(mrc_selector *selector, mrc_input *input, mrc_record *record,
                        mrc_entry *entry);

static inline mrc_vec4 mrc_final_sum(const mrc_final_state *state)
{
    return mrc_vec4_add(mrc_vec4_add(state->visible, state->invisible), state->lost);
}

#endif
