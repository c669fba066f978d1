/* HepMC text: IO_GenEvent (HepMC2) and Asciiv3 (HepMC3). They share their framing and differ in
 * their E, V, P and W lines. */
#ifndef MRC_EVENTS_HEPMC_H
#define MRC_EVENTS_HEPMC_H

#include "events/formats/hepmc_weights.h"

/* The event being read. */
typedef struct mrc_hepmc_event {
    mrc_record *record;
    mrc_hepmc_weights *weights;
    bool has_units, in_mev, in_cm;

    /* HepMC3 announces the particles of the whole event, and HepMC2 those of each vertex. */
    size_t particles_announced, particles_read;
    size_t vertices_owed, outgoing_owed;
    bool has_vertex;
    int vertex;
} mrc_hepmc_event;

/* Reads a line of the event. Returns false if the line belongs to the next run instead. */
typedef bool mrc_hepmc_dialect(mrc_hepmc_event *event, char key, mrc_fields *fields);

typedef struct mrc_hepmc {
    mrc_hepmc_dialect *read_line; /* NULL until a START line or an event shows it. */
    bool in_listing;
    bool marker_is_untried; /* No event has followed the START line yet. */
    uint64_t events_in_run;
    mrc_beams last_beams; /* Of this run. */
    mrc_hepmc_weights weights;
} mrc_hepmc;

/* False at the end of the file or when the input has failed. */
bool mrc_hepmc_next(mrc_hepmc *hepmc, mrc_input *input, mrc_record *record);

/* The letter that a data line starts with, or 0 if it is some other line. */
static inline char mrc_hepmc_key(const char *line)
{
    if (line[0] >= 'A' && line[0] <= 'Z' && mrc_is_blank(line[1])) {
        return line[0];
    }
    return '\0';
}

mrc_hepmc_dialect mrc_hepmc2_read_line;
mrc_hepmc_dialect mrc_hepmc3_read_line;

/* Warns if the last vertex had fewer particles than it announced. */
void mrc_hepmc2_end_vertex(const mrc_hepmc_event *event, mrc_input *input);

/* What the P lines of both dialects share, from the PDG code to the status. */
mrc_particle mrc_hepmc_read_particle(mrc_fields *fields, bool may_be_orphan);

/* Reads x, y and z, and notes a vertex that is outside any detector. */
void mrc_hepmc_read_position(mrc_hepmc_event *event, mrc_fields *fields, int vertex);

#endif
