/* The text of a stream: no byte-order mark, and UTF-16 or UTF-32 turned into UTF-8. All that we
 * interpret is ASCII, so other encodings pass through as they are. */
#ifndef MRC_EVENTS_DECODER_H
#define MRC_EVENTS_DECODER_H

#include "events/text/bytes.h"

#include <iconv.h>

typedef struct mrc_decoder {
    mrc_bytes bytes;
    /* If set, this is asked for the bytes, and may have had them read on another thread. */
    size_t (*relay)(void *context, char *out, size_t capacity);
    void *relay_context;

    const char *failure; /* Why reading stopped early; NULL if it did not. */
    bool is_wide;
    iconv_t converter;
    size_t start, end; /* The part of `chunk` that is still to be handed on. */
    char chunk[mrc_chunk_size];
} mrc_decoder;

/* `decoder` starts zeroed and must not move afterwards. */
void mrc_decoder_open(mrc_decoder *decoder, FILE *stream);
void mrc_decoder_close(mrc_decoder *decoder);

/* Writes up to mrc_chunk_size bytes to `out`; none only at the end or at a failure. */
size_t mrc_decoder_read(mrc_decoder *decoder, char *out);

#endif
