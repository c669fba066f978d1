/* Widgets in rows, and rows in columns and pages, so that any list fits any screen. */
#ifndef MRC_VIEWER_WIDGETS_FLOW_H
#define MRC_VIEWER_WIDGETS_FLOW_H

#include "widgets/widget.h"

typedef struct widget_row {
    const view *state;
    layout *places;
    part owner;
    mrc_box room;
    bool from_right, is_hidden;
} widget_row;

/* The width that gives each of `count` widgets the same share of what is left. */
double row_share(const widget_row *line, int count);

/* A width of 0 takes all that is left. What is returned may be changed, even if it is not shown. */
widget *row_add(widget_row *line, double width, widget_kind kind, action what, int argument,
                const char *label, const char *hint);

static inline widget *row_button(widget_row *line, double width, action what, int argument,
                                 const char *label, const char *hint)
{
    return row_add(line, width, WIDGET_BUTTON, what, argument, label, hint);
}

static inline widget *row_text(widget_row *line, double width, widget_kind kind, const char *label)
{
    return row_add(line, width, kind, DO_NOTHING, 0, label, "");
}

static inline void row_field(widget_row *line, double width, int which, const char *placeholder,
                             const char *hint)
{
    row_add(line, width, WIDGET_FIELD, DO_FIELD, which, placeholder, hint);
}

typedef struct flow {
    const view *state;
    layout *places;
    part owner;
    mrc_box area;
    size_t columns, page;
    size_t column; /* Counted through all the pages. */
    double used;   /* Of that column. */
} flow;

typedef void flow_filler(flow *rows);

/* A widget that is a little shorter than the row leaves a gap to the next. */
widget_row flow_row(flow *rows, double height);
widget_row flow_controls(flow *rows);
void flow_text(flow *rows, double height, widget_kind kind, const char *label);

/* The layout has no fonts, so it guesses the lines. The type shrinks if that was too few. */
double flow_lines(const char *text, double width);
void flow_note(flow *rows, const char *text);

/* Goes to the next column, or page, unless this much of the present one is left. */
void flow_keep(flow *rows, double height);

/* The height that the rows would take in one column of the area. */
double flow_height(flow rows, flow_filler *fill);

/* If they take more than one page, buttons that ask for `turn` are put under them. */
void flow_fill(flow rows, flow_filler *fill, action turn);

#endif
