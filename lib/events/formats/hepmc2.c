#include "events/formats/hepmc.h"

#include <stdlib.h>

static void read_event_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    // The event number, MPI count, scale, two couplings, process and signal vertex come first.
    enum { fields_before_vertex_count = 7 };
    for (int i = 0; i < fields_before_vertex_count; i++) {
        mrc_fields_skip(fields, "the number of vertices");
    }
    event->vertices_owed = mrc_fields_count(fields, "the number of vertices");
    mrc_fields_skip(fields, "the first beam's barcode");
    mrc_fields_skip(fields, "the second beam's barcode");

    const size_t random_states = mrc_fields_count(fields, "the number of random states");
    for (size_t i = 0; i < random_states && !fields->input->failed; i++) {
        mrc_fields_skip(fields, "the last random state");
    }
    if (mrc_fields_count(fields, "the number of weights") > 0) {
        event->record->weight = mrc_fields_number(fields, "the weight");
    }
}

/* The P lines behind a V line are first its orphans, which enter it, and then what leaves it. */
static void read_vertex_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    if (event->record->particle_count < event->particles_announced) {
        mrc_input_fail(fields->input,
                       "the vertex before this one lacks a particle that it announces");
    }
    if (event->vertices_owed == 0) {
        mrc_input_fail(fields->input, "the event has more vertices than it announces");
        return;
    }
    event->vertices_owed--;
    event->vertex = -abs(mrc_fields_integer(fields, "the vertex barcode"));

    // Its status and position come next.
    enum { fields_before_orphan_count = 5 };
    for (int i = 0; i < fields_before_orphan_count; i++) {
        mrc_fields_skip(fields, "the number of incoming orphans");
    }
    event->orphans_owed = mrc_fields_count(fields, "the number of incoming orphans");
    event->particles_announced +=
        event->orphans_owed + mrc_fields_count(fields, "the number of outgoing particles");
}

static void read_particle_line(mrc_hepmc_event *event, mrc_fields *fields)
{
    mrc_fields_skip(fields, "the barcode");
    const int node = mrc_hepmc_read_particle(event, fields);
    mrc_fields_skip(fields, "the polarisation");
    mrc_fields_skip(fields, "the polarisation");
    const int end_vertex = -abs(mrc_fields_integer(fields, "the end vertex"));
    mrc_fields_count(fields, "the number of colour flows");

    mrc_record_add_link(event->record, fields->input, node, end_vertex);
    if (event->orphans_owed > 0) {
        event->orphans_owed--;
    } else if (end_vertex != event->vertex) {
        mrc_record_add_link(event->record, fields->input, event->vertex, node);
    }
}

void mrc_hepmc2_read_line(mrc_hepmc_event *event, char key, mrc_fields *fields)
{
    if (key == 'E') {
        read_event_line(event, fields);
    } else if (key == 'V') {
        read_vertex_line(event, fields);
    } else if (key == 'P') {
        read_particle_line(event, fields);
    } else if (key == 'C') {
        event->record->cross_section = mrc_cross_section_in(fields->cursor);
    }
}
