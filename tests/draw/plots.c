#include "draw/base/utf8.h"
#include "draw/pictures/caption.h"
#include "draw/pictures/keys.h"
#include "draw/pictures/ranges.h"
#include "harness/decays.h"
#include "harness/files.h"
#include "harness/test.h"

static const char *const texts[] = {
    NULL, "m_rc_min (GeV)", "a_b *c* <b>&amp; ^{", "two\nlines \xff",
    "a label that is far too long for any legend, and goes on and on and on and on and on and on"};

static const char *any_text(uint64_t *seed)
{
    return texts[(size_t)random_between(seed, 0, 4.999)];
}

TEST(no_plot_has_text_that_overlaps_or_is_clipped)
{
    uint64_t seed = 130;
    for (int i = 0; i < 60; i++) {
        mrc_plot_options options = mrc_plot_options_default();
        options.title = any_text(&seed);
        options.x_title = any_text(&seed);
        options.y_title = any_text(&seed);
        options.is_logarithmic = i % 3 == 0;
        options.width = round(random_between(&seed, 300, 700));
        options.height = round(random_between(&seed, 200, 400));
        mrc_plot *plot = mrc_plot_new(options);
        const double high = pow(10, random_between(&seed, -9, 9));
        mrc_histogram *histogram = mrc_histogram_new(i % 2 == 0 ? 0 : -high, high, 20);
        mrc_histogram_fill(histogram, high / 2, 1);
        mrc_histogram_fill(histogram, high / 5, i % 5 == 0 ? -3 : 40);
        for (int k = 0; k < i % 11; k++) {
            mrc_plot_histogram(plot, histogram, pow(10, i % 25 - 12), (mrc_plot_style)(k % 3),
                               any_text(&seed));
        }
        mrc_faults faults;
        EXPECT(mrc_panels_write((mrc_panels){(const mrc_plot *[]){plot}, 1, 1}, "plot.svg", &faults,
                                NULL));
        ck_assert_msg(faults.count == 0, "plot %d: %s", i, faults.first.text);
        mrc_histogram_free(histogram);
        mrc_plot_free(plot);
    }
}

TEST(no_panels_have_text_that_overlaps_or_is_clipped)
{
    uint64_t seed = 21;
    for (size_t i = 0; i < 30; i++) {
        mrc_plot *plots[6];
        const size_t count = 2 + i % 5;
        for (size_t k = 0; k < count; k++) {
            mrc_plot_options options = mrc_plot_options_default();
            options.title = any_text(&seed);
            options.x_title = any_text(&seed);
            options.y_title = any_text(&seed);
            options.is_logarithmic = k % 3 == 0;
            options.width = round(random_between(&seed, 300, 500));
            options.height = round(random_between(&seed, 200, 300));
            plots[k] = mrc_plot_new(options);
            const double high = pow(10, random_between(&seed, -9, 9));
            for (mrc_plot_mark mark = 0; mark <= MRC_PLOT_FILLED; mark++) {
                mrc_plot_curve(plots[k], (double[]){0, 1, 3}, (double[]){high / 9, high, high / 2},
                               3, any_text(&seed));
                mrc_plot_restyle(plots[k], mark, 0x336699, 2);
            }
            mrc_plot_text(plots[k], 3, high / 2, any_text(&seed));
            if (i % 4 == 0) {
                mrc_plot_name_bins(plots[k], texts, MRC_COUNT(texts));
            }
        }
        mrc_faults faults;
        const mrc_panels panels = {(const mrc_plot *const *)plots, count, 1 + i % count};
        EXPECT(mrc_panels_write(panels, "panels.svg", &faults, NULL));
        ck_assert_msg(faults.count == 0, "picture %zu: %s", i, faults.first.text);
        for (size_t k = 0; k < count; k++) {
            mrc_plot_free(plots[k]);
        }
    }
}

