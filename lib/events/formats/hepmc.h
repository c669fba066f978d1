/* HepMC text: IO_GenEvent (HepMC2) and Asciiv3 (HepMC3). They share their framing and differ in
 * their E, V, P and W lines. */
#ifndef MRC_EVENTS_HEPMC_H
#define MRC_EVENTS_HEPMC_H

#include "events/record.h"
#include "events/text/fields.h"

/* The event being read. */
typedef struct mrc_hepmc_event {
    mrc_record *record;
    bool has_units, in_mev;

    size_t beam_count;
    size_t particles_announced;
    size_t vertices_owed; /* HepMC2 announces its particles vertex by vertex. */
    size_t orphans_owed;
    int vertex;
} mrc_hepmc_event;

typedef void mrc_hepmc_dialect(mrc_hepmc_event *event, char key, mrc_fields *fields);

typedef struct mrc_hepmc {
    mrc_hepmc_dialect *read_line; /* NULL before the first START line. */
    bool in_listing;
} mrc_hepmc;

/* False at the end of the file or when the input has failed. */
bool mrc_hepmc_next(mrc_hepmc *hepmc, mrc_input *input, mrc_record *record);

/* The letter that a data line starts with, or 0 if it is some other line. */
static inline char mrc_hepmc_key(const char *line)
{
    if (line[0] >= 'A' && line[0] <= 'Z' && (line[1] == '\0' || mrc_is_blank(line[1]))) {
        return line[0];
    }
    return '\0';
}

mrc_hepmc_dialect mrc_hepmc2_read_line;
mrc_hepmc_dialect mrc_hepmc3_read_line;

/* Reads what the P lines of both dialects share, from the PDG code to the status, and returns the
 * particle's node. */
int mrc_hepmc_read_particle(mrc_hepmc_event *event, mrc_fields *fields);

#endif
