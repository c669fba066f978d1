/* CLs for one count: which signals does it exclude? */
#include <gsl/gsl_cdf.h>
#include <stdio.h>

static double cls(unsigned counted, double s, double b)
{
    const double with_signal = gsl_cdf_poisson_P(counted, s + b);
    const double without = gsl_cdf_poisson_P(counted, b);
    return with_signal / without;
}

int main(void)
{
    const double b = 3;
    puts("CLs for b = 3   counted: 0       3       6");
    for (int s = 1; s <= 9; s++) {
        printf("s = %d %20.3f %7.3f %7.3f\n", s, cls(0, s, b), cls(3, s, b), cls(6, s, b));
    }
}
