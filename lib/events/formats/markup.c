#include "events/formats/markup.h"

#include <inttypes.h>

static const char *const tag_names[] = {
    [MRC_TAG_ROOT] = "LesHouchesEvents",
    [MRC_TAG_HEADER] = "header",
    [MRC_TAG_INIT] = "init",
    [MRC_TAG_EVENT] = "event",
};

static mrc_tag tag_at(const char *bracket)
{
    const char *name = bracket + (bracket[1] == '/' ? 2 : 1);
    for (mrc_tag tag = MRC_TAG_ROOT; tag <= MRC_TAG_EVENT; tag++) {
        if (name[0] == tag_names[tag][0] && mrc_starts_with(name, tag_names[tag])) {
            const char next = name[strlen(tag_names[tag])];
            if (next == '>' || next == '/' || next == '\0' || mrc_is_blank(next)) {
                return tag;
            }
        }
    }
    return MRC_TAG_NONE;
}

bool mrc_markup_starts_lhe(const char *line)
{
    line = mrc_skip_blanks(line);
    return line[0] == '<' && (tag_at(line) != MRC_TAG_NONE || mrc_starts_with(line, "<!--") ||
                              mrc_starts_with(line, "<?xml"));
}

static void fail_inside(mrc_markup *markup, mrc_input *input, const char *what, uint64_t first_line)
{
    markup->cursor = NULL;
    mrc_input_fail(input, "the file ends inside the %s that starts at line %" PRIu64, what,
                   first_line);
}

/* Moves the cursor behind the next `ending`, in this line or a later one. */
static void skip_past(mrc_markup *markup, mrc_input *input, const char *ending, const char *what)
{
    const uint64_t first_line = input->line_number;
    for (char *text = markup->cursor; text != NULL; text = mrc_input_line(input)) {
        char *found = strstr(text, ending);
        if (found != NULL) {
            markup->cursor = found + strlen(ending);
            return;
        }
    }
    fail_inside(markup, input, what, first_line);
}

/* Moves the cursor behind the tag, whose attributes may hold a '>'. Returns whether it is empty. */
static bool skip_tag(mrc_markup *markup, mrc_input *input)
{
    const uint64_t first_line = input->line_number;
    for (char *text = markup->cursor; text != NULL; text = mrc_input_line(input)) {
        for (char *c = strpbrk(text, ">'\""); c != NULL; c = strpbrk(c + 1, ">'\"")) {
            if (*c == '>') {
                markup->cursor = c + 1;
                return c > text && c[-1] == '/';
            }
            char *closing_quote = strchr(c + 1, *c);
            c = closing_quote != NULL ? closing_quote : c;
        }
    }
    fail_inside(markup, input, "tag", first_line);
    return false;
}

/* Consumes what starts with the '<' at the cursor. Returns false if it is of no interest. */
static bool take_bracket(mrc_markup *markup, mrc_input *input, mrc_piece *piece)
{
    char *bracket = markup->cursor;
    const mrc_tag tag = tag_at(bracket);
    if (tag != MRC_TAG_NONE) {
        const mrc_piece_kind kind = bracket[1] == '/' ? MRC_PIECE_CLOSE : MRC_PIECE_OPEN;
        const bool is_empty = skip_tag(markup, input);
        *piece = (mrc_piece){is_empty ? MRC_PIECE_EMPTY : kind, tag, NULL};
        return !input->failed;
    }
    if (mrc_starts_with(bracket, "<!--")) {
        skip_past(markup, input, "-->", "comment");
    } else if (mrc_starts_with(bracket, "<![CDATA[")) {
        skip_past(markup, input, "]]>", "CDATA block");
    } else {
        // Another tag, or a "less than". What follows, up to the next '<', is not ours either.
        markup->cursor = strchr(bracket + 1, '<');
        markup->other_tags++;
    }
    return false;
}

mrc_piece mrc_markup_next(mrc_markup *markup, mrc_input *input)
{
    if (markup->bracket_lent) {
        *markup->cursor = '<';
        markup->bracket_lent = false;
    }
    while (!input->failed) {
        if (markup->cursor == NULL && (markup->cursor = mrc_input_line(input)) == NULL) {
            break;
        }
        char *start = markup->cursor + (mrc_skip_blanks(markup->cursor) - markup->cursor);
        markup->cursor = strchr(start, '<');
        if (*start == '<') {
            mrc_piece piece;
            if (take_bracket(markup, input, &piece)) {
                return piece;
            }
        } else if (*start == '#') {
            // A comment line may mention an opening tag, but a closing one behind it is meant.
            markup->cursor = strstr(start, "</");
        } else if (*start != '\0') {
            markup->bracket_lent = markup->cursor != NULL;
            if (markup->bracket_lent) {
                *markup->cursor = '\0';
            }
            return (mrc_piece){MRC_PIECE_TEXT, MRC_TAG_NONE, start};
        }
    }
    return (mrc_piece){MRC_PIECE_END, MRC_TAG_NONE, NULL};
}
