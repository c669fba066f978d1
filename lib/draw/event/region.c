#include "draw/event/region.h"

#include "draw/base/label.h"
#include "support/array.h"

static const double caption_room = 42;

/* Moves the axes in on the end of the common region, the more so the more events there are. */
static void zoom_to_tip(const mrc_pile_up *pile, mrc_axis *invisible, mrc_axis *parent)
{
    const double events_for_all_the_way = 200;
    const mrc_pile_summit summit = mrc_pile_up_summit(pile);
    if (summit.most == 0) {
        return;
    }
    const double left = fmax(0, summit.m_invisible - 0.2 * pile->m_invisible_high);
    const double height = pile->m_parent_high / mrc_pile_rows;
    double lowest = summit.m_parent;
    double highest = summit.m_parent;
    for (int column = (int)(left / pile->m_invisible_high * mrc_pile_columns);
         column < mrc_pile_columns; column++) {
        for (int row = 0; row < mrc_pile_rows; row++) {
            if (pile->allowed_by[column][row] >= summit.enough) {
                lowest = fmin(lowest, row * height);
                highest = fmax(highest, (row + 1) * height);
            }
        }
    }
    const double margin = 0.05 * pile->m_parent_high;
    const double right =
        fmax(summit.m_invisible + 0.08 * pile->m_invisible_high, 0.24 * pile->m_invisible_high);
    const double share = fmin(1, log(pile->event_count) / log(events_for_all_the_way));
    invisible->low = share * left;
    invisible->high += share * (fmin(right, invisible->high) - invisible->high);
    parent->low = share * fmax(0, lowest - margin);
    parent->high += share * (fmin(highest + margin, parent->high) - parent->high);
}

mrc_axes mrc_region_axes_in(mrc_box box, const mrc_scene *scene, const mrc_pile_up *pile)
{
    const double heaviest = mrc_scene_heaviest(scene);
    const double widest = mrc_scene_is_point(scene) ? heaviest : scene->widest.masses.m_lsp_max;
    const double margin = fmax(0.25 * (heaviest - scene->widest.masses.m_rc_min), 0.02 * heaviest);
    mrc_axis invisible = {-0.05 * widest, 1.2 * widest, .title = MRC_M_LSP " (GeV)"};
    mrc_axis parent = {fmax(0, scene->widest.masses.m_rc_min - margin), heaviest + margin,
                       .title = MRC_M_RC " (GeV)"};
    if (pile != NULL) {
        mrc_box_cut_top(&box, caption_room);
        invisible.low = 0;
        invisible.high = pile->m_invisible_high;
        parent.low = 0;
        parent.high = pile->m_parent_high;
        if (scene->staging.zooms_to_tip) {
            zoom_to_tip(pile, &invisible, &parent);
        }
    } else if (scene->staging.hides_answers) {
        // Axes that fit the region would give it away.
        invisible.low = parent.low = 0;
        invisible.high = parent.high = 1.05 * scene->widest.triangles.half_energy;
    }
    return mrc_axes_in(box, invisible, parent);
}

static void path_edge(mrc_canvas *canvas, const mrc_axes *axes, const mrc_disc *disc)
{
    enum { count = 97 };
    mrc_xy outline[count];
    for (size_t i = 0; i < count; i++) {
        const mrc_mass_pair edge = mrc_region_edge(*disc, -cos(M_PI * (double)i / (count - 1)));
        outline[i] = mrc_axes_to_page(axes, edge.m_invisible, edge.m_parent);
    }
    mrc_path_points(canvas, outline, count);
    mrc_path_close(canvas);
}

/* Adds the cells that at least `least` events allow to the path. */
static void path_cells(mrc_canvas *canvas, const mrc_axes *axes, const mrc_pile_up *pile,
                       double least)
{
    const mrc_xy from = mrc_axes_to_page(axes, 0, pile->m_parent_high);
    const mrc_xy to = mrc_axes_to_page(axes, pile->m_invisible_high, 0);
    const mrc_box area = {from.x, from.y, to.x - from.x, to.y - from.y};
    const double width = area.width / mrc_pile_columns;
    const double height = area.height / mrc_pile_rows;
    for (int column = 0; column < mrc_pile_columns; column++) {
        for (int row = 0, first = 0; row <= mrc_pile_rows; row++) {
            if (row < mrc_pile_rows && pile->allowed_by[column][row] >= least) {
                continue;
            }
            if (row > first) {
                mrc_path_box(canvas,
                             (mrc_box){area.x + column * width, mrc_box_bottom(area) - row * height,
                                       width, (row - first) * height},
                             0);
            }
            first = row + 1;
        }
    }
}

