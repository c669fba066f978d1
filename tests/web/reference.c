/* The geometry that the page is linked with, for a test to call in a browser. */
#include <mrc/mrc.h>

/* In: V_a, V_b, p_miss and the prior. Out: four masses at once, and the four by the steps. */
static double numbers[13];

__attribute__((used, visibility("default"))) double *place_of_numbers(void);
__attribute__((used, visibility("default"))) void work_out_masses(void);

double *place_of_numbers(void)
{
    return numbers;
}

static mrc_vec4 vector_at(const double *first)
{
    return (mrc_vec4){first[0], first[1], first[2], first[3]};
}

static void put_masses(double *first, mrc_masses masses)
{
    first[0] = masses.m_rc_min;
    first[1] = masses.m_rc_max;
    first[2] = masses.m_lsp_max;
    first[3] = masses.m_ring_max;
}

void work_out_masses(void)
{
    const mrc_event event = {vector_at(numbers), vector_at(numbers + 4), vector_at(numbers + 8)};
    const double prior = numbers[12];
    put_masses(numbers, mrc_masses_from_event(event, prior));
    put_masses(numbers + 4, mrc_construction_from_event(event, prior).masses);
}
