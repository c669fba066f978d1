/* Worked solutions to lesson 7. */
#include "checks/exercises.h"

/* 7.1 The squared propagator is 1 / ((s − m²)² + m² Γ²). */
double reweight(double s, double old_mass, double new_mass, double width)
{
    return (pow(s - old_mass * old_mass, 2) + pow(old_mass * width, 2)) /
           (pow(s - new_mass * new_mass, 2) + pow(new_mass * width, 2));
}

/* 7.2 Each bin adds (∂n/∂m)² / n to the information, and the error is its inverse root. */
double expected_error(template_slopes model)
{
    double information = 0;
    for (size_t i = 0; i < model.bins; i++) {
        information += model.slopes[i] * model.slopes[i] / model.counts[i];
    }
    return 1 / sqrt(information);
}

/* 7.3 A square of slope + noise is too large on average, and so promises too small an error. In a
 * product of two independent slopes the noise averages away. */
double honest_error(template_slopes one, template_slopes other)
{
    double information = 0;
    for (size_t i = 0; i < one.bins; i++) {
        information += one.slopes[i] * other.slopes[i] / one.counts[i];
    }
    return 1 / sqrt(information);
}
