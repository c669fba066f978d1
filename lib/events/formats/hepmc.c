#include "events/formats/hepmc.h"

#include "events/formats/file_beams.h"

#include <inttypes.h>
#include <strings.h>

enum { status_final = 1, status_beam = 4 };

mrc_particle mrc_hepmc_read_particle(mrc_fields *fields, bool may_be_orphan)
{
    mrc_particle particle = {0};
    particle.pdg = mrc_fields_integer(fields, "the PDG code");
    mrc_fields momentum = {fields->input, .cursor = fields->cursor};
    mrc_fields_skip_momentum(fields);
    mrc_fields_skip(fields, "the mass");
    const int status = mrc_fields_integer(fields, "the status");
    particle.is_final = status == status_final;
    particle.has_beam_status = status == status_beam;
    particle.is_orphan = may_be_orphan && !particle.is_final;
    if (particle.is_final || particle.has_beam_status || particle.is_orphan || fields->is_garbled) {
        particle.p = mrc_fields_momentum(&momentum);
    }
    return particle;
}

/* Skips a field, and tells by its exponent alone whether it is below 100. */
static bool skip_if_small(mrc_fields *fields)
{
    const char *start = mrc_fields_next(fields);
    mrc_fields_skip(fields, "the vertex's position");
    const char *end = fields->cursor;
    if (end - start < (ptrdiff_t)strlen("1.e+00")) {
        return end - start == 1;
    }
    return (start[1] == '.' || start[2] == '.') && end[-4] == 'e' &&
           (end[-3] == '-' || (end[-2] == '0' && end[-1] == '0'));
}

void mrc_hepmc_read_position(mrc_hepmc_event *event, mrc_fields *fields, int vertex)
{
    // Most are at the origin or near it, and converting their digits would slow the reading.
    static const char origin[] = " 0 0 0 ";
    if (memcmp(fields->cursor, origin, strlen(origin)) == 0) {
        fields->cursor += strlen(origin) - 1;
        return;
    }
    mrc_fields ahead = *fields;
    size_t small = 0;
    while (small < 3 && skip_if_small(&ahead)) {
        small++;
    }
    if (small == 3) {
        fields->cursor = ahead.cursor;
        return;
    }
    const double reach = mrc_detector_reach_mm / (event->in_cm ? 10 : 1);
    mrc_vec3 place;
    place.x = mrc_fields_number(fields, "the vertex's x");
    place.y = mrc_fields_number(fields, "the vertex's y");
    place.z = mrc_fields_number(fields, "the vertex's z");
    if (mrc_vec3_dot(place, place) > reach * reach) {
        mrc_record_add_far_decay(event->record, fields->input, vertex);
    }
}

static void begin_run(mrc_hepmc *hepmc)
{
    hepmc->events_in_run = 0;
    hepmc->last_beams = (mrc_beams){0};
}

/* The START line suggests the dialect; a Version line may say 3 above HepMC2 text. */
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
    hepmc->in_listing = hepmc->marker_is_untried = true;
    begin_run(hepmc);
    mrc_hepmc_weights_forget_names(&hepmc->weights);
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
    event->in_cm = strncasecmp(mrc_skip_blanks(fields->cursor), "CM", 2) == 0;
}

static mrc_vec4 mev_to_gev(mrc_vec4 p)
{
    return (mrc_vec4){p.e / 1000, p.px / 1000, p.py / 1000, p.pz / 1000};
}

static void find_beams(mrc_hepmc *hepmc, mrc_input *input, mrc_record *record)
{
    record->beams = mrc_find_beams(record);
    if (record->beams.known) {
        hepmc->last_beams = record->beams;
        hepmc->last_beams.overlay = (mrc_vec4){0};
    } else if (hepmc->last_beams.known) {
        record->beams = hepmc->last_beams;
        if (record->particle_count > 0) {
            mrc_input_warn(input, mrc_topic_no_beams, record->line,
                           "[beams] the event has no beams, so it takes those of the event before");
        }
    }
    if (record->beams.overlay.e > 0) {
        mrc_input_warn(input, mrc_topic_overlay, record->line,
                       "[beams] the event has more than two beams; those of PDG %d and %d are "
                       "taken for the collision, and the others for an overlay, whose visible "
                       "particles count like any others",
                       record->beams.pdg[0], record->beams.pdg[1]);
    }
}

