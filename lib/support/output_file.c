#include "support/output_file.h"

#include "support/array.h"
#include "support/destination.h"
#include "support/error.h"

#include <errno.h>
#include <fcntl.h>
#include <mrc/output.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { most_draft_names = 1000, draft_name_size = 64 };
static const mode_t read_and_write = 0666;

const char *mrc_path_ending(const char *path, const char *ending)
{
    const size_t length = strlen(path);
    const char *tail = path + length - (length >= strlen(ending) ? strlen(ending) : 0);
    return strcasecmp(tail, ending) == 0 ? tail : NULL;
}

const char *mrc_output_file_foreign_ending(const char *path)
{
    static const char *const endings[] = {".xz",  ".bz2", ".zst", ".zstd", ".zip", ".lzma",  ".lz",
                                          ".lz4", ".7z",  ".rar", ".tar",  ".tgz", ".tar.gz"};
    const char *found = NULL;
    for (size_t i = 0; i < MRC_COUNT(endings) && found == NULL; i++) {
        found = mrc_path_ending(path, endings[i]);
    }
    return found;
}

static bool is_named_gzip(const char *path)
{
    return mrc_path_ending(path, ".gz") != NULL || mrc_path_ending(path, ".gzip") != NULL;
}

/* Never 0, 1 or 2: if standard error is closed, its messages must not land in the output. */
static int copy_of(int descriptor)
{
    const int flags = fcntl(descriptor, F_GETFL);
    if (flags >= 0 && (flags & O_ACCMODE) == O_RDONLY) {
        errno = EBADF;
        return -1;
    }
    return fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
}

static int open_to_write(const char *path, int flags)
{
    const int first = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY | flags, read_and_write);
    if (first < 0 || first > STDERR_FILENO) {
        return first;
    }
    const int copy = copy_of(first);
    (void)close(first);
    return copy;
}

/* Unlike mkstemp(), this gives a new file the user's usual permissions. */
static int create_draft(mrc_output_file *file, const char *target)
{
    struct stat old;
    const bool exists = stat(target, &old) == 0;
    if (exists && access(target, W_OK) != 0) {
        return -1;
    }
    const char *slash = strrchr(target, '/');
    const int folder_length = slash != NULL ? (int)(slash + 1 - target) : 0;
    const size_t size = (size_t)folder_length + draft_name_size;
    file->target = strdup(target);
    char *draft = file->target != NULL ? malloc(size) : NULL;
    for (int attempt = 0; draft != NULL && attempt < most_draft_names; attempt++) {
        snprintf(draft, size, "%.*s.mrc-%ld-%d.part", folder_length, target, (long)getpid(),
                 attempt);
        const int descriptor = open_to_write(draft, O_CREAT | O_EXCL);
        if (descriptor >= 0) {
            if (exists) {
                (void)fchmod(descriptor, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
            }
            file->draft = draft;
            return descriptor;
        }
        if (errno != EEXIST) {
            break;
        }
    }
    const int cause = errno;
    free(draft);
    errno = cause;
    return -1;
}

static void release(mrc_output_file *file)
{
    free(file->target);
    free(file->draft);
    *file = (mrc_output_file){0};
}

static bool fail(mrc_output_file *file, int cause, mrc_error *error)
{
    mrc_error_set_system(error, file->name, "cannot write", cause);
    mrc_output_file_discard(file);
    return false;
}

static bool begin(mrc_output_file *file, int descriptor, bool is_gzip, mrc_error *error)
{
    file->sink = descriptor >= 0 ? mrc_sink_open(descriptor, is_gzip) : NULL;
    if (file->sink == NULL) {
        return fail(file, errno, error);
    }
    file->stream = mrc_sink_stream(file->sink);
    file->is_terminal = isatty(descriptor);
    return true;
}

bool mrc_output_file_open_stdout(mrc_output_file *file, mrc_error *error)
{
    *file = (mrc_output_file){.name = "standard output"};
    return begin(file, copy_of(STDOUT_FILENO), false, error);
}

bool mrc_output_file_open(mrc_output_file *file, const char *path, mrc_error *error)
{
    *file = (mrc_output_file){.name = path};
    mrc_destination to;
    if (!mrc_destination_find(path, &to)) {
        return fail(file, errno, error);
    }
    // A link's name and its target's each make a promise about the content.
    const char *foreign = mrc_output_file_foreign_ending(path);
    foreign = foreign != NULL ? foreign : mrc_output_file_foreign_ending(to.path);
    if (foreign != NULL) {
        return mrc_error_set(error, path, 0, "cannot write %s files, only plain ones and .gz",
                             foreign);
    }
    const bool is_gzip = is_named_gzip(path) || is_named_gzip(to.path);
    if (to.kind == MRC_TO_FILE) {
        return begin(file, create_draft(file, to.path), is_gzip, error);
    }
    const int descriptor =
        to.kind == MRC_TO_DESCRIPTOR ? copy_of(to.descriptor) : open_to_write(path, O_APPEND);
    return begin(file, descriptor, is_gzip, error);
}

bool mrc_output_file_try(const char *path, mrc_error *error)
{
    mrc_destination to;
    if (mrc_destination_find(path, &to) && to.kind != MRC_TO_FILE) {
        return true;
    }
    mrc_output_file file;
    const bool is_open = mrc_output_file_open(&file, path, error);
    mrc_output_file_discard(&file);
    return is_open;
}

/* Only an ordinary file is ever replaced, whatever has taken its name since the draft began. */
static int put_in_place(const mrc_output_file *file)
{
    struct stat old;
    if (lstat(file->target, &old) == 0 && !S_ISREG(old.st_mode)) {
        return EEXIST;
    }
    return rename(file->draft, file->target) == 0 ? 0 : errno;
}

bool mrc_output_file_finish(mrc_output_file *file, mrc_error *error)
{
    const int cause =
        mrc_sink_close(file->sink, file->draft != NULL ? MRC_SINK_WHOLE_ON_DISK : MRC_SINK_WHOLE);
    file->sink = NULL;
    file->stream = NULL;
    return cause == 0 || fail(file, cause, error);
}

bool mrc_output_file_commit(mrc_output_file *file, mrc_error *error)
{
    if (file->sink != NULL && !mrc_output_file_finish(file, error)) {
        return false;
    }
    const int cause = file->draft != NULL ? put_in_place(file) : 0;
    if (cause != 0) {
        return fail(file, cause, error);
    }
    release(file);
    return true;
}

void mrc_output_file_discard(mrc_output_file *file)
{
    if (file->sink != NULL) {
        (void)mrc_sink_close(file->sink, MRC_SINK_CUT_SHORT);
    }
    if (file->draft != NULL) {
        (void)remove(file->draft);
    }
    release(file);
}

bool mrc_write_file(const char *path, const void *bytes, size_t size, mrc_error *error)
{
    if (path == NULL || (bytes == NULL && size > 0)) {
        return mrc_error_set(error, path, 0, "[setting] a file's name or its content is missing");
    }
    mrc_output_file file;
    if (!mrc_output_file_open(&file, path, error)) {
        return false;
    }
    if (size > 0) {
        (void)fwrite(bytes, 1, size, file.stream);
    }
    return mrc_output_file_commit(&file, error);
}
