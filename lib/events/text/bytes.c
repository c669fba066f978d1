#include "events/text/bytes.h"

#include <string.h>

/* gzread() is not used because it takes anything after the last member for the end of the file. */
enum { gzip_window_bits = 16 + MAX_WBITS };

static bool has_input(mrc_bytes *bytes)
{
    if (bytes->zip.avail_in == 0 && !feof(bytes->stream)) {
        const size_t count = fread(bytes->raw, 1, sizeof bytes->raw, bytes->stream);
        bytes->consumed += count;
        bytes->zip.next_in = bytes->raw;
        bytes->zip.avail_in = (uInt)count;
        if (count == 0 && ferror(bytes->stream)) {
            bytes->failure = "the system could not read the file";
        }
    }
    return bytes->zip.avail_in > 0;
}

void mrc_bytes_open(mrc_bytes *bytes, FILE *stream)
{
    bytes->stream = stream;
    if (has_input(bytes) && bytes->zip.avail_in >= 2 && memcmp(bytes->raw, "\x1f\x8b", 2) == 0) {
        bytes->is_gzip = inflateInit2(&bytes->zip, gzip_window_bits) == Z_OK;
        bytes->failure = bytes->is_gzip ? NULL : "out of memory";
    }
}

void mrc_bytes_close(mrc_bytes *bytes)
{
    if (bytes->is_gzip) {
        inflateEnd(&bytes->zip);
    }
}

static size_t copy_some(mrc_bytes *bytes, char *out, size_t capacity)
{
    const size_t count = capacity < bytes->zip.avail_in ? capacity : bytes->zip.avail_in;
    memcpy(out, bytes->zip.next_in, count);
    bytes->zip.next_in += count;
    bytes->zip.avail_in -= (uInt)count;
    return count;
}

static size_t inflate_some(mrc_bytes *bytes, char *out, size_t capacity)
{
    z_stream *zip = &bytes->zip;
    if (!bytes->inside_member && *zip->next_in == 0) {
        // Block devices pad with zeros, and gzip itself allows that.
        zip->next_in++;
        zip->avail_in--;
        return 0;
    }
    zip->next_out = (Bytef *)out;
    zip->avail_out = (uInt)capacity;
    const int result = inflate(zip, Z_NO_FLUSH);
    bytes->inside_member = result != Z_STREAM_END;
    if (result == Z_STREAM_END) {
        inflateReset(zip);
    } else if (result == Z_BUF_ERROR) {
        bytes->failure = "the gzip stream is cut off";
    } else if (result != Z_OK) {
        bytes->failure = result == Z_MEM_ERROR ? "out of memory" : "the gzip stream is damaged";
    }
    return capacity - zip->avail_out;
}

size_t mrc_bytes_read(mrc_bytes *bytes, char *out, size_t capacity)
{
    size_t count = 0;
    while (count < capacity && bytes->failure == NULL &&
           (has_input(bytes) || bytes->inside_member)) {
        count += bytes->is_gzip ? inflate_some(bytes, out + count, capacity - count)
                                : copy_some(bytes, out + count, capacity - count);
    }
    return count;
}
