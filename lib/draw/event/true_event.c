#include "draw/event/true_event.h"

#include "support/array.h"

#include <float.h>

/* As a share of the disc's radius: about the size of the star. */
static const double unnoticed = 0.02;

static float narrowed(double value)
{
    return fabs(value) <= FLT_MAX ? (float)value : NAN;
}

/* A file's rounding gives a neutrino a mass, of either sign, of up to this share of its energy. */
static float mass_of(mrc_vec4 p)
{
    const double rounding = 2e-4;
    const double squared = mrc_vec4_mass_squared(p);
    return narrowed(squared < rounding * rounding * p.e * p.e ? 0 : sqrt(squared));
}

mrc_true_event mrc_true_event_of(mrc_event event, const mrc_vec4 invisible[2],
                                 const mrc_vec4 parent[2])
{
    const mrc_vec4 invisibles = mrc_vec4_add(invisible[0], invisible[1]);
    const mrc_vec4 lost = mrc_vec4_sub(event.missing, invisibles);
    return (mrc_true_event){
        invisible[0],
        {mass_of(parent[0]), mass_of(parent[1])},
        {mass_of(invisible[0]), mass_of(invisible[1])},
        narrowed(fmax(fabs(lost.e), mrc_vec3_length(mrc_vec4_momentum(lost)))),
        narrowed(parent[0].e + parent[1].e - invisibles.e - event.visible_a.e - event.visible_b.e),
    };
}

mrc_true_event mrc_true_event_unknown(void)
{
    return (mrc_true_event){{NAN, NAN, NAN, NAN}, {NAN, NAN}, {NAN, NAN}, NAN, NAN};
}

double mrc_true_distance(const mrc_true_event *truth, const mrc_construction *steps)
{
    const mrc_disc *disc = &steps->disc;
    const mrc_vec3 from_o = mrc_vec3_sub(
        mrc_vec4_momentum(mrc_frame_from_lab(steps->frame, truth->invisible_a)), disc->o);
    const double distance = mrc_vec3_length(from_o);
    if (disc->status != MRC_OK || isnan(distance)) {
        return NAN;
    }
    // Without missing momentum there is no plane, and I may be anywhere in a ball.
    const bool is_ball = mrc_vec3_length(steps->triangles.missing) <= 1e-9 * disc->half_energy;
    const double r = is_ball ? distance
                             : hypot(mrc_vec3_dot(from_o, disc->towards_b),
                                     mrc_vec3_dot(from_o, disc->sideways));
    return hypot(sqrt(fmax(0, (distance - r) * (distance + r))), fmax(0, r - disc->oa));
}

typedef struct reason {
    double effect; /* Roughly how far it moves I, in GeV. */
    mrc_phrase text;
} reason;

static double difference_of_squares(const float masses[2])
{
    return fabs((double)masses[0] * masses[0] - (double)masses[1] * masses[1]);
}

static mrc_phrase unequal(const char *what, const float masses[2], int decimals)
{
    return mrc_phrase_of("the %s weigh %s and %s~GeV", what, mrc_fixed(masses[0], decimals).text,
                         mrc_fixed(masses[1], decimals).text);
}

/* The greatest reason, and the next if it counts too. Empty if none is known. */
static mrc_phrase chief_reasons(const mrc_true_event *truth, const mrc_construction *steps,
                                int decimals)
{
    const double h = steps->triangles.half_energy;
    const double p_miss = mrc_vec3_length(steps->triangles.missing);
    const reason reasons[] = {
        {difference_of_squares(truth->m_parent) / (4 * h),
         unequal("parents", truth->m_parent, decimals)},
        {difference_of_squares(truth->m_invisible) / (2 * fmax(p_miss, 0.1 * h)),
         unequal("invisibles", truth->m_invisible, decimals)},
        {truth->lost / 2.0, mrc_phrase_of(MRC_P_MISS " is %s~GeV from the invisibles' sum",
                                          mrc_fixed(truth->lost, decimals).text)},
        {truth->stray / 2.0,
         mrc_phrase_of("*V* lacks %s~GeV of the decays", mrc_fixed(truth->stray, decimals).text)},
        {steps->disc.m_invisible - truth->m_invisible[0],
         mrc_phrase_of("the prior is above the true " MRC_M_I)},
    };
    const reason none = {1e-6 * h, {""}};
    const reason *first = &none;
    const reason *second = &none;
    for (size_t i = 0; i < MRC_COUNT(reasons); i++) {
        if (reasons[i].effect > first->effect) {
            second = first;
            first = &reasons[i];
        } else if (reasons[i].effect > second->effect) {
            second = &reasons[i];
        }
    }
    return second != &none && second->effect > first->effect / 4
               ? mrc_phrase_of(": %s, and %s", first->text.text, second->text.text)
               : mrc_phrase_of("%s%s", first != &none ? ": " : "", first->text.text);
}

mrc_phrase mrc_true_event_verdict(const mrc_true_event *truth, const mrc_construction *steps,
                                  int decimals)
{
    if (isnan(truth->invisible_a.e)) {
        return mrc_phrase_of("The file does not tell this event's true *I*.");
    }
    const double distance = mrc_true_distance(truth, steps);
    if (distance <= fmax(unnoticed * steps->disc.oa, 1e-6 * steps->disc.half_energy)) {
        return mrc_phrase_of("Here it is on the disc.");
    }
    const mrc_phrase reasons = chief_reasons(truth, steps, decimals);
    return isnan(distance) ? mrc_phrase_of("Here there is no disc%s.", reasons.text)
                           : mrc_phrase_of("Here it is %s~GeV off%s.",
                                           mrc_fixed(distance, decimals).text, reasons.text);
}
