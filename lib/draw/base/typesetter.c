#include "draw/base/typesetter.h"

#include "draw/base/cairo/surface.h"

#include <pango/pangocairo.h>
#include <string.h>

static const char text_family[] = "Open Sans,DejaVu Sans,sans-serif";
static const char variable_family[] = "Liberation Serif,Times New Roman,DejaVu Serif,serif";

/* As shares of the font's size. The serif face is the smaller one at equal size. */
static const double variable_size = 1.2;
static const double script_size = 0.72;
static const double subscript_drop = 0.26;
static const double superscript_rise = 0.42;

/* Changing readouts would fill any cache, so a full one starts afresh. */
enum { most_remembered = 4096 };

struct mrc_typesetter {
    PangoContext *context;
    GHashTable *lines;
    double scale;
};

/* A stretch in one face. Its place is in pixels. */
typedef struct run {
    PangoLayout *layout;
    mrc_xy at;
} run;

struct mrc_line {
    GArray *runs;
    double scale;
    double width, top, bottom;
};

static void free_line(void *pointer)
{
    mrc_line *line = pointer;
    for (guint i = 0; i < line->runs->len; i++) {
        g_object_unref(g_array_index(line->runs, run, i).layout);
    }
    g_array_unref(line->runs);
    g_free(line);
}

mrc_typesetter *mrc_typesetter_new(double pixels_per_unit)
{
    mrc_typesetter *typesetter = g_new(mrc_typesetter, 1);
    *typesetter = (mrc_typesetter){
        .context = pango_font_map_create_context(pango_cairo_font_map_get_default()),
        .lines = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_line),
        .scale = pixels_per_unit,
    };
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    pango_cairo_context_set_font_options(typesetter->context, options);
    cairo_font_options_destroy(options);
    return typesetter;
}

void mrc_typesetter_free(mrc_typesetter *typesetter)
{
    if (typesetter != NULL) {
        g_hash_table_unref(typesetter->lines);
        g_object_unref(typesetter->context);
        g_free(typesetter);
    }
}

/* Where the next run goes, and how it looks. */
typedef struct pen {
    mrc_xy at;
    double size;
    bool bold;
    char variable; /* The mark that opened it, or 0. */
} pen;

static PangoLayout *lay_out(PangoContext *context, const pen *style, const char *text)
{
    const bool is_variable = style->variable != 0;
    PangoFontDescription *face = pango_font_description_new();
    pango_font_description_set_family_static(face, is_variable ? variable_family : text_family);
    pango_font_description_set_style(face, is_variable ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    pango_font_description_set_absolute_size(face, style->size * (is_variable ? variable_size : 1) *
                                                       PANGO_SCALE);
    if (style->bold || style->variable == '@') {
        pango_font_description_set_weight(face,
                                          is_variable ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_SEMIBOLD);
    }
    PangoLayout *layout = pango_layout_new(context);
    pango_layout_set_font_description(layout, face);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, text, -1);
    pango_font_description_free(face);
    return layout;
}

static void add_run(PangoContext *context, mrc_line *line, pen *style, const char *text)
{
    const run added = {lay_out(context, style, text), style->at};
    g_array_append_val(line->runs, added);

    PangoRectangle ink;
    PangoRectangle advance;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(added.layout, 0), &ink, &advance);
    line->top = fmin(line->top, style->at.y + pango_units_to_double(ink.y));
    line->bottom = fmax(line->bottom, style->at.y + pango_units_to_double(ink.y + ink.height));

    // An italic leans beyond its advance, into what follows.
    const int width = style->variable != 0 ? MAX(advance.width, ink.x + ink.width) : advance.width;
    style->at.x += pango_units_to_double(width);
    line->width = fmax(line->width, style->at.x);
}

static void add_markup(PangoContext *context, mrc_line *line, pen style, const char *text)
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
            char *plain = g_strdelimit(g_strndup(c, length), "~", ' ');
            add_run(context, line, &style, plain);
            g_free(plain);
            c += length;
        }
    }
}

static mrc_line *new_line(const mrc_typesetter *typesetter, mrc_font font, const char *text)
{
    mrc_line *line = g_new0(mrc_line, 1);
    line->runs = g_array_new(FALSE, FALSE, sizeof(run));
    line->scale = typesetter->scale;

    // A file's name may be in any encoding, or cut in the middle of a character.
    char *valid = g_utf8_make_valid(text, -1);
    pen style = {.size = font.size * typesetter->scale, .bold = font.bold};
    if (font.literal) {
        add_run(typesetter->context, line, &style, valid);
    } else {
        add_markup(typesetter->context, line, style, valid);
    }
    g_free(valid);
    return line;
}

const mrc_line *mrc_typeset(mrc_typesetter *typesetter, mrc_font font, const char *text)
{
    char *key =
        g_strdup_printf("%ld %d%d%s", lround(16 * font.size), font.bold, font.literal, text);
    mrc_line *line = g_hash_table_lookup(typesetter->lines, key);
    if (line != NULL) {
        g_free(key);
        return line;
    }
    if (g_hash_table_size(typesetter->lines) >= most_remembered) {
        g_hash_table_remove_all(typesetter->lines);
    }
    line = new_line(typesetter, font, text);
    g_hash_table_insert(typesetter->lines, key, line);
    return line;
}

mrc_box mrc_line_extent(const mrc_line *line)
{
    return (mrc_box){0, line->top / line->scale, line->width / line->scale,
                     (line->bottom - line->top) / line->scale};
}

void mrc_line_show(const mrc_line *line, mrc_surface *surface, mrc_xy origin, mrc_colour colour)
{
    cairo_t *cairo = surface->cairo;
    mrc_cairo_set_colour(cairo, colour);
    cairo_save(cairo);
    cairo_scale(cairo, 1 / line->scale, 1 / line->scale);
    for (guint i = 0; i < line->runs->len; i++) {
        const run *shown = &g_array_index(line->runs, run, i);
        cairo_move_to(cairo, round(origin.x * line->scale + shown->at.x),
                      round(origin.y * line->scale) + shown->at.y);
        pango_cairo_show_layout_line(cairo, pango_layout_get_line_readonly(shown->layout, 0));
    }
    cairo_new_path(cairo);
    cairo_restore(cairo);
}
