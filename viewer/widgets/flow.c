#include "widgets/flow.h"

#include <string.h>

static const double control_height = 32;
static const double column_gap = 20;

double row_share(const widget_row *line, int count)
{
    return (line->room.width + widget_gap) / count - widget_gap;
}

widget *row_add(widget_row *line, double width, widget_kind kind, action what, int argument,
                const char *label, const char *hint)
{
    layout *places = line->places;
    widget *added = &places->widgets[places->widget_count];
    const bool needs_mouse = kind == WIDGET_BUTTON && what != DO_STEP && what != DO_TAB;
    if (line->is_hidden || places->parts[line->owner].width == 0 ||
        (line->state->page.is_export && needs_mouse) || places->widget_count == most_widgets) {
        return added;
    }
    mrc_box (*take)(mrc_box *, double) = line->from_right ? mrc_box_cut_right : mrc_box_cut_left;
    const mrc_box box = take(&line->room, width > 0 ? width : line->room.width);
    take(&line->room, widget_gap);
    *added =
        (widget){line->owner, box, kind, what, argument, mrc_phrase_of("%s", label), .hint = hint};
    places->widget_count++;
    return added;
}

static double column_width(const flow *rows)
{
    return (rows->area.width + column_gap) / (double)rows->columns - column_gap;
}

void flow_keep(flow *rows, double height)
{
    if (rows->used > 0 && rows->used + height > rows->area.height + 1e-6) {
        rows->column++;
        rows->used = 0;
    }
}

widget_row flow_row(flow *rows, double height)
{
    height = fmin(height, rows->area.height);
    flow_keep(rows, height);
    const double width = column_width(rows);
    const mrc_box room = {rows->area.x +
                              (width + column_gap) * (double)(rows->column % rows->columns),
                          rows->area.y + rows->used, width, height};
    rows->used += height;
    return (widget_row){rows->state, rows->places, rows->owner, room,
                        .is_hidden = rows->column / rows->columns != rows->page};
}

widget_row flow_controls(flow *rows)
{
    widget_row line = flow_row(rows, control_height);
    line.room = mrc_box_inset(line.room, 0, 3);
    return line;
}

void flow_text(flow *rows, double height, widget_kind kind, const char *label)
{
    // A heading stays with what it heads.
    flow_keep(rows, kind == WIDGET_HEADING ? height + control_height : 0);
    widget_row line = flow_row(rows, height);
    row_text(&line, 0, kind, label);
}

double flow_lines(const char *text, double width)
{
    const double letters_to_a_line = width / 7.4;
    double lines = 0;
    for (; *text != '\0'; text += *text == '\n' ? 1 : 0) {
        const size_t length = strcspn(text, "\n");
        lines += 1 + floor((double)length / letters_to_a_line);
        text += length;
    }
    return lines;
}

void flow_note(flow *rows, const char *text)
{
    flow_text(rows, 21 * flow_lines(text, column_width(rows)) + 10, WIDGET_NOTE, text);
}

double flow_height(flow rows, flow_filler *fill)
{
    rows.columns = 1;
    rows.page = SIZE_MAX;
    rows.area.height = INFINITY;
    fill(&rows);
    return rows.used;
}

static size_t page_count(flow rows, flow_filler *fill)
{
    rows.page = SIZE_MAX;
    fill(&rows);
    return rows.column / rows.columns + 1;
}

void flow_fill(flow rows, flow_filler *fill, action turn)
{
    size_t count = page_count(rows, fill);
    widget_row pager = {rows.state, rows.places, rows.owner, .is_hidden = count == 1};
    if (count > 1) {
        pager.room = mrc_box_inset(mrc_box_cut_bottom(&rows.area, control_height), 0, 3);
        count = page_count(rows, fill);
    }
    const size_t page = rows.page = rows.page < count ? rows.page : count - 1;
    fill(&rows);
    const double width = fmin(row_share(&pager, 3), 90);
    row_button(&pager, width, turn, (int)(page > 0 ? page : count) - 1, "Back", "The page before.");
    pager.from_right = true;
    row_button(&pager, width, turn, page + 1 < count ? (int)page + 1 : 0, "More", "The next page.");
    row_text(&pager, 0, WIDGET_LABEL, mrc_phrase_of("%zu of %zu", page + 1, count).text);
}
