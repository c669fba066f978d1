#include "draw/pictures/caption.h"

#include "events/cuts/variables.h"
#include "support/array.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Empty for any other word. One without an underscore, such as "weight", is taken for English. */
static mrc_phrase symbol_for(const char *word, size_t length)
{
    static const char *const others[][2] = {{"m_W", "*m*_{W}"},   {"m_I", MRC_M_I},
                                            {"m_P", "*m*_{P}"},   {"m_RC", MRC_M_RC},
                                            {"m_LSP", MRC_M_LSP}, {"Z_A", "*Z*_{A}"}};
    for (size_t i = 0; i < MRC_COUNT(others); i++) {
        if (strlen(others[i][0]) == length && strncmp(word, others[i][0], length) == 0) {
            return mrc_phrase_of("%s", others[i][1]);
        }
    }
    const int found = memchr(word, '_', length) != NULL ? mrc_variable_find(word, length) : -1;
    return found >= 0 && strncmp(word, mrc_variable_at(found).info.name, length) == 0
               ? mrc_phrase_of("%s", mrc_variable_at(found).symbol)
               : (mrc_phrase){""};
}

/* Fails if some other part of the text would be taken for markup, or if it outgrows its room. */
static bool mark_up(const char *text, char *marked, size_t room)
{
    for (size_t used = 0; *text != '\0';) {
        const size_t word = strcspn(text, " ()+-/,<>=");
        const size_t length = word > 0 ? word : 1;
        const mrc_phrase found = symbol_for(text, length);
        const char *symbol = *found.text != '\0' ? found.text : NULL;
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
