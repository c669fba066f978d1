/* Each line of the regions is judged together with the cuts that an event meets before it. */
#include "events/cuts/review.h"

#include "analysis/search/yields.h"

#include <stdlib.h>

/* The conditions join the review's cuts one by one. */
static void review_lines(const mrc_condition *conditions, size_t count, const mrc_expression **cuts,
                         mrc_review review, mrc_reporter reporter)
{
    for (size_t i = 0; i < count; i++) {
        cuts[review.count + i] = conditions[i].cut;
    }
    review.which = review.count;
    review.count += count;
    for (size_t i = 0; i < count; i++, review.which++) {
        mrc_error warning;
        review.line = conditions[i].line;
        if (mrc_review_cut(review, &warning)) {
            mrc_tell(reporter, MRC_SEVERITY_WARNING, &warning);
        }
    }
}

void mrc_regions_review(const mrc_regions *regions, const char *const *cuts, size_t cut_count,
                        double sqrt_s, mrc_reporter reporter)
{
    for (size_t i = 0; i < regions->warning_count; i++) {
        mrc_tell(reporter, MRC_SEVERITY_WARNING, &regions->warnings[i]);
    }
    const mrc_expression **all = (const mrc_expression **)calloc(
        cut_count + regions->condition_count, sizeof(const mrc_expression *));
    if (all == NULL) {
        return;
    }
    mrc_review review = {all, .source = regions->source,
                         .sqrt_s = regions->sqrt_s > 0 ? regions->sqrt_s : sqrt_s};
    for (size_t i = 0; i < cut_count; i++) {
        all[review.count] = mrc_expression_parse(cuts[i], true, "cut", 0, NULL);
        review.count += all[review.count] != NULL;
    }
    const size_t parsed = review.count;
    review_lines(regions->conditions, regions->preselection_count, all, review, reporter);
    review.count += regions->preselection_count;
    for (const mrc_signal_region *region = regions->list; region < regions->list + regions->count;
         region++) {
        review_lines(&regions->conditions[region->first], region->count, all, review, reporter);
    }
    for (size_t i = 0; i < parsed; i++) {
        mrc_expression_free((mrc_expression *)all[i]);
    }
    free((void *)all);
}