static bool finish_event(mrc_hepmc *hepmc, const mrc_hepmc_event *event, mrc_input *input)
{
    mrc_record *record = event->record;
    const bool ends_the_file = !input->repeat_line;
    if (event->vertices_owed > 0 || event->particles_read < event->particles_announced ||
        (event->outgoing_owed > 0 && ends_the_file)) {
        mrc_input_fail(input,
                       "the event of line %" PRIu64
                       " is cut off: it stops after %zu particles but announces more",
                       record->line, record->particle_count);
    }
    mrc_hepmc2_end_vertex(event, input);
    if (!event->has_units && record->particle_count > 0) {
        mrc_input_warn(input, mrc_topic_no_units, record->line,
                       "the event has no U line, so its momenta are taken to be in GeV");
    }
    for (size_t i = 0; event->in_mev && i < record->particle_count; i++) {
        record->particles[i].p = mev_to_gev(record->particles[i].p);
    }
    find_beams(hepmc, input, record);
    mrc_hepmc_weights_apply(&hepmc->weights, input, record);
    return !input->failed;
}

/* Some writers repeat it before every event, and those events are one run. */
static void read_run_line(mrc_hepmc *hepmc, char key, const char *text)
{
    if (hepmc->events_in_run > 1) {
        begin_run(hepmc);
    }
    if (key == 'W') {
        mrc_hepmc3_name_weights(&hepmc->weights, text);
    }
}

/* The E line of HepMC3 has three numbers, and HepMC2's a dozen. That outranks the START line, which
 * an excerpt lacks, and which HepMC 3.0 wrote as IO_GenEvent. */
static mrc_hepmc_dialect *dialect_of(const char *event_line, mrc_hepmc_dialect *of_marker)
{
    enum { numbers_in_hepmc3 = 3, least_numbers_in_hepmc2 = 11 };
    const size_t numbers = mrc_count_numbers(event_line + 1);
    if (of_marker != NULL && numbers != numbers_in_hepmc3 && numbers < least_numbers_in_hepmc2) {
        return of_marker;
    }
    return numbers > numbers_in_hepmc3 ? mrc_hepmc2_read_line : mrc_hepmc3_read_line;
}

/* Reads up to the next E line, and leaves that unread. */
static bool find_event(mrc_hepmc *hepmc, mrc_input *input)
{
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        line = mrc_skip_blanks(line);
        const char key = mrc_hepmc_key(line);
        if (mrc_starts_with(line, "HepMC::")) {
            read_marker(hepmc, input, line);
        } else if (key == 'E') {
            if (hepmc->read_line == NULL || hepmc->marker_is_untried) {
                hepmc->read_line = dialect_of(line, hepmc->read_line);
                hepmc->marker_is_untried = false;
            }
            mrc_input_unread(input);
            return true;
        } else if (key == 'W' || key == 'T') {
            read_run_line(hepmc, key, line + 1);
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
    record->run += hepmc->events_in_run++ == 0 ? 1 : 0;
    mrc_hepmc_event event = {record, .weights = &hepmc->weights};
    for (const char *line; (line = mrc_input_line(input)) != NULL;) {
        line = mrc_skip_blanks(line);
        const char key = mrc_hepmc_key(line);
        mrc_fields fields = {input, .cursor = line + 1};
        bool is_ours = true;
        if (key == '\0') {
            is_ours = !mrc_starts_with(line, "HepMC::");
        } else if (key == 'U') {
            read_units(&event, &fields);
        } else {
            is_ours = (key != 'E' || input->line_number == record->line) &&
                      hepmc->read_line(&event, key, &fields);
        }
        if (!is_ours) {
            mrc_input_unread(input);
            break;
        }
        if (key == 'P' && fields.is_garbled) {
            record->flaw = MRC_UNREADABLE_PARTICLE;
        }
    }
    return finish_event(hepmc, &event, input);
}
