#include "events/text/decoder.h"

#include "support/array.h"

#include <errno.h>
#include <string.h>

typedef struct signature {
    const char *bytes;
    size_t length;
    const char *meaning;
} signature;

/* UTF-32LE begins like UTF-16LE, so it comes first. */
static const signature byte_order_marks[] = {
    {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"}, {"\xff\xfe", 2, "UTF-16LE"},
    {"\xfe\xff", 2, "UTF-16BE"},     {"\xef\xbb\xbf", 3, NULL},
};

static const signature other_formats[] = {
    {"root\0", 5,
     "this is a ROOT file; in Python, mrckin.read_root opens Delphes and EDM4hep through uproot, "
     "and to_csv converts them"},
    {"\xfd\x37zXZ", 5, "this is an xz file; {unpack=xz -d}"},
    {"\x28\xb5\x2f\xfd", 4, "this is a zstd file; {unpack=zstd -d}"},
    {"BZh", 3, "this is a bzip2 file; {unpack=bzip2 -d}"},
    {"\0\0\0\1", 4,
     "this is a stdhep file; have the generator write LHE or HepMC, or convert it with a stdhep "
     "tool"},
    {"PAR1", 4, "this is a Parquet file; write its momenta as CSV, for example with pandas"},
    {"\x89HDF", 4, "this is an HDF5 file; write its momenta as CSV, for example with h5py"},
    {"\xd0\xcf\x11\xe0", 4, "this is an old Excel workbook; save the sheet as CSV"},
    {"PK\3\4", 4, "this is a zip archive or a spreadsheet; unpack it, or save the sheet as CSV"},
    {"\x1f\x8b", 2, "this file was gzipped twice; {unpack=gzip -d}"},
};

static const signature *match(const mrc_decoder *decoder, const signature *table, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (decoder->end >= table[i].length &&
            memcmp(decoder->chunk, table[i].bytes, table[i].length) == 0) {
            return &table[i];
        }
    }
    return NULL;
}

/* Without a mark, UTF-16 shows as ASCII with a zero in every other byte. */
static const char *unmarked_encoding(const mrc_decoder *decoder)
{
    const char *c = decoder->chunk;
    if (decoder->end >= 4 && c[0] != 0 && c[1] == 0 && c[2] != 0 && c[3] == 0) {
        return "UTF-16LE";
    }
    if (decoder->end >= 4 && c[0] == 0 && c[1] != 0 && c[2] == 0 && c[3] != 0) {
        return "UTF-16BE";
    }
    return NULL;
}

static size_t read_bytes(mrc_decoder *decoder, char *out, size_t capacity)
{
    const size_t count = decoder->relay != NULL
                             ? decoder->relay(decoder->relay_context, out, capacity)
                             : mrc_bytes_read(&decoder->bytes, out, capacity);
    if (count == 0) {
        decoder->failure = decoder->bytes.failure;
    }
    return count;
}

static bool refill(mrc_decoder *decoder)
{
    const size_t kept = decoder->end - decoder->start;
    memmove(decoder->chunk, decoder->chunk + decoder->start, kept);
    const size_t added = read_bytes(decoder, decoder->chunk + kept, sizeof decoder->chunk - kept);
    decoder->start = 0;
    decoder->end = kept + added;
    return added > 0;
}

void mrc_decoder_open(mrc_decoder *decoder, FILE *stream)
{
    mrc_bytes_open(&decoder->bytes, stream);
    refill(decoder);

    const signature *other = match(decoder, other_formats, MRC_COUNT(other_formats));
    if (other != NULL) {
        decoder->failure = other->meaning;
        return;
    }
    const signature *mark = match(decoder, byte_order_marks, MRC_COUNT(byte_order_marks));
    const char *encoding = mark != NULL ? mark->meaning : unmarked_encoding(decoder);
    decoder->start = mark != NULL ? mark->length : 0;
    if (encoding != NULL) {
        decoder->converter = iconv_open("UTF-8", encoding);
        decoder->is_wide = (intptr_t)decoder->converter != -1;
        decoder->failure = decoder->is_wide ? NULL : "cannot decode this text; save it as UTF-8";
    }
}

void mrc_decoder_close(mrc_decoder *decoder)
{
    if (decoder->is_wide) {
        iconv_close(decoder->converter);
    }
    mrc_bytes_close(&decoder->bytes);
}

static size_t hand_on(mrc_decoder *decoder, char *out)
{
    char *in = decoder->chunk + decoder->start;
    size_t in_left = decoder->end - decoder->start;
    if (!decoder->is_wide) {
        memcpy(out, in, in_left);
        decoder->start = decoder->end;
        return in_left;
    }
    size_t out_left = mrc_chunk_size;
    if (iconv(decoder->converter, &in, &in_left, &out, &out_left) == (size_t)-1 &&
        errno == EILSEQ) {
        decoder->failure = "the text is not valid UTF-16 or UTF-32";
    }
    decoder->start = decoder->end - in_left;
    return mrc_chunk_size - out_left;
}

size_t mrc_decoder_read(mrc_decoder *decoder, char *out)
{
    if (decoder->failure == NULL && !decoder->is_wide && decoder->start == decoder->end) {
        return read_bytes(decoder, out, mrc_chunk_size);
    }
    while (decoder->failure == NULL) {
        const size_t count = hand_on(decoder, out);
        if (count > 0 || decoder->failure != NULL) {
            return count;
        }
        if (!refill(decoder)) {
            if (decoder->failure == NULL && decoder->end > 0) {
                decoder->failure = "the text is cut off inside a character";
            }
            break;
        }
    }
    return 0;
}
