/** @file
 *  The mark of a public function. */
#ifndef MRC_EXPORT_H
#define MRC_EXPORT_H

/** The shared libraries export the functions that carry this mark, and no others. */
#ifdef __GNUC__
#define MRC_API __attribute__((visibility("default")))
#else
#define MRC_API
#endif

#endif
