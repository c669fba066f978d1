#include "draw/base/utf8.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static bool continues(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* Of the character that starts here, in bytes; 0 if none does. The rules are RFC 3629's. */
static size_t sound_size(const char *text)
{
    const unsigned char lead = (unsigned char)*text;
    if (lead < 0xc0 || lead >= 0xf8) {
        return lead < 0x80 ? 1 : 0;
    }
    const size_t size = 2 + (lead >= 0xe0 ? 1U : 0) + (lead >= 0xf0 ? 1U : 0);
    uint32_t code = lead & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if (!continues(text[i])) {
            return 0;
        }
        code = code << 6 | ((unsigned char)text[i] & 0x3fU);
    }
    static const uint32_t least[] = {[2] = 0x80, [3] = 0x800, [4] = 0x10000};
    const bool is_surrogate = code >= 0xd800 && code < 0xe000;
    return code >= least[size] && code <= 0x10ffff && !is_surrogate ? size : 0;
}

char *mrc_utf8_mended(const char *text)
{
    static const char stand_in[] = "\xef\xbf\xbd";
    const size_t stand_in_size = sizeof stand_in - 1;
    char *mended = malloc(stand_in_size * strlen(text) + 1);
    if (mended == NULL) {
        return NULL;
    }
    char *end = mended;
    while (*text != '\0') {
        const size_t size = sound_size(text);
        memcpy(end, size > 0 ? text : stand_in, size > 0 ? size : stand_in_size);
        end += size > 0 ? size : stand_in_size;
        text += size > 0 ? size : 1;
    }
    *end = '\0';
    return mended;
}

size_t mrc_utf8_length(const char *text)
{
    size_t length = 0;
    for (; *text != '\0'; text++) {
        length += continues(*text) ? 0 : 1;
    }
    return length;
}

const char *mrc_utf8_after(const char *text, size_t characters)
{
    for (; characters > 0 && *text != '\0'; characters--) {
        do {
            text++;
        } while (continues(*text));
    }
    return text;
}
