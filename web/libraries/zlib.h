/* The part of zlib that lib/ calls. pako, which is zlib in JavaScript, does the work.
 *
 * The browser's own DecompressionStream answers only later, and refuses files that were joined. */
#ifndef MRC_WEB_ZLIB_H
#define MRC_WEB_ZLIB_H

#include "web/page.h"

enum { Z_OK, Z_STREAM_END, Z_STREAM_ERROR = -2, Z_MEM_ERROR = -4, Z_BUF_ERROR = -5 };
enum { Z_NO_FLUSH, Z_FINISH = 4, Z_DEFLATED = 8, MAX_WBITS = 15 };
enum { Z_DEFAULT_COMPRESSION = -1, Z_DEFAULT_STRATEGY };

typedef unsigned char Bytef;
typedef unsigned uInt;

typedef struct z_stream {
    const Bytef *next_in;
    Bytef *next_out;
    uInt avail_in, avail_out;
    page_handle inflater;
} z_stream;

static inline int inflateInit2(z_stream *stream, int window_bits)
{
    stream->inflater = page_new_inflater(window_bits);
    return stream->inflater != 0 ? Z_OK : Z_MEM_ERROR;
}

static inline int inflate(z_stream *stream, int flush)
{
    (void)flush;
    const z_stream before = *stream;
    const int result = page_inflate(stream->inflater, stream->next_in, &stream->avail_in,
                                    stream->next_out, &stream->avail_out);
    stream->next_in += before.avail_in - stream->avail_in;
    stream->next_out += before.avail_out - stream->avail_out;
    return result;
}

static inline void inflateReset(z_stream *stream)
{
    page_reset_inflater(stream->inflater);
}

static inline void inflateEnd(z_stream *stream)
{
    page_free_inflater(stream->inflater);
}

/* The page names the files that it saves, and none .gz, so it carries no compressor. */
#define deflateInit2(...) Z_STREAM_ERROR
#define deflate(stream, flush) ((void)(flush), Z_STREAM_ERROR)
#define deflateEnd(stream) Z_STREAM_ERROR

#endif
