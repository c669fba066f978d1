#include "draw/base/text.h"

#include "draw/base/backend.h"
#include "draw/base/utf8.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* As shares of the font's size. */
static const double half_capital = 0.36;
static const double line_spacing = 1.5;

mrc_box mrc_text_box(mrc_canvas *canvas, mrc_font font, mrc_xy anchor, double align,
                     const char *text)
{
    mrc_box box = mrc_line_extent(mrc_typeset(canvas->typesetter, font, text));
    box.x = anchor.x - align * box.width;
    box.y += anchor.y + half_capital * font.size;
    return box;
}

double mrc_text_width(mrc_canvas *canvas, mrc_font font, const char *text)
{
    return mrc_line_extent(mrc_typeset(canvas->typesetter, font, text)).width;
}

static void claim_text(mrc_canvas *canvas, mrc_font font, mrc_box box, const char *text)
{
    if (canvas->on_text != NULL) {
        canvas->on_text(canvas->listener, font, box, text);
    }
    // Texts may touch.
    const mrc_box core = mrc_box_inset(box, 0.01, 0.01);
    mrc_claims *claims = &canvas->claims;
    if (box.width > 0 && !mrc_box_encloses(canvas->bounds, core)) {
        mrc_canvas_fault(canvas, "is clipped", text);
    }
    for (size_t i = 0; i < claims->text_count && box.width > 0; i++) {
        if (mrc_box_overlaps(claims->texts[i], core)) {
            mrc_canvas_fault(canvas, "overlaps other text", text);
        }
    }
    if (claims->text_count < mrc_most_claims) {
        claims->texts[claims->text_count++] = box;
    }
}

static void show(mrc_canvas *canvas, mrc_style style, mrc_xy left, const char *text)
{
    mrc_line_show(mrc_typeset(canvas->typesetter, style.font, text), canvas->surface,
                  (mrc_xy){left.x, left.y + half_capital * style.font.size}, style.colour);
}

mrc_box mrc_text(mrc_canvas *canvas, mrc_style style, mrc_xy anchor, double align, const char *text)
{
    const mrc_box box = mrc_text_box(canvas, style.font, anchor, align, text);
    claim_text(canvas, style.font, box, text);
    show(canvas, style, (mrc_xy){box.x, anchor.y}, text);
    return box;
}

void mrc_text_upright(mrc_canvas *canvas, mrc_style style, mrc_xy anchor, const char *text)
{
    const mrc_box flat = mrc_text_box(canvas, style.font, (mrc_xy){0, 0}, mrc_centre, text);
    claim_text(canvas, style.font,
               (mrc_box){anchor.x + flat.y, anchor.y + flat.x, flat.height, flat.width}, text);
    mrc_backend_save_and_turn_upright(canvas->surface, anchor);
    show(canvas, style, (mrc_xy){flat.x, 0}, text);
    mrc_restore(canvas);
}

char *mrc_text_shortened(mrc_canvas *canvas, mrc_font font, const char *text, double width)
{
    const size_t most_kept = 128;
    font.literal = true;
    char *whole = mrc_utf8_mended(text);
    const size_t room = whole != NULL ? strlen(whole) + sizeof "…" : 0;
    char *shown = whole != NULL ? malloc(room) : NULL;
    if (shown != NULL) {
        for (char *end = whole; (end = strpbrk(end, "\n\r")) != NULL;) {
            *end = ' ';
        }
        snprintf(shown, room, "%s", whole);
        const size_t length = mrc_utf8_length(whole);
        for (long kept = (long)(length / 2 < most_kept ? length / 2 : most_kept);
             kept >= 0 && mrc_text_width(canvas, font, shown) > width; kept -= 1 + kept / 16) {
            snprintf(shown, room, "%.*s…%s", (int)(mrc_utf8_after(whole, (size_t)kept) - whole),
                     whole, mrc_utf8_after(whole, length - (size_t)kept));
        }
    }
    free(whole);
    return shown;
}

void mrc_text_fitted(mrc_canvas *canvas, mrc_style style, mrc_box box, double align,
                     const char *text)
{
    style.font.literal = true;
    char *shown = mrc_text_shortened(canvas, style.font, text, box.width);
    mrc_text(canvas, style, mrc_box_at(box, align, 0.5), align, shown != NULL ? shown : text);
    free(shown);
}

static bool fits(mrc_canvas *canvas, mrc_font font, double width, const char *start,
                 const char *end)
{
    char *line = strndup(start, (size_t)(end - start));
    const bool is_narrow_enough = line != NULL && mrc_text_width(canvas, font, line) <= width;
    free(line);
    return is_narrow_enough;
}

static const char *end_of_line(mrc_canvas *canvas, mrc_font font, double width, const char *start)
{
    const char *end = start + strcspn(start, " \n");
    if (font.literal && !fits(canvas, font, width, start, end)) {
        const char *cut = mrc_utf8_after(start, 1);
        while (cut < end && fits(canvas, font, width, start, mrc_utf8_after(cut, 1))) {
            cut = mrc_utf8_after(cut, 1);
        }
        return cut;
    }
    while (*end == ' ') {
        const char *next = end + 1 + strcspn(end + 1, " \n");
        if (!fits(canvas, font, width, start, next)) {
            break;
        }
        end = next;
    }
    return end;
}

/* Draws nothing if the colour is clear. */
double mrc_paragraph(mrc_canvas *canvas, mrc_style style, mrc_box box, double align,
                     const char *text)
{
    const double line_height = line_spacing * style.font.size;
    char *valid = mrc_utf8_mended(text);
    double height = 0;
    for (const char *start = valid; start != NULL && *start != '\0';) {
        const char *end = end_of_line(canvas, style.font, box.width, start);
        char *line = style.colour.alpha > 0 ? strndup(start, (size_t)(end - start)) : NULL;
        if (line != NULL) {
            const mrc_xy anchor = {box.x + align * box.width, box.y + height + line_height / 2};
            mrc_text(canvas, style, anchor, align, line);
            free(line);
        }
        height += line_height;
        start = end + (*end == ' ' || *end == '\n' ? 1 : 0);
    }
    free(valid);
    return height;
}

double mrc_paragraph_height(mrc_canvas *canvas, mrc_font font, double width, const char *text)
{
    return mrc_paragraph(canvas, (mrc_style){.font = font}, (mrc_box){.width = width}, mrc_left,
                         text);
}
