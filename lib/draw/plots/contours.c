#include "draw/plots/contours.h"

double mrc_field_crossing(const mrc_field *field, size_t row, double level)
{
    const double *values = &field->values[row * field->columns];
    for (size_t i = field->columns; i-- > 0;) {
        if (values[i] >= level) {
            const bool has_next = i + 1 < field->columns && values[i + 1] > 0;
            return has_next
                       ? field->x[i] + (field->x[i + 1] - field->x[i]) * log(values[i] / level) /
                                           log(values[i] / values[i + 1])
                       : field->x[i];
        }
    }
    return NAN;
}

/* A row that never reaches the level has its point far off to the left. */
static void path_contour(mrc_canvas *canvas, const mrc_axes *axes, const mrc_field *field,
                         double level)
{
    for (size_t row = 0; row < field->rows; row++) {
        const double x =
            fmax(mrc_field_crossing(field, row, level), 2 * axes->x.low - axes->x.high);
        const mrc_xy at = mrc_axes_to_page(axes, x, field->y[row]);
        mrc_path_line(canvas, at);
    }
}

void mrc_draw_contour(mrc_canvas *canvas, const mrc_axes *axes, const mrc_field *field,
                      double level, mrc_pen pen)
{
    mrc_save_and_clip(canvas, axes->area);
    path_contour(canvas, axes, field, level);
    mrc_stroke(canvas, pen);
    mrc_restore(canvas);
}

void mrc_fill_contour(mrc_canvas *canvas, const mrc_axes *axes, const mrc_field *field,
                      double level, mrc_colour colour)
{
    const double left = axes->area.x - 1;
    mrc_save_and_clip(canvas, axes->area);
    path_contour(canvas, axes, field, level);
    mrc_path_line(canvas, (mrc_xy){left, mrc_axes_to_page(axes, 0, field->y[field->rows - 1]).y});
    mrc_path_line(canvas, (mrc_xy){left, mrc_axes_to_page(axes, 0, field->y[0]).y});
    mrc_fill(canvas, colour);
    mrc_restore(canvas);
}
