/** @file
 *  Files that appear whole or not at all. */
#ifndef MRC_OUTPUT_H
#define MRC_OUTPUT_H

#include <mrc/error.h>
#include <mrc/export.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup output Writing a file
 *  `#include <mrc/output.h>`, and link `libmrc-events`.
 *  @{ */

/** Writes a file as the commands do: if anything fails, an older file of that name stays as it was.
 *  A pipe or a device, such as `/dev/stdout`, is written directly.
 *  @param path The file. It is compressed if its name ends in `.gz`. The ending of another
 *      compression, such as `.xz`, is refused.
 *  @param bytes What it is to hold.
 *  @param size How many bytes that is.
 *  @param error Receives the cause of a failure. It may be NULL.
 *  @return Whether all of it was written. */
MRC_API bool mrc_write_file(const char *path, const void *bytes, size_t size, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
