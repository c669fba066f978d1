/* The settings at the top of a file of regions, as people type them. */
#ifndef MRC_ANALYSIS_SETTINGS_H
#define MRC_ANALYSIS_SETTINGS_H

#include "analysis/search/regions.h"

/* Which have been read: a bit for each. Starts at 0. */
typedef unsigned mrc_settings_seen;

/* Reads a line without outer blanks, or fails the input. */
void mrc_read_setting(mrc_regions *regions, mrc_settings_seen *seen, const char *line,
                      mrc_input *input);

/* Whether the line starts with the name of a setting and its = sign. */
bool mrc_is_setting(const char *line);

/* So that each line may have a warning of its own. */
static inline int mrc_topic_of_line(const mrc_input *input)
{
    return (int)(input->line_number % INT32_MAX);
}

#endif
