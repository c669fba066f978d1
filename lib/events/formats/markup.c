#include "events/formats/markup.h"

#include <inttypes.h>
#include <strings.h>

static const char *const tag_names[] = {
    [MRC_TAG_ROOT] = "LesHouchesEvents",
    [MRC_TAG_HEADER] = "header",
    [MRC_TAG_INIT] = "init",
    [MRC_TAG_EVENT] = "event",
    [MRC_TAG_WGT] = "wgt",
    [MRC_TAG_WEIGHT] = "weight",
    [MRC_TAG_WEIGHTS] = "weights",
    [MRC_TAG_WEIGHTINFO] = "weightinfo",
};

static mrc_tag tag_at(const char *bracket, mrc_tag last)
{
    const char *name = bracket + (bracket[1] == '/' ? 2 : 1);
    for (mrc_tag tag = MRC_TAG_ROOT; tag <= last; tag++) {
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
    return line[0] == '<' && (tag_at(line, MRC_TAG_EVENT) != MRC_TAG_NONE ||
                              mrc_starts_with(line, "<!--") || mrc_starts_with(line, "<?xml"));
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

/* The value of the tag's id or name attribute, or "". */
static const char *name_in(mrc_markup *markup, const char *tag)
{
    markup->name[0] = '\0';
    for (const char *c = tag + strcspn(tag, " \t>"); mrc_is_blank(*c);) {
        const char *key = mrc_skip_blanks(c);
        const size_t key_length = strcspn(key, "= \t>");
        c = mrc_skip_blanks(key + key_length);
        if (*c != '=') {
            break;
        }
        c = mrc_skip_blanks(c + 1);
        const char *quote = *c == '"' ? "\"" : *c == '\'' ? "'" : "";
        const char *value = c + strlen(quote);
        const size_t length = strcspn(value, quote[0] != '\0' ? quote : " \t>");
        c = value + length + (value[length] != '\0' ? strlen(quote) : 0);
        if ((key_length == 2 && mrc_starts_with(key, "id")) ||
            (key_length == 4 && mrc_starts_with(key, "name"))) {
            snprintf(markup->name, sizeof markup->name, "%.*s", (int)length, value);
            break;
        }
    }
    return markup->name;
}

static void note_if_misspelt(mrc_markup *markup, const mrc_input *input, const char *bracket)
{
    const char *name = bracket + 1 + strspn(bracket + 1, "/\\ ");
    const bool is_root = strncasecmp(name, "les", 3) == 0 || strncasecmp(name, "lhe", 3) == 0;
    const bool is_event = strncasecmp(name, "ev", 2) == 0 && !mrc_starts_with(name, "eventgroup");
    const size_t length = strcspn(bracket, ">");
    if ((is_root || is_event) && bracket[length] == '>') {
        snprintf(markup->misspelt, sizeof markup->misspelt, "%.*s", (int)length + 1, bracket);
        markup->misspelt_line = input->line_number;
        markup->misspelt_tag = is_root ? MRC_TAG_ROOT : MRC_TAG_EVENT;
    }
}

/* Consumes what starts with the '<' at the cursor. Returns false if it is of no interest. */
static bool take_bracket(mrc_markup *markup, mrc_input *input, mrc_piece *piece)
{
    char *bracket = markup->cursor;
    const mrc_tag tag =
        tag_at(bracket, markup->yields_weights ? MRC_TAG_WEIGHTINFO : MRC_TAG_EVENT);
    if (tag != MRC_TAG_NONE) {
        const mrc_piece_kind kind = bracket[1] == '/' ? MRC_PIECE_CLOSE : MRC_PIECE_OPEN;
        const char *name = mrc_tag_is_of_weights(tag) ? name_in(markup, bracket) : NULL;
        markup->other_tags += mrc_tag_is_of_weights(tag) ? 1 : 0;
        const bool is_empty = skip_tag(markup, input);
        *piece = (mrc_piece){is_empty ? MRC_PIECE_EMPTY : kind, tag, name};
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
        if (bracket[1] == '/' || bracket[1] == '\\' || bracket[1] == ' ') {
            note_if_misspelt(markup, input, bracket);
        }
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
