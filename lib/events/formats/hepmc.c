#include "events/formats/hepmc.h"

#include <inttypes.h>
#include <strings.h>

enum { status_final = 1, status_beam = 4 };

int mrc_hepmc_read_particle(mrc_hepmc_event *event, mrc_fields *fields)
{
    mrc_record *record = event->record;
    if (record->particle_count == event->particles_announced) {
        mrc_input_fail(fields->input,
                       "the event of line %" PRIu64 " has more particles than it announces",
                       record->line);
    }
    mrc_particle particle = {0};
    particle.pdg = mrc_fields_integer(fields, "the PDG code");
    const char *momentum = fields->cursor;
    mrc_fields_check_momentum(fields);
    mrc_fields_skip(fields, "the mass");
    const int status = mrc_fields_integer(fields, "the status");
    particle.is_final = status == status_final;
    if (particle.is_final || status == status_beam) {
        particle.p = mrc_fields_momentum(&(mrc_fields){fields->input, momentum});
    }

    if (status == status_beam) {
        record->beams.pdg[event->beam_count++ % 2] = particle.pdg;
        record->beams.sum = mrc_vec4_add(record->beams.sum, particle.p);
    }
    return mrc_record_add_particle(record, fields->input, particle);
}

/* The START line tells the dialect; a Version line may say 3 above HepMC2 text. */
static void read_marker(mrc_hepmc *hepmc, mrc_input *input, const char *line)
{
    if (strstr(line, "-END_EVENT_LISTING") != NULL) {
        hepmc->in_listing = false;
        return;
    }
    if (strstr(line, "-START_EVENT_LISTING") == NULL) {
        return;
    }
    if (hepmc->in_listing) {
        mrc_input_warn(input, mrc_topic_no_end_line, input->line_number,
                       "the listing before this one has no END_EVENT_LISTING line, so it may have "
                       "been cut off between two events");
    }
    hepmc->in_listing = true;
    if (mrc_starts_with(line, "HepMC::Asciiv3-")) {
        hepmc->read_line = mrc_hepmc3_read_line;
    } else if (mrc_starts_with(line, "HepMC::IO_GenEvent-")) {
        hepmc->read_line = mrc_hepmc2_read_line;
    } else {
        mrc_input_fail(input,
                       "%.*s is a HepMC dialect that is not supported; write the events as "
                       "IO_GenEvent (HepMC2) or Asciiv3 (HepMC3)",
                       (int)strcspn(line, "-"), line);
    }
}

static void read_units(mrc_hepmc_event *event, mrc_fields *fields)
{
    const mrc_word unit = mrc_fields_word(fields, "the momentum unit");
    event->has_units = true;
    event->in_mev = unit.length == 3 && strncasecmp(unit.text, "MEV", 3) == 0;
    if (!event->in_mev && !(unit.length == 3 && strncasecmp(unit.text, "GEV", 3) == 0)) {
        mrc_input_fail(fields->input, "the momentum unit is '%.20s', neither GEV nor MEV",
                       unit.text);
    }
}

static mrc_vec4 mev_to_gev(mrc_vec4 p)
{
    return (mrc_vec4){p.e / 1000, p.px / 1000, p.py / 1000, p.pz / 1000};
}

static bool finish_event(const mrc_hepmc_event *event, mrc_input *input)
{
    mrc_record *record = event->record;
    if (record->particle_count < event->particles_announced || event->vertices_owed > 0) {
        mrc_input_fail(input,
                       "the event of line %" PRIu64
                       " is cut off: it stops after %zu particles but announces more",
                       record->line, record->particle_count);
    }
    if (!event->has_units) {
        mrc_input_warn(input, mrc_topic_no_units, record->line,
                       "the event has no U line, so its momenta are taken to be in GeV");
    }
    record->beams.known = event->beam_count == 2;
    if (event->in_mev) {
        record->beams.sum = mev_to_gev(record->beams.sum);
        for (size_t i = 0; i < record->particle_count; i++) {
            record->particles[i].p = mev_to_gev(record->particles[i].p);
        }
    }
    return !input->failed;
}

/* Reads up to the next E line, and leaves that unread. */
static bool find_event(mrc_hepmc *hepmc, mrc_input *input)
{
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        line = mrc_skip_blanks(line);
        const char key = mrc_hepmc_key(line);
        if (mrc_starts_with(line, "HepMC::")) {
            read_marker(hepmc, input, line);
        } else if (key == 'E' && hepmc->read_line != NULL) {
            mrc_input_unread(input);
            return true;
        } else if (key == 'E') {
            mrc_input_fail(input,
                           "no START_EVENT_LISTING line says whether this is HepMC2 or HepMC3");
        } else if (key == 'P' || key == 'V') {
            mrc_input_fail(input, "a particle or vertex outside any event");
        } else if (!hepmc->in_listing && mrc_starts_with(line, "<event")) {
            mrc_input_fail(input, "LHE text inside a HepMC file; give the files separately");
        }
    }
    // Excerpts, and generators that never close their writer, leave whole events without one.
    if (hepmc->in_listing && !input->failed) {
        mrc_input_warn(input, mrc_topic_no_end_line, input->line_number,
                       "there is no END_EVENT_LISTING line, so the file may have been cut off "
                       "between two events");
    }
    return false;
}

bool mrc_hepmc_next(mrc_hepmc *hepmc, mrc_input *input, mrc_record *record)
{
    if (!find_event(hepmc, input)) {
        return false;
    }
    mrc_record_begin(record, input);
    mrc_hepmc_event event = {.record = record};
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        line = mrc_skip_blanks(line);
        const char key = mrc_hepmc_key(line);
        if ((key == 'E' && input->line_number > record->line) ||
            (key == '\0' && mrc_starts_with(line, "HepMC::"))) {
            mrc_input_unread(input);
            break;
        }
        if (key == 'U') {
            read_units(&event, &(mrc_fields){input, line + 1});
        } else if (key != '\0') {
            hepmc->read_line(&event, key, &(mrc_fields){input, line + 1});
        }
    }
    return finish_event(&event, input);
}
