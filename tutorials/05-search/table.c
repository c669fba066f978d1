/* The paper's Table I: the events expected in each signal region. */
#include "common/paper.h"
#include "draw/plots/axes.h"
#include "draw/plots/legend.h"
#include "simulate/processes/smuon.h"

typedef struct results {
    mrc_yields signals[signal_count], backgrounds[background_count], total;
} results;

// [count]
static void count(const mrc_observation *event, const void *context, void *yields)
{
    (void)context;
    const mrc_candidate candidate = mrc_search_judge(&event->entry, event->selector);
    mrc_yields_count(yields, &candidate, luminosity * event->entry.weight);
}
// [count]

static void print_backgrounds(const results *all)
{
    printf("Background events in 5/ab\n%-7s", "region");
    for (size_t i = 0; i < background_count; i++) {
        printf(" %9s", background_sample(i).name);
    }
    printf(" %7s %6s %7s %10s\n", "ours", "error", "paper", "ours/paper");
    for (size_t region = 0; region < mrc_region_count; region++) {
        printf("%-7s", mrc_region_name(region));
        for (size_t i = 0; i < background_count; i++) {
            printf(" %9.0f", all->backgrounds[i].regions[region].weight);
        }
        const mrc_count total = all->total.regions[region];
        printf(" %7.0f %6.0f %7.0f %10.2f\n", total.weight, sqrt(total.weight_squared),
               paper_background[region], total.weight / paper_background[region]);
    }
}

static void print_signals(const char *title, const results *all)
{
    printf("\n%s: ours, its error, and the paper's\n%-7s", title, "region");
    for (size_t i = 0; i < signal_count; i++) {
        printf(" | %17s", signal_sample(i).name);
    }
    for (size_t region = 0; region < mrc_region_count; region++) {
        printf("\n%-7s", mrc_region_name(region));
        for (size_t i = 0; i < signal_count; i++) {
            const mrc_count ours = all->signals[i].regions[region];
            printf(" | %6.0f %3.0f %6.0f", ours.weight, sqrt(ours.weight_squared),
                   paper_signal[i][region]);
        }
    }
    printf("\n%-7s", "fb");
    for (size_t i = 0; i < signal_count; i++) {
        printf(" | %6.1f %10.1f", all->signals[i].cuts[MRC_CUT_NONE].weight / luminosity,
               paper_cross_section);
    }
    puts("\n");
}

// [significance]
static void print_best_region(const char *name, const mrc_yields *signal,
                              const mrc_yields *background)
{
    size_t best = 0;
    double z_a[mrc_region_count];
    for (size_t i = 0; i < mrc_region_count; i++) {
        z_a[i] = mrc_search_significance(MRC_STATISTIC_ASIMOV, signal->regions[i].weight,
                                         background->regions[i].weight);
        best = z_a[i] > z_a[best] ? i : best;
    }
    printf("%-8s is seen best in %s, with Z_A = %.0f\n", name, mrc_region_name(best), z_a[best]);
}
// [significance]

/* The two things that move the backgrounds most. */
static void print_variations(void)
{
    mrc_yields radiating = {0};
    for (size_t i = 0; i < background_count; i++) {
        sample background = background_sample(i);
        background.process.has_radiation = true;
        observe_sample(&background, 2e6, count, &radiating, sizeof radiating);
    }
    sample uncut = background_sample(0);
    uncut.process.min_delta_r = 0;
    mrc_yields collinear = {0};
    observe_sample(&uncut, 2e6, count, &collinear, sizeof collinear);

    printf("\nBackground events and errors in other settings\n%-7s %18s %26s\n", "region",
           "all, with radiation", "mumununu, no cut on Delta R");
    for (size_t i = 0; i < mrc_region_count; i++) {
        printf("%-7s %12.0f %6.0f %20.0f %6.0f\n", mrc_region_name(i), radiating.regions[i].weight,
               sqrt(radiating.regions[i].weight_squared), collinear.regions[i].weight,
               sqrt(collinear.regions[i].weight_squared));
    }
}

/* MadGraph's decay chains keep a resonance within 15 widths of its mass, unless told otherwise. */
static void count_without_tails(const mrc_observation *event, const void *context, void *yields)
{
    const mrc_process *process = context;
    const double reach = 15 * mrc_smuon_width(process, event->trial->reaction->smuon);
    const mrc_truth *truth = &event->trial->truth;
    for (size_t i = 0; i < truth->count; i++) {
        if (truth->particles[i].has_decayed &&
            fabs(truth->particles[i].mass - process->m_parent) > reach) {
            return;
        }
    }
    count(event, context, yields);
}

