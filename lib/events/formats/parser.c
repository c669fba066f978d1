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

bool mrc_parser_detect(mrc_parser *parser, mrc_input *input)
{
    bool is_empty = true;
    for (const char *line;
         input->line_number < most_lines_of_preamble && (line = mrc_input_line(input)) != NULL;) {
        if (mrc_markup_starts_lhe(line) || starts_hepmc(line)) {
            parser->format = starts_hepmc(line) ? MRC_FORMAT_HEPMC : MRC_FORMAT_LHE;
            mrc_input_unread(input);
            return true;
        }
        is_empty = is_empty && *mrc_skip_blanks(line) == '\0';
        if (mrc_csv_try_header(&parser->csv, input, line)) {
            parser->format = MRC_FORMAT_CSV;
            return true;
        }
    }
    return mrc_input_fail_at(
        input, 1, "%s",
        is_empty ? "the file is empty"
                 : "this is not LHE, HepMC2, HepMC3, or CSV with the columns "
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
    case MRC_FORMAT_UNKNOWN:
        break;
    }
    return false;
}

void mrc_parser_free(mrc_parser *parser)
{
    mrc_csv_free(&parser->csv);
}
