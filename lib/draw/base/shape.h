/* Points and boxes on the page: x runs right and y down. */
#ifndef MRC_DRAW_SHAPE_H
#define MRC_DRAW_SHAPE_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct mrc_xy {
    double x, y;
} mrc_xy;

typedef struct mrc_box {
    double x, y, width, height;
} mrc_box;

/* NaN gives `low`. */
static inline double mrc_clamp(double value, double low, double high)
{
    return fmin(fmax(value, low), high);
}

static inline mrc_xy mrc_xy_between(mrc_xy from, mrc_xy to, double share)
{
    return (mrc_xy){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

/* Angles run anticlockwise as the page is seen, from the right. */
static inline mrc_xy mrc_xy_polar(mrc_xy from, double distance, double angle)
{
    return (mrc_xy){from.x + distance * cos(angle), from.y - distance * sin(angle)};
}

static inline double mrc_xy_angle(mrc_xy from, mrc_xy to)
{
    return atan2(from.y - to.y, to.x - from.x);
}

static inline double mrc_xy_distance(mrc_xy a, mrc_xy b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

/* The point at these shares of the width and the height: (0.5, 0.5) is the centre. */
static inline mrc_xy mrc_box_at(mrc_box box, double across, double down)
{
    return (mrc_xy){box.x + across * box.width, box.y + down * box.height};
}

static inline double mrc_box_right(mrc_box box)
{
    return box.x + box.width;
}

static inline double mrc_box_bottom(mrc_box box)
{
    return box.y + box.height;
}

static inline mrc_box mrc_box_inset(mrc_box box, double sides, double ends)
{
    return (mrc_box){box.x + sides, box.y + ends, box.width - 2 * sides, box.height - 2 * ends};
}

/* One of columns × rows equal parts, counted along the rows. */
static inline mrc_box mrc_box_cell(mrc_box box, size_t columns, size_t rows, size_t index)
{
    const size_t row = index / columns;
    const double width = box.width / (double)columns;
    const double height = box.height / (double)rows;
    return (mrc_box){box.x + width * (double)(index % columns), box.y + height * (double)row, width,
                     height};
}

static inline bool mrc_box_contains(mrc_box box, mrc_xy point)
{
    return point.x >= box.x && point.x <= mrc_box_right(box) && point.y >= box.y &&
           point.y <= mrc_box_bottom(box);
}

static inline bool mrc_box_encloses(mrc_box outer, mrc_box inner)
{
    return mrc_box_contains(outer, mrc_box_at(inner, 0, 0)) &&
           mrc_box_contains(outer, mrc_box_at(inner, 1, 1));
}

static inline bool mrc_box_overlaps(mrc_box a, mrc_box b)
{
    return a.x < mrc_box_right(b) && b.x < mrc_box_right(a) && a.y < mrc_box_bottom(b) &&
           b.y < mrc_box_bottom(a);
}

/* Each cuts a strip off one side of `box`, and returns the strip. */

static inline mrc_box mrc_box_cut_top(mrc_box *box, double size)
{
    box->y += size;
    box->height -= size;
    return (mrc_box){box->x, box->y - size, box->width, size};
}

static inline mrc_box mrc_box_cut_bottom(mrc_box *box, double size)
{
    box->height -= size;
    return (mrc_box){box->x, mrc_box_bottom(*box), box->width, size};
}

static inline mrc_box mrc_box_cut_left(mrc_box *box, double size)
{
    box->x += size;
    box->width -= size;
    return (mrc_box){box->x - size, box->y, size, box->height};
}

static inline mrc_box mrc_box_cut_right(mrc_box *box, double size)
{
    box->width -= size;
    return (mrc_box){mrc_box_right(*box), box->y, size, box->height};
}

#endif
