/* The tags and text lines of an LHE file, without comments and CDATA. The files only look like XML:
 * run cards in their headers hold bare '<' and '&', so an XML parser would refuse them. */
#ifndef MRC_EVENTS_MARKUP_H
#define MRC_EVENTS_MARKUP_H

#include "events/text/input.h"

typedef enum mrc_piece_kind {
    MRC_PIECE_END, /* Of the file, or a failure. */
    MRC_PIECE_TEXT,
    MRC_PIECE_OPEN,
    MRC_PIECE_CLOSE,
    MRC_PIECE_EMPTY, /* <tag/> */
} mrc_piece_kind;

/* The tags that give the file its structure. All others are skipped. */
typedef enum mrc_tag {
    MRC_TAG_NONE,
    MRC_TAG_ROOT,
    MRC_TAG_HEADER,
    MRC_TAG_INIT,
    MRC_TAG_EVENT
} mrc_tag;

typedef struct mrc_piece {
    mrc_piece_kind kind;
    mrc_tag tag;
    const char *text; /* Never blank, and valid until the next piece. */
} mrc_piece;

typedef struct mrc_markup {
    char *cursor;        /* In the present line; NULL when that is used up. */
    bool bracket_lent;   /* The '<' at the cursor has been replaced to end the last text. */
    uint64_t other_tags; /* How many have been skipped. */
} mrc_markup;

mrc_piece mrc_markup_next(mrc_markup *markup, mrc_input *input);

/* Whether the line starts with something that only an LHE file would. */
bool mrc_markup_starts_lhe(const char *line);

#endif
