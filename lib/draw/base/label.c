#include "draw/base/label.h"

enum { directions = 16, rings = 12, rings_without_leader = 2 };
static const double usual_gap = 7;
static const double ring_step = 8;
static const double padding = 2;
static const double same_point = 3;

/* What a place costs, in turns of one radian away from the wanted direction. */
static const double cost_of_ring = 1.8;
static const double cost_of_crossing = 4;

static bool crosses(mrc_box box, mrc_xy from, mrc_xy to)
{
    const mrc_box span = {fmin(from.x, to.x), fmin(from.y, to.y), fabs(to.x - from.x),
                          fabs(to.y - from.y)};
    const mrc_xy centre = mrc_box_at(box, 0.5, 0.5);
    const double off_line =
        (centre.x - from.x) * (to.y - from.y) - (centre.y - from.y) * (to.x - from.x);
    return mrc_box_overlaps(box, span) &&
           2 * fabs(off_line) < box.width * span.height + box.height * span.width;
}

static bool overlaps_any(mrc_box box, const mrc_box *others, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (mrc_box_overlaps(box, others[i])) {
            return true;
        }
    }
    return false;
}

static double cost_of_place(const mrc_canvas *canvas, mrc_box plate)
{
    const mrc_claims *claims = &canvas->claims;
    if (!mrc_box_encloses(canvas->bounds, plate) ||
        overlaps_any(mrc_box_inset(plate, -padding, -padding), claims->texts, claims->text_count) ||
        overlaps_any(plate, claims->spots, claims->spot_count)) {
        return INFINITY;
    }
    double cost = 0;
    for (size_t i = 0; i < claims->stroke_count; i++) {
        cost += crosses(plate, claims->strokes[i][0], claims->strokes[i][1]) ? cost_of_crossing : 0;
    }
    return cost;
}

static mrc_box centred_on(mrc_box box, mrc_xy centre)
{
    return (mrc_box){centre.x - box.width / 2, centre.y - box.height / 2, box.width, box.height};
}

/* The plate moved along `angle` until its edge is about `gap` from the point. */
static mrc_box beside(mrc_box plate, mrc_xy point, double gap, double angle)
{
    const mrc_xy edge = mrc_xy_polar(point, gap, angle);
    const double across = mrc_clamp(2 * cos(angle), -1, 1);
    const double up = mrc_clamp(2 * sin(angle), -1, 1);
    return centred_on(plate,
                      (mrc_xy){edge.x + across * plate.width / 2, edge.y - up * plate.height / 2});
}

typedef struct place {
    mrc_box plate;
    double cost;
    int ring;
} place;

static place best_place(const mrc_canvas *canvas, const mrc_label *label, mrc_box plate)
{
    if (label->on_top) {
        plate = centred_on(plate, label->at);
        return (place){plate, cost_of_place(canvas, plate), 0};
    }
    place best = {.cost = INFINITY};
    const int ring_count = label->optional ? rings_without_leader : rings;
    for (int ring = 0; ring < ring_count && ring * cost_of_ring < best.cost; ring++) {
        for (int i = 0; i < directions; i++) {
            const double turn = remainder(2 * M_PI * i / directions, 2 * M_PI);
            const mrc_box tried =
                beside(plate, label->at, usual_gap + label->gap + ring * ring_step,
                       label->direction + turn);
            const double cost = cost_of_place(canvas, tried) + fabs(turn) + ring * cost_of_ring;
            best = cost < best.cost - 1e-9 ? (place){tried, cost, ring} : best;
        }
    }
    return best;
}

void mrc_draw_label(mrc_canvas *canvas, mrc_label label)
{
    if (!mrc_box_contains(canvas->bounds, label.at)) {
        return;
    }
    const mrc_box text =
        mrc_text_box(canvas, label.style.font, (mrc_xy){0, 0}, mrc_left, label.text);
    const mrc_box plate = mrc_box_inset(text, -padding, -padding);
    const place found = best_place(canvas, &label, plate);
    if (isinf(found.cost)) {
        if (!label.optional && !label.on_top) {
            mrc_canvas_fault(canvas, "found no room", label.text);
        }
        return;
    }
    if (found.ring >= rings_without_leader) {
        const mrc_xy nearest = {mrc_clamp(label.at.x, found.plate.x, mrc_box_right(found.plate)),
                                mrc_clamp(label.at.y, found.plate.y, mrc_box_bottom(found.plate))};
        mrc_draw_line(canvas, label.at, nearest,
                      (mrc_pen){mrc_fade(label.style.colour, 0.7), 0.8, MRC_SOLID});
        mrc_claim_stroke(canvas, label.at, nearest);
    }
    mrc_draw_box(canvas, found.plate, 3, mrc_fade(canvas->theme->paper, 0.76));
    mrc_text(canvas, label.style, (mrc_xy){found.plate.x - plate.x, found.plate.y - plate.y},
             mrc_left, label.text);
}

/* The first label that names the same point as label `index`. */
static size_t first_of_point(const mrc_label *labels, size_t index)
{
    size_t first = 0;
    while (first < index && !(mrc_xy_distance(labels[first].at, labels[index].at) < same_point)) {
        first++;
    }
    return first;
}

void mrc_draw_point_labels(mrc_canvas *canvas, const mrc_label *labels, size_t count)
{
    for (size_t leader = 0; leader < count; leader++) {
        mrc_phrase names = {""};
        for (size_t i = leader; i < count; i++) {
            if (first_of_point(labels, i) == leader) {
                names = mrc_phrase_of("%s%s%s", names.text, *names.text != '\0' ? ", " : "",
                                      labels[i].text);
            }
        }
        if (*names.text != '\0') {
            mrc_label merged = labels[leader];
            merged.text = names.text;
            mrc_draw_label(canvas, merged);
        }
    }
}

void mrc_draw_notice(mrc_canvas *canvas, mrc_box box, const char *heading, const char *sentence)
{
    const mrc_style title = mrc_bold(mrc_normal, canvas->theme->ink);
    const mrc_style body = mrc_style_of(mrc_normal, canvas->theme->faint_ink);
    mrc_box column = mrc_box_inset(box, fmax(10, (box.width - 380) / 2), 0);
    const double height = mrc_paragraph_height(canvas, title.font, column.width, heading) +
                          mrc_paragraph_height(canvas, body.font, column.width, sentence);
    column.y += (box.height - height) / 2;
    column.y += mrc_paragraph(canvas, title, column, mrc_centre, heading);
    mrc_paragraph(canvas, body, column, mrc_centre, sentence);
}
