/* All of a plot but its bins. */
#include "draw/base/label.h"
#include "panels/plot.h"
#include "state/cutting.h"
#include "support/array.h"

mrc_colour layer_colour(const view *state, size_t layer)
{
    const mrc_theme *theme = view_theme(state);
    if (layer == 0) {
        return state->events->background_count > 0 ? theme->parent : theme->plane;
    }
    const mrc_colour hues[] = {theme->plane, theme->invisible, theme->truth, theme->faint_ink};
    return mrc_mix(theme->paper, hues[(layer - 1) % MRC_COUNT(hues)],
                   layer <= MRC_COUNT(hues) ? 0.45 : 0.85);
}

const char *layer_name(const view *state, size_t layer)
{
    const sample *events = stack_layer(state->events, layer);
    return layer == 0 && events->path == NULL ? "signal" : events->title;
}

void paint_swatch(mrc_canvas *canvas, const view *state, mrc_box *line, size_t layer)
{
    const mrc_xy middle = mrc_box_at(mrc_box_cut_left(line, 16), 0, 0.5);
    mrc_draw_box(canvas, (mrc_box){middle.x, middle.y - 5.5, 11, 11}, 2,
                 layer_colour(state, layer));
}

static void paint_legend(mrc_canvas *canvas, const view *state, mrc_box line, bool sums_backgrounds)
{
    const mrc_style style = {{.size = mrc_small, .literal = true}, canvas->theme->ink};
    const size_t count = sums_backgrounds ? 2 : stack_depth(state->events);
    for (size_t layer = 0; layer < count && line.width > 50; layer++) {
        const char *name = sums_backgrounds && layer > 0 ? "background" : layer_name(state, layer);
        paint_swatch(canvas, state, &line, layer);
        const double share = fmax(fmin(70, line.width), line.width / (double)(count - layer) - 26);
        const double width = fmin(mrc_text_width(canvas, style.font, name), share);
        mrc_text_fitted(canvas, style, mrc_box_cut_left(&line, width + 0.01), mrc_left, name);
        mrc_box_cut_left(&line, 10);
    }
}

static void paint_yields(mrc_canvas *canvas, const view *state, mrc_box line)
{
    const yields left = view_yields(state);
    mrc_phrase texts[3];
    for (size_t i = 0; i < left.count; i++) {
        texts[i] = mrc_phrase_of("%s = %s", left.names[i], left.values[i].text);
    }
    const double size = state->page.is_compact ? mrc_small : mrc_normal;
    if (left.count == 3) {
        const mrc_box taken = mrc_text(canvas, mrc_bold(size, canvas->theme->ink),
                                       mrc_box_at(line, 1, 0.45), mrc_right, texts[2].text);
        line.width -= taken.width + 8;
    }
    for (size_t i = 0; i < left.count && i < 2; i++) {
        const mrc_colour colour = i == 0 ? layer_colour(state, 0) : canvas->theme->plane;
        paint_if_room(canvas, mrc_style_of(size, colour), &line, size, texts[i].text);
    }
}

/* What the picture leaves out. */
static void paint_caption(mrc_canvas *canvas, const bin_sums *sums, mrc_box line)
{
    const size_t counts[] = {sums->rejected, sums->cut_away, sums->without_value, sums->outside};
    const char *const reasons[] = {"not selected", "fail other cuts", "with no value",
                                   "off the axis"};
    mrc_phrase caption = {""};
    for (size_t i = 0; i < MRC_COUNT(counts); i++) {
        if (counts[i] > 0) {
            caption = mrc_phrase_of("%s%s%zu %s", caption.text, *caption.text != '\0' ? ", " : "",
                                    counts[i], reasons[i]);
        }
    }
    mrc_text_fitted(canvas, mrc_style_of(mrc_small - 1, canvas->theme->faint_ink), line, mrc_right,
                    caption.text);
}

static void paint_edges(mrc_canvas *canvas, const view *state, const plot *seen)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_box area = seen->axes.area;
    if (!mrc_box_encloses(mrc_box_inset(seen->passing, -0.01, -0.01), area)) {
        mrc_path_box(canvas, area, 0);
        mrc_path_box(canvas, seen->passing, 0);
        mrc_fill_band(canvas, mrc_fade(theme->desk, 0.55));
    }
    static const mrc_xy ends[][2] = {
        {{0, 0}, {0, 1}}, {{1, 0}, {1, 1}}, {{0, 1}, {1, 1}}, {{0, 0}, {1, 0}}};
    for (int edge = 0; edge < 2 * (int)seen->cut_axes; edge++) {
        const window passing = view_window(state, (size_t)edge / 2);
        const bool cuts = isfinite(passing.edges[edge % 2]);
        const mrc_xy from = mrc_box_at(seen->passing, ends[edge][0].x, ends[edge][0].y);
        const mrc_xy to = mrc_box_at(seen->passing, ends[edge][1].x, ends[edge][1].y);
        const mrc_xy at = plot_handle(seen, edge);
        if (cuts) {
            mrc_draw_line(canvas, from, to, (mrc_pen){theme->ink, 1.4, MRC_SOLID});
        }
        if (cuts || !state->page.is_export) {
            const mrc_box handle = mrc_box_inset((mrc_box){at.x, at.y, 0, 0}, edge < 2 ? -4 : -13,
                                                 edge < 2 ? -13 : -4);
            mrc_draw_box(canvas, handle, 4, cuts ? theme->ink : theme->faint_ink);
            mrc_draw_box(canvas, mrc_box_inset(handle, edge < 2 ? 3.4 : 6, edge < 2 ? 6 : 3.4), 0,
                         theme->paper);
            mrc_claim_spot(canvas, at, 6);
        }
    }
}

