#include "support/output_file.h"

#include "support/error.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { most_draft_names = 1000, draft_name_size = 64 };

/* Unlike mkstemp(), this gives the file the user's usual permissions. */
static FILE *create_draft(mrc_output_file *file)
{
    const char *slash = strrchr(file->target, '/');
    const int folder_length = slash != NULL ? (int)(slash + 1 - file->target) : 0;
    const size_t size = (size_t)folder_length + draft_name_size;
    file->draft = malloc(size);
    for (int attempt = 0; file->draft != NULL && attempt < most_draft_names; attempt++) {
        snprintf(file->draft, size, "%.*s.mrc-%ld-%d.part", folder_length, file->target,
                 (long)getpid(), attempt);
        FILE *stream = fopen(file->draft, "wbx");
        if (stream != NULL || errno != EEXIST) {
            return stream;
        }
    }
    return NULL;
}

static void release(mrc_output_file *file)
{
    free(file->target);
    free(file->draft);
    *file = (mrc_output_file){0};
}

bool mrc_output_file_open(mrc_output_file *file, const char *path, mrc_error *error)
{
    *file = (mrc_output_file){.name = path};
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        file->stream = fopen(path, "wb");
    } else if (!exists || access(path, W_OK) == 0) {
        // Through a symbolic link, replace what it points to.
        file->target = exists ? realpath(path, NULL) : strdup(path);
        file->stream = file->target != NULL ? create_draft(file) : NULL;
    }
    if (file->stream == NULL) {
        mrc_error_set_system(error, path, "cannot write", errno);
        release(file);
        return false;
    }
    if (exists && file->draft != NULL) {
        (void)fchmod(fileno(file->stream), old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
    }
    return true;
}

bool mrc_output_file_commit(mrc_output_file *file, mrc_error *error)
{
    errno = EIO;
    bool written = fflush(file->stream) == 0 && !ferror(file->stream) &&
                   (file->draft == NULL || fsync(fileno(file->stream)) == 0);
    if (written) {
        written = fclose(file->stream) == 0 &&
                  (file->draft == NULL || rename(file->draft, file->target) == 0);
        file->stream = NULL;
    }
    if (!written) {
        mrc_error_set_system(error, file->name, "cannot write", errno);
        mrc_output_file_discard(file);
        return false;
    }
    release(file);
    return true;
}

void mrc_output_file_discard(mrc_output_file *file)
{
    if (file->stream != NULL) {
        (void)fclose(file->stream);
    }
    if (file->draft != NULL) {
        (void)remove(file->draft);
    }
    release(file);
}
