#include "support/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { most_links = 40, most_descriptor_digits = 9 };

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash != NULL ? (size_t)(slash + 1 - path) : 0;
}

typedef struct folder_name {
    char path[PATH_MAX + 1];
} folder_name;

static folder_name folder_of(const char *path)
{
    folder_name folder;
    snprintf(folder.path, sizeof folder.path, "%.*s.", (int)folder_length(path), path);
    return folder;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* /dev/fd/N and /proc/PID/fd/N look like links to a file, but mean a place in it: to open or
 * replace that file would lose what is already there. */
static bool take_as_descriptor(mrc_destination *found)
{
    const size_t length = folder_length(found->path);
    const char *number = found->path + length;
    const size_t digits = strspn(number, "0123456789");
    char folder[PATH_MAX];
    if (digits == 0 || digits > most_descriptor_digits || number[digits] != '\0' ||
        realpath(folder_of(found->path).path, folder) == NULL) {
        return false;
    }
    const bool is_in_dev = strcmp(folder, "/dev/fd") == 0;
    if (!is_in_dev &&
        !(starts_with(folder, "/proc/") && strcmp(strrchr(folder, '/'), "/fd") == 0)) {
        return false;
    }
    char self[PATH_MAX];
    const bool is_ours = is_in_dev || (realpath("/proc/self", self) != NULL &&
                                       starts_with(folder, self) && folder[strlen(self)] == '/');
    found->kind = is_ours ? MRC_TO_DESCRIPTOR : MRC_TO_STREAM;
    found->descriptor = (int)strtol(number, NULL, 10);
    return true;
}

/* Unlike realpath(), this follows a link whose target does not exist yet. */
static bool follow_links(mrc_destination *found)
{
    for (int links = 0; links <= most_links; links++) {
        char target[PATH_MAX];
        const ssize_t length =
            take_as_descriptor(found) ? -1 : readlink(found->path, target, sizeof target);
        if (length <= 0) {
            return true;
        }
        const size_t kept = target[0] == '/' ? 0 : folder_length(found->path);
        if (kept + (size_t)length >= sizeof found->path) {
            errno = ENAMETOOLONG;
            return false;
        }
        memcpy(found->path + kept, target, (size_t)length);
        found->path[kept + (size_t)length] = '\0';
    }
    errno = ELOOP;
    return false;
}

static bool adds_to(int descriptor, const struct stat *file)
{
    struct stat open_file;
    const int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY && fstat(descriptor, &open_file) == 0 &&
           mrc_is_same_inode(&open_file, file) &&
           ((flags & O_APPEND) != 0 || lseek(descriptor, 0, SEEK_CUR) == file->st_size);
}

bool mrc_destination_find(const char *path, mrc_destination *found)
{
    *found = (mrc_destination){.kind = MRC_TO_FILE};
    if (snprintf(found->path, sizeof found->path, "%s", path) >= (int)sizeof found->path) {
        errno = ENAMETOOLONG;
        return false;
    }
    // The system goes first, so that we follow no link that it would refuse to.
    struct stat file;
    const bool exists = stat(path, &file) == 0;
    if ((!exists && errno != ENOENT) || !follow_links(found)) {
        return false;
    }
    if (!exists || found->kind == MRC_TO_DESCRIPTOR) {
        return true;
    }
    if (!S_ISREG(file.st_mode)) {
        found->kind = MRC_TO_STREAM;
        return true;
    }
    // The log that standard output or error goes to is the same under any name.
    for (int descriptor = STDERR_FILENO; descriptor >= STDOUT_FILENO; descriptor--) {
        if (adds_to(descriptor, &file)) {
            found->kind = MRC_TO_DESCRIPTOR;
            found->descriptor = descriptor;
        }
    }
    return true;
}

bool mrc_is_same_file(const char *path, const char *other, bool must_be_ordinary)
{
    struct stat a;
    struct stat b;
    return stat(path, &a) == 0 && stat(other, &b) == 0 && mrc_is_same_inode(&a, &b) &&
           (S_ISREG(a.st_mode) || !must_be_ordinary);
}

bool mrc_is_same_destination(const char *path, const char *other)
{
    mrc_destination a;
    mrc_destination b;
    if (!mrc_destination_find(path, &a) || !mrc_destination_find(other, &b)) {
        return false;
    }
    if (a.kind != MRC_TO_FILE || b.kind != MRC_TO_FILE) {
        return mrc_is_same_file(path, other, true);
    }
    return strcmp(a.path + folder_length(a.path), b.path + folder_length(b.path)) == 0 &&
           mrc_is_same_file(folder_of(a.path).path, folder_of(b.path).path, false);
}
