#include "common/whole_file.h"

#include "common/lesson.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static _Noreturn void give_up(const whole_file *file)
{
    const int cause = errno;
    if (file->draft[0] != '\0') {
        unlink(file->draft);
    }
    lesson_fail("%s: cannot write: %s", file->name, strerror(cause));
}

static int open_descriptor(whole_file *file)
{
    if (strcmp(file->name, "/dev/stdout") == 0) {
        return dup(STDOUT_FILENO);
    }
    struct stat old;
    const bool exists = stat(file->name, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        return open(file->name, O_WRONLY);
    }
    if (exists && access(file->name, W_OK) != 0) {
        return -1;
    }
    // A link stays a link, and the file that it names is replaced.
    if (realpath(file->name, file->path) == NULL) {
        snprintf(file->path, sizeof file->path, "%s", file->name);
    }
    snprintf(file->draft, sizeof file->draft, "%s.%ld.part", file->path, (long)getpid());
    return open(file->draft, O_WRONLY | O_CREAT | O_EXCL, exists ? old.st_mode & 0777 : 0666);
}

whole_file whole_file_open(const char *name)
{
    whole_file file = {.name = name};
    const char *ending = strrchr(name, '.');
    const bool is_compressed = ending != NULL && strcmp(ending, ".gz") == 0;
    static const char *const foreign[] = {".xz", ".bz2", ".zst", ".zip", ".tar", ".tgz"};
    for (size_t i = 0; ending != NULL && i < COUNT_OF(foreign); i++) {
        if (strcmp(ending, foreign[i]) == 0) {
            lesson_fail("%s: cannot write %s files, only plain ones and .gz", name, ending);
        }
    }
    const int descriptor = open_descriptor(&file);
    file.stream = descriptor >= 0 ? gzdopen(descriptor, is_compressed ? "w" : "wT") : NULL;
    if (file.stream == NULL) {
        give_up(&file);
    }
    return file;
}

void whole_file_close(whole_file file)
{
    int problem = Z_OK;
    gzerror(file.stream, &problem);
    if (gzclose(file.stream) != Z_OK || problem != Z_OK ||
        (file.draft[0] != '\0' && rename(file.draft, file.path) != 0)) {
        give_up(&file);
    }
}
