#include <math.h>
#include <mrc/significance.h>

/* Below this, the series is better than the logarithm; both are good to about 1e-12 here. */
static const double series_limit = 1e-3;

/* [(1 + x) ln(1 + x) − x] / x²: half the Poisson deviance of a count that is a fraction x above
 * its mean, per unit of χ². It tends to 1/2. */
static double deviance_ratio(double x)
{
    if (fabs(x) < series_limit) {
        return 1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 12 - x / 20));
    }
    return x <= -1 ? 1 : ((1 + x) * log1p(x) - x) / x / x;
}

mrc_value mrc_significance_asimov(double signal, double background, double background_error)
{
    const double s = signal;
    const double b = background;
    const double variance = background_error * background_error;
    if (!(s >= 0 && b > 0 && background_error >= 0 && isfinite(s + b + variance))) {
        return (mrc_value){MRC_INVALID_ARGUMENT, NAN};
    }

    // A fit without signal explains part of the excess by raising the background.
    const double fitted = b + s * (variance / (b + variance));
    const double unexplained = s * (b / (b + variance));
    const double raised = fitted - b;

    // Both the signal region and the control sample that measured b now disagree with that fit.
    const double in_signal_region = deviance_ratio(unexplained / fitted);
    const double in_control_sample = variance / b * deviance_ratio(-raised / fitted);
    const double z = unexplained * sqrt(2 * (in_signal_region + in_control_sample) / fitted);
    return isfinite(z) ? (mrc_value){MRC_OK, z} : (mrc_value){MRC_INVALID_ARGUMENT, NAN};
}
