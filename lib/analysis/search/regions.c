#include "analysis/search/regions.h"

#include "analysis/search/settings.h"
#include "events/cuts/spelling.h"
#include "support/array.h"

#include <errno.h>
#include <stdlib.h>
#include <strings.h>

typedef struct parser {
    mrc_regions *regions;
    mrc_input *input;
    enum { SETTINGS, PRESELECTION, REGIONS } section;
    uint64_t section_line;
    mrc_settings_seen settings;
} parser;

static char *trimmed(char *text)
{
    text += mrc_skip_blanks(text) - text;
    for (size_t length = strlen(text); length > 0 && mrc_is_blank(text[length - 1]);) {
        text[--length] = '\0';
    }
    return text;
}

/* The first `wanted` outside quotes and brackets, or NULL. */
static char *find_bare(char *text, char wanted)
{
    char closing = 0;
    for (; *text != '\0'; text++) {
        if (closing != 0) {
            closing = (char)(*text == closing ? 0 : closing);
        } else if (*text == wanted) {
            return text;
        } else if (*text == '"' || *text == '`' || *text == '(') {
            closing = (char)(*text == '(' ? ')' : *text);
        }
    }
    return NULL;
}

static void end_section(const parser *p)
{
    if (p->section == REGIONS && p->regions->list[p->regions->count - 1].count == 0) {
        mrc_input_fail_at(p->input, p->section_line, "the region has no cut");
    }
}

/* It goes into CSV as it is, so it must be neither two cells nor a formula. */
static bool is_plain_name(const char *name)
{
    return *name != '\0' && strchr("=+-@", *name) == NULL && strpbrk(name, ",;\"[]\t") == NULL;
}

static void begin_region(parser *p, const char *name)
{
    mrc_regions *regions = p->regions;
    for (size_t i = 0; i < regions->count; i++) {
        if (strcmp(regions->list[i].name, name) == 0) {
            mrc_input_fail(p->input, "there are two regions named '%.60s'", name);
        }
    }
    mrc_signal_region *list =
        mrc_array_reserve(regions->list, &regions->capacity, regions->count + 1, sizeof *list);
    regions->list = list != NULL ? list : regions->list;
    char *copy = list != NULL ? strdup(name) : NULL;
    if (copy == NULL) {
        mrc_input_fail(p->input, "[system] out of memory");
        return;
    }
    list[regions->count++] = (mrc_signal_region){copy, regions->condition_count, 0};
    p->section = REGIONS;
    p->section_line = p->input->line_number;
}

static bool is_among(mrc_spelling spelling, const char *const *words, size_t count)
{
    bool is_there = false;
    for (size_t i = 0; i < count; i++) {
        is_there = is_there || strcmp(spelling.text, words[i]) == 0;
    }
    return is_there;
}

/* With a typo, or cut short. A name with a digit is one of several, and so a region's. */
static bool is_like_preselection(mrc_spelling name)
{
    static const char *const short_forms[] = {"pre",     "presel",     "preselect",
                                              "precuts", "preselcuts", "preselectioncuts"};
    return strpbrk(name.text, "0123456789") == NULL &&
           (mrc_typos_between(name, "preselection") <= 2 ||
            is_among(name, short_forms, MRC_COUNT(short_forms)));
}

static bool sounds_shared(const char *name)
{
    return strstr(name, "presel") != NULL || strcmp(name, "baseline") == 0 ||
           strcmp(name, "selection") == 0 || strcmp(name, "all") == 0;
}

