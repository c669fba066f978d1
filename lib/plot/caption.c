#include "plot/caption.h"

#include "support/array.h"

#include <glib.h>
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

/* Fails if some other part of the text would be taken for markup. */
static bool mark_up(const char *text, GString *marked)
{
    while (*text != '\0') {
        const size_t length = MAX(strcspn(text, " ()+-/,<>="), 1);
        const char *symbol = symbol_for(text, length);
        if (symbol == NULL && strcspn(text, "*@_^~{}") < length) {
            return false;
        }
        g_string_append_len(marked, symbol != NULL ? symbol : text,
                            symbol != NULL ? -1 : (gssize)length);
        text += length;
    }
    return true;
}

mrc_caption mrc_caption_of(mrc_canvas *canvas, mrc_style style, const char *text, double width)
{
    mrc_caption caption = {style, ""};
    GString *marked = g_string_new("");
    caption.style.font.literal = !mark_up(text, marked) || marked->len >= sizeof caption.text ||
                                 mrc_text_width(canvas, style.font, marked->str) > width;
    char *shown = caption.style.font.literal ? mrc_text_shortened(canvas, style.font, text, width)
                                             : g_strdup(marked->str);
    g_strlcpy(caption.text, g_strdelimit(shown, "\n\r\t", ' '), sizeof caption.text);
    g_free(shown);
    g_string_free(marked, TRUE);
    return caption;
}
