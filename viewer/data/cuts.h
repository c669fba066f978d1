/* The cuts in force. Each is a text that --cut would take, whether it was typed or dragged. */
#ifndef MRC_VIEWER_CUTS_H
#define MRC_VIEWER_CUTS_H

#include "data/variables.h"
#include "events/cuts/expression.h"

/* The values that pass: above the first edge and below the second. */
typedef struct window {
    double edges[2];
} window;

typedef struct cut {
    mrc_expression *test; /* NULL if the slot is free. */
    uint64_t serial;      /* No other text in the list has had it. */
    bool names_column;    /* Then only the reader can make it. */
    /* A cut that only bounds one quantity has edges that can be dragged. */
    bool is_window;
    quantity bounded;
    window passing;
} cut;

/* A cut keeps its slot, so a set of cuts is a bit for each. Starts zeroed. */
typedef struct cut_list {
    cut slots[MRC_MOST_CUTS];
    uint64_t last_serial;
    double prior; /* For a mass that states none. */
} cut_list;

enum { new_slot = MRC_MOST_CUTS };

/* In a slot, or in new_slot. On failure the list stays as it was. */
bool cuts_put(cut_list *cuts, size_t slot, const char *text, mrc_error *error);
void cuts_remove(cut_list *cuts, size_t slot);
bool cuts_add_all(cut_list *cuts, const cut_list *more, mrc_error *error);
void cuts_clear(cut_list *cuts);

uint64_t cuts_in_use(const cut_list *cuts);
uint64_t cuts_on(const cut_list *cuts, quantity bounded);
bool cuts_have(const cut_list *cuts, const char *text);
bool cuts_need_jets(const cut_list *cuts);

/* Whether `holder` has each of the `others` that are in this set of those in use. */
bool cuts_have_all(const cut_list *holder, const cut_list *others, uint64_t set);

/* What all the cuts on this quantity let through; a side without a cut is infinite. */
window cuts_window(const cut_list *cuts, quantity bounded);

/* Puts one cut in the place of all those on this quantity, or none if both sides are infinite. */
bool cuts_set_window(cut_list *cuts, quantity bounded, window passing, mrc_error *error);

/* The text of the first that the event fails, or NULL. */
const char *cuts_first_failed(const cut_list *cuts, const mrc_entry *entry);

/* A table's own column goes before a younger variable of its name, as m_pair is, and that shows
 * only once the file is open. Makes such cuts on the entry that the reader has just given. */
void cuts_make_on_own_columns(cut_list *cuts, const mrc_reader *reader, mrc_entry *entry);

/* Returns whether this text has a mistake, alone or with the cuts in the slots before `end`. */
bool cuts_warning(const cut_list *cuts, const char *text, size_t end, mrc_error *warning);

#endif
