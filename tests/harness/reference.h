/* geometry/kinematics.csv: events with their masses worked to 60 digits. */
#ifndef MRC_TESTS_REFERENCE_H
#define MRC_TESTS_REFERENCE_H

#include "harness/files.h"

#include <mrc/event.h>

enum { reference_rows = 164 };
#define REFERENCE_PATH SOURCE_FOLDER "/tests/geometry/kinematics.csv"

static inline mrc_vec4 reference_vector(const char *table, size_t row, const char *name)
{
    return (mrc_vec4){
        csv_number(table, row, text_of("%s_e", name)),
        csv_number(table, row, text_of("%s_px", name)),
        csv_number(table, row, text_of("%s_py", name)),
        csv_number(table, row, text_of("%s_pz", name)),
    };
}

static inline mrc_event reference_event(const char *table, size_t row)
{
    return (mrc_event){reference_vector(table, row, "a"), reference_vector(table, row, "b"),
                       reference_vector(table, row, "miss")};
}

#endif
