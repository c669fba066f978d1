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

/* The tags that give the file its structure, then those of weights. All others are skipped. */
typedef enum mrc_tag {
    MRC_TAG_NONE,
    MRC_TAG_ROOT,
    MRC_TAG_HEADER,
    MRC_TAG_INIT,
    MRC_TAG_EVENT,
    MRC_TAG_WGT,
    MRC_TAG_WEIGHT,
    MRC_TAG_WEIGHTS,
    MRC_TAG_WEIGHTINFO
} mrc_tag;

static inline bool mrc_tag_is_of_weights(mrc_tag tag)
{
    return tag > MRC_TAG_EVENT;
}

typedef struct mrc_piece {
    mrc_piece_kind kind;
    mrc_tag tag;
    const char *text; /* Valid until the next piece. A weight's id or name; else never blank. */
} mrc_piece;

static inline bool mrc_piece_is(mrc_piece piece, mrc_piece_kind kind, mrc_tag tag)
{
    return piece.kind == kind && piece.tag == tag;
}

typedef struct mrc_markup {
    char *cursor;        /* In the present line; NULL when that is used up. */
    bool bracket_lent;   /* The '<' at the cursor has been replaced to end the last text. */
    uint64_t other_tags; /* How many there have been that are not of the structure. */
    bool yields_weights; /* Otherwise their tags are skipped too. */
    char name[256];

    /* The last tag that was nearly the closing one of the file or of an event. */
    char misspelt[32];
    uint64_t misspelt_line;
    mrc_tag misspelt_tag;
} mrc_markup;

mrc_piece mrc_markup_next(mrc_markup *markup, mrc_input *input);

/* Whether the line starts with something that only an LHE file would. */
bool mrc_markup_starts_lhe(const char *line);

#endif
