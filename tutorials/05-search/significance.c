/* How the significance of one signal region grows as the data do. */
#include <math.h>
#include <mrc/significance.h>
#include <stdio.h>

static void print_row(double s, double b)
{
    const double sigma_b = 0.05 * b;
    const double exact_background = s / sqrt(b);
    const double small_signal = s / sqrt(b + sigma_b * sigma_b);
    const double z_a = mrc_significance_asimov(s, b, sigma_b).value;
    printf("%7.0f %8.0f %10.2f %22.2f %6.2f\n", s, b, exact_background, small_signal, z_a);
}

int main(void)
{
    puts("      s        b  s/sqrt(b)  s/sqrt(b + sigma_b^2)    Z_A");
    for (int times = 1; times <= 10000; times *= 10) {
        print_row(10.0 * times, 40.0 * times);
    }
}
