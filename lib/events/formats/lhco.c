#include "events/formats/lhco.h"

#include "events/formats/species.h"
#include "events/select/pdg.h"
#include "events/text/fields.h"

#include <math.h>

enum { photon, electron, muon, tau_jet, jet, missing_et = 6 };

static bool is_comment(const char *line)
{
    line = mrc_skip_blanks(line);
    return *line == '#' || *line == '\0' || *line == '\x1a';
}

static bool starts_with_number(const char *line, double number)
{
    return mrc_word_number(mrc_take_word(&line)) == number;
}

/* An event opens with 0, its number and a trigger word. Its objects count from 1. */
bool mrc_lhco_detect(mrc_lhco *lhco, const mrc_input *input, const char *line)
{
    enum { numbers_of_event = 3, numbers_of_object = 11 };
    const size_t numbers = mrc_count_numbers(line);
    if (lhco->event_line != 0 && numbers == numbers_of_object && starts_with_number(line, 1)) {
        return true;
    }
    if (!is_comment(line)) {
        lhco->event_line =
            numbers == numbers_of_event && starts_with_number(line, 0) ? input->line_number : 0;
    }
    return false;
}

bool mrc_lhco_suits(mrc_input *input, const mrc_selection *selection)
{
    const char *lacking = selection->weight_name != NULL ? "weights, so leave out {weight}"
                          : selection->missing == MRC_MISSING_TRUTH
                              ? "invisible particles, so leave out {missing=truth}"
                          : selection->visible == MRC_VISIBLE_PARENTS
                              ? "decays, so in place of {parent} give {visible=hemispheres}"
                              : NULL;
    return lacking == NULL ||
           mrc_input_fail_at(input, 0, "[setting] an LHCO file has no %-s", lacking);
}

/* The sign of the number of tracks is that of the charge. */
static int code_of(int type, double tracks)
{
    const int sign = tracks < 0 ? -1 : 1;
    const int codes[] = {[photon] = mrc_pdg_photon,
                         [electron] = -sign * mrc_pdg_electron,
                         [muon] = -sign * mrc_pdg_muon,
                         [tau_jet] = sign * mrc_pdg_pion,
                         [jet] = mrc_pdg_gluon};
    return codes[type];
}

/* Returns the object's type. */
static int read_object(mrc_fields *fields, mrc_record *record)
{
    const int type = mrc_fields_integer(fields, "the object's type");
    const double eta = mrc_fields_number(fields, "eta");
    const double phi = mrc_fields_number(fields, "phi");
    const double pt = mrc_fields_number(fields, "pt");
    const double jet_mass = mrc_fields_number(fields, "jmas");
    const double tracks = mrc_fields_number(fields, "ntrk");
    if (type >= photon && type <= jet) {
        const int pdg = code_of(type, tracks);
        // A lepton's jmas is rounded, or left 0.
        const double mass = type >= tau_jet ? jet_mass : mrc_species_mass(pdg);
        const mrc_vec3 p = {pt * cos(phi), pt * sin(phi), pt * sinh(eta)};
        const double energy = isnan(tracks) ? NAN : copysign(hypot(mass, mrc_vec3_length(p)), pt);
        mrc_record_add_particle(record, fields->input,
                                (mrc_particle){mrc_vec4_make(energy, p), pdg, .is_final = true});
    } else if (type != missing_et) {
        mrc_input_fail(fields->input, "the object's type is %d, but LHCO has 0 to 4 and 6", type);
    }
    return type;
}

bool mrc_lhco_next(mrc_lhco *lhco, mrc_input *input, mrc_record *record)
{
    if (lhco->event_line == 0) {
        return false;
    }
    mrc_record_begin(record, input);
    record->run = 1;
    record->line = lhco->event_line;
    lhco->event_line = 0;
    int type = photon;
    for (const char *line; lhco->event_line == 0 && (line = mrc_input_line(input)) != NULL;) {
        mrc_fields fields = {input, .cursor = line};
        if (is_comment(line)) {
            continue;
        }
        if (mrc_fields_count(&fields, "the object's number") == 0) {
            lhco->event_line = input->line_number;
        } else {
            type = read_object(&fields, record);
        }
    }
    if (lhco->event_line == 0 && lhco->ends_with_missing_et && type != missing_et) {
        mrc_input_fail(input, "the file is cut off: its last event has no missing energy (type 6)");
    }
    lhco->ends_with_missing_et = type == missing_et;
    return !input->failed;
}
