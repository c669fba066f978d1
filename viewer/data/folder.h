/* The files and folders that a path, as far as it is typed, could go on to. */
#ifndef MRC_VIEWER_FOLDER_H
#define MRC_VIEWER_FOLDER_H

#include <stddef.h>

/* Starts zeroed. Folders come first, and their names end in a slash. */
typedef struct folder {
    char **names;
    size_t count, capacity;
} folder;

/* Lists the names in the folder of `path` that contain what follows its last slash. */
void folder_list(folder *listing, const char *path);
void folder_clear(folder *listing);

#endif
