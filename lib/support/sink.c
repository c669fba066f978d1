// NOLINTNEXTLINE(clang-diagnostic-reserved-macro-identifier): for fopencookie().
#define _GNU_SOURCE
#define ZLIB_CONST

#include "support/sink.h"

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>
#include <zlib.h>

enum { chunk_size = 1 << 15, gzip_window_bits = 16 + MAX_WBITS, usual_memory_level = 8 };

struct mrc_sink {
    FILE *stream;
    int descriptor;
    int failure;
    bool is_gzip;
    z_stream deflater;
};

static void write_all(mrc_sink *sink, const unsigned char *bytes, size_t count)
{
    while (count > 0 && sink->failure == 0) {
        const ssize_t written = write(sink->descriptor, bytes, count);
        if (written > 0) {
            bytes += written;
            count -= (size_t)written;
        } else if (written < 0 && errno == EAGAIN) {
            // Whoever shares the descriptor has made it non-blocking.
            (void)poll(&(struct pollfd){sink->descriptor, .events = POLLOUT}, 1, -1);
        } else if (written == 0 || errno != EINTR) {
            sink->failure = written < 0 ? errno : EIO;
        }
    }
}

static void write_deflated(mrc_sink *sink, const unsigned char *bytes, uInt count, int flush)
{
    z_stream *deflater = &sink->deflater;
    deflater->next_in = bytes;
    deflater->avail_in = count;
    do {
        unsigned char packed[chunk_size];
        deflater->next_out = packed;
        deflater->avail_out = sizeof packed;
        (void)deflate(deflater, flush); // Once set up, it cannot fail.
        write_all(sink, packed, sizeof packed - deflater->avail_out);
    } while (deflater->avail_out == 0 && sink->failure == 0);
    deflater->next_out = NULL;
}

/* Returns `count`, or 0 after a failure. */
static ssize_t take(void *context, const char *text, size_t count)
{
    mrc_sink *sink = context;
    for (size_t done = 0; done < count && sink->failure == 0; done += chunk_size) {
        const unsigned char *bytes = (const unsigned char *)text + done;
        const uInt part = count - done < chunk_size ? (uInt)(count - done) : chunk_size;
        if (sink->is_gzip) {
            write_deflated(sink, bytes, part, Z_NO_FLUSH);
        } else {
            write_all(sink, bytes, part);
        }
    }
    return sink->failure == 0 ? (ssize_t)count : 0;
}

#ifdef __APPLE__
static int take_for_funopen(void *sink, const char *text, int count)
{
    return take(sink, text, (size_t)count) == count ? count : -1;
}

static FILE *stream_onto(mrc_sink *sink)
{
    return funopen(sink, NULL, take_for_funopen, NULL, NULL);
}
#else
static FILE *stream_onto(mrc_sink *sink)
{
    return fopencookie(sink, "w", (cookie_io_functions_t){.write = take});
}
#endif

mrc_sink *mrc_sink_open(int descriptor, bool is_gzip)
{
    mrc_sink *sink = malloc(sizeof *sink);
    if (sink == NULL) {
        (void)close(descriptor);
        errno = ENOMEM;
        return NULL;
    }
    *sink = (mrc_sink){.descriptor = descriptor, .is_gzip = is_gzip};
    if (!is_gzip ||
        deflateInit2(&sink->deflater, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window_bits,
                     usual_memory_level, Z_DEFAULT_STRATEGY) == Z_OK) {
        sink->stream = stream_onto(sink);
    }
    if (sink->stream == NULL) {
        (void)mrc_sink_close(sink, MRC_SINK_CUT_SHORT);
        errno = ENOMEM;
        return NULL;
    }
    if (isatty(descriptor)) {
        (void)setvbuf(sink->stream, NULL, _IOLBF, BUFSIZ);
    }
    return sink;
}

FILE *mrc_sink_stream(const mrc_sink *sink)
{
    return sink->stream;
}

int mrc_sink_close(mrc_sink *sink, mrc_sink_ending ending)
{
    if (sink->stream != NULL) {
        (void)fclose(sink->stream);
    }
    if (sink->is_gzip) {
        if (ending != MRC_SINK_CUT_SHORT) {
            write_deflated(sink, NULL, 0, Z_FINISH);
        }
        (void)deflateEnd(&sink->deflater);
    }
    int failure = sink->failure;
    if (failure == 0 && ending == MRC_SINK_WHOLE_ON_DISK && fsync(sink->descriptor) != 0) {
        failure = errno;
    }
    // A network file system may tell of a full disk only now.
    if (close(sink->descriptor) != 0 && failure == 0) {
        failure = errno;
    }
    free(sink);
    return failure;
}
