/* What the name of an output leads to. */
#ifndef MRC_SUPPORT_DESTINATION_H
#define MRC_SUPPORT_DESTINATION_H

#include <limits.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef struct mrc_destination {
    enum {
        MRC_TO_FILE,       /* An ordinary one, which need not exist yet. */
        MRC_TO_DESCRIPTOR, /* One that this process has open, such as /dev/stdout. */
        MRC_TO_STREAM      /* A device, a pipe, or another process's descriptor. */
    } kind;
    int descriptor;
    char path[PATH_MAX]; /* After all symbolic links, up to one that stands for a descriptor. */
} mrc_destination;

/* Sets errno if it fails. */
bool mrc_destination_find(const char *path, mrc_destination *found);

static inline bool mrc_is_same_inode(const struct stat *a, const struct stat *b)
{
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* Whether two names lead to one thing that exists. */
bool mrc_is_same_file(const char *path, const char *other, bool must_be_ordinary);

/* Whether two outputs would end up in one ordinary file, which need not exist yet. */
bool mrc_is_same_destination(const char *path, const char *other);

#endif
