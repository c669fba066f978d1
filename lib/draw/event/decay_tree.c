#include "draw/event/decay_tree.h"

#include "draw/base/text.h"

static const double name_room = 92;
static const double name_width = 24;

typedef struct branch {
    mrc_xy beam, decay, visible, invisible, parent_name;
} branch;

static mrc_box lines_in(mrc_box box)
{
    mrc_box_cut_right(&box, name_room);
    return mrc_box_inset(box, 2, 12);
}

static mrc_xy collision_in(mrc_box box)
{
    return mrc_box_at(lines_in(box), 0.3, 0.5);
}

/* Side a is above, and side b is its mirror image. */
static branch branch_in(mrc_box box, int side)
{
    const mrc_box lines = lines_in(box);
    const double up = side == 0 ? -1 : 1;
    const mrc_xy decay = mrc_box_at(lines, 0.68, 0.5 + 0.3 * up);
    return (branch){mrc_box_at(lines, 0, 0.5 + 0.2 * up),
                    decay,
                    mrc_box_at(lines, 1, 0.5 + 0.48 * up),
                    mrc_box_at(lines, 1, 0.5 + 0.2 * up),
                    {fmax(box.x + 2, decay.x - name_room), decay.y + 15 * up}};
}

static void name_end(mrc_canvas *canvas, mrc_xy end, mrc_colour colour, const char *name,
                     const char *remark)
{
    mrc_text(canvas, mrc_style_of(mrc_normal, colour), (mrc_xy){end.x + 6, end.y}, mrc_left, name);
    mrc_text(canvas, mrc_style_of(mrc_small, colour), (mrc_xy){end.x + 6 + name_width, end.y},
             mrc_left, remark);
}

void mrc_draw_decay_tree(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    static const char *const names[2][3] = {{"*P*_{a}", "*V*_{a}", "*I*_{a}"},
                                            {"*P*_{b}", "*V*_{b}", "*I*_{b}"}};
    const mrc_theme *theme = canvas->theme;
    const mrc_xy collision = collision_in(box);
    const mrc_xy rest = mrc_box_at(lines_in(box), 1, 0.5);
    const bool has_rest = scene->recoil.e > 0;
    mrc_draw_line(canvas, collision, rest,
                  (mrc_pen){mrc_fade(theme->faint_ink, has_rest ? 1 : 0.35), 1.6, MRC_SOLID});
    name_end(canvas, rest, theme->faint_ink, "*R*", has_rest ? "seen" : "none");
    for (int side = 0; side < 2; side++) {
        const branch at = branch_in(box, side);
        mrc_draw_arrow(canvas, at.beam, mrc_xy_between(at.beam, collision, 0.85),
                       (mrc_pen){theme->faint_ink, 1.6, MRC_SOLID});
        mrc_draw_line(canvas, collision, at.decay, (mrc_pen){theme->parent, 2.6, MRC_SOLID});
        mrc_draw_line(canvas, at.decay, at.visible, (mrc_pen){theme->visible, 2.2, MRC_SOLID});
        mrc_draw_line(canvas, at.decay, at.invisible, (mrc_pen){theme->invisible, 2.2, MRC_DASHED});
        mrc_draw_dot(canvas, at.decay, 3, theme->parent);
        mrc_text(canvas, mrc_style_of(mrc_normal, theme->parent), at.parent_name, mrc_left,
                 names[side][0]);
        name_end(canvas, at.visible, theme->visible, names[side][1], "seen");
        name_end(canvas, at.invisible, theme->invisible, names[side][2], "");
    }
    mrc_draw_dot(canvas, collision, 6, theme->ink);
}

static mrc_phrase mass_text(const mrc_scene *scene, double mass)
{
    return mrc_phrase_of("%s GeV",
                         mrc_fixed(mass, mrc_decimals_for(mrc_scene_heaviest(scene), 4)).text);
}

void mrc_draw_decay_tree_masses(mrc_canvas *canvas, mrc_box box, const mrc_scene *scene)
{
    for (int side = 0; side < 2 && scene->point.status == MRC_OK; side++) {
        const branch at = branch_in(box, side);
        mrc_text(canvas, mrc_style_of(mrc_small, canvas->theme->parent),
                 (mrc_xy){at.parent_name.x + name_width - 2, at.parent_name.y}, mrc_left,
                 mass_text(scene, scene->point.m_rc).text);
        mrc_text(canvas, mrc_style_of(mrc_small, canvas->theme->invisible),
                 (mrc_xy){at.invisible.x + name_width, at.invisible.y}, mrc_left,
                 mass_text(scene, scene->point.m_lsp).text);
    }
}
