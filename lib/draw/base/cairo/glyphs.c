/* Text, with Pango. */
#include "draw/base/cairo/surface.h"

#include <pango/pangocairo.h>

static const char text_family[] = "Open Sans,DejaVu Sans,sans-serif";
static const char variable_family[] = "Liberation Serif,Times New Roman,DejaVu Serif,serif";

struct mrc_shaper {
    PangoContext *context;
};

struct mrc_glyphs {
    PangoLayout *layout;
};

mrc_shaper *mrc_shaper_new(void)
{
    mrc_shaper *shaper = g_new(mrc_shaper, 1);
    shaper->context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    pango_cairo_context_set_font_options(shaper->context, options);
    cairo_font_options_destroy(options);
    return shaper;
}

void mrc_shaper_free(mrc_shaper *shaper)
{
    g_object_unref(shaper->context);
    g_free(shaper);
}

static PangoLayout *lay_out(PangoContext *context, mrc_face face, const char *text)
{
    PangoFontDescription *font = pango_font_description_new();
    pango_font_description_set_family_static(font,
                                             face.is_variable ? variable_family : text_family);
    pango_font_description_set_style(font,
                                     face.is_variable ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    pango_font_description_set_absolute_size(font, face.size * PANGO_SCALE);
    if (face.is_bold) {
        pango_font_description_set_weight(font, face.is_variable ? PANGO_WEIGHT_BOLD
                                                                 : PANGO_WEIGHT_SEMIBOLD);
    }
    PangoLayout *layout = pango_layout_new(context);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    pango_layout_set_text(layout, text, -1);
    pango_font_description_free(font);
    return layout;
}

mrc_glyphs *mrc_glyphs_new(mrc_shaper *shaper, mrc_face face, const char *text, mrc_reach *reach)
{
    mrc_glyphs *glyphs = g_new(mrc_glyphs, 1);
    glyphs->layout = lay_out(shaper->context, face, text);
    PangoRectangle ink;
    PangoRectangle advance;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(glyphs->layout, 0), &ink,
                                  &advance);
    *reach = (mrc_reach){
        .advance = pango_units_to_double(advance.width),
        .right = pango_units_to_double(ink.x + ink.width),
        .top = pango_units_to_double(ink.y),
        .bottom = pango_units_to_double(ink.y + ink.height),
    };
    return glyphs;
}

void mrc_glyphs_free(mrc_glyphs *glyphs)
{
    g_object_unref(glyphs->layout);
    g_free(glyphs);
}

void mrc_glyphs_show(const mrc_glyphs *glyphs, mrc_surface *surface, mrc_xy origin, double scale,
                     mrc_colour colour)
{
    cairo_t *cairo = surface->cairo;
    mrc_cairo_set_colour(cairo, colour);
    cairo_matrix_t before;
    cairo_get_matrix(cairo, &before);
    cairo_scale(cairo, 1 / scale, 1 / scale);
    cairo_move_to(cairo, origin.x, origin.y);
    pango_cairo_show_layout_line(cairo, pango_layout_get_line_readonly(glyphs->layout, 0));
    cairo_new_path(cairo);
    cairo_set_matrix(cairo, &before);
}
