/* Tells a file's format from its content and reads its records. */
#ifndef MRC_EVENTS_PARSER_H
#define MRC_EVENTS_PARSER_H

#include "events/formats/csv/csv.h"
#include "events/formats/hepmc.h"
#include "events/formats/lhco.h"
#include "events/formats/lhe.h"

typedef enum mrc_format {
    MRC_FORMAT_UNKNOWN,
    MRC_FORMAT_LHE,
    MRC_FORMAT_HEPMC,
    MRC_FORMAT_CSV,
    MRC_FORMAT_LHCO
} mrc_format;

/* Starts zeroed. */
typedef struct mrc_parser {
    mrc_format format;
    mrc_lhe lhe;
    mrc_hepmc hepmc;
    mrc_csv csv;
    mrc_lhco lhco;
} mrc_parser;

/* Fails the input if it is in none of the formats. The selection must outlive the parser. */
bool mrc_parser_detect(mrc_parser *parser, mrc_input *input, const mrc_selection *selection);

/* False at the end of the file or when the input has failed. */
bool mrc_parser_next(mrc_parser *parser, mrc_input *input, mrc_record *record);

void mrc_parser_free(mrc_parser *parser);

#endif
