#include "events/formats/weight_names.h"

#include <strings.h>

/* 2 for the same letters, 1 if only their case differs. */
static int likeness(mrc_word name, const char *text)
{
    if (name.length != strlen(text) || strncasecmp(name.text, text, name.length) != 0) {
        return 0;
    }
    return strncmp(name.text, text, name.length) == 0 ? 2 : 1;
}

/* A word outranks the "0" of weights that are merely numbered. */
static int nominal_rank(mrc_word name)
{
    if (likeness(name, "Weight") + likeness(name, "Default") + likeness(name, "nominal") > 0) {
        return 2;
    }
    return name.length == 0 || likeness(name, "0") > 0 ? 1 : 0;
}

static void keep_better(mrc_weight_place *best, size_t index, int rank)
{
    if (rank > best->rank) {
        *best = (mrc_weight_place){index, rank};
    }
}

void mrc_weight_names_add(mrc_weight_names *names, mrc_word name, const char *wanted)
{
    keep_better(&names->nominal, names->list.count, nominal_rank(name));
    keep_better(&names->wanted, names->list.count, wanted != NULL ? likeness(name, wanted) : 0);
    mrc_name_list_add(&names->list, name.text, name.length);
}

bool mrc_is_nominal_name(const char *name)
{
    return nominal_rank((mrc_word){name, strlen(name)}) == 2;
}

void mrc_weight_names_refuse(const mrc_weight_names *names, mrc_input *input, uint64_t line,
                             const char *wanted)
{
    mrc_input_fail_at(input, line, "[weights] no weight is named '%.80s'; %s%s", wanted,
                      names->list.count > 0 ? "the file has " : "the file names no weights",
                      names->list.text);
}
