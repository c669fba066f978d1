/* The bytes of a stream, unpacked if it is gzip. */
#ifndef MRC_EVENTS_BYTES_H
#define MRC_EVENTS_BYTES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <zlib.h>

enum { mrc_chunk_size = 1 << 16 };

typedef struct mrc_bytes {
    FILE *stream;
    _Atomic uint64_t consumed; /* Of the stream itself, packed or not. */
    const char *failure;       /* Why reading stopped early; NULL if it did not. */
    bool is_gzip;
    bool inside_member;
    z_stream zip; /* Its next_in and avail_in track `raw` for plain files too. */
    unsigned char raw[mrc_chunk_size];
} mrc_bytes;

/* `bytes` starts zeroed and must not move afterwards. */
void mrc_bytes_open(mrc_bytes *bytes, FILE *stream);
void mrc_bytes_close(mrc_bytes *bytes);

/* Fills `out`, up to mrc_chunk_size. Fewer bytes come only at the end or at a failure. */
size_t mrc_bytes_read(mrc_bytes *bytes, char *out, size_t capacity);

#endif
