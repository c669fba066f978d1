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
 *  Writes a result so that a failure never leaves half a file.
 *
 *  `#include <mrc/output.h>`, and link with `pkg-config --libs mrc-events`.
 *  @{ */

/** Writes a file as the commands do: if anything fails, an older file of that name stays as it was.
 *  A pipe or a device, such as `/dev/stdout`, is written directly.
 *
 *  @param path  the file, which is compressed if its name ends in `.gz`; the ending of another
 *               compression, such as `.xz`, is refused
 *  @param bytes what it is to hold
 *  @param size  how many bytes that is
 *  @param[out] error why it failed; may be NULL
 *  @return whether all of it was written */
MRC_API bool mrc_write_file(const char *path, const void *bytes, size_t size, mrc_error *error);

/** @} */

#ifdef __cplusplus
}
#endif
#endif