static bool is_same_colour(mrc_pen one, mrc_pen other)
{
    return one.colour.red == other.colour.red && one.colour.green == other.colour.green &&
           one.colour.blue == other.colour.blue;
}

TEST(panels_share_one_key_and_one_colour_for_each_label)
{
    mrc_plot *left = mrc_plot_new(mrc_plot_options_default());
    mrc_plot *right = mrc_plot_new(mrc_plot_options_default());
    mrc_plot_curve(left, NULL, NULL, 0, "both");
    mrc_plot_text(left, 0, 0, "no key");
    mrc_plot_curve(right, NULL, NULL, 0, "only right");
    mrc_plot_curve(right, NULL, NULL, 0, "both");
    mrc_plot_curve(right, NULL, NULL, 0, NULL);
    mrc_plot_restyle(right, MRC_PLOT_DASHED, 0xff0033, 3);
    mrc_keys keys;
    mrc_keys_choose(&keys, (mrc_panels){(const mrc_plot *[]){left, right}, 2, 2}, &mrc_theme_light);
    ck_assert_uint_eq(keys.count, 2);
    EXPECT(is_same_colour(keys.pens[0][0], keys.pens[1][1]));
    EXPECT(!is_same_colour(keys.pens[0][0], keys.pens[1][0]));
    EXPECT(is_same_colour(keys.pens[1][2], (mrc_pen){.colour = {1, 0, 0.2, 1}}));
    EXPECT(keys.pens[1][2].dash == MRC_DASHED && keys.pens[1][2].width == 3);

    // Twice the default width, and then twice the height.
    EXPECT(mrc_plot_write_panels((mrc_plot *[]){left, right}, 2, 2, "row.svg", NULL));
    EXPECT_HAS(read_file("row.svg"), "viewBox=\"0 0 1280 400\"");
    EXPECT(mrc_plot_write_panels((mrc_plot *[]){left, right}, 2, 1, "column.svg", NULL));
    EXPECT_HAS(read_file("column.svg"), "viewBox=\"0 0 640 800\"");
    mrc_plot_free(left);
    mrc_plot_free(right);
}

static void expect_refusal(mrc_plot *const *plots, size_t count, size_t columns, const char *cause)
{
    mrc_error error;
    EXPECT(!mrc_plot_write_panels(plots, count, columns, "bad.png", &error) &&
           !file_exists("bad.png"));
    EXPECT_HAS(error.message, cause);
}

TEST(bad_panels_and_styles_are_refused_with_their_cause)
{
    mrc_plot *plots[17];
    for (size_t i = 0; i < MRC_COUNT(plots); i++) {
        plots[i] = mrc_plot_new(mrc_plot_options_default());
    }
    expect_refusal(plots, 17, 4, "1 to 16 panels");
    expect_refusal(plots, 0, 1, "1 to 16 panels");
    expect_refusal(plots, 2, 0, "1 to 16 panels");
    expect_refusal(plots, 7, 7, "more than 4000");
    mrc_plot_restyle(plots[1], MRC_PLOT_SOLID, 0, 1);
    expect_refusal(plots, 2, 2, "nothing yet");
    mrc_histogram *histogram = mrc_histogram_new(0, 1, 2);
    mrc_plot_histogram(plots[2], histogram, 1, MRC_PLOT_LINE, NULL);
    mrc_histogram_free(histogram);
    mrc_plot_restyle(plots[2], MRC_PLOT_STARS, 0, 1);
    expect_refusal(&plots[2], 1, 1, "only for curves");
    mrc_plot_curve(plots[3], NULL, NULL, 0, NULL);
    mrc_plot_restyle(plots[3], MRC_PLOT_DOTS, 0, NAN);
    expect_refusal(&plots[3], 1, 1, "from 0 to 20");
    mrc_plot_name_bins(plots[4], texts, 0);
    expect_refusal(&plots[4], 1, 1, "1 to 64 names");
    for (size_t i = 0; i < MRC_COUNT(plots); i++) {
        mrc_plot_free(plots[i]);
    }
}

