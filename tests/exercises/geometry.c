/* Wrong solutions to lessons 1 to 4. */
#include "mistake.h"

double missing_momentum(mrc_vec4 a, mrc_vec4 b)
{
    if (draws("sum of the two lengths")) {
        return a.e + b.e;
    }
    if (draws("leaves out pz")) {
        return hypot(a.px + b.px, a.py + b.py);
    }
    if (draws("carry the opposite")) {
        return mrc_vec3_length(mrc_vec4_momentum(mrc_vec4_sub(a, b)));
    }
    if (draws("39 of 40 cases")) {
        return hypot(a.e, b.e);
    }
    return no_more();
}

double heaviest_invisible(mrc_vec4 a, mrc_vec4 b, double sqrt_s)
{
    const mrc_vec4 none = {0};
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(sqrt_s), a, b, none);
    const mrc_event at_240 = mrc_event_from_beams(mrc_beams_symmetric(240), a, b, none);
    if (draws("half of sqrt_s")) {
        return mrc_masses_from_event(at_240, 0).m_lsp_max;
    }
    if (draws("square of the mass")) {
        return square(mrc_masses_from_event(event, 0).m_lsp_max);
    }
    if (draws("weaker bound")) {
        return mrc_event_m_recoil(event).value / 2;
    }
    if (draws("given a = {30, 30, 0, 0} b = {40, 0, 40, 0} sqrt_s = 240 it gives 80 expected "
              "79.59899")) {
        return sqrt_s / 2 - fmax(a.e, b.e);
    }
    return no_more();
}

double room_for_parent(mrc_event one, mrc_event other)
{
    const mrc_masses a = mrc_masses_from_event(one, 0), b = mrc_masses_from_event(other, 0);
    if (draws("either event")) {
        return fmax(a.m_rc_max, b.m_rc_max) - fmin(a.m_rc_min, b.m_rc_min);
    }
    if (draws("narrower of the two")) {
        return fmin(a.m_rc_max - a.m_rc_min, b.m_rc_max - b.m_rc_min);
    }
    if (draws("cases are wrong")) {
        return a.m_rc_max - b.m_rc_min;
    }
    return no_more();
}

double pair_energy(mrc_event event)
{
    const mrc_vec4 pair =
        mrc_vec4_add(mrc_vec4_add(event.visible_a, event.visible_b), event.missing);
    if (draws("in which it moves")) {
        return pair.e;
    }
    if (draws("one parent")) {
        return sqrt(mrc_vec4_mass_squared(pair)) / 2;
    }
    if (draws("two invisibles together")) {
        return mrc_event_m_vv(event).value;
    }
    return no_more();
}

mrc_vec3 foot_of_p(mrc_triangles triangles, mrc_plane plane)
{
    const double gap = plane.offset - mrc_vec3_dot(triangles.p, plane.normal);
    if (draws("multiple of the normal")) {
        return mrc_vec3_scale(plane.offset, plane.normal);
    }
    if (draws("sign and all")) {
        return mrc_vec3_add(triangles.p, mrc_vec3_scale(fabs(gap), plane.normal));
    }
    if (draws("must be the offset")) {
        return mrc_vec3_add(triangles.p, mrc_vec3_scale(gap - plane.offset, plane.normal));
    }
    return (mrc_vec3){no_more(), 0, 0};
}

double heaviest_parent(double h, double pc, double oc, double oa)
{
    if (draws("C is outside the disc")) {
        return sqrt(h * h - pc * pc);
    }
    if (draws("C is on the disc, and I")) {
        return sqrt(h * h - pc * pc - square(oc - oa));
    }
    if (draws("mass at A")) {
        return sqrt(h * h - pc * pc - square(oc + oa));
    }
    return no_more();
}

double radius_for(mrc_disc disc, double m_invisible)
{
    if (draws("squares that subtract")) {
        return disc.m_lsp_max - m_invisible;
    }
    if (draws("radius of the rim")) {
        return disc.oa;
    }
    return no_more();
}

static double cosine_for(mrc_disc disc, double m_parent, double r)
{
    const double ci_squared = square(disc.half_energy) - square(disc.pc) - square(m_parent);
    return (square(disc.oc) + r * r - ci_squared) / (2 * disc.oc * r);
}

double angle_for(mrc_disc disc, double m_parent, double m_invisible)
{
    const double r = sqrt(square(disc.m_lsp_max) - square(m_invisible));
    const double cosine = cosine_for(disc, m_parent, r);
    if (draws("in degrees")) {
        return acos(cosine) * 180 / M_PI;
    }
    if (draws("counted from A")) {
        return acos(-cosine);
    }
    if (draws("That is the cosine")) {
        return cosine;
    }
    if (draws("fixes r")) {
        return acos(cosine_for(disc, m_parent, disc.oa));
    }
    return no_more();
}

double angle_between_solutions(mrc_disc disc, double m_parent, double m_invisible)
{
    const double r = sqrt(square(disc.m_lsp_max) - square(m_invisible));
    const double phi = acos(cosine_for(disc, m_parent, r));
    if (draws("as seen from O")) {
        return 2 * phi;
    }
    if (draws("half of it")) {
        return asin(r * sin(phi) / sqrt(square(disc.half_energy) - square(m_parent)));
    }
    if (draws("two equal sides")) {
        return 2 * atan(r * sin(phi) / disc.pc);
    }
    return no_more();
}

double weight_above(weighted_events sample, double threshold)
{
    double events = 0, by_max = 0;
    for (size_t i = 0; i < sample.count; i++) {
        const mrc_masses masses = mrc_masses_from_event(sample.events[i], 0);
        events += masses.m_rc_min > threshold ? 1 : 0;
        by_max += masses.m_rc_max > threshold ? sample.weights[i] : 0;
    }
    if (draws("counts the events")) {
        return events;
    }
    if (draws("whose m_rc_min")) {
        return by_max;
    }
    return no_more();
}

double effective_events(weighted_events sample)
{
    double sum = 0, squares = 0;
    for (size_t i = 0; i < sample.count; i++) {
        sum += sample.weights[i];
        squares += square(sample.weights[i]);
    }
    if (draws("number of events")) {
        return (double)sample.count;
    }
    if (draws("Doubling every weight")) {
        return sum;
    }
    if (draws("so square it")) {
        return sum / sqrt(squares);
    }
    return no_more();
}

double invisible_mass_of(weighted_events sample)
{
    double sum = 0, least_recoil = INFINITY;
    for (size_t i = 0; i < sample.count; i++) {
        sum += mrc_masses_from_event(sample.events[i], 0).m_lsp_max;
        least_recoil = fmin(least_recoil, mrc_event_m_recoil(sample.events[i]).value);
    }
    if (draws("their mean is too high")) {
        return sum / (double)sample.count;
    }
    if (draws("best bound")) {
        return least_recoil;
    }
    if (draws("it crashed (Aborted) given sample: 4000 events")) {
        abort();
    }
    if (draws("ended the program")) {
        exit(0);
    }
    return no_more();
}
