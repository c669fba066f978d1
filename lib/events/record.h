/* One event as a file gives it, in GeV, before any selection. */
#ifndef MRC_EVENTS_RECORD_H
#define MRC_EVENTS_RECORD_H

#include "events/text/input.h"

#include <mrc/event.h>

enum { mrc_most_particles = 50000, mrc_most_links = 4 * mrc_most_particles };

typedef struct mrc_particle {
    mrc_vec4 p; /* Only that of a final particle is sure to be filled. */
    int pdg;
    bool is_final;
} mrc_particle;

/* One arrow of the decay graph. Particle i is the node i + 1; vertices are negative nodes. */
typedef struct mrc_link {
    int from, to;
} mrc_link;

typedef struct mrc_beams {
    bool known;
    int pdg[2]; /* 0 where the file does not say. */
    mrc_vec4 sum;
} mrc_beams;

/* What a CSV row gives in place of particles. */
typedef struct mrc_systems {
    bool known;
    bool has_missing;
    mrc_event event;
    mrc_vec4 recoil;
} mrc_systems;

typedef struct mrc_record {
    uint64_t line;
    double weight;
    double cross_section; /* In fb, as the file states it so far; 0 if it does not. */
    mrc_beams beams;
    mrc_systems systems;
    mrc_particle *particles;
    size_t particle_count, particle_capacity;
    mrc_link *links;
    size_t link_count, link_capacity;
} mrc_record;

/* From the text "value error" in pb. It is 0 for what is no number, and for the placeholders that
 * some generators write: exactly 1, or a value with an error as large. */
double mrc_cross_section_in(const char *text);

/* Empties the record for an event that starts at the input's present line. */
void mrc_record_begin(mrc_record *record, const mrc_input *input);
void mrc_record_free(mrc_record *record);

/* These fail the input when they cannot add. The first returns the new particle's node. The second
 * ignores an arrow to or from node 0, which files write for "none". */
int mrc_record_add_particle(mrc_record *record, mrc_input *input, mrc_particle particle);
void mrc_record_add_link(mrc_record *record, mrc_input *input, int from, int to);

#endif