TEST(the_axes_show_the_top_of_a_stack_and_skip_what_is_not_finite)
{
    mrc_plot *plot = mrc_plot_new(mrc_plot_options_default());
    mrc_histogram *histogram = mrc_histogram_new(10, 20, 5);
    mrc_histogram_fill(histogram, 11, 3e-9);
    mrc_plot_histogram(plot, histogram, 1, MRC_PLOT_STACKED, NULL);
    mrc_plot_histogram(plot, histogram, 1.5, MRC_PLOT_STACKED, NULL);
    mrc_plot_curve(plot, (double[]){5, 6, 900}, (double[]){1e-9, 0, NAN}, 3, NULL);
    const mrc_scaled_axis x = mrc_plot_x_axis(plot), y = mrc_plot_y_axis(plot);
    EXPECT(x.axis.low == 5 && x.axis.high == 20 && y.power == -9 && y.axis.low == 0);
    EXPECT(y.axis.high > 7.5 && y.axis.high < 8.5);

    mrc_histogram *other = mrc_histogram_new(10, 20, 4);
    mrc_plot_histogram(plot, other, 1, MRC_PLOT_STACKED, NULL);
    mrc_error error;
    EXPECT(!mrc_plot_write(plot, "plot.png", &error) && !file_exists("plot.png"));
    EXPECT_HAS(error.message, "the same bins");
    mrc_histogram_free(other);
    mrc_histogram_free(histogram);
    mrc_plot_free(plot);
}

TEST(only_the_names_of_variables_are_typeset)
{
    mrc_canvas canvas = {.typesetter = mrc_typesetter_new(1)};
    const mrc_style style = mrc_style_of(mrc_small, mrc_black);
    const mrc_caption known = mrc_caption_of(&canvas, style, "m_rc_min(40) > 3", 500);
    ck_assert_str_eq(known.text, MRC_M_RC_MIN "(40) > 3");
    const mrc_caption other = mrc_caption_of(&canvas, style, "m_rc_min of run_{1}", 500);
    ck_assert_str_eq(other.text, "m_rc_min of run_{1}");
    EXPECT(!known.style.font.literal && other.style.font.literal);
    mrc_typesetter_free(canvas.typesetter);
}

TEST(an_event_is_drawn_with_or_without_a_disc)
{
    const mrc_event event = mrc_event_from_beams(mrc_beams_symmetric(240), (mrc_vec4){30, 30, 0, 0},
                                                 (mrc_vec4){40, 0, 40, 0}, (mrc_vec4){0});
    EXPECT(mrc_plot_event(event, 0, "disc.svg", NULL) &&
           mrc_plot_event(event, 200, "none.svg", NULL));
    EXPECT(strlen(read_file("disc.svg")) > 5 * strlen(read_file("none.svg")));
    EXPECT(!mrc_plot_event(event, 0, "disc.jpg", NULL));
}

TEST(bytes_that_are_not_utf8_are_mended_one_by_one)
{
#define BAD "\xef\xbf\xbd"
    const char *const cases[][2] = {
        {"aφ√𝜇", "aφ√𝜇"},
        {"cut \xe2\x88", "cut " BAD BAD},
        {"\x80z\xff", BAD "z" BAD},
        {"too long \xc0\xaf", "too long " BAD BAD},
        {"surrogate \xed\xa0\x80", "surrogate " BAD BAD BAD},
        {"beyond \xf4\x90\x80\x80", "beyond " BAD BAD BAD BAD},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char *mended = mrc_utf8_mended(cases[i][0]);
        ck_assert_str_eq(mended, cases[i][1]);
        free(mended);
    }
    ck_assert_uint_eq(mrc_utf8_length(cases[0][0]), 4);
    ck_assert_str_eq(mrc_utf8_after(cases[0][0], 2), "√𝜇");
}
