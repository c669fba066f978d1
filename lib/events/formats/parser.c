#include "events/formats/parser.h"

/* A title or a generator's banner may come first. */
enum { most_lines_of_preamble = 10000 };

static bool starts_hepmc(const char *line)
{
    line = mrc_skip_blanks(line);
    const char key = mrc_hepmc_key(line);
    return mrc_starts_with(line, "HepMC::") ||
           ((key == 'E' || key == 'P' || key == 'V') && mrc_count_numbers(line + 1) >= 3);
}

/* An event of HEPEVT text opens with its number of particles, alone or with its own number, and
 * perhaps behind an E. A line for each particle follows. */
static bool opens_hepevt_event(const char *line)
{
    line = mrc_skip_blanks(line);
    line += mrc_hepmc_key(line) == 'E' ? 1 : 0;
    const size_t numbers = mrc_count_numbers(line);
    return numbers >= 1 && numbers <= 2 && line[strspn(line, "0123456789 \t")] == '\0';
}

static void open_record_format(mrc_parser *parser, mrc_input *input, mrc_format format,
                               const mrc_selection *selection)
{
    parser->format = format;
    mrc_lhe_open(&parser->lhe, selection->weight_name);
    parser->hepmc.weights.wanted = selection->weight_name;
    if (selection->columns != NULL) {
        mrc_input_warn(input, mrc_topic_unused_columns, 0,
                       "[setting] {columns} has no effect, since this is not a CSV file");
    }
    mrc_input_unread(input);
}

bool mrc_parser_detect(mrc_parser *parser, mrc_input *input, const mrc_selection *selection)
{
    enum { least_numbers_in_hepevt = 8 };
    bool is_empty = true;
    bool may_be_hepevt = false;
    if (!mrc_csv_open(&parser->csv, input, selection)) {
        return false;
    }
    for (const char *line;
         input->line_number < most_lines_of_preamble && (line = mrc_input_line(input)) != NULL;) {
        if (mrc_markup_starts_lhe(line) || starts_hepmc(line)) {
            open_record_format(parser, input,
                               starts_hepmc(line) ? MRC_FORMAT_HEPMC : MRC_FORMAT_LHE, selection);
            return true;
        }
        if (mrc_lhco_detect(&parser->lhco, input, line)) {
            open_record_format(parser, input, MRC_FORMAT_LHCO, selection);
            return mrc_lhco_suits(input, selection);
        }
        if (may_be_hepevt && mrc_count_numbers(line) >= least_numbers_in_hepevt) {
            return mrc_input_fail(input,
                                  "this looks like HEPEVT text, which is not supported, as its "
                                  "columns differ between generators; write LHE or HepMC instead, "
                                  "or convert it with HepMC3's ReaderHEPEVT");
        }
        may_be_hepevt = opens_hepevt_event(line);
        is_empty = is_empty && *mrc_skip_blanks(line) == '\0';
        if (mrc_csv_try_header(&parser->csv, input, line)) {
            parser->format = MRC_FORMAT_CSV;
            return true;
        }
    }
    mrc_csv_refuse_strange_header(&parser->csv, input);
    return mrc_input_fail_at(
        input, 1, "%s",
        is_empty ? "the file is empty"
                 : "this is not LHE, HepMC2, HepMC3, LHCO, or CSV with the columns "
                   "a_e,a_px,a_py,a_pz,b_e,b_px,b_py,b_pz or a_pt,a_eta,a_phi,a_m and so on");
}

bool mrc_parser_next(mrc_parser *parser, mrc_input *input, mrc_record *record)
{
    switch (parser->format) {
    case MRC_FORMAT_LHE:
        return mrc_lhe_next(&parser->lhe, input, record);
    case MRC_FORMAT_HEPMC:
        return mrc_hepmc_next(&parser->hepmc, input, record);
    case MRC_FORMAT_CSV:
        return mrc_csv_next(&parser->csv, input, record);
    case MRC_FORMAT_LHCO:
        return mrc_lhco_next(&parser->lhco, input, record);
    case MRC_FORMAT_UNKNOWN:
        break;
    }
    return false;
}

void mrc_parser_free(mrc_parser *parser)
{
    mrc_hepmc_weights_free(&parser->hepmc.weights);
    mrc_csv_free(&parser->csv);
}
