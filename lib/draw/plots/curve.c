#include "draw/plots/curve.h"

void mrc_draw_curve(mrc_canvas *canvas, const mrc_axes *axes, const double *x, const double *y,
                    size_t count, mrc_pen pen)
{
    const double span = axes->y.high - axes->y.low;
    mrc_save_and_clip(canvas, axes->area);
    for (size_t i = 0; i < count; i++) {
        const mrc_xy at = mrc_axes_to_page(
            axes, x[i], mrc_clamp(y[i], axes->y.low - 10 * span, axes->y.high + 10 * span));
        mrc_path_line(canvas, at);
    }
    mrc_stroke(canvas, pen);
    mrc_restore(canvas);
}

void mrc_draw_measurement(mrc_canvas *canvas, const mrc_axes *axes, double x, double y,
                          double error, mrc_colour colour)
{
    mrc_save_and_clip(canvas, axes->area);
    mrc_draw_line(canvas, mrc_axes_to_page(axes, x, y - error),
                  mrc_axes_to_page(axes, x, y + error), (mrc_pen){colour, 1, MRC_SOLID});
    mrc_path_circle(canvas, mrc_axes_to_page(axes, x, y), 2);
    mrc_fill(canvas, colour);
    mrc_restore(canvas);
}
