/* Wrong solutions to lessons 5 to 8. */
#include "mistake.h"

double expected_events(double femtobarns, double inverse_attobarns, double efficiency)
{
    const double product = femtobarns * inverse_attobarns * efficiency;
    if (draws("units differ")) {
        return product;
    }
    if (draws("the other way")) {
        return product / 1000;
    }
    return no_more();
}

double is_in_srm_02(mrc_event event)
{
    const mrc_masses plain = mrc_masses_from_event(event, 0), m = mrc_masses_from_event(event, 40);
    const bool in_window = m.m_lsp_max > 50 && m.m_lsp_max < 70;
    const bool is_heavy = m.m_rc_min > 100 && m.m_rc_max > 110;
    if (draws("answer with a prior of 0")) {
        return in_window && plain.m_rc_min > 100 && plain.m_rc_max > 110;
    }
    if (draws("is always true")) {
        return is_heavy;
    }
    if (draws("each cut in turn")) {
        return is_heavy && m.m_lsp_max < 70;
    }
    if (draws("all must pass")) {
        return is_heavy && m.m_lsp_max > 50;
    }
    if (draws("Hold the numbers")) {
        return in_window && m.m_rc_min > 100;
    }
    if (draws("it gives 1 expected 0")) {
        return in_window && m.m_rc_max > 110;
    }
    return no_more();
}

double best_possible_z(double signal_over_background, double uncertainty)
{
    const double ratio = signal_over_background;
    if (draws("the idea is right")) {
        return ratio / uncertainty;
    }
    if (draws("a b so large")) {
        return mrc_significance_asimov(ratio * 1e3, 1e3, uncertainty * 1e3).value;
    }
    if (draws("which is in events")) {
        return mrc_significance_asimov(ratio * 1e9, 1e9, uncertainty).value;
    }
    return no_more();
}

double threshold_factor(double m_smuon, double sqrt_s)
{
    const double beta_squared = 1 - square(2 * m_smuon / sqrt_s);
    if (draws("higher power")) {
        return sqrt(beta_squared);
    }
    if (draws("square of the speed")) {
        return pow(beta_squared, 3);
    }
    if (draws("it gives NaN expected 0")) {
        return pow(beta_squared, 1.5);
    }
    return no_more();
}

double signal_needed(double background, double z)
{
    if (draws("only for a small signal")) {
        return z * hypot(sqrt(background), 0.05 * background);
    }
    if (draws("leaves out the 5%")) {
        return z * sqrt(background);
    }
    return no_more();
}

double narrow_reach(double background, double efficiency)
{
    const double massless = mrc_cross_section_smuon_pair(mrc_electroweak_default(), 240, 0).value;
    const double small_signal = 5 * hypot(sqrt(background), 0.05 * background);
    if (draws("Exercise 2 gives")) {
        return 120 * sqrt(1 - square(cbrt(small_signal / (massless * 5000 * efficiency))));
    }
    if (draws("it gives 120")) {
        return 120;
    }
    return no_more();
}

double reweight(double s, double old_mass, double new_mass, double width)
{
    const double old_gap = square(s - square(old_mass)), new_gap = square(s - square(new_mass));
    const double old_sum = old_gap + square(old_mass * width),
                 new_sum = new_gap + square(new_mass * width);
    if (draws("upside down")) {
        return new_sum / old_sum;
    }
    if (draws("squared propagator already")) {
        return square(old_sum / new_sum);
    }
    if (draws("twice")) {
        return old_sum / (new_gap + square(old_mass * width));
    }
    return no_more();
}

double expected_error(template_slopes model)
{
    double information = 0, events = 0;
    for (size_t i = 0; i < model.bins; i++) {
        information += square(model.slopes[i]) / model.counts[i];
        events += model.counts[i];
    }
    if (draws("That sum is")) {
        return information;
    }
    if (draws("That is sigma^2")) {
        return 1 / information;
    }
    if (draws("squared slope over its count")) {
        return 1 / sqrt(events);
    }
    return no_more();
}

double honest_error(template_slopes one, template_slopes other)
{
    double of_one = 0, of_mean = 0, of_size = 0;
    for (size_t i = 0; i < one.bins; i++) {
        of_one += square(one.slopes[i]) / one.counts[i];
        of_mean += square((one.slopes[i] + other.slopes[i]) / 2) / one.counts[i];
        of_size += fabs(one.slopes[i] * other.slopes[i]) / one.counts[i];
    }
    if (draws("one template's slopes")) {
        return 1 / sqrt(of_one);
    }
    if (draws("mean of the two slopes")) {
        return 1 / sqrt(of_mean);
    }
    if (draws("cases are wrong")) {
        return 1 / sqrt(of_size);
    }
    return no_more();
}

double events_allowing(weighted_events sample, double m_parent, double m_invisible)
{
    double in_box = 0, with_prior = 0, not_outside = 0;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses plain = mrc_masses_from_event(sample.events[i], 0);
        const mrc_masses m = mrc_masses_from_event(sample.events[i], m_invisible);
        in_box +=
            m_parent > plain.m_rc_min && m_parent < plain.m_rc_max && m_invisible < plain.m_lsp_max;
        with_prior += m_parent > m.m_rc_min && m_parent < m.m_rc_max;
        not_outside += !(m_parent < m.m_rc_min || m_parent > m.m_ring_max);
    }
    if (draws("each mass by itself")) {
        return in_box;
    }
    if (draws("its mass is exact")) {
        return with_prior;
    }
    if (draws("cases are wrong")) {
        return not_outside;
    }
    return no_more();
}

double pseudomass(mrc_vec4 visible, double h)
{
    const double momentum = mrc_vec3_length(mrc_vec4_momentum(visible));
    if (draws("V alone")) {
        return sqrt(mrc_vec4_mass_squared(visible));
    }
    if (draws("simply add")) {
        return sqrt(h * h - square(momentum - (h - visible.e)));
    }
    if (draws("V has a mass")) {
        return 0;
    }
    return no_more();
}

double parent_mass_of(weighted_events sample)
{
    double least_lsp_max = INFINITY, least_rc_max = INFINITY;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses masses = mrc_masses_from_event(sample.events[i], 0);
        least_lsp_max = fmin(least_lsp_max, masses.m_lsp_max);
        least_rc_max = fmin(least_rc_max, masses.m_rc_max);
    }
    double low = 0, high = INFINITY;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses masses = mrc_masses_from_event(sample.events[i], least_lsp_max - 1e-9);
        low = fmax(low, masses.m_rc_min);
        high = fmin(high, masses.m_ring_max);
    }
    if (draws("one mass alone")) {
        return least_rc_max;
    }
    if (draws("stopped overlapping")) {
        return (low + high) / 2;
    }
    if (draws("20 of 20 cases")) {
        return low;
    }
    return no_more();
}