static void begin_section(parser *p, const char *name)
{
    static const char *const of_settings[] = {"settings", "setting", "options", "config"};
    const mrc_spelling spelling = mrc_spelling_of(name, strlen(name));
    const bool is_exact = strcmp(spelling.text, "preselection") == 0;
    if (p->section == SETTINGS && is_among(spelling, of_settings, MRC_COUNT(of_settings))) {
        return;
    }
    if (p->section == SETTINGS && is_like_preselection(spelling)) {
        p->section = PRESELECTION;
        if (!is_exact) {
            mrc_input_warn(p->input, mrc_topic_of_line(p->input), p->input->line_number,
                           "[%.60s] is taken for [preselection]", name);
        }
    } else if (strcasecmp(name, "preselection") == 0 ||
               (is_exact && p->regions->preselection_count == 0)) {
        mrc_input_fail(p->input, "[preselection] comes once, before the regions");
    } else {
        begin_region(p, name);
        const bool is_for_all = is_like_preselection(spelling) ||
                                mrc_starts_with(spelling.text, "common") ||
                                (p->regions->count == 1 && sounds_shared(spelling.text));
        if (is_for_all && p->regions->preselection_count == 0) {
            mrc_input_warn(
                p->input, mrc_topic_of_line(p->input), p->input->line_number,
                "[%.60s] is a region of its own, and its cuts do not hold for the others; "
                "if they should, put it first and name it [preselection]",
                name);
        }
    }
}

static void read_heading(parser *p, char *line)
{
    const size_t last = strlen(line) - 1;
    const bool is_closed = line[last] == ']';
    line[last] = '\0';
    const char *name = last > 0 ? trimmed(line + 1) : "";
    end_section(p);
    if (!is_closed || !is_plain_name(name)) {
        mrc_input_fail(p->input, "a heading is [NAME] on a line of its own, and the name has no "
                                 "comma, semicolon or quote, and does not start with = + - or @");
    } else {
        begin_section(p, name);
    }
}

static void read_condition(const parser *p, char *line)
{
    mrc_regions *regions = p->regions;
    mrc_input *input = p->input;
    mrc_condition *list = mrc_array_reserve(regions->conditions, &regions->condition_capacity,
                                            regions->condition_count + 1, sizeof *list);
    if (list == NULL) {
        mrc_input_fail(input, "[system] out of memory");
        return;
    }
    regions->conditions = list;
    char *colon = find_bare(line, ':');
    mrc_expression *cut = mrc_expression_parse(colon != NULL ? trimmed(colon + 1) : line, true,
                                               input->name, input->line_number, &input->error);
    if (cut == NULL) {
        if (mrc_is_setting(line)) {
            mrc_input_fail(input, "a setting stands at the top, before [preselection] and the "
                                  "regions, and holds for them all");
        }
        input->failed = true;
        return;
    }
    if (colon != NULL) {
        *colon = '\0';
    }
    list[regions->condition_count++] =
        (mrc_condition){cut, colon != NULL ? strdup(trimmed(line)) : NULL, input->line_number};
    regions->needs_jets = regions->needs_jets || mrc_expression_needs_jets(cut);
    if (!mrc_expression_check(cut, NULL, "", 0, NULL)) {
        const size_t used = strlen(regions->all_cuts);
        snprintf(regions->all_cuts + used, sizeof regions->all_cuts - used, " %s", cut->text);
        regions->needs_columns = true;
    }
    if (p->section == PRESELECTION) {
        regions->preselection_count++;
    } else {
        regions->list[regions->count - 1].count++;
    }
}

static void read_lines(parser *p)
{
    for (char *line; (line = mrc_input_line(p->input)) != NULL;) {
        char *comment = find_bare(line, '#');
        if (comment != NULL) {
            *comment = '\0';
        }
        line = trimmed(line);
        if (*line == '[') {
            read_heading(p, line);
        } else if (*line == ';' && p->section != SETTINGS && find_bare(line, ':') != NULL &&
                   strpbrk(line, "<>") != NULL) {
            mrc_input_warn(p->input, mrc_topic_of_line(p->input), p->input->line_number,
                           "[cut] this line is taken for a comment, though it looks like a named "
                           "cut; start it with # for a comment, or with a letter for a cut");
        } else if (*line == '\0' || *line == ';' || mrc_starts_with(line, "//")) {
            continue; // These start a comment in INI files and in C.
        } else if (p->section == SETTINGS) {
            mrc_read_setting(p->regions, &p->settings, line, p->input);
        } else {
            read_condition(p, line);
        }
    }
    end_section(p);
    if (p->regions->count == 0) {
        mrc_input_fail_at(p->input, 0,
                          "there is no region; each is a line [NAME] with cuts under it");
    }
}