static void label_edges(mrc_canvas *canvas, const view *state, const plot *seen)
{
    for (int edge = 0; edge < 2 * (int)seen->cut_axes; edge++) {
        const double value = view_window(state, (size_t)edge / 2).edges[edge % 2];
        const double outwards[] = {M_PI, 0, -M_PI_2, M_PI_2};
        if (isfinite(value)) {
            mrc_draw_label(
                canvas,
                (mrc_label){mrc_phrase_of("%s %.6g", edge % 2 == 0 ? ">" : "<", value).text,
                            mrc_bold(mrc_small, canvas->theme->ink), plot_handle(seen, edge),
                            outwards[edge], .gap = 3, .optional = true});
        }
    }
}

/* A cut on this variable under another prior is in force too, though it has no handle now. */
static void mark_other_priors(mrc_canvas *canvas, const view *state, const mrc_axes *axes,
                              size_t axis)
{
    const quantity shown = state->counts.shown[axis];
    const mrc_style style = mrc_style_of(mrc_small, canvas->theme->ink);
    const cut *slots = state->events->cuts.slots;
    for (size_t i = 0; i < 2 * (size_t)new_slot; i++) {
        const cut *each = &slots[i / 2];
        const double edge = each->passing.edges[i % 2];
        if (each->is_window && each->bounded.which == shown.which &&
            each->bounded.prior != shown.prior && isfinite(edge)) {
            (axis == 0 ? mrc_draw_upright : mrc_draw_level)(
                canvas, axes, edge, (mrc_pen){style.colour, 1.4, MRC_DOTTED});
            const mrc_xy crossing = mrc_axes_to_page(axes, edge, edge);
            const mrc_xy inside = mrc_box_at(axes->area, 0.25, 0.25);
            const mrc_phrase text = mrc_phrase_of(
                "%s %.6g, with prior %.4g", i % 2 == 0 ? ">" : "<", edge, each->bounded.prior);
            mrc_draw_label(canvas, (mrc_label){text.text, style,
                                               axis == 0 ? (mrc_xy){crossing.x, inside.y}
                                                         : (mrc_xy){inside.x, crossing.y},
                                               axis == 0 ? M_PI : M_PI_2, .optional = true});
        }
    }
}

/* Returns whether there is something to draw; if not, it says why. */
static bool has_counts(const view *state, mrc_error *why)
{
    const event_counts *counts = &state->counts;
    const variable which = counts->shown[0].which;
    if (!view_can_weigh(state, why)) {
        return false;
    }
    if (!counts->is_final || counts->sums.drawn + counts->sums.outside > 0) {
        return true;
    }
    mrc_phrase reason = mrc_phrase_of("No event has a value of %s.", variable_name(which));
    if (counts->sums.without_value == 0) {
        reason = mrc_phrase_of(counts->sums.cut_away > 0 ? "No event passes the other cuts."
                                                         : "No event was selected.");
    } else if (which < VARIABLE_M_RECOIL) {
        reason =
            mrc_phrase_of("No event has a disc%s.", state->prior > 0 ? " with this prior" : "");
    }
    snprintf(why->message, sizeof why->message, "%s", reason.text);
    return false;
}

void plot_paint(mrc_canvas *canvas, mrc_box box, const view *state, part panel, panel_layer layer,
                void (*paint_inside)(mrc_canvas *, const view *, const mrc_axes *))
{
    mrc_error why;
    const bool can_plot = has_counts(state, &why);
    const plot seen = plot_in(box, state, panel);
    if (layer == MARKS) {
        if (can_plot && view_event(state).verdict == MRC_SELECTED && !view_hides_answers(state)) {
            paint_inside(canvas, state, &seen.axes);
        }
        return;
    }
    if (!can_plot) {
        paint_centred_paragraph(
            canvas, (mrc_style){{.size = mrc_normal, .literal = true}, canvas->theme->faint_ink},
            mrc_box_inset(box, fmax(10, (box.width - 420) / 2), 0), why.message);
        return;
    }
    if (seen.yields.height > 0) {
        paint_yields(canvas, state, mrc_box_inset(seen.yields, 4, 0));
    }
    if (seen.legend.height > 0) {
        paint_legend(canvas, state, mrc_box_inset(seen.legend, 4, 0), seen.cut_axes == 2);
    }
    if (seen.caption.height > 0) {
        paint_caption(canvas, &state->counts.sums, mrc_box_inset(seen.caption, 4, 0));
    }
    mrc_draw_axes(canvas, &seen.axes);
    mrc_save_and_clip(canvas, mrc_box_inset(seen.axes.area, -1, -1));
    paint_inside(canvas, state, &seen.axes);
    mrc_restore(canvas);
    paint_edges(canvas, state, &seen);
    label_edges(canvas, state, &seen);
    for (size_t axis = 0; axis < seen.cut_axes; axis++) {
        mark_other_priors(canvas, state, &seen.axes, axis);
    }
}