static void print_signals_without_tails(void)
{
    static results trimmed;
    for (size_t i = 0; i < signal_count; i++) {
        const sample signal = signal_sample(i);
        observe_sample(&signal, 3e5, count_without_tails, &trimmed.signals[i], sizeof(mrc_yields));
    }
    print_signals("Signal events with both smuons within 15 widths", &trimmed);
}

/* Ours are lines, and the paper's are dots. */
static void draw_yields(mrc_canvas *canvas, const mrc_axes *axes, const mrc_yields *ours,
                        const double *paper, mrc_colour colour)
{
    for (size_t i = 0; i < mrc_region_count; i++) {
        const double yield = ours->regions[i].weight;
        if (yield >= 1) {
            mrc_draw_line(canvas, mrc_axes_to_page(axes, (double)i + 0.12, yield),
                          mrc_axes_to_page(axes, (double)i + 0.88, yield),
                          (mrc_pen){colour, 2, MRC_SOLID});
        }
        if (paper[i] >= 1) {
            mrc_draw_dot(canvas, mrc_axes_to_page(axes, (double)i + 0.5, paper[i]), 3.2, colour);
        }
    }
}

static void draw(mrc_canvas *canvas, mrc_box page, const void *subject)
{
    const results *all = subject;
    const mrc_theme *theme = canvas->theme;
    const mrc_colour colours[] = {theme->visible, theme->plane, theme->invisible, theme->parent,
                                  theme->ink};
    mrc_key keys[signal_count + 1];
    for (size_t i = 0; i <= signal_count; i++) {
        keys[i] = (mrc_key){i < signal_count ? signal_sample(i).label : "background",
                            {colours[i], 2, MRC_SOLID}};
    }
    page = mrc_box_inset(page, 10, 6);
    mrc_box heading = mrc_box_cut_top(&page, 30);
    mrc_text(canvas, mrc_style_of(mrc_small, theme->ink),
             mrc_box_at(mrc_box_cut_right(&heading, 230), 0.95, 0.5), mrc_right,
             "lines: ours     dots: the paper's");
    mrc_draw_legend_row(canvas, mrc_box_at(heading, 0.5, 0.5), keys, signal_count + 1);
    mrc_box_cut_bottom(&page, 26);
    const mrc_axes axes =
        mrc_axes_in(page, (mrc_axis){0, mrc_region_count, .step = 1, .unlabelled = true},
                    (mrc_axis){0, 5.4, "events in 5 ab^{−1}", .step = 1, .is_logarithmic = true});
    mrc_draw_axes(canvas, &axes);
    for (size_t i = 0; i < mrc_region_count; i++) {
        const mrc_xy foot = mrc_axes_to_page(&axes, (double)i + 0.5, 1);
        mrc_text(canvas, mrc_style_of(mrc_small, theme->ink), (mrc_xy){foot.x, foot.y + 15},
                 mrc_centre, mrc_region_name(i));
    }
    draw_yields(canvas, &axes, &all->total, paper_background, theme->ink);
    for (size_t i = 0; i < signal_count; i++) {
        draw_yields(canvas, &axes, &all->signals[i], paper_signal[i], colours[i]);
    }
}

int main(int argc, char **argv)
{
    lesson_begin(argc, argv);
    static results all;
    for (size_t i = 0; i < background_count; i++) {
        const sample background = background_sample(i);
        observe_sample(&background, 5e6, count, &all.backgrounds[i], sizeof(mrc_yields));
        mrc_yields_add(&all.total, &all.backgrounds[i], 1);
    }
    print_backgrounds(&all);
    for (size_t i = 0; i < signal_count; i++) {
        const sample signal = signal_sample(i);
        observe_sample(&signal, 5e5, count, &all.signals[i], sizeof(mrc_yields));
    }
    print_signals("Signal events in 5/ab", &all);
    for (size_t i = 0; i < signal_count; i++) {
        print_best_region(signal_sample(i).name, &all.signals[i], &all.total);
    }
    print_variations();
    print_signals_without_tails();
    lesson_save_figure("table", 860, 420, draw, &all);
    return 0;
}