static void keep_warnings(mrc_regions *regions, mrc_input *input)
{
    const size_t size = input->warning_count * sizeof(mrc_error);
    if (size > 0 && (regions->warnings = malloc(size)) == NULL) {
        mrc_input_fail(input, "[system] out of memory");
    } else if (size > 0) {
        memcpy(regions->warnings, input->warnings, size);
        regions->warning_count = input->warning_count;
    }
}

/* Closes the stream. */
static mrc_regions *read_stream(FILE *stream, const char *name, mrc_error *error)
{
    if (stream == NULL) {
        mrc_error_set_system(error, name, "cannot open", errno);
        return NULL;
    }
    parser p = {calloc(1, sizeof *p.regions), calloc(1, sizeof *p.input), .section = SETTINGS};
    bool is_sound =
        p.regions != NULL && p.input != NULL && (p.regions->source = strdup(name)) != NULL;
    if (is_sound) {
        p.regions->systematic = 0.05;
        mrc_input_open(p.input, stream, name);
        read_lines(&p);
        keep_warnings(p.regions, p.input);
        is_sound = !p.input->failed;
        if (!is_sound && error != NULL) {
            *error = p.input->error;
        }
        mrc_input_close(p.input);
    } else {
        mrc_error_set(error, name, 0, "[system] out of memory");
    }
    free(p.input);
    (void)fclose(stream);
    if (!is_sound) {
        mrc_regions_free(p.regions);
    }
    return is_sound ? p.regions : NULL;
}

mrc_regions *mrc_regions_parse(const char *text, const char *name, mrc_error *error)
{
    text = text != NULL && *text != '\0' ? text : "\n";
    return read_stream(fmemopen((void *)text, strlen(text), "r"), name != NULL ? name : "regions",
                       error);
}

mrc_regions *mrc_regions_read(const char *path, mrc_error *error)
{
    path = path != NULL ? path : "";
    return read_stream(fopen(path, "rb"), path, error);
}

void mrc_regions_free(mrc_regions *regions)
{
    if (regions == NULL) {
        return;
    }
    for (size_t i = 0; i < regions->condition_count; i++) {
        mrc_expression_free(regions->conditions[i].cut);
        free(regions->conditions[i].label);
    }
    for (size_t i = 0; i < regions->count; i++) {
        free(regions->list[i].name);
    }
    free(regions->conditions);
    free(regions->list);
    free(regions->source);
    free(regions->warnings);
    free(regions);
}

bool mrc_regions_check(const mrc_regions *regions, const mrc_csv_row *header, mrc_error *error)
{
    for (size_t i = 0; i < regions->condition_count; i++) {
        const mrc_condition *condition = &regions->conditions[i];
        if (!mrc_expression_check(condition->cut, header, regions->source, condition->line,
                                  error)) {
            return false;
        }
    }
    return true;
}

mrc_selection mrc_regions_selection(const mrc_regions *regions)
{
    mrc_selection selection = mrc_selection_default();
    selection.visible = regions->visible;
    selection.finds_jets = regions->needs_jets;
    return selection;
}

const char *mrc_regions_name(const mrc_regions *regions, size_t region)
{
    return region < regions->count ? regions->list[region].name : NULL;
}

const char *mrc_regions_cut_label(const mrc_regions *regions, size_t cut)
{
    if (cut >= regions->preselection_count) {
        return NULL;
    }
    const mrc_condition *condition = &regions->conditions[cut];
    return condition->label != NULL ? condition->label : condition->cut->text;
}
