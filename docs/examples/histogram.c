/* Finds an edge, and checks that it is near the W's mass. */
#include <mrc/histogram.h>

int main(void)
{
    //! [histogram]
    const char *const paths[] = {"builtin:ww"};
    mrc_error error = {.message = "out of memory"};
    mrc_histogram *histogram = mrc_histogram_new(60, 100, 40);
    if (histogram == NULL ||
        !mrc_histogram_fill_sample(histogram, "m_rc_max", mrc_sample_default(paths, 1), &error)) {
        fprintf(stderr, "%s\n", error.message);
        mrc_histogram_free(histogram);
        return 1;
    }
    const double edge = mrc_histogram_steepest(histogram, +1, 4);
    printf("m_RC^max rises most steeply at %.0f GeV\n", edge);
    mrc_histogram_free(histogram);
    //! [histogram]

    return fabs(edge - 80.4) < 3 ? 0 : 1;
}
