#include "draw/base/typesetter.h"

#include "draw/base/backend.h"
#include "draw/base/utf8.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* As shares of the font's size. The serif face is the smaller one at equal size. */
static const double variable_size = 1.2;
static const double script_size = 0.72;
static const double subscript_drop = 0.26;
static const double superscript_rise = 0.42;

/* Changing readouts would fill any cache, so a full one starts afresh. */
enum { most_remembered = 4096 };

/* A stretch in one face. Its place is in pixels. */
typedef struct run {
    mrc_glyphs *glyphs;
    mrc_xy at;
    struct run *next;
} run;

struct mrc_line {
    run *runs;
    double scale;
    double width, top, bottom;

    mrc_line *next; /* In its bucket. */
    long font;      /* From key_of(). */
    char *text;
};

struct mrc_typesetter {
    mrc_shaper *shaper;
    double scale;
    size_t line_count;
    mrc_line *buckets[most_remembered];
};

static void free_line(mrc_line *line)
{
    while (line->runs != NULL) {
        run *first = line->runs;
        line->runs = first->next;
        mrc_glyphs_free(first->glyphs);
        free(first);
    }
    free(line->text);
    free(line);
}

static void forget_lines(mrc_typesetter *typesetter)
{
    for (size_t i = 0; i < most_remembered; i++) {
        while (typesetter->buckets[i] != NULL) {
            mrc_line *first = typesetter->buckets[i];
            typesetter->buckets[i] = first->next;
            free_line(first);
        }
    }
    typesetter->line_count = 0;
}

mrc_typesetter *mrc_typesetter_new(double pixels_per_unit)
{
    mrc_typesetter *typesetter = calloc(1, sizeof *typesetter);
    if (typesetter != NULL) {
        typesetter->shaper = mrc_shaper_new();
        typesetter->scale = pixels_per_unit;
    }
    return typesetter;
}

void mrc_typesetter_free(mrc_typesetter *typesetter)
{
    if (typesetter != NULL) {
        forget_lines(typesetter);
        mrc_shaper_free(typesetter->shaper);
        free(typesetter);
    }
}

/* Where the next run goes, and how it looks. */
typedef struct pen {
    mrc_xy at;
    double size;
    bool bold;
    char variable; /* The mark that opened it, or 0. */
} pen;

static bool add_run(mrc_shaper *shaper, mrc_line *line, pen *style, const char *text)
{
    const bool is_variable = style->variable != 0;
    const mrc_face face = {style->size * (is_variable ? variable_size : 1),
                           style->bold || style->variable == '@', is_variable};
    mrc_reach reach;
    run *added = malloc(sizeof *added);
    mrc_glyphs *glyphs = added != NULL ? mrc_glyphs_new(shaper, face, text, &reach) : NULL;
    if (glyphs == NULL) {
        free(added);
        return false;
    }
    // In the order of reading, which is that in which a PDF gives its text.
    run **end = &line->runs;
    while (*end != NULL) {
        end = &(*end)->next;
    }
    *added = (run){glyphs, style->at, NULL};
    *end = added;
    line->top = fmin(line->top, style->at.y + reach.top);
    line->bottom = fmax(line->bottom, style->at.y + reach.bottom);

    // An italic leans beyond its advance, into what follows.
    style->at.x += is_variable ? fmax(reach.advance, reach.right) : reach.advance;
    line->width = fmax(line->width, style->at.x);
    return true;
}

static bool add_plain(mrc_shaper *shaper, mrc_line *line, pen *style, const char *text,
                      size_t length)
{
    char *plain = strndup(text, length);
    for (char *tie = plain; tie != NULL && (tie = strchr(tie, '~')) != NULL;) {
        *tie = ' ';
    }
    const bool is_added = plain != NULL && add_run(shaper, line, style, plain);
    free(plain);
    return is_added;
}

static bool add_markup(mrc_shaper *shaper, mrc_line *line, pen style, const char *text)
{
    const double full_size = style.size;
    double script_start = 0;
    for (const char *c = text; *c != '\0';) {
        if (*c == '*' || *c == '@') {
            style.variable = (char)(style.variable == *c ? '\0' : *c);
            c++;
        } else if ((*c == '_' || *c == '^') && c[1] == '{') {
            script_start = c > text && c[-1] == '}' ? script_start : line->width;
            style.at.x = script_start;
            style.at.y = round(full_size * (*c == '_' ? subscript_drop : -superscript_rise));
            style.size = full_size * script_size;
            c += 2;
        } else if (*c == '}') {
            style.at = (mrc_xy){line->width, 0};
            style.size = full_size;
            c++;
        } else {
            const size_t length = 1 + strcspn(c + 1, "*@_^}");
            if (!add_plain(shaper, line, &style, c, length)) {
                return false;
            }
            c += length;
        }
    }
    return true;
}

static long key_of(mrc_font font)
{
    return 4 * lround(16 * font.size) + (font.bold ? 2 : 0) + (font.literal ? 1 : 0);
}

static mrc_line *new_line(const mrc_typesetter *typesetter, mrc_font font, const char *text)
{
    mrc_line *line = malloc(sizeof *line);
    if (line == NULL) {
        return NULL;
    }
    *line = (mrc_line){.scale = typesetter->scale, .font = key_of(font), .text = strdup(text)};
    char *mended = mrc_utf8_mended(text);
    pen style = {.size = font.size * typesetter->scale, .bold = font.bold};
    const bool is_set = line->text != NULL && mended != NULL &&
                        (font.literal ? add_run(typesetter->shaper, line, &style, mended)
                                      : add_markup(typesetter->shaper, line, style, mended));
    free(mended);
    if (!is_set) {
        free_line(line);
        return NULL;
    }
    return line;
}

/* By the hash FNV-1a. */
static size_t bucket_of(long font, const char *text)
{
    uint32_t hash = 2166136261U ^ (uint32_t)font;
    for (; *text != '\0'; text++) {
        hash = (hash ^ (unsigned char)*text) * 16777619U;
    }
    return (hash ^ hash >> 16) % most_remembered;
}

const mrc_line *mrc_typeset(mrc_typesetter *typesetter, mrc_font font, const char *text)
{
    static const mrc_line blank = {.scale = 1};
    if (typesetter == NULL) {
        return &blank;
    }
    const long key = key_of(font);
    mrc_line **bucket = &typesetter->buckets[bucket_of(key, text)];
    for (const mrc_line *known = *bucket; known != NULL; known = known->next) {
        if (known->font == key && strcmp(known->text, text) == 0) {
            return known;
        }
    }
    if (typesetter->line_count == most_remembered) {
        forget_lines(typesetter);
    }
    mrc_line *line = new_line(typesetter, font, text);
    if (line == NULL) {
        return &blank;
    }
    line->next = *bucket;
    *bucket = line;
    typesetter->line_count++;
    return line;
}

mrc_box mrc_line_extent(const mrc_line *line)
{
    return (mrc_box){0, line->top / line->scale, line->width / line->scale,
                     (line->bottom - line->top) / line->scale};
}

void mrc_line_show(const mrc_line *line, mrc_surface *surface, mrc_xy origin, mrc_colour colour)
{
    for (const run *shown = line->runs; shown != NULL; shown = shown->next) {
        const mrc_xy at = {round(origin.x * line->scale + shown->at.x),
                           round(origin.y * line->scale) + shown->at.y};
        mrc_glyphs_show(shown->glyphs, surface, at, line->scale, colour);
    }
}
