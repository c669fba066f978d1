#include "plot/caption.h"

#include "support/array.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const symbols[][2] = {
    {"m_rc_min", MRC_M_RC_MIN},   {"m_rc_max", MRC_M_RC_MAX},
    {"m_lsp_max", MRC_M_LSP_MAX}, {"delta_m_max", MRC_DELTA_M_MAX},
    {"m_ring_max", MRC_M_RING},   {"m_recoil", "*m*_{recoil}"},
    {"m_vv", "*m*_{VV}"}};

static const char *symbol_for(const char *word, size_t length)
{
    for (size_t i = 0; i < MRC_COUNT(symbols); i++) {
        if (strlen(symbols[i][0]) == length && strncmp(word, symbols[i][0], length) == 0) {
            return symbols[i][1];
        }
    }
    return NULL;
}

/* Fails if some other part of the text would be taken for markup, or if it outgrows its room. */
static bool mark_up(const char *text, char *marked, size_t room)
{
    for (size_t used = 0; *text != '\0';) {
        const size_t word = strcspn(text, " ()+-/,<>=");
        const size_t length = word > 0 ? word : 1;
        const char *symbol = symbol_for(text, length);
        if (symbol == NULL && strcspn(text, "*@_^~{}") < length) {
            return false;
        }
        const size_t added = symbol != NULL ? strlen(symbol) : length;
        if (used + added >= room) {
            return false;
        }
        memcpy(marked + used, symbol != NULL ? symbol : text, added);
        used += added;
        marked[used] = '\0';
        text += length;
    }
    return true;
}

mrc_caption mrc_caption_of(mrc_canvas *canvas, mrc_style style, const char *text, double width)
{
    mrc_caption caption = {style, ""};
    caption.style.font.literal = !mark_up(text, caption.text, sizeof caption.text) ||
                                 mrc_text_width(canvas, style.font, caption.text) > width;
    if (caption.style.font.literal) {
        char *shown = mrc_text_shortened(canvas, style.font, text, width);
        snprintf(caption.text, sizeof caption.text, "%s", shown != NULL ? shown : "");
        free(shown);
    }
    for (char *blank = caption.text; (blank = strpbrk(blank, "\n\r\t")) != NULL;) {
        *blank = ' ';
    }
    return caption;
}
