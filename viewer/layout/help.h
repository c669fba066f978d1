/* The keys. One table gives both what they do and the list in the help. */
#ifndef MRC_VIEWER_LAYOUT_HELP_H
#define MRC_VIEWER_LAYOUT_HELP_H

#include "widgets/widget.h"

/* A key is a byte of UTF-8 or one of these. */
enum {
    KEY_LEFT = 256,
    KEY_RIGHT,
    KEY_UP,
    KEY_DOWN,
    KEY_PAGE_UP,
    KEY_PAGE_DOWN,
    KEY_HOME,
    KEY_END,
    KEY_ENTER,
    KEY_BACKSPACE,
    KEY_DELETE,
    KEY_TAB,
    KEY_UNDO,
    KEY_REDO,
    KEY_OPEN,
    KEY_PRESENT,
    KEY_ESCAPE
};

typedef struct binding {
    action action;
    int argument;
} binding;

binding binding_of(int key);

#endif