static void draw_pile(mrc_canvas *canvas, mrc_box box, const mrc_axes *axes,
                      const mrc_pile_up *pile, bool names_tip)
{
    const mrc_theme *theme = canvas->theme;
    const mrc_pile_summit summit = mrc_pile_up_summit(pile);
    if (summit.most == 0) {
        return;
    }
    const double levels[] = {0.1, 0.3, 0.5, 0.7, 0.9};
    mrc_save_and_clip(canvas, axes->area);
    for (size_t i = 0; i < MRC_COUNT(levels); i++) {
        path_cells(canvas, axes, pile, levels[i] * summit.most);
        mrc_fill(canvas, mrc_fade(theme->plane, 0.15));
    }
    path_cells(canvas, axes, pile, summit.enough);
    mrc_fill(canvas, theme->visible);
    mrc_restore(canvas);

    const mrc_phrase share =
        summit.enough == pile->event_count
            ? mrc_phrase_of("all ")
            : mrc_phrase_of("%u%% of ", 100 * summit.enough / pile->event_count);
    mrc_text(canvas, mrc_bold(mrc_small, theme->visible),
             (mrc_xy){box.x + box.width / 2, box.y + 10}, mrc_centre,
             mrc_phrase_of("%s%s%u event%s", box.width < 220 ? "" : "allowed by ",
                           pile->event_count == 1 ? "" : share.text, pile->event_count,
                           pile->event_count == 1 ? "" : "s")
                 .text);
    if (!names_tip || summit.is_outside) {
        mrc_text(canvas, mrc_style_of(mrc_small, theme->faint_ink),
                 (mrc_xy){box.x + box.width / 2, box.y + 29}, mrc_centre,
                 names_tip ? "the tip is off the axes" : "Where does it end?");
        return;
    }
    const mrc_xy tip = mrc_axes_to_page(axes, summit.m_invisible, summit.m_parent);
    mrc_path_circle(canvas, tip, 5);
    mrc_stroke(canvas, (mrc_pen){theme->ink, 1.4, MRC_SOLID});
    mrc_claim_spot(canvas, tip, 6);
    const int decimals = mrc_decimals_for(pile->m_parent_high / 2, 3);
    mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
             (mrc_xy){box.x + box.width / 2, box.y + 29}, mrc_centre,
             mrc_phrase_of(box.width < 220 ? "○ tip: %s, %s" : "○ tip: *m*_{I} = %s, *m*_{P} = %s",
                           mrc_fixed(summit.m_invisible, decimals).text,
                           mrc_fixed(summit.m_parent, decimals).text)
                 .text);
}

static void draw_points(mrc_canvas *canvas, const mrc_axes *axes, const mrc_scene *scene)
{
    const mrc_disc *disc = &scene->steps.disc;
    const mrc_style style = mrc_bold(mrc_normal, canvas->theme->ink);
    const struct {
        const char *name;
        double along, direction;
    } named[] = {{"*O*", 0, 0},
                 {"*A*", -1, -M_PI_4},
                 {"*B*", 1, M_PI_4},
                 {"*C*", disc->oc / disc->oa, M_PI_2}};
    mrc_label labels[MRC_COUNT(named)];
    const size_t count = MRC_COUNT(named) - (disc->oc < disc->oa ? 0 : 1);
    for (size_t i = 0; i < count; i++) {
        const mrc_mass_pair masses = mrc_region_edge(*disc, named[i].along);
        labels[i] = (mrc_label){named[i].name, style,
                                mrc_axes_to_page(axes, masses.m_invisible, masses.m_parent),
                                named[i].direction, .gap = -2};
        mrc_draw_dot(canvas, labels[i].at, 2.5, style.colour);
    }
    mrc_draw_point_labels(canvas, labels, count);
}

void mrc_draw_region(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                     const mrc_pile_up *pile)
{
    if (pile == NULL && mrc_draw_if_no_disc(canvas, box, scene)) {
        return;
    }
    const mrc_theme *theme = canvas->theme;
    const mrc_axes axes = mrc_region_axes_in(box, scene, pile);
    mrc_draw_axes(canvas, &axes);
    if (pile != NULL) {
        draw_pile(canvas, box, &axes, pile,
                  !scene->staging.hides_tip && !scene->staging.hides_answers);
    }
    if (scene->staging.hides_answers) {
        return;
    }
    if (pile != NULL) {
        mrc_save_and_clip(canvas, axes.area);
        path_edge(canvas, &axes, &scene->steps.disc);
        mrc_stroke(canvas, (mrc_pen){mrc_fade(theme->ink, 0.6), 1, MRC_SOLID});
        mrc_restore(canvas);
        return;
    }
    if (scene->steps.disc.m_invisible > 0) {
        path_edge(canvas, &axes, &scene->widest.disc);
        mrc_stroke(canvas, (mrc_pen){theme->faint_ink, 1, MRC_DOTTED});
    }
    path_edge(canvas, &axes, &scene->steps.disc);
    mrc_fill(canvas, mrc_fade(theme->plane, 0.24));
    path_edge(canvas, &axes, &scene->steps.disc);
    mrc_stroke(canvas, (mrc_pen){theme->plane, 2, MRC_SOLID});
    draw_points(canvas, &axes, scene);
}

void mrc_draw_region_marks(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene,
                           const mrc_pile_up *pile)
{
    if (scene->point.status != MRC_OK) {
        return;
    }
    const mrc_axes axes = mrc_region_axes_in(box, scene, pile);
    const mrc_box within = mrc_box_inset(axes.area, -1, -1);
    const mrc_xy i = mrc_axes_to_page(&axes, scene->point.m_lsp, scene->point.m_rc);
    if (mrc_box_contains(within, i)) {
        mrc_draw_vertex(canvas, i, pile != NULL ? 2.5 : 4);
    }
    for (size_t side = 0; side < 2; side++) {
        const mrc_xy truth =
            mrc_axes_to_page(&axes, scene->truth.m_invisible[side], scene->truth.m_parent[side]);
        if (mrc_box_contains(within, truth)) {
            mrc_draw_star(canvas, truth, pile != NULL ? 4.5 : 6, canvas->theme->truth);
        }
    }
}
