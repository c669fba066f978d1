#include "draw/base/figure.h"
#include "draw/base/text.h"
#include "draw/event/disc.h"
#include "harness/files.h"
#include "harness/reference.h"
#include "harness/test.h"

static void draw_disc(mrc_canvas *canvas, mrc_box page, const void *scene)
{
    mrc_draw_disc(canvas, page, scene);
    mrc_draw_disc_marks(canvas, page, scene);
}

TEST(no_label_of_a_reference_disc_overlaps_or_is_clipped)
{
    const char *table = read_file(REFERENCE_PATH);
    for (size_t i = 0; i < reference_rows; i++) {
        mrc_scene scene =
            mrc_scene_of(reference_event(table, i), csv_number(table, i, "m_invisible"));
        scene.point = mrc_scene_point(&scene, (double)i, scene.steps.disc.oa * (double)(i % 4) / 3);
        const mrc_figure figure = {400, 340, 1, &mrc_theme_light, draw_disc, .subject = &scene};
        mrc_faults faults;
        ck_assert(mrc_figure_write(&figure, "disc.png", &faults, NULL));
        ck_assert_msg(faults.count == 0, "row %zu: %s", i, faults.first.text);
    }
}

static void draw_badly(mrc_canvas *canvas, mrc_box page, const void *text)
{
    const mrc_style style = mrc_style_of(mrc_normal, mrc_black);
    mrc_text_fitted(canvas, style, page, mrc_centre, text);
    mrc_text(canvas, style, mrc_box_at(page, 0.5, 0.5), mrc_centre, "over it");
    mrc_text(canvas, style, mrc_box_at(page, 1, 0.2), mrc_centre, "off the page");
}

TEST(overlapping_and_clipped_text_is_noticed_in_every_format)
{
    const mrc_figure figure = {
        200, 100, 1, &mrc_theme_dark, draw_badly, .subject = "<b>*a_{ & \xff"};
    const char *const kinds[][2] = {{"a.png", "PNG"}, {"a.SVG", "<svg"}, {"a.pdf", "%PDF"}};
    for (size_t i = 0; i < MRC_COUNT(kinds); i++) {
        mrc_faults faults;
        ck_assert(mrc_figure_write(&figure, kinds[i][0], &faults, NULL));
        ck_assert_uint_eq(faults.count, 2);
        EXPECT_HAS(read_file(kinds[i][0]), kinds[i][1]);
    }
    ck_assert(!mrc_figure_write(&figure, "a.jpg", NULL, NULL) && !file_exists("a.jpg"));
}

TEST(w_edges_draws_its_histogram)
{
    EXPECT_HAS(shell(BUILD_FOLDER "/tutorials/w-edges builtin:ww edges.png").out, "steeply at 8");
    EXPECT_HAS(read_file("edges.png"), "PNG");
}
