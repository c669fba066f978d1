/* One event as a file gives it, in GeV, before any selection. */
#ifndef MRC_EVENTS_RECORD_H
#define MRC_EVENTS_RECORD_H

#include "events/formats/csv/row.h"

#include <mrc/event.h>
#include <mrc/selection.h>

enum { mrc_most_particles = 50000, mrc_most_links = 4 * mrc_most_particles };

typedef struct mrc_particle {
    mrc_vec4 p; /* Only that of a final particle is sure to be filled. It may be NaN. */
    int pdg;
    bool is_final;
    bool has_beam_status;
    bool is_orphan; /* It is not final, and has no mother. */
} mrc_particle;

/* One arrow of the decay graph. Particle i is the node i + 1; vertices are negative nodes. */
typedef struct mrc_link {
    int from, to;
} mrc_link;

typedef struct mrc_beams {
    bool known;
    int pdg[2]; /* 0 where the file does not say. */
    mrc_vec4 sum;
    mrc_vec4 overlay;      /* What the beams of further collisions bring into the record. */
    bool has_lab_energies; /* A row gives the energy of each beam, and not the collision's √s. */
} mrc_beams;

typedef struct mrc_table_row {
    const mrc_csv_row *header, *cells;
    char decimal_mark; /* The file's; 0 if it has shown none. */
} mrc_table_row;

/* What a CSV row gives in place of particles. */
typedef struct mrc_systems {
    bool known;
    bool has_missing;                             /* In this row. */
    bool has_missing_columns, has_recoil_columns; /* In the header. */
    mrc_event event;
    mrc_vec4 recoil;
    int pdg[2]; /* 0 where the row does not say. */
    mrc_table_row row;
} mrc_systems;

/* A run of our own simulation. All zeros for any other events. */
typedef struct mrc_origin {
    uint64_t process; /* A hash of all the settings; 0 in a file that does not state it. */
    uint64_t seed;
    uint64_t size; /* As mrc_sampling::count. */
} mrc_origin;

typedef struct mrc_record {
    uint64_t line;
    /* Files joined end to end are several runs, counted from 1. Each has its own beams, cross
     * section and scale of weights. */
    uint64_t run;
    mrc_verdict flaw; /* What made the whole event unusable, or MRC_SELECTED. */
    double weight;    /* The one that the selection names. */
    double nominal_weight;
    bool weights_are_pb;  /* The file says that their mean is the cross section. */
    double cross_section; /* In fb, as the file states it so far; 0 if it does not. */
    mrc_origin origin;
    mrc_beams beams;
    mrc_systems systems;
    mrc_particle *particles;
    size_t particle_count, particle_capacity;
    mrc_link *links;
    size_t link_count, link_capacity;
    int *far_decays; /* The nodes, vertices or particles, that decay outside any detector. */
    size_t far_count, far_capacity;
} mrc_record;

/* How far from the collision a detector can reach. */
static const double mrc_detector_reach_mm = 1e4;

/* Empties the record for an event that starts at the input's present line. */
void mrc_record_begin(mrc_record *record, const mrc_input *input);
void mrc_record_free(mrc_record *record);

/* These fail the input when they cannot add. The first returns the new particle's node. The second
 * ignores an arrow to or from node 0, which files write for "none". */
int mrc_record_add_particle(mrc_record *record, mrc_input *input, mrc_particle particle);
void mrc_record_add_link(mrc_record *record, mrc_input *input, int from, int to);
void mrc_record_add_far_decay(mrc_record *record, mrc_input *input, int node);

/* A weight that is NaN flaws the event, and counts as 0. */
void mrc_record_set_weights(mrc_record *record, mrc_input *input, double chosen, double nominal);

#endif
