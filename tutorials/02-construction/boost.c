/* The boost to the pair's frame, once by the lesson's formula and once by the library. */
#include <mrc/mrc.h>
#include <stdio.h>

static mrc_vec4 seen_from(mrc_vec4 pair, mrc_vec4 v)
{
    const mrc_vec3 beta = mrc_vec3_scale(1 / pair.e, mrc_vec4_momentum(pair));
    const double gamma = pair.e / sqrt(mrc_vec4_mass_squared(pair));
    const mrc_vec3 p = mrc_vec4_momentum(v);
    const double beta_p = mrc_vec3_dot(beta, p);
    const double shift = gamma * gamma / (gamma + 1) * beta_p - gamma * v.e;
    return mrc_vec4_make(gamma * (v.e - beta_p), mrc_vec3_add(p, mrc_vec3_scale(shift, beta)));
}

static void print(const char *name, mrc_vec4 v)
{
    printf("%-20s (%5.1f, %5.1f, %5.1f, %4.1f)\n", name, v.e, v.px, v.py, v.pz);
}

int main(void)
{
    const mrc_vec4 a = {20, -16, 12, 0}, b = {37, -35, -12, 0}, photon = {90, 90, 0, 0};
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(240), a, b, photon);
    const mrc_vec4 pair = mrc_vec4_add(mrc_vec4_add(a, b), event.missing);
    print("the pair, in the lab", pair);
    print("V_a, by the formula", seen_from(pair, a));

    const mrc_frame frame = mrc_frame_from_event(event);
    print("V_a, by the library", frame.visible_a);
    print("V_b", frame.visible_b);
    print("p_miss", frame.missing);
}
